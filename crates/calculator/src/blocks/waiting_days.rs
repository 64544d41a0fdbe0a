//! The block that takes off the loss of the period's first days.

use klauzula_claim::{Choice, Switch, WaitingUnit};
use klauzula_values::{Doubt, Period, add_days};
use serde::Deserialize;

use super::{Adjusts, Block, Facts, Loss, loss::Turnover};
use crate::{
    binding::{Basis, KeyList, Occasion},
    law::Law,
    outcome::{Operand, Reduction, StepKind},
    sheet::{NewStep, Sheet},
};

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
        keys.optional("item.waiting_unit", &self.basis);
    }
}

impl Adjusts for WaitingDays {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        let (basis, period, unit) = (&self.basis, facts.period, facts.item.waiting_unit);
        let Some(agreed) = facts.item.waiting_days.or(self.days) else {
            if unit == Some(WaitingUnit::Working) {
                sheet.warn(Some(&basis.clause), Doubt::NoWaitingDays);
            }
            return;
        };
        let skips_a_day = agreed > 0 && sheet.reads(Switch::FirstDay, Choice::NextDay);
        let first = add_days(period.from(), skips_a_day.into());
        let (last, told, counted) = match unit {
            Some(WaitingUnit::Working) => {
                (Law::of(sheet.country).end_of_working_days(first, agreed), Reduction::WaitingWorking, "working")
            }
            _ => {
                let counted = if skips_a_day { "from-next-day" } else { "calendar" };
                (add_days(first, i64::from(agreed) - 1), Reduction::Waiting, counted)
            }
        };
        let told = if skips_a_day { Reduction::WaitingFromNextDay } else { told };
        let Some(wait) = Period::new(period.from(), last) else { return };
        let days = wait.days();
        let labelled = |step| NewStep::about(step, "days", days).about("agreed", agreed).about("counted", counted);
        let deductible = match &mut loss.turnover {
            _ if days >= period.days() => {
                let step = labelled(sheet.step_as(StepKind::TimeDeductible, StepKind::TimeDeductibleWhole, basis));
                step.always_shown().sum(&[loss.amount], &[])
            }
            Some(Turnover { rate, ledger: Some(ledger), .. }) => {
                let shortfall = ledger.shortfall_for(sheet, "waiting", wait, basis);
                let lost = rate.of(labelled(sheet.step_as("waiting.loss", StepKind::TimeDeductible, basis)), shortfall);
                sheet.step_as(StepKind::TimeDeductible, StepKind::TimeDeductibleHeld, basis).least(&[lost, loss.amount])
            }
            // Without a ledger, the loss of the first days is their share of all days.
            _ => {
                let step = labelled(sheet.step(StepKind::TimeDeductible, basis)).our_method_if(true);
                step.proportion(loss.amount, Operand::Days(days), Operand::Days(period.days()))
            }
        };
        sheet.turned_on(Switch::FirstDay);
        if deductible.is_positive() && unit.is_none() {
            sheet.reading_mattered(Occasion::WaitingDays);
        }
        sheet.explain_reduction(deductible, told.with("days", agreed).with("to", last));
        loss.less.push(deductible);
    }
}
