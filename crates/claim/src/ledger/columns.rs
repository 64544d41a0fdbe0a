//! Which columns hold the amounts?

use std::collections::BTreeMap;

use klauzula_tabular::{
    grid::Flaw,
    local::{date::When, fold},
};
use klauzula_values::{Message, text::excerpt};

use super::{
    Reading,
    headings::{self, Role},
    table::Spot,
};
use crate::{Head, LedgerColumn};

/// The key of a column that adds up the heads beside it.
pub(super) const TOTAL: &str = "total";

/// A column of amounts.
#[derive(Clone, Copy)]
pub(super) struct Series {
    pub(super) slot: usize,
    /// `amount`, a head's key, or `TOTAL`.
    pub(super) key: &'static str,
    /// Its year, where each year has a column.
    pub(super) year: Option<i16>,
}

impl Reading<'_> {
    /// The slots that could hold money. Only a heading or a plain count from 1 rules out a column of numbers.
    pub(super) fn candidates(&self) -> Vec<usize> {
        let layout = self.layout;
        let mut columns: BTreeMap<usize, Vec<&Spot<'_>>> =
            layout.headings.keys().map(|slot| (*slot, Vec::new())).collect();
        for spot in layout.dated().flat_map(|line| &line.0) {
            columns.entry(spot.slot).or_default().push(spot);
        }
        let is_candidate = |(slot, spots): &(&usize, &Vec<&Spot<'_>>)| {
            let heading = layout.heading(**slot);
            let numbers = || spots.iter().filter(|spot| spot.is_number);
            if layout.periods.contains_key(slot) || (heading.contains('%') && !headings::names_money(heading)) {
                return false;
            } else if headings::names_money(heading) {
                // Even if it is empty: its formulas may lack their results, and its neighbour must not stand in.
                return numbers().next().is_some()
                    || spots.iter().filter_map(|spot| spot.words()).all(|text| text.contains(char::is_numeric));
            }
            let counts_rows =
                spots.len() > 2 && (1..).zip(spots.iter()).all(|(count, spot)| spot.whole() == Some(count));
            let is_count = headings::is_count(heading) && numbers().all(|spot| spot.whole().is_some());
            // Where commas separate, the number in a note may be the cents of the amount before it.
            let is_note = headings::is_note(heading) && !self.commas_separate;
            let is_first = layout.headings.keys().next() == Some(slot);
            let is_ruled_out = (counts_rows && is_first) || is_count || is_note;
            numbers().next().is_some() && !is_ruled_out
        };
        columns.iter().filter(is_candidate).map(|(slot, _)| *slot).collect()
    }

    pub(super) fn series(&self, candidates: &[usize]) -> Result<Vec<Series>, Flaw> {
        self.refuse_split_amounts()?;
        let layout = self.layout;
        let at_header =
            |message| Flaw { row: layout.header_row.or(layout.dated().next().map(|line| line.row())), message };
        let chosen =
            self.options.column.as_deref().map(|name| self.named(name, candidates)).transpose().map_err(at_header)?;
        let slots = chosen.as_deref().unwrap_or(candidates);
        let given = if self.options.losses { self.options.head.map(Head::key) } else { Some("amount") };
        let years = self.years_of(slots);
        let series: Vec<Series> = match (slots, given) {
            ([], _) => return Err(at_header(self.doubt("fault-ledger-no-amounts", "column = \"…\""))),
            (_, None) => self.heads(slots).map_err(at_header)?,
            (_, Some(key)) if years.len() > 1 => {
                years.iter().map(|(year, slot)| Series { slot: *slot, key, year: Some(*year) }).collect()
            }
            ([slot], Some(key)) => vec![Series { slot: *slot, key, year: None }],
            _ => return Err(at_header(self.several(slots))),
        };
        match series.iter().map(|series| layout.heading(series.slot)).find(|heading| headings::is_cumulative(heading)) {
            Some(heading) => Err(at_header(Message::new("fault-ledger-cumulative").with("value", excerpt(heading)))),
            None => Ok(series),
        }
    }

    /// In `2026-03,44120,50` the comma has cut one amount in two.
    fn refuse_split_amounts(&self) -> Result<(), Flaw> {
        let layout = self.layout;
        let last = layout.headings.iter().rfind(|(_, heading)| !heading.is_empty()).map(|(slot, _)| *slot);
        let Some(last) = last.filter(|_| self.commas_separate && !layout.table.across) else { return Ok(()) };
        let is_cut = |spot: &&Spot<'_>| spot.slot > last && spot.is_number;
        let cut = layout.dated().find(|line| line.0.windows(2).any(|pair| pair[0].is_number && is_cut(&&pair[1])));
        cut.map_or(Ok(()), |line| Err(Flaw::at(line.row(), Message::new("fault-ledger-split"))))
    }

    /// By heading, then by letter or number, then by the heading that each year's column shares.
    fn named(&self, name: &str, candidates: &[usize]) -> Result<Vec<usize>, Message> {
        let layout = self.layout;
        let plain = |text: &str| fold(text).split_whitespace().collect::<Vec<_>>().join(" ");
        let wanted = plain(name);
        let ways: [&dyn Fn(usize) -> bool; 4] = [
            &|slot| plain(layout.heading(slot)) == wanted,
            &|slot| layout.table.place(slot).eq_ignore_ascii_case(&wanted),
            &|slot| !layout.table.across && wanted == (slot + 1).to_string(),
            &|slot| headings::without_years(layout.heading(slot)) == wanted,
        ];
        let slots = || layout.headings.keys().copied().filter(|slot| !layout.periods.contains_key(slot));
        let found = ways
            .iter()
            .map(|way| slots().filter(|slot| way(*slot)).collect::<Vec<_>>())
            .find(|found| !found.is_empty());
        let all: Vec<usize> = slots().collect();
        let choices = self.list(if candidates.is_empty() { &all } else { candidates });
        found
            .ok_or_else(|| Message::new("fault-ledger-no-column").with("value", excerpt(name)).with("choices", choices))
    }

    /// Beside months without a year, the columns whose headings differ only in their year. It is empty if any other
    /// column could be meant instead.
    fn years_of(&self, slots: &[usize]) -> BTreeMap<i16, usize> {
        let layout = self.layout;
        let are_bare = layout.dated().all(|line| layout.whens(line).all(|(_, _, when)| matches!(when, When::Bare(_))));
        let (mut years, mut shared) = (BTreeMap::new(), None);
        for slot in slots.iter().filter(|_| are_bare && layout.slot(Role::Year).is_none()) {
            let heading = layout.heading(*slot);
            let rest = headings::without_years(heading);
            match headings::years(heading)[..] {
                _ if headings::is_comparison(heading) => {}
                [year] if *shared.get_or_insert(rest.clone()) == rest && years.insert(year, *slot).is_none() => {}
                _ => return BTreeMap::new(),
            }
        }
        years
    }

    fn heads(&self, slots: &[usize]) -> Result<Vec<Series>, Message> {
        let mut all: Vec<Series> = Vec::new();
        for &slot in slots {
            let heading = self.layout.heading(slot);
            let total = (slots.len() > 1 && headings::is_only_total(heading)).then_some(TOTAL);
            let Some(key) = headings::head(heading).map(Head::key).or(total) else {
                let way = format!("column = \"{}\", head = \"…\"", self.layout.table.place(slot));
                return Err(self.doubt("fault-ledger-head", &way).with("column", self.list(&[slot])));
            };
            if let Some(other) = all.iter().find(|other| other.key == key) {
                return Err(self.several(&[other.slot, slot]));
            }
            all.push(Series { slot, key, year: None });
        }
        Ok(all)
    }

    fn several(&self, slots: &[usize]) -> Message {
        self.doubt("fault-ledger-columns", "column = \"…\"").with("choices", self.list(slots))
    }

    fn list(&self, slots: &[usize]) -> String {
        let name = |slot: &usize| match self.layout.heading(*slot) {
            "" => format!("`{}`", self.layout.table.place(*slot)),
            heading => format!("`{}` ({})", excerpt(heading), self.layout.table.place(*slot)),
        };
        slots.iter().take(20).map(name).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn columns(&self, series: &[Series]) -> Vec<LedgerColumn> {
        let column = |(slot, heading): (&usize, &String)| {
            let role = match self.layout.periods.get(slot) {
                Some(Role::Year) => "year",
                Some(Role::From) => "from",
                Some(Role::To) => "to",
                Some(Role::Day) => "day",
                Some(Role::Month | Role::Period) => "period",
                None => series.iter().find(|series| series.slot == *slot).map_or("ignored", |series| series.key),
            };
            LedgerColumn { place: self.layout.table.place(*slot), heading: excerpt(heading), role }
        };
        self.layout.headings.iter().map(column).collect()
    }
}
