//! The premium that goes back where the business was destroyed and the claim is declined.

use klauzula_values::{Note, Period, add_days};
use serde::Deserialize;

use crate::{
    binding::{KeyList, UnderClauses, lies_in},
    outcome::{Operand, Placement, Reason, Refund, StepKind},
    sheet::Sheet,
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PremiumRefund {
    /// All of it, under these reasons to decline.
    whole: UnderClauses,
    /// Otherwise, under these, its share in the days after the loss.
    unused: UnderClauses,
    /// Nothing, if one of these is among the reasons.
    #[serde(default)]
    not_under: Vec<String>,
}

impl PremiumRefund {
    pub(super) fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("claim.destroyed", &self.unused.basis);
        keys.optional("policy.premium", &self.unused.basis);
    }

    /// No clause gives the refund a day, so it is promised within the `days` that an indemnity has.
    pub(super) fn record(&self, sheet: &mut Sheet<'_>, reasons: &[Reason], days: Option<u32>) {
        let (event, premium) = (&sheet.claim.event, &sheet.claim.policy.premium);
        let applies = |rule: &UnderClauses| reasons.iter().any(|reason| rule.holds(&reason.clause));
        let is_whole = applies(&self.whole);
        if reasons.iter().any(|reason| lies_in(&reason.clause, &self.not_under)) || !(is_whole || applies(&self.unused))
        {
            return;
        }
        let basis = if is_whole { &self.whole.basis } else { &self.unused.basis };
        let premium = match (event.destroyed, premium) {
            (Some(true), Some(premium)) => premium,
            (Some(true), None) | (None, Some(_)) => {
                return sheet.warn(Some(&basis.clause), Note::RefundOpen);
            }
            _ => return,
        };
        let Some(paid_for) = Period::new(premium.from, premium.to) else { return };
        let paid = sheet.step(StepKind::PremiumPaid, basis).scheduled().input("policy.premium.amount", premium.amount);
        let step = sheet.step(StepKind::PremiumRefund, basis).always_shown();
        let (refund, message) = if is_whole {
            (step.sum(&[paid], &[]), Refund::Whole.into())
        } else {
            let unused =
                Period::new(add_days(event.loss_date, 1).max(premium.from), premium.to).map_or(0, Period::days);
            let message = Refund::Unused.with("paid", paid).with("unused", unused).with("all", paid_for.days());
            (step.proportion(paid, Operand::Days(unused), Operand::Days(paid_for.days())), message)
        };
        if !refund.is_positive() {
            return;
        }
        sheet.explain(refund, message);
        if let Some(days) = days {
            let settled =
                sheet.step(StepKind::Settled, basis).placed(Placement::Aside).input_day("claim.settled", event.settled);
            let step = sheet.step(StepKind::RefundDue, basis).our_method_if(true).placed(Placement::Aside);
            let _ = step.add_days(settled, days.into());
        }
    }
}
