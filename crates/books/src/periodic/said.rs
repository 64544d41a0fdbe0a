//! Weighs what a table's headings, titles and formats say about its amounts and its periods.

use itertools::Itertools;
use klauzula_tabular::{
    grid::{Cell, Flaw},
    local::{amount::Amount, date::When, unit},
};
use klauzula_values::{Doubt, Message, Period, RaisedWarning, text::excerpt};

use super::{
    TableReader,
    layout::Kind,
    table::{Line, Spot},
};
use crate::{
    Ledger,
    bookkeeping::{self, Side},
    headings::{self, Role},
    meaning::{Meaning, PLANS},
    options::Setting,
    units::Units,
};

impl TableReader<'_> {
    /// The amounts are in `slots`, and could have been in any of the `candidates`.
    pub(super) fn weigh_words(&self, slots: &[usize], candidates: &[usize], ledger: &mut Ledger) -> Result<(), Flaw> {
        let layout = self.layout;
        self.refuse_other_than_months()?;
        self.units(slots, candidates).check(self.origin, ledger)?;
        let others: Vec<usize> = layout.headings.keys().copied().filter(|slot| !slots.contains(slot)).collect();
        let (titles, beside) = (layout.notes(), others.iter().map(|slot| layout.heading(*slot)).collect_vec());
        for &slot in slots {
            let (heading, unit) = (layout.heading(slot), layout.spots(slot).find_map(Spot::unit));
            Meaning { heading, unit, titles: &titles, beside: &beside }.check(self.origin, ledger);
            ledger.read_from.push(if heading.is_empty() { layout.table.place(slot) } else { excerpt(heading) });
            ledger.accounts.extend(layout.account(slot).filter(|_| self.options.accounts.is_some()));
        }

        // The column that was meant may be one whose formulas were never worked out.
        let unworked = others.iter().flat_map(|slot| layout.spots(*slot)).find(|spot| *spot.cell == Cell::Unworked);
        let is_named = self.options.columns().next().is_some() || self.options.accounts.is_some();
        if let Some(spot) = unworked.filter(|_| !is_named) {
            ledger.warn(self.origin.doubting(Doubt::FileFormula, &[Setting::Text("column")]).with("cell", spot.name()));
        }
        let is_side = |slot: usize, side| {
            Side::of(layout.heading(slot)) == Some(side) && !bookkeeping::is_balance(layout.heading(slot))
        };
        let is_not_zero = |spot: &Spot<'_>| spot.text().contains(|c| ('1'..='9').contains(&c));
        let is_left_out = |slot: &&usize| is_side(**slot, Side::Debit) && layout.spots(**slot).any(is_not_zero);
        let doubt =
            |kind, slot: usize| Doubt::FileColumn.with("kind", kind).with("value", excerpt(layout.heading(slot)));
        if let [slot] = slots[..]
            && is_side(slot, Side::Credit)
        {
            ledger.warn(others.iter().find(is_left_out).map(|slot| doubt("debit", *slot)));
        }
        let mut labels = others.iter().flat_map(|slot| layout.spots(*slot)).filter_map(Spot::words);
        let planned = labels.find(|label| label.len() < 20 && headings::has(label, PLANS) && !self.options.is_forecast);
        ledger.warn(planned.map(|label| Doubt::FileColumn.with("kind", "plan").with("value", label)));
        ledger.warn(self.sum_of_the_others(slots).map(|slot| doubt("total", slot)));
        Ok(())
    }

    /// Among columns that are added, one that is their total.
    fn sum_of_the_others(&self, slots: &[usize]) -> Option<usize> {
        let sums = (self.options.columns().count() > 1 && !self.options.losses).then(|| self.sums(slots))?;
        let is_total = |at: &usize| {
            (slots.len() > 2 && sums[*at] != 0 && 2 * sums[*at] == sums.iter().sum::<i128>())
                || (headings::is_only_total(self.layout.heading(slots[*at])) && slots.len() > 1)
        };
        (0..sums.len()).find(is_total).map(|at| slots[at])
    }

    /// Weeks, quarters and invoices are numbered like months, and a statement's lines like Roman ones.
    fn refuse_other_than_months(&self) -> Result<(), Flaw> {
        let layout = self.layout;
        let keys = || layout.spots(layout.key);
        let is_numbered = |spot: &Spot<'_>| {
            let is_in_figures = spot.text().chars().all(|c| !c.is_alphabetic() || "IVX".contains(c));
            matches!(spot.when, Some(When::Month(_) | When::Bare(_))) && is_in_figures
        };
        let (Some(first), true) = (keys().next(), keys().all(is_numbered)) else { return Ok(()) };
        let is_roman = |spot: &Spot<'_>| matches!(spot.when, Some(When::Bare(_))) && spot.whole().is_none();
        let label =
            |line: &Line<'_>| line.0.iter().find(|spot| spot.slot == layout.key + 1)?.words().map(str::to_owned);
        let labels: Option<std::collections::BTreeSet<String>> = layout.dated().map(label).collect();
        let are_lines = !layout.table.across
            && keys().all(is_roman)
            && first.under.is_none()
            && labels.is_some_and(|labels| labels.len() == keys().count());
        let heading = layout.heading(layout.key);
        let kind = headings::counts_other_than_months(heading).or(are_lines.then_some("numbers"));
        let Some(kind) = kind.filter(|_| self.options.period.is_none()) else { return Ok(()) };
        let message = Message::new("fault-ledger-not-months").with("kind", kind).with("value", excerpt(first.text()));
        Err(Flaw::at(first.row, message.with("cell", first.name())))
    }

    /// Doubts about the days of rows that were read.
    pub(super) fn doubt_periods(&self, slots: &[usize], ledger: &mut Ledger) {
        let layout = self.layout;
        let keys = || layout.spots(layout.key);
        if let Some(first) = keys().next().filter(|_| keys().all(|spot| spot.cell.is_utc_midnight())) {
            ledger.warn(Doubt::FileMidnight.with("value", first.cell.shown()).with("cell", first.name()));
        }
        let notes = layout.notes();
        let are_figures =
            keys().all(|spot| matches!(spot.cell, Cell::Text(text) if !text.contains(char::is_lowercase)));
        let are_months = ledger.rows.iter().all(|entry| entry.period.is_month());
        if are_figures && are_months && layout.periods.get(&layout.key) != Some(&Role::Month) {
            let heads = slots.iter().map(|slot| layout.heading(*slot));
            let mut texts = notes.iter().map(String::as_str).chain(heads).chain([self.origin.sheet.name.as_str()]);
            let said =
                texts.find(|text| matches!(headings::counts_other_than_months(text), Some("weeks" | "quarters")));
            let are_four_a_year =
                ledger.rows.len() > 5 && ledger.rows.iter().all(|entry| entry.period.from().month() <= 4);
            let said = said.or(keys().last().map(Spot::text).filter(|_| are_four_a_year));
            ledger.warn(said.map(|text| Doubt::FilePeriods.with("value", excerpt(text))));
        }
        ledger.warn(self.part_month(&notes, ledger));
    }

    /// A month that a note calls incomplete, or a last one that had not ended on a day that the sheet names.
    fn part_month(&self, notes: &[String], ledger: &Ledger) -> Option<RaisedWarning> {
        let layout = self.layout;
        let last = ledger.rows.iter().rfind(|entry| entry.cents() != 0).filter(|entry| entry.period.is_month())?;
        let stops_early = |days: Period| last.period.from() < days.to() && days.to() < last.period.to();
        let own_line = layout.dated().find(|line| line.0.iter().any(|spot| spot.name() == last.cell))?;
        let beside = own_line.0.iter().filter(|spot| !layout.periods.contains_key(&spot.slot) && !spot.is_number);
        let is_cut_short = |text: &&str| {
            let until = text.strip_prefix("do ").or(text.strip_prefix("k ")).or(text.strip_prefix("to "));
            headings::says_incomplete(text) || until.and_then(|day| When::parse(day, true)).is_some()
        };
        let names_day = |text: &&str| When::all_in(text).iter().any(|when| when.days(None).is_some_and(stops_early));
        let text =
            beside.map(Spot::text).find(is_cut_short).or_else(|| notes.iter().map(String::as_str).find(names_day))?;
        Some(Doubt::FilePartMonth.with("period", last.period).with("value", excerpt(text)))
    }

    fn units(&self, slots: &[usize], candidates: &[usize]) -> Units<'_> {
        let layout = self.layout;
        // Where one column is the other converted, and says so, the column of currencies is about the other.
        let is_converted = candidates.len() > slots.len()
            && slots.iter().all(|slot| !unit::currencies(layout.heading(*slot)).is_empty());
        let row_of = |slot: usize| if layout.table.across { Some(slot as u32) } else { layout.header_row };
        let of_amounts = slots.iter().map(|slot| (row_of(*slot), layout.heading(*slot))).collect();
        let mut units = Units { of_amounts, ..Units::default() };
        for (kind, spot) in layout.body.iter().flat_map(|(kind, line)| line.0.iter().map(move |spot| (*kind, spot))) {
            let text = match slots.contains(&spot.slot) {
                true => spot.unit().filter(|_| kind == Kind::Dated).or_else(|| Amount::parse(spot.text())?.currency),
                false => spot.words().filter(|text| kind == Kind::Dated && !is_converted && unit::is_unit(text)),
            };
            if let Some(text) = text.filter(|text| units.of_amounts.last().is_none_or(|(_, last)| last != text)) {
                units.of_amounts.push((Some(spot.row), text));
            }
        }
        let is_other = |slot: &usize| candidates.contains(slot) && !slots.contains(slot);
        let undated = layout.body.iter().filter(|(kind, _)| *kind != Kind::Dated).flat_map(|(_, line)| &line.0);
        let spots = layout.around().flat_map(|line| &line.0).chain(undated.filter(|spot| !is_other(&spot.slot)));
        units.around = spots.filter_map(|spot| Some((Some(spot.row), spot.words()?))).collect();
        for (slot, heading) in &layout.headings {
            if is_other(slot) {
                units.beside.push(heading);
            } else if !candidates.contains(slot) {
                units.around.push((layout.header_row, heading));
            }
        }
        let currencies = layout.headings.iter().find(|(_, heading)| headings::is_currency(heading) && !is_converted);
        if let Some((slot, _)) = currencies {
            let unknown = layout.spots(*slot).find(|spot| unit::currencies(spot.text()).is_empty());
            units.unknown = unknown.map(|spot| (Some(spot.row), spot.text()));
        }
        units
    }
}
