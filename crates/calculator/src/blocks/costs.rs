//! The block that measures a loss as a list of costs, and says why any of them is not paid.

use klauzula_claim::{Approval, Cost};
use klauzula_values::Period;
use serde::Deserialize;

use super::{Block, Facts, Loss, MeasuresLoss};
use crate::{
    binding::{Basis, KeyList},
    outcome::{Placement, Reduction, StepKind},
    sheet::Sheet,
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Costs {
    #[serde(flatten)]
    basis: Basis,
    approval: Option<Approvals>,
    /// Only costs spent in the indemnity period count.
    within_period: Option<Basis>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Approvals {
    agreed: Basis,
    urgent: Basis,
}

impl Block for Costs {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.required("item.costs", &self.basis);
        if self.approval.is_some() {
            keys.required("item.costs.approval", &self.basis);
        }
        if let Some(basis) = &self.within_period {
            keys.optional("item.costs.date", basis);
        }
    }
}

impl Costs {
    /// Every ground on which the cost is not paid: none may be left out of the letter.
    fn refusals(&self, cost: &Cost, period: Period) -> (Option<&Basis>, Option<&Basis>) {
        let unapproved = (cost.approval == Some(Approval::None)).then_some(&self.basis);
        (unapproved, self.within_period.as_ref().filter(|_| cost.date.is_some_and(|date| !period.contains(date))))
    }

    fn allowance(&self, cost: &Cost) -> &Basis {
        match (&self.approval, cost.approval) {
            (Some(approvals), Some(Approval::Agreed)) => &approvals.agreed,
            (Some(approvals), Some(Approval::Urgent)) => &approvals.urgent,
            _ => &self.basis,
        }
    }
}

impl MeasuresLoss for Costs {
    fn runs_over_time(&self) -> bool {
        false
    }

    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a> {
        let mut paid = Vec::new();
        for (number, cost) in (1..).zip(&facts.item.costs) {
            let key = sheet.row_key("costs", number, "amount");
            let (unapproved, outside) = self.refusals(cost, facts.period);
            let basis = unapproved.or(outside).unwrap_or_else(|| self.allowance(cost));
            let step = sheet.step_as((StepKind::Cost, number), StepKind::Cost, basis).about("text", &cost.description);
            let reason = match (unapproved, outside) {
                (None, None) => {
                    paid.push(step.input(key, cost.amount));
                    continue;
                }
                (Some(_), None) => Reduction::CostUnapproved,
                (None, Some(_)) => Reduction::CostOutside,
                (Some(_), Some(_)) => Reduction::CostUnapprovedOutside,
            };
            let amount = step.also(&outside.unwrap_or(basis).clause).placed(Placement::Aside).input(key, cost.amount);
            let message = reason.with("text", &cost.description);
            sheet.explain_reduction(amount, message.with("date", cost.date.unwrap_or(facts.period.from())));
        }
        Loss::new(
            sheet.step_as(StepKind::Loss, StepKind::CostsLoss, &self.basis).always_shown().sum(&paid, &[]),
            &self.basis,
        )
    }
}
