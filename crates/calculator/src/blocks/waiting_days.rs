//! The block that takes off the loss of the period's first days.

use klauzula_claim::WaitingUnit;
use klauzula_values::{Doubt, Period, add_days};
use serde::Deserialize;

use super::{Adjusts, Block, Facts, Loss, loss::Turnover};
use crate::{
    binding::{Basis, KeyList, Occasion},
    law::Law,
    outcome::{Operand, Placement, Reduction, StepKind},
    sheet::Sheet,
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
        let (last, told) = match unit {
            Some(WaitingUnit::Working) => {
                (Law::of(sheet.country).end_of_working_days(period.from(), agreed), Reduction::WaitingWorking)
            }
            _ => (add_days(period.from(), i64::from(agreed) - 1), Reduction::Waiting),
        };
        let Some(wait) = Period::new(period.from(), last) else { return };
        let days = wait.days();
        let deductible = match &mut loss.turnover {
            _ if days >= period.days() => {
                let step =
                    sheet.step_as(StepKind::TimeDeductible, StepKind::TimeDeductibleWhole, basis).about("days", days);
                step.always_shown().sum(&[loss.amount], &[])
            }
            Some(Turnover { rate, ledger: Some(ledger), .. }) => {
                let standard = ledger.standard_for(sheet, "waiting.standard", wait, Placement::Calculation);
                let actual = ledger.actual_for(sheet, "waiting.actual", wait, Placement::Calculation);
                let step = sheet.step_as("waiting.shortfall", StepKind::ShortfallFor, basis).about("period", wait);
                let shortfall = step.balance(&[standard], &[actual]);
                let lost = rate
                    .of(sheet.step_as("waiting.loss", StepKind::TimeDeductible, basis).about("days", days), shortfall);
                sheet.step_as(StepKind::TimeDeductible, StepKind::TimeDeductibleHeld, basis).least(&[lost, loss.amount])
            }
            _ => {
                let step = sheet.step(StepKind::TimeDeductible, basis).about("days", days);
                step.proportion(loss.amount, Operand::Days(days), Operand::Days(period.days()))
            }
        };
        if deductible.is_positive() && unit.is_none() {
            sheet.reading_mattered(Occasion::WaitingDays);
        }
        sheet.explain_reduction(deductible, told.with("days", agreed).with("to", last));
        loss.less.push(deductible);
    }
}
