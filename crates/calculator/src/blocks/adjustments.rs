//! What is added to the loss, or taken from it, before the net amount is struck?

use klauzula_values::{Message, Period, add_days};
use serde::Deserialize;

use super::{Adjusts, Block, Facts, Loss, turnover::Turnover};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{Operand, Placement},
    sheet::Sheet,
};

/// A machine that is not repaired is paid for up to its actual value.
#[derive(Debug, Deserialize)]
pub(crate) struct ValueCap(Basis);

impl Block for ValueCap {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.repaired", &self.0);
    }
}

impl Adjusts for ValueCap {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        let Some(value) = loss.repairable_value.filter(|_| facts.item.repaired == Some(false)) else { return };
        let capped = sheet.step("after_value_cap", &self.0).least(&[loss.amount, value]);
        if sheet.explain_drop("value_cap_reduction", loss.amount, capped, Message::new("reduction-value-cap")) {
            sheet.reading_mattered(Occasion::ValueCap);
        }
        loss.amount = capped;
    }
}

/// The insured bears the first days of the period.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct WaitingDays {
    #[serde(flatten)]
    basis: Basis,
    /// The wording's own number, which holds unless the policy agrees another.
    days: Option<u32>,
}

impl Block for WaitingDays {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.waiting_days", &self.basis);
    }
}

impl Adjusts for WaitingDays {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        let (basis, period, days) = (&self.basis, facts.period, facts.item.waiting_days.or(self.days).unwrap_or(0));
        let Some(wait) = Period::new(period.from(), add_days(period.from(), i64::from(days) - 1)) else { return };
        let deductible = match &mut loss.turnover {
            _ if days >= period.days() => {
                let draft = sheet.step_as("time_deductible", "time_deductible_whole", basis).about("days", days);
                draft.always_shown().sum(&[loss.amount], &[])
            }
            Some(Turnover { rate, ledger: Some(ledger), .. }) => {
                let standard = ledger.standard_for(sheet, "waiting.standard", wait, Placement::Calculation);
                let actual = ledger.actual_for(sheet, "waiting.actual", wait, Placement::Calculation);
                let draft = sheet.step_as("waiting.shortfall", "shortfall_for", basis).about("period", wait);
                let shortfall = draft.balance(&[standard], &[actual]);
                let lost =
                    rate.of(sheet.step_as("waiting.loss", "time_deductible", basis).about("days", days), shortfall);
                sheet.step_as("time_deductible", "time_deductible_held", basis).least(&[lost, loss.amount])
            }
            _ => {
                let draft = sheet.step("time_deductible", basis).about("days", days);
                draft.proportion(loss.amount, Operand::Days(days), Operand::Days(period.days()))
            }
        };
        if deductible.is_positive() {
            sheet.reading_mattered(Occasion::WaitingDays);
        }
        sheet.explain_reduction(deductible, Message::new("reduction-waiting").with("days", days));
        loss.less.push(deductible);
    }
}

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
            let key = sheet.item_key(format_args!("increased_costs[{number}]"));
            let draft = sheet.step_as(format_args!("{id}.amount"), "increased_cost", basis).about("text", text);
            let spent = draft.input(format!("{key}.amount"), cost.amount);
            let label = if rate.is_some() { "saved_turnover" } else { "saved_rent" };
            let draft = sheet.step_as(format_args!("{id}.saved"), label, basis).about("text", text);
            let saved = draft.input(format!("{key}.saved"), cost.saved);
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
