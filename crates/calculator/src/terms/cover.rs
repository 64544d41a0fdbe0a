//! A cover, and what one item of it comes to before its section's deductible and limit.

use klauzula_values::{Date, Period};
use serde::Deserialize;

use super::IndemnityPeriod;
use crate::{
    binding::{Basis, Endorsed, in_force},
    blocks::{Facts, Loss, Ratio, Rule},
    formula::Inputs,
    outcome::{Method, Part, Placement, Reduction, Section, StepKind},
    sheet::{Figure, NewStep, Sheet, item_key},
};

/// One kind of insured item.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Cover {
    pub(crate) section: Section,
    pub(crate) sum_insured: Basis,
    /// Without it, the sum insured limits nothing by itself.
    pub(crate) limit: Option<Limit>,
    #[serde(default, rename = "input")]
    pub(crate) inputs: Inputs,
    #[serde(rename = "rule")]
    pub(crate) rules: Vec<Endorsed<Rule>>,
}

/// The most that an item pays.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Limit {
    #[serde(flatten)]
    pub(crate) basis: Basis,
    reduced_by_payments: Option<Basis>,
    unchanged_by_payments: Option<Basis>,
}

/// An item's outcome.
pub(crate) struct SettledItem<'a> {
    pub(crate) facts: Facts<'a>,
    pub(crate) cover: &'a Cover,
    pub(crate) loss: Figure,
    pub(crate) net: Figure,
    /// The amount after each later block; the last is the item's.
    pub(crate) stages: Vec<Figure>,
    pub(crate) amount: Figure,
    /// Set where average took something off.
    pub(crate) average: Option<Ratio>,
}

impl SettledItem<'_> {
    /// Begins a step that belongs to the item, but is taken in its section.
    pub(super) fn step<'s>(&self, sheet: &'s mut Sheet<'_>, kind: StepKind, basis: &Basis) -> NewStep<'s> {
        sheet.step_with_id(Part::Item(self.facts.index).step(kind), kind, basis).about("name", &self.facts.item.name)
    }

    /// The claim's key for the item's input of this kind.
    pub(super) fn input_key(&self, kind: StepKind) -> String {
        item_key(self.facts.index, kind.key())
    }
}

impl Cover {
    pub(crate) fn reduced_by_payments(&self) -> Option<&Basis> {
        self.limit.as_ref()?.reduced_by_payments.as_ref()
    }

    pub(crate) fn unchanged_by_payments(&self) -> Option<&Basis> {
        self.limit.as_ref()?.unchanged_by_payments.as_ref()
    }

    pub(crate) fn runs_over_time(&self) -> bool {
        self.rules.first().and_then(|first| first.as_loss()).is_some_and(|block| block.runs_over_time())
    }

    /// Applies the blocks to an item, in order. The net amount is struck between the adjustments and the reductions.
    pub(crate) fn settle<'a>(
        &'a self,
        sheet: &mut Sheet<'a>,
        index: usize,
        period: Option<&'a IndemnityPeriod>,
        insured_from: Date,
    ) -> Option<SettledItem<'a>> {
        let claim = sheet.claim;
        let item = &claim.items[index];
        sheet.enter(Part::Item(index), Some(self.section));
        let rule = if self.section == Section::Interruption { period } else { None };
        let day_of_loss = Period::day(claim.event.loss_date);
        let covered = rule.map_or(Some(day_of_loss), |rule| rule.record(sheet, index));
        let (period, interruption) =
            (covered.unwrap_or(day_of_loss), claim.interruption_of(item).unwrap_or(day_of_loss));
        let key = sheet.item_key("sum_insured");
        let sum_insured = sheet
            .step(StepKind::SumInsured, &self.sum_insured)
            .about("name", &item.name)
            .scheduled()
            .input(key, item.sum_insured);
        let facts = Facts {
            index,
            item,
            period,
            has_no_days: covered.is_none(),
            interruption,
            months: rule.map_or(12, |rule| rule.months(claim, item)),
            insured_from,
            sum_insured,
        };

        let mut loss = match (covered, rule) {
            (None, Some(rule)) => {
                let nothing =
                    sheet.step_as(StepKind::Loss, StepKind::StoppageLoss, &rule.months).always_shown().nothing();
                Loss::new(nothing, &rule.months)
            }
            _ => self.rules.first()?.as_loss()?.measure(sheet, &facts),
        };
        let measured = loss.amount;
        let reductions = || in_force(&self.rules, claim).filter_map(Rule::as_reduction);
        reductions().for_each(|reduction| reduction.before_net(sheet, &facts, &mut loss));
        for adjustment in in_force(&self.rules, claim).filter_map(Rule::as_adjustment) {
            adjustment.adjust(sheet, &facts, &mut loss);
        }
        answer_the_claim(sheet, &facts, measured, &loss);
        let net = net_amount(sheet, &facts, &mut loss);
        let mut stages = Vec::new();
        for reduction in reductions() {
            let so_far = stages.last().copied().unwrap_or(net);
            stages.extend(reduction.reduce(sheet, &facts, &mut loss, so_far));
        }
        if let Some(ledger) = loss.turnover.and_then(|turnover| turnover.ledger) {
            ledger.close(sheet, &facts);
        }
        let amount = stages.last().copied().unwrap_or(net);
        Some(SettledItem { facts, cover: self, loss: measured, net, stages, amount, average: loss.average })
    }
}

/// What was claimed holds the costs too, so it is set beside the loss with them.
fn answer_the_claim(sheet: &mut Sheet<'_>, facts: &Facts<'_>, measured: Figure, loss: &Loss<'_>) {
    let Some(claimed) = facts.item.claimed else { return };
    let key = sheet.item_key("claimed");
    let claimed =
        sheet.step(StepKind::Claimed, loss.basis).citing(&loss.plus).placed(Placement::Aside).input(key, claimed);
    if loss.plus.iter().any(|added| added.is_positive()) {
        let step = sheet.step(StepKind::Assessed, loss.basis).citing(&loss.plus).placed(Placement::Aside);
        let assessed = step.sum(&[&[measured], loss.plus.as_slice()].concat(), &[]);
        sheet.explain(claimed, Method::ClaimedWithCosts.with("loss", assessed));
    } else {
        sheet.explain(claimed, Method::Claimed.with("loss", measured));
    }
}

fn net_amount(sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) -> Figure {
    match loss.excluded.take() {
        Some(recorded) => loss.less.extend(recorded),
        None => {
            for (amount, note) in facts.excluded(sheet) {
                sheet.explain_reduction(amount, Reduction::Excluded.with("text", note));
                loss.less.push(amount);
            }
        }
    }
    for (amount, note) in facts.not_paid(sheet) {
        sheet.explain_reduction(amount, Reduction::NotPaid.with("text", note));
    }
    let add = [&[loss.amount], loss.plus.as_slice()].concat();
    sheet.step(StepKind::Net, loss.basis).citing(&add).citing(&loss.less).balance(&add, &loss.less)
}
