//! The tests of whether the claim is covered at all, other than that of its peril.

use klauzula_claim::{Choice, Claim, Switch};
use klauzula_values::{Date, Doubt, Note, Period, add_days, add_months, end_of_months};
use serde::Deserialize;

use super::period::Months;
use crate::{
    binding::{Basis, Endorsed, KeyList},
    formula::OwnTest,
    outcome::{Reason, Refusal},
    sheet::Sheet,
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CoverTests {
    policy_period: PolicyPeriod,
    damage_covered: Option<Basis>,
    lapse: Option<Lapse>,
    pub(super) cover_used_up: Option<Basis>,
    minimum_stoppage: Option<Days>,
    pub(crate) notice: Option<Days>,
    #[serde(default, rename = "rule")]
    pub(crate) own_rules: Vec<Endorsed<OwnTest>>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct PolicyPeriod {
    #[serde(flatten)]
    basis: Basis,
    /// Cover starts the day after the later of the policy's start and the first premium.
    #[serde(default)]
    starts_after_premium: bool,
    /// The clause that ends cover, where it is another one and lets the policy renew itself.
    renews: Option<Basis>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Days {
    #[serde(flatten)]
    pub(crate) basis: Basis,
    pub(crate) days: u32,
}

/// Cover stops so many days after an unpaid premium fell due and its reminder was served.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Lapse {
    #[serde(flatten)]
    basis: Basis,
    days: u32,
    /// Payment within so many months of the day due brings cover back from the next day.
    reinstated: Option<Months>,
}

/// A last day that is no working day may move by this much, over a weekend between two holidays.
const DAYS_A_TERM_MAY_MOVE: i64 = 4;

impl CoverTests {
    pub(crate) fn keys(&self, keys: &mut KeyList<'_>) {
        let period = &self.policy_period;
        keys.required("claim.loss_date", &period.basis);
        keys.required("policy.start", &period.basis);
        keys.optional("policy.end", period.renews.as_ref().unwrap_or(&period.basis)).required = period.renews.is_none();
        if period.starts_after_premium {
            keys.optional("policy.first_premium_paid", &period.basis);
        }
        if let Some(lapse) = &self.lapse {
            keys.optional("policy.unpaid_premium", &lapse.basis);
            keys.optional("policy.unpaid_premium.paid", &lapse.basis);
        }
        if let Some(notice) = &self.notice {
            keys.optional("claim.reported", &notice.basis);
        }
        self.own_rules.iter().for_each(|test| test.keys(keys));
    }

    pub(crate) fn interruption_keys(&self, keys: &mut KeyList<'_>) {
        if let Some(basis) = &self.damage_covered {
            keys.required("claim.damage_covered", basis);
        }
    }

    /// The first day of the first insurance year.
    pub(crate) fn first_insurance_day(&self, claim: &Claim) -> Date {
        add_days(claim.policy.start, self.policy_period.starts_after_premium.into())
    }

    pub(crate) fn outside_policy_period(&self, claim: &Claim) -> Option<Reason> {
        let (period, loss) = (&self.policy_period, claim.event.loss_date);
        let after_premium = claim.policy.first_premium_paid.map(|paid| add_days(paid, 1));
        let start = self.first_insurance_day(claim).max(after_premium.unwrap_or(Date::MIN));
        if loss < start {
            let refusal = match period.starts_after_premium {
                true if start > self.first_insurance_day(claim) => Refusal::BeforePremium,
                true => Refusal::BeforeFirstDay,
                false => Refusal::BeforeStart,
            };
            return Some(Reason::new(refusal, &period.basis.clause).with("loss", loss).with("start", start));
        }
        let end = claim.policy.end.filter(|end| loss > *end)?;
        let basis = period.renews.as_ref().unwrap_or(&period.basis);
        Some(Reason::new(Refusal::AfterEnd, &basis.clause).with("loss", loss).with("end", end))
    }

    pub(crate) fn lapsed(&self, sheet: &mut Sheet<'_>) -> Option<Reason> {
        let (lapse, unpaid) = self.lapse.as_ref().zip(sheet.claim.policy.unpaid_premium.as_ref())?;
        let (loss, last) =
            (sheet.claim.event.loss_date, add_days(unpaid.due.max(unpaid.reminder_served), lapse.days.into()));
        if loss <= last || unpaid.paid.is_some_and(|paid| paid <= last) {
            return None;
        }
        if let Some((rule, paid)) = lapse.reinstated.as_ref().zip(unpaid.paid)
            && paid < loss
            && paid <= add_months(unpaid.due, rule.months.get().try_into().unwrap_or(i32::MAX))
        {
            sheet.warn(Some(&rule.basis.clause), Note::Reinstated.with("last", last).with("paid", paid));
            return None;
        }
        if loss <= add_days(last, DAYS_A_TERM_MAY_MOVE) {
            sheet.warn(Some(&lapse.basis.clause), Doubt::LapseClose.with("last", last).with("loss", loss));
        }
        let reason = match unpaid.paid {
            Some(paid) => Reason {
                also: lapse.reinstated.as_ref().map(|rule| rule.basis.clause.clone()),
                ..Reason::new(Refusal::LapsedPaidLate, &lapse.basis.clause).with("paid", paid)
            },
            None => Reason::new(Refusal::Lapsed, &lapse.basis.clause),
        };
        Some(
            reason
                .with("due", unpaid.due)
                .with("reminder", unpaid.reminder_served)
                .with("last", last)
                .with("loss", loss),
        )
    }

    pub(crate) fn damage_not_covered(&self, claim: &Claim) -> Option<Reason> {
        let basis = self.damage_covered.as_ref().filter(|_| claim.event.damage_covered == Some(false))?;
        Some(Reason::new(Refusal::DamageNotCovered, &basis.clause))
    }

    pub(crate) fn used_up(&self, claim: &Claim, months: u32) -> Option<Reason> {
        let (basis, used) = self.cover_used_up.as_ref().zip(claim.policy.days_used)?;
        let loss = claim.event.loss_date;
        let days = Period::new(loss, end_of_months(loss, months))?.days();
        (used >= days).then(|| Reason::new(Refusal::CoverUsedUp, &basis.clause).with("days", used))
    }

    pub(crate) fn too_short(&self, sheet: &mut Sheet<'_>) -> Option<Reason> {
        let (minimum, stoppage) = self.minimum_stoppage.as_ref().zip(sheet.claim.interruption())?;
        if stoppage.days().checked_sub(1) == Some(minimum.days) {
            sheet.turned_on(Switch::FirstDay);
        }
        let skips_a_day = sheet.reads(Switch::FirstDay, Choice::NextDay);
        let days = stoppage.days() - u32::from(skips_a_day);
        let reason =
            Reason::new(Refusal::TooShort, &minimum.basis.clause).with("days", days).with("minimum", minimum.days);
        (days <= minimum.days).then(|| reason.with("counted", if skips_a_day { "from-next-day" } else { "calendar" }))
    }
}
