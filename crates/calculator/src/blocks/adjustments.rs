//! The blocks that add to the loss or take from it, before the net amount is struck.

use klauzula_claim::{Choice, Switch};
use serde::Deserialize;

use super::{Adjusts, Block, Facts, Loss};
use crate::{
    binding::{Basis, KeyList},
    outcome::{Reduction, StepKind},
    sheet::Sheet,
};

/// A cost spent to reduce the loss is paid up to the loss that it averted.
#[derive(Debug, Deserialize)]
pub(crate) struct IncreasedCosts(Basis);

impl Block for IncreasedCosts {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.increased_costs", &self.0);
        keys.switch(Switch::IncreasedCosts);
    }
}

impl Adjusts for IncreasedCosts {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        let (basis, rate) = (&self.0, loss.turnover.as_ref().map(|turnover| turnover.rate));
        let pays_averted = rate.is_some() && sheet.reads(Switch::IncreasedCosts, Choice::AsAverted);
        let mut allowed = Vec::new();
        for (number, cost) in (1..).zip(&facts.item.increased_costs) {
            let (id, text) = (format!("increased_cost{number}"), &cost.description);
            let [spent_key, saved_key] = ["amount", "saved"].map(|name| sheet.row_key("increased_costs", number, name));
            let step = sheet.step_as(format!("{id}.amount"), StepKind::IncreasedCost, basis).about("text", text);
            let spent = step.input(spent_key, cost.amount);
            let kind = if rate.is_some() { StepKind::SavedTurnover } else { StepKind::SavedRent };
            let step = sheet.step_as(format!("{id}.saved"), kind, basis).about("text", text);
            let saved = step.input(saved_key, cost.saved);
            let averted = rate.map_or(saved, |rate| {
                rate.of(
                    sheet.step_as(format!("{id}.averted"), StepKind::SavedGrossProfit, basis).about("text", text),
                    saved,
                )
            });
            let kind = if pays_averted { StepKind::AvertedLossPaid } else { StepKind::IncreasedCostAllowed };
            let step = sheet.step_as(&*id, kind, basis).about("text", text);
            let step = step.always_shown();
            let paid = if pays_averted { step.sum(&[averted], &[]) } else { step.least(&[spent, averted]) };
            if rate.is_some() && spent.value() < averted.value() {
                sheet.turned_on(Switch::IncreasedCosts);
            }
            let message = Reduction::IncreasedCost.with("text", text);
            sheet.explain_drop(&format!("{id}.not_paid"), spent, paid, message);
            allowed.push(paid);
        }
        if !allowed.is_empty() {
            loss.plus.push(sheet.step(StepKind::IncreasedCosts, basis).sum(&allowed, &[]));
        }
    }
}

/// Insurance must not enrich, so benefits of the interruption come off.
#[derive(Debug, Deserialize)]
pub(crate) struct Savings(Basis);

impl Block for Savings {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.savings", &self.0);
    }
}

impl Adjusts for Savings {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        let Some(savings) = facts.item.savings else { return };
        let savings = sheet.found(StepKind::Savings, &self.0, savings);
        sheet.explain_reduction(savings, Reduction::Savings);
        loss.less.push(savings);
    }
}
