//! What does a cell hold, as its user sees it?

use klauzula_values::{Date, add_days};
use rust_decimal::Decimal;

/// A row with at least one filled cell. It ends at its last filled cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// The sheet's row or the text file's line, from 1.
    pub number: u32,
    pub cells: Vec<Cell>,
    /// By column, the text that a workbook shows beside a number, such as `Kč`.
    pub units: Vec<(usize, String)>,
}

/// Every filled cell of a text file is `Text`, or `Error` if its encoding is damaged.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cell {
    Empty,
    /// Trimmed, and never empty.
    Text(String),
    /// Plain decimal digits, rounded to the 15 that a spreadsheet shows.
    Number(String),
    /// The number of per cent: `4.5` for a cell that shows 4.5 %.
    Percent(String),
    Date(Date),
    Flag(bool),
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
        day.map_or_else(|| Self::Error(text.to_owned()), Self::Date)
    }

    /// The day that a spreadsheet stores as this number.
    pub fn day_of_serial(serial: i64, from_1904: bool) -> Date {
        add_days(if from_1904 { Date::constant(1904, 1, 1) } else { Date::constant(1899, 12, 30) }, serial)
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
            Self::Flag(flag) => flag.to_string(),
            _ => self.text().unwrap_or_default().to_owned(),
        }
    }
}

/// What an Excel number format adds to a number's meaning.
#[derive(Clone, Debug, Default)]
pub(super) struct NumberFormat {
    pub(super) is_percent: bool,
    pub(super) unit: Option<String>,
}

impl NumberFormat {
    pub(super) fn new(id: u32, code: &str) -> Self {
        let (mut is_percent, mut unit) = (matches!(id, 9 | 10), String::new());
        let mut characters = code.chars().take(255);
        while let Some(character) = characters.next() {
            match character {
                ';' => break,
                '%' => is_percent = true,
                '"' => unit.extend(characters.by_ref().take_while(|c| *c != '"')),
                '\\' => unit.extend(characters.next()),
                '_' | '*' => drop(characters.next()),
                '[' => {
                    let inside: String = characters.by_ref().take_while(|c| *c != ']').collect();
                    unit.extend(inside.strip_prefix('$').and_then(|currency| currency.split('-').next()));
                }
                '0' | '#' | '?' | '.' | ',' => {}
                other => unit.push(other),
            }
        }
        // A built-in format has no currency of its own: it shows that of the computer that opens it.
        let unit = Some(unit.trim()).filter(|unit| id >= 164 && !unit.is_empty() && *unit != "General");
        Self { is_percent, unit: unit.map(Into::into) }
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

    #[test]
    fn a_format_gives_its_currency_and_not_its_locale() {
        let unit = |code| NumberFormat::new(164, code).unit;
        assert_eq!(unit(r"#,##0.00\ [$Kč-405];[Red]\-#,##0.00").unwrap(), "Kč");
        assert_eq!(unit(r##"_-* #,##0\ "€"_-"##).unwrap(), "€");
        assert_eq!(unit("[$-405]#,##0.00"), None);
        assert!(!NumberFormat::new(164, r#"0.0" %""#).is_percent);
    }
}
