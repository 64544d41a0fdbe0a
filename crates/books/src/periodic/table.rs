//! Turns a sheet so that each period has a line, and notes what each cell could be.

use std::collections::{BTreeMap, HashMap};

use itertools::Itertools;
use klauzula_tabular::{
    grid::{Cell, Row, cell_name, letters},
    local::{
        amount::Amount,
        date::{self, When},
    },
};

use crate::{
    headings::{self, Role},
    limits, years,
};

/// A filled cell.
pub(super) struct Spot<'a> {
    pub(super) row: u32,
    pub(super) column: usize,
    /// Its place along its line: its column or, with periods across, its row.
    pub(super) slot: usize,
    pub(super) cell: &'a Cell,
    /// The sheet's row that it is in.
    pub(super) source: &'a Row,
    pub(super) when: Option<When>,
    /// Whether it could be an amount. "2025.10" could be both.
    pub(super) is_number: bool,
    /// The heading above it, if that names a part of a period.
    pub(super) under: Option<Role>,
}

/// The filled cells of a row or, with periods across, of a column.
pub(super) struct Line<'a>(pub(super) Vec<Spot<'a>>);

pub(super) struct Table<'a> {
    pub(super) lines: Vec<Line<'a>>,
    pub(super) across: bool,
    /// With periods across, the rows of titles and notes.
    pub(super) asides: Vec<Line<'a>>,
}

impl Spot<'_> {
    /// Its cell's name: `B4`.
    pub(super) fn name(&self) -> String {
        cell_name(self.row, self.column)
    }

    pub(super) fn text(&self) -> &str {
        self.cell.text().unwrap_or_default()
    }

    /// What its number format shows beside it.
    pub(super) fn unit(&self) -> Option<&str> {
        self.source.format(self.column)?.unit.as_deref()
    }

    pub(super) fn year(&self) -> Option<i16> {
        date::year(self.text())
    }

    /// A whole number, also as an ordinal: "3.".
    pub(super) fn whole(&self) -> Option<i64> {
        let digits = self.text().trim_end_matches('.');
        digits.parse().ok().filter(|_| !matches!(self.cell, Cell::Percent(_)) && !digits.starts_with(['+', '-']))
    }

    /// An amount such as 2025.10 counts as a month only under a heading that says so.
    pub(super) fn is_period(&self) -> bool {
        self.when.is_some() && (self.under.is_some() || !self.is_number || self.text().find('.') != Some(4))
    }

    /// Text that is neither a period nor a number.
    pub(super) fn words(&self) -> Option<&str> {
        (matches!(self.cell, Cell::Text(_)) && self.when.is_none() && !self.is_number).then(|| self.text())
    }

    /// The period that a bare number means under a heading that promises one.
    fn numbered(&self, role: Role) -> Option<When> {
        let number = self.whole()?;
        match role {
            // "Rok" in the corner of a table heads the years one way and the months the other.
            Role::Month | Role::Period | Role::Year if (1..=12).contains(&number) => Some(When::Bare(number as i8)),
            Role::Year => None,
            _ => When::of_digits(self.text()),
        }
    }
}

impl<'a> Line<'a> {
    fn new(row: &'a Row) -> Self {
        let filled = row.cells.iter().enumerate().filter(|(_, cell)| **cell != Cell::Empty);
        let spot = |(column, cell): (usize, &'a Cell)| {
            let (when, is_number) = match cell {
                Cell::Date(day) | Cell::Moment(day, _) => {
                    (limits::YEARS.contains(&day.year()).then_some(When::Day(*day)), false)
                }
                Cell::Text(text) => (When::parse(text, true), Amount::parse(text).is_some()),
                // A spreadsheet takes a typed 3.2026 for a number.
                Cell::Number(digits) => {
                    (digits.find('.').filter(|at| *at <= 2).and_then(|_| When::parse(digits, false)), true)
                }
                _ => (None, false),
            };
            Spot { row: row.number, column, slot: column, cell, source: row, when, is_number, under: None }
        };
        Self(filled.map(spot).collect())
    }

    /// The numbers of all twelve months in order are those months, whatever stands before them.
    fn with_numbered_months(mut self) -> Self {
        let numbers = || {
            self.0.iter().filter(|spot| spot.is_number || spot.whole().is_some()).filter(|spot| spot.year().is_none())
        };
        let months: Vec<i64> = numbers().filter_map(Spot::whole).collect();
        let are_in_order = months.iter().tuple_windows().all(|(month, next)| month % 12 + 1 == *next);
        if numbers().count() == 12 && months.len() == 12 && (1..=12).contains(&months[0]) && are_in_order {
            for spot in self.0.iter_mut().filter(|spot| spot.year().is_none()) {
                if let Some(month) = spot.whole() {
                    (spot.when, spot.is_number) = (Some(When::Bare(month as i8)), false);
                }
            }
        }
        self
    }

    pub(super) fn get(&self, slot: usize) -> Option<&Spot<'a>> {
        self.0.binary_search_by_key(&slot, |spot| spot.slot).ok().map(|at| &self.0[at])
    }

    pub(super) fn row(&self) -> u32 {
        self.0.first().map_or(1, |spot| spot.row)
    }

    /// Its cells, as a message or a report quotes them.
    pub(super) fn shown(&self) -> String {
        self.0.iter().take(20).map(|spot| spot.cell.shown()).join(" | ")
    }

    fn periods(&self) -> usize {
        self.0.iter().filter(|spot| spot.is_period()).count()
    }
}

impl<'a> Table<'a> {
    /// The sheet the way round that has the longer run of periods, unless it has none.
    pub(super) fn new(rows: &'a [Row], sheet: &str) -> Option<Self> {
        let lines = || rows.iter().map(|row| Line::new(row).with_numbered_months()).collect::<Vec<_>>();
        let down = Self { lines: lines(), across: false, asides: Vec::new() }.with_headings().with_numbered_days(sheet);
        let longest_down = down.periods_by_slot().into_values().max().unwrap_or(0);
        // A period's two ends, or a date beside its month, are not a run.
        let run = |line: &Line<'_>| line.0.iter().filter(|spot| spot.is_period() && spot.under.is_none()).count();
        let longest_across = down.lines.iter().map(run).max().unwrap_or(0);
        let has_amounts =
            |line: &Line<'_>| line.periods() > 0 && line.0.iter().any(|spot| spot.is_number && !spot.is_period());
        let is_plain = longest_across <= 2 && down.lines.iter().any(has_amounts);
        if longest_down > 0 && (longest_down >= longest_across || is_plain) {
            return Some(down);
        }
        drop(down);
        let across = Self::turned(lines()).with_headings();
        if across.lines.iter().any(|line| line.periods() > 0) {
            return Some(across);
        }
        Some(Self { lines: lines(), across: false, asides: Vec::new() }.with_bare_numbers())
            .filter(|table| table.lines.iter().any(|line| line.periods() > 0))
    }

    fn turned(rows: Vec<Line<'a>>) -> Self {
        let most = rows.iter().map(Line::periods).max().unwrap_or(0);
        let top = rows.iter().position(|row| row.periods() == most).unwrap_or(0);
        let (mut columns, mut asides) = (BTreeMap::<usize, Vec<_>>::new(), Vec::new());
        for (index, row) in rows.into_iter().enumerate() {
            let has_figures = row.0.iter().any(|spot| spot.is_number || spot.when.is_some());
            let is_years = row.0.iter().skip(1).all(|spot| spot.year().is_some() || spot.words().is_some());
            let is_title = index < top && !(index + 1 == top && is_years && has_figures);
            if is_title || (!has_figures && row.0.len() <= 2) {
                asides.push(row);
                continue;
            }
            for spot in row.0 {
                columns.entry(spot.column).or_default().push(Spot { slot: spot.row as usize, ..spot });
            }
        }
        Self { lines: columns.into_values().map(Line).collect(), across: true, asides }
    }

    /// Tells each cell of the heading above it. A line with a date in it is a title, whatever its words.
    fn with_headings(mut self) -> Self {
        let mut above: HashMap<usize, Role> = HashMap::new();
        for line in &mut self.lines {
            let role = |spot: &Spot<'_>| Some((spot.slot, headings::role(spot.words()?)?));
            let roles: HashMap<usize, Role> = line.0.iter().filter_map(role).collect();
            if !roles.is_empty() && line.periods() == 0 {
                above = roles;
                continue;
            }
            for spot in &mut line.0 {
                spot.under = above.get(&spot.slot).copied();
                spot.when = spot.when.or_else(|| spot.numbered(spot.under?));
            }
        }
        self
    }

    /// Under "Deň", a number is a day of the one month that the titles or the sheet's name give.
    fn with_numbered_days(mut self, sheet: &str) -> Self {
        let is_day = |spot: &Spot<'_>| spot.under == Some(Role::Day) && spot.when.is_none() && spot.whole().is_some();
        let Some(first) = self.lines.iter().position(|line| line.0.iter().any(is_day)) else { return self };
        let titles = self.lines[..first].iter().map(Line::shown).chain([sheet.to_owned()]);
        let named: Vec<When> = titles.flat_map(|title| years::periods_in(&title)).dedup().collect();
        if let ([When::Month(month)], 0) = (&named[..], self.lines[first].periods()) {
            for spot in self.lines[first..].iter_mut().flat_map(|line| &mut line.0).filter(|spot| is_day(spot)) {
                let number = spot.whole().and_then(|day| day.try_into().ok());
                spot.when = number.and_then(|day| month.with().day(day).build().ok()).map(When::Day);
            }
        }
        self
    }

    /// Without any heading, a number from 1 to 12 beside a year is a month.
    fn with_bare_numbers(mut self) -> Self {
        for Line(spots) in self.lines.iter_mut().filter(|line| line.0.len() > 2) {
            let Some(year) = spots.iter().position(|spot| spot.year().is_some()) else { continue };
            let month = |at: usize| Some((at, spots.get(at)?.whole().filter(|month| (1..=12).contains(month))?));
            if let Some((at, month)) = month(year + 1).or_else(|| month(year.checked_sub(1)?)) {
                spots[at].when = Some(When::Bare(month as i8));
            }
        }
        self
    }

    pub(super) fn periods_by_slot(&self) -> BTreeMap<usize, usize> {
        let periods = self.lines.iter().flat_map(|line| &line.0).filter(|spot| spot.is_period());
        periods.counts_by(|spot| spot.slot).into_iter().collect()
    }

    /// A slot as the user's editor names it: a column's letter, or a row's number.
    pub(super) fn place(&self, slot: usize) -> String {
        if self.across { slot.to_string() } else { letters(slot) }
    }

    /// The row and the name of a cell that may be empty.
    pub(super) fn cell(&self, line: &Line<'_>, slot: usize) -> (u32, String) {
        let (column, row) = if self.across { (line.0[0].column, slot as u32) } else { (slot, line.row()) };
        (row, cell_name(row, column))
    }
}
