//! What is added to the loss, or taken from it, before the net amount is struck?

use klauzula_values::Message;
use serde::Deserialize;

use super::{Adjusts, Block, Facts, Loss};
use crate::{
    binding::{Basis, KeyList, Occasion},
    sheet::Sheet,
};

/// A cost spent to reduce the loss is paid up to the loss that it averted.
#[derive(Debug, Deserialize)]
pub(crate) struct IncreasedCosts(Basis);

impl Block for IncreasedCosts {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.increased_costs", &self.0);
    }
}

impl Adjusts for IncreasedCosts {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        let (basis, rate) = (&self.0, loss.turnover.as_ref().map(|turnover| turnover.rate));
        let mut allowed = Vec::new();
        for (number, cost) in (1..).zip(&facts.item.increased_costs) {
            let (id, text) = (format!("increased_cost{number}"), &cost.description);
            let [spent_key, saved_key] = ["amount", "saved"].map(|name| sheet.row_key("increased_costs", number, name));
            let draft = sheet.step_as(format_args!("{id}.amount"), "increased_cost", basis).about("text", text);
            let spent = draft.input(spent_key, cost.amount);
            let label = if rate.is_some() { "saved_turnover" } else { "saved_rent" };
            let draft = sheet.step_as(format_args!("{id}.saved"), label, basis).about("text", text);
            let saved = draft.input(saved_key, cost.saved);
            let averted = rate.map_or(saved, |rate| {
                rate.of(
                    sheet.step_as(format_args!("{id}.averted"), "saved_gross_profit", basis).about("text", text),
                    saved,
                )
            });
            let draft = sheet.step_as(&id, "increased_cost_allowed", basis).about("text", text);
            let paid = draft.always_shown().least(&[spent, averted]);
            if rate.is_some() && spent.value() < averted.value() {
                sheet.reading_mattered(Occasion::CostBelowSaving);
            }
            let message = Message::new("reduction-increased-cost").with("text", text);
            sheet.explain_drop(format_args!("{id}.not_paid"), spent, paid, message);
            allowed.push(paid);
        }
        if !allowed.is_empty() {
            loss.plus.push(sheet.step("increased_costs", basis).sum(&allowed, &[]));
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
        let savings = sheet.found("savings", &self.0, savings);
        sheet.explain_reduction(savings, Message::new("reduction-savings"));
        loss.less.push(savings);
    }
}
