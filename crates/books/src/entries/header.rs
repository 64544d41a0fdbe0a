//! Finds a list's header among its first rows, and tells what a column holds.

use itertools::Itertools;
use klauzula_tabular::{
    grid::{Cell, Row, letters},
    local::{amount::Amount, date::When},
};

use crate::{
    bookkeeping::{self, Side},
    headings::{self, Role, has},
    limits,
};

/// Titles may stand above the header, but no more rows of them than this.
const WITHIN: usize = 40;

/// The first rows of a list.
pub(super) struct Header<'a> {
    pub(super) titles: &'a [Row],
    /// The header's last row; 0 without one.
    pub(super) row: u32,
    /// One for each column.
    pub(super) headings: Vec<String>,
    pub(super) body: &'a [Row],
}

impl<'a> Header<'a> {
    pub(super) fn find(sample: &'a [Row]) -> Self {
        let is_known = |text: &&str| {
            promises_date(text)
                || headings::names_money(text)
                || bookkeeping::heads_accounts(text)
                || Side::of(text).is_some()
                || has(text, "zaklad osnova celkem spolu skupaj total net")
        };
        let is_words = |row: &Row| {
            texts(row).count() >= 2 && !row.cells.iter().any(|cell| is_number(cell) || when(cell, None).is_some())
        };
        let has_sides = |row: &Row| is_words(row) && texts(row).any(|text| Side::of(text).is_some());
        let is_lower_line = |row: &Row| has_sides(row) && *row.cell(0) == Cell::Empty;
        let rows = sample.iter().enumerate().take(WITHIN).filter(|(_, row)| is_words(row));
        let best = rows.map(|(at, row)| (texts(row).filter(is_known).count(), std::cmp::Reverse(at))).max();
        let lines = match best.filter(|(known, _)| *known > 0).map(|(_, at)| at.0) {
            Some(at) if !has_sides(&sample[at]) && sample.get(at + 1).is_some_and(has_sides) => at..at + 2,
            // "MD" and "Dal" may stand under "Obrat", beside an account that is headed above.
            Some(at) if at > 0 && is_lower_line(&sample[at]) && is_words(&sample[at - 1]) => at - 1..at + 1,
            Some(at) => at..at + 1,
            None => {
                let is_dated = |row: &Row| row.cells.iter().any(|cell| when(cell, None).is_some());
                let first = sample.iter().position(|row| row.cells.iter().any(is_number) && is_dated(row)).unwrap_or(0);
                first - usize::from(first > 0 && is_words(&sample[first - 1]))..first
            }
        };
        let width = sample[lines.start..].iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let (mut headings, mut above) = (Vec::new(), "");
        for column in 0..width {
            let parts: Vec<&str> =
                sample[lines.clone()].iter().map(|row| row.cell(column).text().unwrap_or_default()).collect();
            // A merged heading holds for each column under it.
            above = match parts[..] {
                ["", lower] if Side::of(lower).is_some() => above,
                [upper, _] => upper,
                _ => "",
            };
            let heading = format!("{above} {}", parts.last().unwrap_or(&""));
            headings.push(heading.split_whitespace().join(" "));
        }
        let row = lines.end.checked_sub(1).map_or(0, |last| sample[last].number);
        Self { titles: &sample[..lines.start], row, headings, body: &sample[lines.end..] }
    }

    pub(super) fn all(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        self.headings.iter().map(String::as_str).enumerate()
    }

    pub(super) fn heading(&self, column: usize) -> &str {
        &self.headings[column]
    }

    /// The first column that passes a test of its place and its heading.
    pub(super) fn column(&self, is: impl Fn(usize, &str) -> bool) -> Option<usize> {
        self.all().position(|(column, heading)| is(column, heading))
    }

    /// The filled cells of a column.
    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = &'a Cell> + use<'a> {
        self.body.iter().map(move |row| row.cell(column)).filter(|cell| **cell != Cell::Empty)
    }

    /// By its heading, its letter or its number.
    pub(super) fn named(&self, name: &str) -> Vec<usize> {
        let wanted = headings::plain(name);
        let by_heading: Vec<usize> =
            self.headings.iter().positions(|heading| headings::plain(heading) == wanted).collect();
        let is_place =
            |column: &usize| letters(*column).eq_ignore_ascii_case(&wanted) || (column + 1).to_string() == wanted;
        if by_heading.is_empty() { (0..self.headings.len()).filter(is_place).collect() } else { by_heading }
    }

    pub(super) fn list(&self, columns: &[usize]) -> String {
        headings::choices(columns.iter().map(|column| (self.heading(*column), letters(*column))))
    }

    /// Whether most of a column is dates or months.
    pub(super) fn holds_dates(&self, column: usize) -> bool {
        let heading = &self.headings[column];
        let dates = self.cells(column).filter(|cell| when(cell, Some(heading)).is_some()).count();
        let says_otherwise = || headings::counts_other_than_months(heading).is_some() || headings::names_money(heading);
        // The lines that head each account may fill more of it than its dates do.
        dates > 0 && (promises_date(heading) || (dates * 2 > self.cells(column).count() && !says_otherwise()))
    }
}

fn texts(row: &Row) -> impl Iterator<Item = &str> {
    row.cells.iter().filter_map(|cell| if let Cell::Text(text) = cell { Some(text.as_str()) } else { None })
}

pub(super) fn is_number(cell: &Cell) -> bool {
    match cell {
        Cell::Number(_) | Cell::Unworked => true,
        Cell::Text(text) => Amount::parse(text).is_some(),
        _ => false,
    }
}

/// Whether the place of an account is left empty.
pub(super) fn is_blank(cell: &Cell) -> bool {
    *cell == Cell::Empty || matches!(cell.text(), Some("-" | "0"))
}

pub(super) fn promises_date(heading: &str) -> bool {
    !matches!(headings::role(heading), None | Some(Role::Year))
        || has(heading, "datum* date duzp dzp duup splatn* vystaven*")
        || (has(heading, "dat") && !has(heading, "ma"))
}

/// The days of a cell. Bare digits count only under a `heading` that promises a date.
pub(super) fn when(cell: &Cell, heading: Option<&str>) -> Option<When> {
    let text = match cell {
        Cell::Date(day) | Cell::Moment(day, _) => {
            return limits::YEARS.contains(&day.year()).then_some(When::Day(*day));
        }
        Cell::Text(text) | Cell::Number(text) => text,
        _ => return None,
    };
    let is_promised = || heading.is_some_and(promises_date);
    match text.parse::<u32>() {
        Ok(month @ 1..=12) if matches!(heading.and_then(headings::role), Some(Role::Month | Role::Period)) => {
            Some(When::Bare(month as i8))
        }
        Ok(_) => When::of_digits(text).filter(|_| is_promised()),
        // 2025.10 is an amount too.
        Err(_) => When::parse(text, true).filter(|_| Amount::parse(text).is_none() || is_promised()),
    }
}
