//! Chooses a table's columns of amounts.

use std::collections::BTreeMap;

use itertools::Itertools;
use klauzula_tabular::grid::Flaw;
use klauzula_values::{Message, text::excerpt};

use super::{TableReader, table::Spot};
use crate::{
    Head, LedgerColumn,
    bookkeeping::{self, Side},
    headings::{self, Role},
    options::Setting,
};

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
    /// -1 for a debit.
    pub(super) sign: i128,
}

impl TableReader<'_> {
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
            let is_money = headings::names_money(heading);
            let is_ratio = heading.contains('%') && !is_money && !headings::has(heading, "zaklad osnova");
            if layout.periods.contains_key(slot) || is_ratio {
                return false;
            } else if is_money {
                // Even if it is empty: its formulas may lack their results, and its neighbour must not stand in.
                return numbers().next().is_some()
                    || spots.iter().filter_map(|spot| spot.words()).all(|text| text.contains(char::is_numeric));
            }
            let counts_rows =
                spots.len() > 2 && (1..).zip(spots.iter()).all(|(count, spot)| spot.whole() == Some(count));
            let is_count = headings::is_count(heading) && numbers().all(|spot| spot.whole().is_some());
            // Where commas separate, the number in a note may be the cents of the amount before it.
            let is_note = headings::is_note(heading) && !self.origin.commas_separate;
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
            |message| Flaw::new(layout.header_row.or(layout.dated().next().map(|line| line.row())), message);
        let given = if self.options.losses { self.options.head.map(Head::key) } else { Some("amount") };
        let mut series: Vec<Series> = Vec::new();
        for slots in self.asked_for(candidates).map_err(at_header)? {
            series.extend(self.series_among(&slots, given).map_err(at_header)?);
        }
        let mut series: Vec<Series> = series.into_iter().unique_by(|series| series.slot).collect();
        // A debit counts against a credit that is read with it.
        let side = |series: &Series| Side::of(layout.heading(series.slot));
        if [Side::Debit, Side::Credit].iter().all(|wanted| series.iter().any(|series| side(series) == Some(*wanted))) {
            for series in &mut series {
                series.sign = side(series).map_or(1, |side| side.sign() * self.options.sign_of_credit());
            }
        }
        self.origin.refuse_cumulative(series.iter().map(|series| layout.heading(series.slot))).map_err(at_header)?;
        Ok(series)
    }

    /// The amounts to add up, each as the slots that it could be in.
    fn asked_for(&self, candidates: &[usize]) -> Result<Vec<Vec<usize>>, Message> {
        let layout = self.layout;
        let headed = || candidates.iter().map(|slot| (*slot, layout.heading(*slot)));
        let pair = bookkeeping::sides(headed(), self.options.running)
            .filter(|_| !self.options.losses || self.options.head.is_some());
        if self.options.accounts.is_some() {
            return Ok(self.of_accounts(candidates)?.into_iter().map(|slot| vec![slot]).collect());
        } else if self.options.columns().next().is_some() {
            return self.options.columns().map(|name| self.named(name, candidates)).collect();
        }
        let Some(pair) = pair else { return Ok(vec![candidates.to_vec()]) };
        let is_explained = |(slot, heading): (usize, &str)| {
            pair.contains(&slot) || bookkeeping::is_balance(heading) || Side::of(heading).is_some()
        };
        let has_several_accounts = |(slot, heading): (&usize, &String)| {
            bookkeeping::heads_accounts(heading) && !layout.spots(*slot).map(Spot::text).all_equal()
        };
        let are_codes = |slot: &usize| {
            layout.dated().all(|line| line.get(*slot).is_some_and(|spot| spot.whole().is_some_and(|code| code >= 100)))
        };
        let is_journal = pair.iter().all(are_codes) && !headed().all(is_explained);
        if is_journal || layout.headings.iter().any(has_several_accounts) {
            return Err(self.origin.asking("fault-ledger-needs-accounts", &[Setting::Text("accounts")]));
        }
        Ok(if headed().all(is_explained) { pair.map(|slot| vec![slot]).into() } else { vec![candidates.to_vec()] })
    }

    /// The slots of the accounts asked for, without those that only add up others.
    fn of_accounts(&self, candidates: &[usize]) -> Result<Vec<usize>, Message> {
        let layout = self.layout;
        let slots = layout.headings.keys().copied().filter(|slot| !layout.periods.contains_key(slot));
        let all: Vec<(usize, String)> = slots.filter_map(|slot| Some((slot, layout.account(slot)?))).collect();
        let has_cells = |slot: &usize| candidates.contains(slot) || layout.spots(*slot).next().is_some();
        let mut asked: Vec<&(usize, String)> =
            all.iter().filter(|(slot, code)| self.options.asks_for(code) && has_cells(slot)).collect();
        let cents = self.sums(&asked.iter().map(|(slot, _)| *slot).collect_vec());
        let sums: Vec<(&str, i128)> = asked.iter().map(|(_, code)| code.as_str()).zip(cents).collect();
        for (group, adds_up) in bookkeeping::groups(&sums) {
            if !adds_up {
                return Err(Message::new("fault-ledger-group").with("value", group));
            }
            asked.retain(|(_, code)| code != group);
        }
        if asked.is_empty() {
            let codes: Vec<&str> = all.iter().take(40).map(|(_, code)| code.as_str()).collect();
            let id = if codes.is_empty() { "fault-ledger-no-accounts" } else { "fault-ledger-other-accounts" };
            return Err(Message::new(id).with("choices", codes.join(", ")));
        }
        Ok(asked.iter().map(|(slot, _)| *slot).collect())
    }

    fn series_among(&self, slots: &[usize], given: Option<&'static str>) -> Result<Vec<Series>, Message> {
        let years = self.years_of(slots);
        match (slots, given) {
            ([], _) => Err(self.origin.asking("fault-ledger-no-amounts", &[Setting::Text("column")])),
            (_, None) => self.heads(slots),
            (_, Some(key)) if years.len() > 1 => {
                Ok(years.iter().map(|(year, slot)| Series { slot: *slot, key, year: Some(*year), sign: 1 }).collect())
            }
            ([slot], Some(key)) => Ok(vec![Series { slot: *slot, key, year: None, sign: 1 }]),
            _ => Err(self.several(slots)),
        }
    }

    /// In `2026-03,44120,50` the comma has cut one amount in two.
    fn refuse_split_amounts(&self) -> Result<(), Flaw> {
        let layout = self.layout;
        let last = layout.headings.iter().rfind(|(_, heading)| !heading.is_empty()).map(|(slot, _)| *slot);
        let Some(last) = last.filter(|_| self.origin.commas_separate && !layout.table.across) else { return Ok(()) };
        let is_cut = |spot: &&Spot<'_>| spot.slot > last && spot.is_number;
        let cut = layout.dated().find(|line| line.0.windows(2).any(|pair| pair[0].is_number && is_cut(&&pair[1])));
        cut.map_or(Ok(()), |line| Err(Flaw::at(line.row(), Message::new("fault-ledger-split"))))
    }

    /// By heading, then by letter or number, then by the heading that each year's column shares, then by account.
    fn named(&self, name: &str, candidates: &[usize]) -> Result<Vec<usize>, Message> {
        let layout = self.layout;
        let wanted = headings::plain(name);
        let ways: [&dyn Fn(usize) -> bool; 5] = [
            &|slot| headings::plain(layout.heading(slot)) == wanted,
            &|slot| layout.table.place(slot).eq_ignore_ascii_case(&wanted),
            &|slot| !layout.table.across && wanted == (slot + 1).to_string(),
            &|slot| headings::without_years(layout.heading(slot)) == wanted,
            &|slot| layout.account(slot).is_some_and(|code| code == wanted),
        ];
        let all = layout.headings.keys().copied().filter(|slot| !layout.periods.contains_key(slot)).collect_vec();
        let mut found = ways.iter().map(|way| all.iter().copied().filter(|slot| way(*slot)).collect_vec());
        let choices = self.list(if candidates.is_empty() { &all } else { candidates });
        let no_column = Message::new("fault-ledger-no-column").with("value", excerpt(name)).with("choices", choices);
        found.find(|slots| !slots.is_empty()).ok_or(no_column)
    }

    /// Beside months without a year, the columns whose headings differ only in their year. It is empty if any other
    /// column could be meant instead.
    fn years_of(&self, slots: &[usize]) -> BTreeMap<i16, usize> {
        let layout = self.layout;
        let lacks_years = layout.lacks_years();
        let (mut years, mut shared) = (BTreeMap::new(), None);
        for slot in slots.iter().filter(|_| lacks_years) {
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
                let way = [Setting::To("column", self.layout.table.place(slot).into()), Setting::Text("head")];
                return Err(self.origin.asking("fault-ledger-head", &way).with("column", self.list(&[slot])));
            };
            if let Some(other) = all.iter().find(|other| other.key == key) {
                return Err(self.several(&[other.slot, slot]));
            }
            all.push(Series { slot, key, year: None, sign: 1 });
        }
        Ok(all)
    }

    fn several(&self, slots: &[usize]) -> Message {
        let accounts = slots.iter().filter_map(|slot| self.layout.account(*slot));
        if accounts.filter(|code| code.len() == 3 || code.len() > 4).count() > 1 {
            return self.origin.asking("fault-ledger-needs-accounts", &[Setting::Text("accounts")]);
        }
        let message = self.origin.asking("fault-ledger-columns", &[Setting::Text("column")]);
        message.with("choices", self.list(slots)).among(slots.iter().map(|slot| self.layout.table.place(*slot)))
    }

    fn list(&self, slots: &[usize]) -> String {
        headings::choices(slots.iter().map(|slot| (self.layout.heading(*slot), self.layout.table.place(*slot))))
    }

    pub(super) fn columns(&self, series: &[Series]) -> Vec<LedgerColumn> {
        let column = |(slot, heading): (&usize, &String)| {
            let role = match self.layout.periods.get(slot) {
                Some(Role::Year) => "year",
                Some(Role::From) => "from",
                Some(Role::To) => "to",
                Some(Role::Day) => "day",
                Some(Role::Month | Role::Period) => "period",
                None => match series.iter().find(|series| series.slot == *slot) {
                    Some(series) if series.sign < 0 => "deducted",
                    found => found.map_or("ignored", |series| series.key),
                },
            };
            LedgerColumn { place: self.layout.table.place(*slot), heading: excerpt(heading), role }
        };
        self.layout.headings.iter().map(column).collect()
    }
}
