//! The block that measures the fixed costs and the profit that a stoppage left uncovered.

use std::collections::BTreeMap;

use klauzula_claim::{Choice, Head, LossRow, NO_EXTRAS, Switch};
use klauzula_values::Money;
use serde::Deserialize;

use super::{
    Block, Facts, Loss, MeasuresLoss,
    books::FromBooks,
    heads::{ClaimedHead, Uncovered, cells, shares},
};
use crate::{
    binding::{Basis, KeyList},
    outcome::{Method, Placement, Reduction, StepKind, StepName},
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

impl Block for UncoveredCosts {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.losses", &self.basis).required = self.from_books.is_none();
        keys.switch(Switch::TradingLoss);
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
            let heads = self.heads(sheet, facts, |head| accounts.get(head).unwrap_or(Money::ZERO));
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
                let step = sheet.step_as(StepName::LossOfHead(head), StepKind::HeadTotal, &self.basis);
                let total = step.also(&claimed.basis.clause).about("head", head.key()).sum(&shares, &[]);
                claimed.explain_if_negative(sheet, total, Method::NegativeProfit);
                totals.push(total);
                uncovered.cells.extend(cells);
            } else {
                let amounts: Vec<Figure> = cells.iter().map(|cell| cell.amount).collect();
                let step = sheet.step_as(format!("not_insured.{}", head.key()), StepKind::HeadTotal, claimed.basis);
                let total = step.about("head", head.key()).placed(Placement::Aside).sum(&amounts, &[]);
                sheet.explain_reduction(total, Reduction::Head.with("head", head.key()));
            }
        }
        let loss =
            sheet.step_as(StepKind::Loss, StepKind::StoppageLoss, &self.basis).always_shown().balance(&totals, &[]);
        if facts.period != facts.interruption {
            let amounts: Vec<Figure> = uncovered.cells.iter().map(|cell| cell.amount).collect();
            let claimed = sheet.step(StepKind::WholeStoppage, &self.basis).placed(Placement::Aside).sum(&amounts, &[]);
            if loss.value() < claimed.value() {
                // The clause that ended the period says why those days are not covered.
                let ending = sheet.recorded(StepKind::PeriodEnd).map(|end| sheet.basis_of(end));
                let step = sheet.step_as("after_period", StepKind::Reduction, &self.basis).also_bound(ending.as_ref());
                let lost = step.placed(Placement::Aside).sum(&[claimed], &[loss]);
                sheet.explain_reduction(lost, Reduction::AfterPeriod.with("to", facts.period.to()));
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
            if total < Money::ZERO && !is_insured {
                sheet.turned_on(Switch::TradingLoss);
            }
            let comes_off = total < Money::ZERO && (is_insured || sheet.reads(Switch::TradingLoss, Choice::Deducted));
            let negative = comes_off.then(|| self.negative_profit.as_ref().unwrap_or(&self.basis));
            heads.push(ClaimedHead { head, basis, is_insured, negative });
        }
        heads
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
    Money::nearest(facts.item.losses.iter().filter_map(share).map(Money::cents).sum())
}
