//! Which fixed costs and profit did the stoppage leave uncovered?

use std::collections::BTreeMap;

use klauzula_claim::{Head, LossRow, NO_EXTRAS};
use klauzula_values::{Message, Money, Period, add_days, warning::Doubt};
use serde::Deserialize;

use super::{Block, Facts, Loss, MeasuresLoss, books::FromBooks};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{ExplanationKind, Operand, Placement},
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
    /// The clause by which a trading loss comes off, if not the block's own.
    negative_profit: Option<Basis>,
    from_books: Option<FromBooks>,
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
        keys.optional("item.losses", &self.basis).required = self.from_books.is_none();
        if let Some(books) = &self.from_books {
            books.keys(keys);
        }
        for key in ["month", "from", "to"] {
            keys.optional(&format!("item.losses.{key}"), &self.basis);
        }
        for (head, basis) in self.always.iter().chain(&self.extras) {
            keys.optional(&format!("item.losses.{}", head.key()), basis);
            keys.optional(&format!("item.annual.{}", head.key()), basis).required = self.always.contains_key(head);
            if self.from_books.is_some() {
                keys.optional(&format!("item.accounts.{}", head.key()), basis).required =
                    self.always.contains_key(head);
            }
        }
        if let Some(basis) = self.extras.values().next() {
            keys.optional("item.insured_extras", basis).choices =
                self.extras.keys().map(|head| head.key()).chain([NO_EXTRAS]).map(Into::into).collect();
        }
    }
}

impl MeasuresLoss for UncoveredCosts {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a> {
        if let Some((books, accounts)) = self.from_books.as_ref().zip(facts.item.accounts.as_ref()) {
            let heads = self.heads(sheet, facts, |head| accounts.get(head).unwrap_or_default());
            let uncovered = Some(Uncovered { basis: &self.basis, heads: insured(&heads), cells: Vec::new() });
            return Loss { uncovered, ..books.measure(sheet, facts, accounts, &heads, &self.basis) };
        }
        let heads = self.heads(sheet, facts, |head| total_in_period(facts, head));
        let mut uncovered = Uncovered { basis: &self.basis, heads: insured(&heads), cells: Vec::new() };
        let mut totals = Vec::new();
        for claimed in &heads {
            let (head, cells) = (claimed.head, cells(sheet, facts, claimed));
            if cells.is_empty() {
                continue;
            }
            if claimed.counts() {
                let shares = shares(sheet, &cells, facts.period, "share", &self.basis);
                let draft = sheet.step_as(format_args!("loss.{}", head.key()), "head_total", &self.basis);
                let total = draft.also(&claimed.basis.clause).about("head", head.key()).sum(&shares, &[]);
                claimed.explain_if_negative(sheet, total);
                totals.push(total);
                uncovered.cells.extend(cells);
            } else {
                let amounts: Vec<Figure> = cells.iter().map(|cell| cell.amount).collect();
                let draft = sheet.step_as(format_args!("not_insured.{}", head.key()), "head_total", claimed.basis);
                let total = draft.about("head", head.key()).placed(Placement::Aside).sum(&amounts, &[]);
                sheet.explain_reduction(total, Message::new("reduction-head").with("head", head.key()));
            }
        }
        let loss = sheet.step_as("loss", "stoppage_loss", &self.basis).always_shown().balance(&totals, &[]);
        if facts.period != facts.interruption {
            let amounts: Vec<Figure> = uncovered.cells.iter().map(|cell| cell.amount).collect();
            let claimed = sheet.step("whole_stoppage", &self.basis).placed(Placement::Aside).sum(&amounts, &[]);
            if loss.value() < claimed.value() {
                // The clause that ended the period says why those days are not covered.
                let ending = sheet.recorded("period_end").map(|end| sheet.basis_of(end.amount()));
                let draft = sheet.step_as("after_period", "reduction", &self.basis).also_bound(ending.as_ref());
                let lost = draft.placed(Placement::Aside).sum(&[claimed], &[loss]);
                sheet.explain_reduction(lost, Message::new("reduction-after-period").with("to", facts.period.to()));
            }
        }
        uncovered.warn_of_doubtful_rows(sheet, facts.period);
        Loss { uncovered: Some(uncovered), ..Loss::new(loss, &self.basis) }
    }
}

impl UncoveredCosts {
    fn heads(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, total: impl Fn(Head) -> Money) -> Vec<ClaimedHead<'_>> {
        let mut heads = Vec::new();
        for (&head, basis) in self.always.iter().chain(&self.extras) {
            let total = total(head);
            let is_insured = self.always.contains_key(&head) || facts.insures(sheet, head.key(), total, basis);
            let negative = (total < Money::ZERO).then(|| self.negative_profit.as_ref().unwrap_or(&self.basis));
            heads.push(ClaimedHead { head, basis, is_insured, negative });
        }
        heads
    }
}

/// A head, and whether it is a part of the loss.
pub(super) struct ClaimedHead<'a> {
    pub(super) head: Head,
    pub(super) basis: &'a Basis,
    is_insured: bool,
    /// Set where it is below 0: costs that would not have been earned anyway, whether or not profit is insured.
    negative: Option<&'a Basis>,
}

impl ClaimedHead<'_> {
    pub(super) fn counts(&self) -> bool {
        self.is_insured || self.negative.is_some()
    }

    /// The clause by which it counts, or does not.
    pub(super) fn ground(&self) -> &Basis {
        self.negative.unwrap_or(self.basis)
    }

    pub(super) fn explain_if_negative(&self, sheet: &mut Sheet<'_>, total: Figure) {
        let Some(basis) = self.negative else { return };
        let shown = sheet.step("negative_profit", basis).placed(Placement::Aside).sum(&[total], &[]);
        sheet.explain(ExplanationKind::Method, shown, Message::new("method-negative-profit"));
        if !self.is_insured {
            let zero = sheet.step("no_profit", basis).placed(Placement::Aside).nothing();
            sheet.reaches(total, zero);
            sheet.reading_mattered(Occasion::NegativeProfit);
        }
    }
}

fn insured(heads: &[ClaimedHead<'_>]) -> Vec<Head> {
    heads.iter().filter(|claimed| claimed.is_insured).map(|claimed| claimed.head).collect()
}

/// What the steps will come to. Its sign decides where they are shown, so it is needed before them.
fn total_in_period(facts: &Facts<'_>, head: Head) -> Money {
    let share = |row: &LossRow| {
        let days = row.days_in(facts.interruption)?;
        row.heads.get(head)?.times(days.overlap(facts.period)?.days().into(), days.days().into())
    };
    Money::from_cents(facts.item.losses.iter().filter_map(share).map(Money::cents).sum()).unwrap_or_default()
}

fn cells(sheet: &mut Sheet<'_>, facts: &Facts<'_>, claimed: &ClaimedHead<'_>) -> Vec<Cell> {
    let (head, placement) = (claimed.head, if claimed.counts() { Placement::Calculation } else { Placement::Aside });
    let cell = |(number, row): (usize, &LossRow)| {
        let (amount, days) = row.heads.get(head).zip(row.days_in(facts.interruption))?;
        let key = sheet.row_key("losses", number, head.key());
        let draft = sheet.step_as(format_args!("losses{number}.{}", head.key()), "head_row", claimed.ground());
        let amount = draft.about("head", head.key()).about("period", days).placed(placement).input(key, amount);
        Some(Cell { number, head, days, amount })
    };
    (1..).zip(&facts.item.losses).filter_map(cell).collect()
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
            sheet.warn(Some(&self.basis.clause), Doubt::DaysWithoutRow.with("period", days));
        }
        if let Some(head) = doubled {
            sheet.warn(Some(&self.basis.clause), Doubt::RowsShareDays.with("head", head.key()));
        }
    }
}
