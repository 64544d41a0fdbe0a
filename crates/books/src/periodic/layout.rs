//! Finds a table's header and the columns of its periods, and sorts the lines below.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use klauzula_tabular::local::date::When;

use super::table::{Line, Spot, Table};
use crate::{
    bookkeeping,
    headings::{self, Role},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Dated,
    /// A total or a subtotal.
    Total,
    /// The header again, as on a new page.
    Header,
    /// An average or an opening balance: a figure that is neither counted nor checked.
    Remark,
    Undated,
}

pub(super) struct Layout<'a> {
    pub(super) table: &'a Table<'a>,
    /// The lines above the header.
    pub(super) titles: &'a [Line<'a>],
    pub(super) header_row: Option<u32>,
    /// Every slot of the header and the body, with its heading.
    pub(super) headings: BTreeMap<usize, String>,
    /// The slot with the most periods.
    pub(super) key: usize,
    pub(super) periods: BTreeMap<usize, Role>,
    pub(super) body: Vec<(Kind, &'a Line<'a>)>,
}

impl<'a> Layout<'a> {
    pub(super) fn new(table: &'a Table<'a>) -> Option<Self> {
        let counts = table.periods_by_slot();
        let most = *counts.values().max()?;
        let spots = || table.lines.iter().flat_map(|line| &line.0);
        let headed: BTreeSet<usize> =
            spots().filter(|spot| spot.is_period() && spot.under.is_some()).map(|spot| spot.slot).collect();
        let full = || counts.iter().filter(|(_, count)| **count * 2 > most);
        let key = *full().rev().max_by_key(|(slot, count)| (headed.contains(slot), **count))?.0;

        let is_key = |spot: &Spot<'_>| if headed.contains(&key) { spot.under.is_some() } else { spot.slot == key };
        let is_dated = |line: &Line<'_>| line.0.iter().any(|spot| spot.is_period() && is_key(spot));
        let has_amount = |line: &Line<'_>| line.0.iter().any(|spot| spot.is_number && !spot.is_period());
        let first = table.lines.iter().position(|line| is_dated(line) && has_amount(line));
        let first = first.or_else(|| table.lines.iter().position(is_dated))?;
        let header = header(&table.lines[..first], key);
        let (titles, body) = (&table.lines[..header.start], &table.lines[header.end..]);

        let mut headings: BTreeMap<usize, String> =
            body.iter().flat_map(|line| &line.0).map(|spot| (spot.slot, String::new())).collect();
        let mut periods = BTreeMap::new();
        for spot in table.lines[header.clone()].iter().flat_map(|line| &line.0) {
            let heading = headings.entry(spot.slot).or_default();
            *heading = format!("{heading} {}", spot.cell.shown()).split_whitespace().join(" ");
            periods.extend(spot.words().and_then(headings::role).map(|role| (spot.slot, role)));
        }
        if !headed.contains(&key) {
            let unnamed: Vec<usize> = full().map(|(slot, _)| *slot).collect();
            let is_day = |when| matches!(when, When::Day(_) | When::Either(..));
            let holds_days = |slot| body.iter().filter_map(|line| line.get(slot)?.when).all(is_day);
            let is_end = |slot| holds_days(slot) && headings.get(&slot).is_none_or(String::is_empty);
            match unnamed[..] {
                [from, to] if is_end(from) && is_end(to) => periods.extend([(from, Role::From), (to, Role::To)]),
                _ => periods.extend(unnamed.iter().map(|slot| (*slot, Role::Period))),
            }
        }
        periods.retain(|slot, role| (*slot, *role) != (key, Role::Year));
        periods.entry(key).or_insert(Role::Period);
        let header_row = table.lines[header].last().map(Line::row);
        let mut layout = Self { table, titles, header_row, headings, key, periods, body: Vec::new() };
        layout.classify(body);
        layout.find_unnamed_years();
        Some(layout)
    }

    fn classify(&mut self, lines: &'a [Line<'a>]) {
        let is_quarter =
            |line: &Line<'_>| matches!(line.get(self.key).and_then(|spot| spot.when), Some(When::Quarter(_)));
        let says_total = |line: &Line<'_>| line.0.iter().filter_map(Spot::words).any(headings::is_only_total);
        let dated = || lines.iter().filter(|line| self.whens(line).next().is_some());
        // A quarter among months is their subtotal; "Spolu" on every line only says that it is for all branches.
        let (all_quarters, all_totals) = (dated().all(is_quarter), dated().all(says_total));
        let kind = |line: &Line<'_>| {
            let says = |is: fn(&str) -> bool| line.0.iter().filter_map(Spot::words).any(is);
            let label = line.get(self.key).or(line.0.first()).map_or("", Spot::text);
            match self.whens(line).next() {
                Some(_) if (is_quarter(line) && !all_quarters) || (says_total(line) && !all_totals) => Kind::Total,
                Some(_) => Kind::Dated,
                None if headings::role(label).is_some() && line.0.len() > 1 => Kind::Header,
                None if says(headings::is_average) || says(bookkeeping::opens_or_closes) => Kind::Remark,
                None if self.table.across && headings::counts_other_than_months(label) == Some("numbers") => {
                    Kind::Remark
                }
                None if says(headings::mentions_total) || headings::is_longer_period(label) => Kind::Total,
                None => Kind::Undated,
            }
        };
        self.body = lines.iter().map(|line| (kind(line), line)).collect();
    }

    /// Beside months without a year, a column without a heading that holds only years.
    fn find_unnamed_years(&mut self) {
        let mut only_years = BTreeMap::new();
        let spots = self.dated().flat_map(|line| &line.0);
        for spot in spots.filter(|spot| spot.is_number && !self.periods.contains_key(&spot.slot)) {
            *only_years.entry(spot.slot).or_insert(true) &= spot.year().is_some();
        }

        let found = only_years.iter().find(|(slot, only)| **only && self.heading(**slot).is_empty());
        if let Some((slot, _)) = found.filter(|_| only_years.len() > 1 && self.lacks_years()) {
            self.periods.insert(*slot, Role::Year);
        }
    }

    pub(super) fn dated(&self) -> impl Iterator<Item = &'a Line<'a>> {
        self.body.iter().filter(|(kind, _)| *kind == Kind::Dated).map(|(_, line)| *line)
    }

    /// The filled cells of a slot in the dated lines.
    pub(super) fn spots(&self, slot: usize) -> impl Iterator<Item = &'a Spot<'a>> {
        self.dated().filter_map(move |line| line.get(slot))
    }

    /// Whether its periods are all months without a year, and no column gives one.
    pub(super) fn lacks_years(&self) -> bool {
        let mut whens = self.dated().flat_map(|line| self.whens(line));
        whens.all(|(.., when)| matches!(when, When::Bare(_))) && self.slot(Role::Year).is_none()
    }

    /// The periods in a line's period columns.
    pub(super) fn whens<'l>(&self, line: &'l Line<'l>) -> impl Iterator<Item = (Role, &'l Spot<'l>, When)> {
        line.0.iter().filter_map(|spot| Some((*self.periods.get(&spot.slot)?, spot, spot.when?)))
    }

    pub(super) fn slot(&self, role: Role) -> Option<usize> {
        self.periods.iter().find(|(_, given)| **given == role).map(|(slot, _)| *slot)
    }

    pub(super) fn heading(&self, slot: usize) -> &str {
        self.headings.get(&slot).map_or("", String::as_str)
    }

    /// The account that a column, or with periods across a row, is for.
    pub(super) fn account(&self, slot: usize) -> Option<String> {
        let is_of_accounts =
            |line: &&Line<'_>| line.get(self.key).and_then(Spot::words).is_some_and(bookkeeping::heads_accounts);
        match self.titles.iter().find(is_of_accounts) {
            Some(line) => bookkeeping::account(line.get(slot)?.text()),
            None => bookkeeping::account(self.heading(slot)),
        }
    }

    /// The titles and notes, as texts.
    pub(super) fn notes(&self) -> Vec<String> {
        let has_no_amount = |line: &&Line<'_>| line.0.len() <= 2 && line.0.iter().all(|spot| !spot.is_number);
        let below =
            self.body.iter().filter(|(kind, _)| *kind == Kind::Undated).map(|(_, line)| *line).filter(has_no_amount);
        // With periods across, the lines before the header are columns of labels.
        let titles = self.titles.iter().filter(|_| !self.table.across);
        self.table.asides.iter().chain(titles).chain(below).take(100).map(Line::shown).collect()
    }

    /// The cells of the titles and notes around the table.
    pub(super) fn around(&self) -> impl Iterator<Item = &'a Line<'a>> + use<'a> {
        self.table.asides.iter().chain(self.titles)
    }
}

/// The lines of the header, among those above the first amount. It is empty if there is none.
fn header(lines: &[Line<'_>], key: usize) -> std::ops::Range<usize> {
    let names_period = |line: &Line<'_>| line.get(key).and_then(Spot::words).and_then(headings::role).is_some();
    let named = lines.iter().rposition(names_period);
    let is_header = |line: &Line<'_>| {
        let others = || line.0.iter().filter(|spot| spot.slot != key);
        let is_dated = line.0.iter().any(|spot| spot.is_period() && (spot.slot == key || spot.under.is_some()));
        // A year alone under a header opens that year's rows.
        let opens_year = named.is_some() && line.0.len() == 1 && line.0[0].year().is_some();
        let holds_figure = others().any(|spot| spot.is_number && spot.year().is_none());
        let names_accounts = line.get(key).and_then(Spot::words).is_some_and(bookkeeping::heads_accounts);
        names_period(line) || names_accounts || (others().next().is_some() && !is_dated && !opens_year && !holds_figure)
    };
    match lines.iter().rposition(is_header) {
        None => 0..0,
        // A second line gives the units.
        Some(last) if named.is_some_and(|named| named + 1 == last) && lines[last].get(key).is_none() => {
            last - 1..last + 1
        }
        Some(last) => last..last + 1,
    }
}
