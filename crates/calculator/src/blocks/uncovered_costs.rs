//! Which fixed costs and profit did the stoppage leave uncovered?

use std::collections::BTreeMap;

use klauzula_claim::{Head, Item};
use klauzula_values::{Message, Period, add_days};
use serde::Deserialize;

use super::{Block, Facts, Loss, MeasuresLoss};
use crate::{
    binding::{Basis, KeyList},
    outcome::{Operand, Placement},
    sheet::{Figure, Sheet},
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct UncoveredCosts {
    #[serde(flatten)]
    basis: Basis,
    always: BTreeMap<Head, Basis>,
    /// Heads that count only if the item's `insured_extras` names them.
    #[serde(default)]
    extras: BTreeMap<Head, Basis>,
}

/// The insured amounts of an item's rows.
pub(crate) struct Uncovered<'a> {
    basis: &'a Basis,
    pub(super) heads: Vec<Head>,
    cells: Vec<Cell>,
}

/// One head of one row.
struct Cell {
    number: usize,
    head: Head,
    days: Period,
    amount: Figure,
}

impl Block for UncoveredCosts {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.required("item.losses", &self.basis);
        for key in ["month", "from", "to"] {
            keys.optional(&format!("item.losses.{key}"), &self.basis);
        }
        for (head, basis) in self.always.iter().chain(&self.extras) {
            keys.optional(&format!("item.losses.{}", head.key()), basis);
            keys.optional(&format!("item.annual.{}", head.key()), basis).required = self.always.contains_key(head);
        }
        if let Some(basis) = self.extras.values().next() {
            keys.optional("item.insured_extras", basis).choices =
                self.extras.keys().map(|head| head.key().into()).collect();
        }
    }
}

impl MeasuresLoss for UncoveredCosts {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a> {
        let stoppage = sheet.claim.interruption().unwrap_or(facts.period);
        let mut uncovered = Uncovered { basis: &self.basis, heads: Vec::new(), cells: Vec::new() };
        let mut totals = Vec::new();
        for (&head, basis) in self.always.iter().chain(&self.extras) {
            let is_insured =
                self.always.contains_key(&head) || facts.item.insured_extras.iter().any(|extra| extra == head.key());
            let cells = cells(sheet, facts.item, stoppage, (head, basis), is_insured);
            if is_insured {
                uncovered.heads.push(head);
            }
            if cells.is_empty() {
                continue;
            }
            let draft_id = format!("loss.{}", head.key());
            if is_insured {
                let shares = shares(sheet, &cells, facts.period, "share", &self.basis);
                totals.push(
                    sheet.step_as(draft_id, "head_total", &self.basis).about("head", head.key()).sum(&shares, &[]),
                );
                uncovered.cells.extend(cells);
            } else {
                let amounts: Vec<Figure> = cells.iter().map(|cell| cell.amount).collect();
                let draft = sheet.step_as(format_args!("not_insured.{}", head.key()), "head_total", basis);
                let total = draft.about("head", head.key()).placed(Placement::Aside).sum(&amounts, &[]);
                sheet.explain_reduction(total, Message::new("reduction-head").with("head", head.key()));
            }
        }
        let loss = sheet.step_as("loss", "stoppage_loss", &self.basis).always_shown().sum(&totals, &[]);
        if facts.period != stoppage {
            let amounts: Vec<Figure> = uncovered.cells.iter().map(|cell| cell.amount).collect();
            let claimed = sheet.step("whole_stoppage", &self.basis).placed(Placement::Aside).sum(&amounts, &[]);
            let message = Message::new("reduction-after-period").with("to", facts.period.to());
            sheet.explain_drop("after_period", claimed, loss, message);
        }
        uncovered.warn_of_doubtful_rows(sheet, facts.period);
        Loss { uncovered: Some(uncovered), ..Loss::new(loss, &self.basis) }
    }
}

fn cells(
    sheet: &mut Sheet<'_>,
    item: &Item,
    stoppage: Period,
    (head, basis): (Head, &Basis),
    is_insured: bool,
) -> Vec<Cell> {
    let placement = if is_insured { Placement::Calculation } else { Placement::Aside };
    let cell = |(number, row): (usize, &klauzula_claim::LossRow)| {
        let (amount, days) = row.heads.get(head).zip(row.days_in(stoppage))?;
        let key = sheet.item_key(format_args!("losses[{number}].{}", head.key()));
        let draft = sheet.step_as(format_args!("losses{number}.{}", head.key()), "head_row", basis);
        let amount = draft.about("head", head.key()).about("period", days).placed(placement).input(key, amount);
        Some(Cell { number, head, days, amount })
    };
    (1..).zip(&item.losses).filter_map(cell).collect()
}

fn shares(sheet: &mut Sheet<'_>, cells: &[Cell], window: Period, name: &str, basis: &Basis) -> Vec<Figure> {
    let share = |cell: &Cell| {
        let days = cell.days.overlap(window)?;
        if days == cell.days {
            return Some(cell.amount);
        }
        let draft =
            sheet.step_as(format_args!("losses{}.{}.{name}", cell.number, cell.head.key()), "head_share", basis);
        let draft = draft.about("head", cell.head.key()).about("period", days);
        Some(draft.proportion(cell.amount, Operand::Days(days.days()), Operand::Days(cell.days.days())))
    };
    cells.iter().filter_map(share).collect()
}

impl Uncovered<'_> {
    /// The shares of every insured amount in `window`; `name` keeps their ids apart from other windows'.
    pub(super) fn shares(&self, sheet: &mut Sheet<'_>, window: Period, name: &str) -> Vec<Figure> {
        shares(sheet, &self.cells, window, name, self.basis)
    }

    /// Neither a gap nor an undated row beside others is wrong in itself, but each is often a slip.
    fn warn_of_doubtful_rows(&self, sheet: &mut Sheet<'_>, period: Period) {
        let mut rows: Vec<(Period, Head)> = self.cells.iter().map(|cell| (cell.days, cell.head)).collect();
        rows.sort();
        let mut next = period.from();
        let mut gap = None;
        let mut last_day = BTreeMap::new();
        let mut doubled = None;
        for (days, head) in rows {
            gap = gap.or(Period::new(next, add_days(days.from(), -1)));
            next = next.max(add_days(days.to(), 1));
            doubled = doubled.or(last_day.insert(head, days.to()).filter(|last| *last >= days.from()).map(|_| head));
        }
        if let Some(days) = gap.or(Period::new(next, period.to())).and_then(|gap| gap.overlap(period)) {
            sheet.warn(Some(&self.basis.clause), Message::new("warning-days-without-row").with("period", days));
        }
        if let Some(head) = doubled {
            sheet.warn(Some(&self.basis.clause), Message::new("warning-rows-share-days").with("head", head.key()));
        }
    }
}
