//! What is payable, and by when?

use klauzula_values::{Date, Message};
use serde::Deserialize;

use super::tests_of_cover::Days;
use crate::{
    binding::{Basis, KeyList},
    outcome::{ExplanationKind, Placement},
    sheet::{Figure, Sheet},
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Payment {
    /// The clause behind the indemnity as a whole.
    #[serde(flatten)]
    pub(crate) basis: Basis,
    breach: Option<Basis>,
    pub(crate) rescue_costs: Option<Basis>,
    pub(crate) advance: Option<AdvanceRule>,
    premium_set_off: Option<Basis>,
    due: Days,
    pub(crate) objections: Option<Basis>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct AdvanceRule {
    #[serde(flatten)]
    basis: Basis,
    #[serde(default)]
    raised_by_prices: bool,
}

impl Payment {
    pub(crate) fn keys(&self, keys: &mut KeyList<'_>) {
        keys.required("claim.settled", &self.due.basis);
        keys.if_bound("claim.breach_percent", &self.breach);
        keys.if_bound("claim.rescue_costs", &self.rescue_costs);
        keys.if_bound("policy.premium_due", &self.premium_set_off);
        if let Some(advance) = &self.advance {
            keys.optional("advance", &advance.basis);
            if advance.raised_by_prices {
                keys.optional("advance.price_growth_percent", &advance.basis);
            }
        }
    }

    /// A section's amount after the cut for a breach of duty, if there is one.
    pub(crate) fn after_breach(&self, sheet: &mut Sheet<'_>, amount: Figure) -> Option<Figure> {
        let (basis, percent) = self.breach.as_ref().zip(sheet.claim.event.breach_percent)?;
        let percent = sheet.step("breach_percent", basis).input_percent("claim.breach_percent", percent);
        let breach = sheet.step("breach", basis).percent(amount, percent);
        sheet.explain_reduction(breach, Message::new("reduction-breach").with("percent", percent));
        Some(sheet.step("after_breach", basis).sum(&[amount], &[breach]))
    }

    /// The indemnity, plus rescue costs, less advances and unpaid premium.
    pub(crate) fn payable(&self, sheet: &mut Sheet<'_>, indemnity: Figure) -> Figure {
        let claim = sheet.claim;
        let rescue = self.rescue_costs.as_ref().zip(claim.event.rescue_costs);
        let mut add = vec![indemnity];
        add.extend(rescue.map(|(basis, costs)| sheet.step("rescue_costs", basis).input("claim.rescue_costs", costs)));
        let mut less = self.advances(sheet);
        if let Some((basis, due)) = self.premium_set_off.as_ref().zip(claim.policy.premium_due) {
            let due = sheet.step("premium_due", basis).scheduled().input("policy.premium_due", due);
            let open = sheet.step("before_set_off", basis).balance(&add, &less);
            let set_off = sheet.step("premium_set_off", basis).least(&[due, open]);
            sheet.explain_reduction(set_off, Message::new("reduction-premium"));
            less.push(set_off);
        }
        sheet.step("payable", &self.basis).citing(&add[1..]).citing(&less).always_shown().sum(&add, &less)
    }

    fn advances(&self, sheet: &mut Sheet<'_>) -> Vec<Figure> {
        let Some(AdvanceRule { basis, raised_by_prices }) = &self.advance else { return Vec::new() };
        let mut deducted = Vec::new();
        for (number, advance) in (1..).zip(&sheet.claim.advances) {
            let id = format!("advance{number}");
            let paid_id = if advance.price_growth_percent.is_some() { format!("{id}.paid") } else { id.clone() };
            let draft = sheet.step_as(paid_id, "advance", basis).about("date", advance.date);
            let paid = draft.input(format!("advance[{number}].amount"), advance.amount);
            let (mut amount, mut message) = (paid, Message::new("reduction-advance"));
            if let Some(growth) = advance.price_growth_percent {
                let draft = sheet.step_as(format_args!("{id}.price_growth_percent"), "price_growth", basis);
                let growth = draft
                    .about("date", advance.date)
                    .input_percent(format!("advance[{number}].price_growth_percent"), growth);
                amount = sheet.step_as(id, "advance_raised", basis).about("date", advance.date).raise(paid, growth);
                if amount.value() > paid.value() {
                    message = Message::new("reduction-advance-raised").with("paid", paid).with("percent", growth);
                }
            } else if *raised_by_prices {
                sheet.warn(Some(&basis.clause), Message::new("warning-no-price-growth").with("date", advance.date));
            }
            sheet.explain_reduction(amount, message.with("date", advance.date));
            deducted.push(amount);
        }
        deducted
    }

    /// On a declined claim an advance is named but not demanded back: that, and any rescue costs, the handler decides.
    pub(crate) fn leave_open(&self, sheet: &mut Sheet<'_>) {
        if let Some(AdvanceRule { basis, .. }) = &self.advance {
            for (number, advance) in (1..).zip(&sheet.claim.advances) {
                let draft =
                    sheet.step_as(format_args!("advance{number}.paid"), "advance", basis).about("date", advance.date);
                let paid = draft.placed(Placement::Aside).input(format!("advance[{number}].amount"), advance.amount);
                sheet.explain(
                    ExplanationKind::Advance,
                    paid,
                    Message::new("declined-advance").with("date", advance.date),
                );
                sheet.warn(Some(&basis.clause), Message::new("warning-declined-advance").with("amount", paid));
            }
        }
        if let Some((basis, costs)) = self.rescue_costs.as_ref().zip(sheet.claim.event.rescue_costs) {
            sheet.warn(Some(&basis.clause), Message::new("warning-declined-rescue").with("amount", costs));
        }
    }

    /// The day is not moved past a holiday: the earlier one is the safe one.
    pub(crate) fn due(&self, sheet: &mut Sheet<'_>) -> Figure<Date> {
        let (basis, day) = (&self.due.basis, sheet.claim.event.settled);
        let settled = sheet.step("settled", basis).placed(Placement::Aside).input_day("claim.settled", day);
        sheet.step("payment_due", basis).placed(Placement::Aside).add_days(settled, self.due.days.into())
    }
}
