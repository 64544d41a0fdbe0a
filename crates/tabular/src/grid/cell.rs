//! A row and its cells, as their user sees them.

use std::sync::Arc;

use itertools::Itertools;
use klauzula_values::Date;
use rust_decimal::Decimal;

use super::NumberFormat;
use crate::local::date;

/// A row with at least one filled cell. It ends at its last filled cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// The sheet's row or the text file's line, from 1.
    pub number: u32,
    pub cells: Vec<Cell>,
    /// By column, the formats of its numbers.
    pub(super) formats: Vec<(usize, Arc<NumberFormat>)>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&Cell::Empty)
    }

    pub fn format(&self, column: usize) -> Option<&NumberFormat> {
        let at = self.formats.binary_search_by_key(&column, |(column, _)| *column).ok()?;
        Some(&self.formats[at].1)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().filter_map(Cell::text)
    }

    /// Its cells, as a message or a report quotes them.
    pub fn shown(&self) -> String {
        self.cells.iter().filter(|cell| **cell != Cell::Empty).take(20).map(Cell::shown).join(" | ")
    }
}

/// A cell's name, such as `B4`. Rows count from 1 and columns from 0.
pub fn cell_name(row: u32, column: usize) -> String {
    format!("{}{row}", letters(column))
}

pub fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

/// Every filled cell of a text file is `Text`, or `Error` if its encoding is damaged.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Cell {
    Empty,
    /// Trimmed, and never empty.
    Text(String),
    /// Plain decimal digits, rounded to the 15 that a spreadsheet shows.
    Number(String),
    /// The number of per cent: `4.5` for a cell that shows 4.5 %.
    Percent(String),
    Date(Date),
    /// A day, and the seconds since its midnight.
    Moment(Date, u32),
    Flag(bool),
    /// A formula that was stored without its result.
    Unworked,
    Error(String),
}

impl Cell {
    pub(super) fn of_text(text: &str) -> Self {
        match text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')) {
            "" => Self::Empty,
            text => Self::Text(text.to_owned()),
        }
    }

    pub(super) fn of_number(number: f64, is_percent: bool) -> Self {
        let shown = Decimal::from_scientific(&format!("{number:.14e}")).ok();
        let shown = shown.or((number.abs() < 1e-12).then_some(Decimal::ZERO));
        let shown = if is_percent { shown.and_then(|shown| shown.checked_mul(Decimal::ONE_HUNDRED)) } else { shown };
        match shown.map(|shown| shown.normalize().to_string()) {
            Some(digits) if is_percent => Self::Percent(digits),
            Some(digits) => Self::Number(digits),
            None => Self::Error(format!("{number:e}")),
        }
    }

    /// The day of `2026-03-14` or `2026-03-14T10:00:00`.
    pub(super) fn of_iso_date(text: &str) -> Self {
        let day = text.get(..10).and_then(|day| day.parse().ok());
        day.map_or_else(|| Self::Error(text.to_owned()), |day| Self::of_moment(day, date::seconds(text).unwrap_or(0)))
    }

    pub(super) fn of_moment(day: Date, seconds: u32) -> Self {
        if seconds == 0 { Self::Date(day) } else { Self::Moment(day, seconds) }
    }

    /// Whether it is 22:00 or 23:00 sharp, as midnight in Central Europe is when a program stores it in UTC.
    pub fn is_utc_midnight(&self) -> bool {
        let seconds =
            if let Self::Moment(_, seconds) = self { Some(*seconds) } else { self.text().and_then(date::seconds) };
        seconds.is_some_and(|seconds| seconds == 22 * 3600 || seconds == 23 * 3600)
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) | Self::Number(text) | Self::Percent(text) | Self::Error(text) => Some(text),
            _ => None,
        }
    }

    /// The cell as a message quotes it.
    pub fn shown(&self) -> String {
        match self {
            Self::Percent(digits) => format!("{digits} %"),
            Self::Date(date) => date.to_string(),
            Self::Moment(date, seconds) => {
                format!("{date} {:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
            }
            Self::Unworked => "=…".into(),
            Self::Flag(flag) => flag.to_string(),
            _ => self.text().unwrap_or_default().to_owned(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_what_the_spreadsheet_shows() {
        let cases =
            [(7.000_000_000_000_001, "7"), (0.1 + 0.2, "0.3"), (-0.0, "0"), (1e-300, "0"), (-1e12, "-1000000000000")];
        for (number, shown) in cases {
            assert_eq!(Cell::of_number(number, false), Cell::Number(shown.into()));
        }
        assert_eq!(Cell::of_number(0.07, true), Cell::Percent("7".into()));
        assert!(matches!(Cell::of_number(f64::NAN, false), Cell::Error(_)));
    }
}
