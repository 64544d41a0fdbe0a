//! What is payable, and by when?

use klauzula_values::{Date, Message, warning::Note};
use serde::Deserialize;

use super::{breach::Breach, by_law::ByLaw, refund::PremiumRefund, tests_of_cover::Days};
use crate::{
    binding::{Basis, Endorsed, KeyList, in_force},
    formula::{self, OwnRule},
    outcome::{ExplanationKind, Placement, Reason},
    sheet::{Figure, Sheet},
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Payment {
    /// The clause behind the indemnity as a whole.
    #[serde(flatten)]
    pub(crate) basis: Basis,
    pub(crate) breach: Option<Breach>,
    rescue_costs: Option<RescueCosts>,
    pub(crate) advance: Option<AdvanceRule>,
    premium_set_off: Option<Basis>,
    premium_refund: Option<PremiumRefund>,
    law: Option<ByLaw>,
    pub(crate) due: Option<Days>,
    #[serde(default, rename = "rule")]
    pub(crate) own_rules: Vec<Endorsed<OwnRule>>,
    /// Obliges the customer to give documents.
    pub(crate) documents: Option<Basis>,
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

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct RescueCosts {
    #[serde(flatten)]
    basis: Basis,
    /// The wording's own clause on them, where it is a statute that grants them.
    beyond_limit: Option<Basis>,
}

impl RescueCosts {
    fn record(&self, sheet: &mut Sheet<'_>) -> Option<Figure> {
        let (event, beyond_limit) = (&sheet.claim.event, self.beyond_limit.as_ref());
        let mut costs = Vec::new();
        for (number, cost) in (1..).zip(&event.rescue_items) {
            let draft =
                sheet.step_as(format_args!("rescue_cost{number}"), "cost", &self.basis).also_bound(beyond_limit);
            costs.push(
                draft
                    .about("text", &cost.description)
                    .input(format!("claim.rescue_items[{number}].amount"), cost.amount),
            );
        }
        let draft = sheet.step("rescue_costs", &self.basis).also_bound(beyond_limit);
        Some(if costs.is_empty() {
            draft.input("claim.rescue_costs", event.rescue_costs?)
        } else {
            draft.always_shown().sum(&costs, &[])
        })
    }
}

impl Payment {
    pub(crate) fn keys(&self, keys: &mut KeyList<'_>, country: &str) {
        if let Some(due) = &self.due {
            keys.required("claim.settled", &due.basis);
        }
        self.own_rules.iter().for_each(|rule| rule.keys(keys));
        if let Some(breach) = &self.breach {
            breach.keys(keys);
        }
        if let Some(RescueCosts { basis, .. }) = &self.rescue_costs {
            keys.optional("claim.rescue_costs", basis).statute = basis.statute_in(country);
            keys.optional("claim.rescue_items", basis);
        }
        if let Some(refund) = &self.premium_refund {
            refund.keys(keys);
        }
        if let Some(law) = &self.law {
            law.keys(keys);
        }
        keys.if_bound("policy.premium_due", &self.premium_set_off);
        if let Some(advance) = &self.advance {
            keys.optional("advance", &advance.basis);
            if advance.raised_by_prices {
                keys.optional("advance.price_growth_percent", &advance.basis);
            }
        }
    }

    /// The stages from the indemnity to what is payable: plus rescue costs, less what was paid and unpaid premium, plus interest.
    pub(crate) fn payable(&self, sheet: &mut Sheet<'_>, indemnity: Figure, sums_insured: &[Figure]) -> Vec<Figure> {
        let claim = sheet.claim;
        let mut stages = vec![indemnity];
        // There are none on a claim that is not covered, and paid only its rescue costs.
        if !sums_insured.is_empty() {
            stages.extend(formula::stages(in_force(&self.own_rules, claim), sheet, sums_insured, indemnity));
        }
        let whole = stages[stages.len() - 1];
        stages.extend(self.law.as_ref().and_then(|law| law.interim_share(sheet, whole)));
        let mut add = stages[stages.len() - 1..].to_vec();
        add.extend(self.rescue_costs.as_ref().and_then(|rule| rule.record(sheet)));
        let mut less = self.advances(sheet);
        less.extend(self.law.iter().flat_map(|law| law.earlier_payments(sheet)));
        if let Some((basis, due)) = self.premium_set_off.as_ref().zip(claim.policy.premium_due) {
            let due = sheet.step("premium_due", basis).scheduled().input("policy.premium_due", due);
            let open = sheet.step("before_set_off", basis).balance(&add, &less);
            let set_off = sheet.step("premium_set_off", basis).least(&[due, open]);
            sheet.explain_reduction(set_off, Message::new("reduction-premium"));
            less.push(set_off);
        }
        let key = if claim.interest.is_empty() { "payable" } else { "before_interest" };
        let draft = sheet.step(key, &self.basis).citing(&add[1..]).citing(&less).always_shown();
        // An interim letter never asks for money back.
        let left = if claim.event.interim.is_some() { draft.balance(&add, &less) } else { draft.sum(&add, &less) };
        stages.push(left);
        if let Some(law) = self.law.as_ref().filter(|_| !claim.interest.is_empty()) {
            let all = [vec![left], law.interest(sheet, left)].concat();
            stages.push(sheet.step("payable", &self.basis).citing(&all[1..]).always_shown().sum(&all, &[]));
        }
        stages
    }

    pub(crate) fn share_with_pledgee(&self, sheet: &mut Sheet<'_>, payable: Figure) {
        if let Some(law) = &self.law {
            law.share_with_pledgee(sheet, payable);
        }
    }

    fn advances(&self, sheet: &mut Sheet<'_>) -> Vec<Figure> {
        let Some(AdvanceRule { basis, raised_by_prices }) = &self.advance else { return Vec::new() };
        let mut deducted = Vec::new();
        for (number, advance) in (1..).zip(&sheet.claim.advances) {
            let id = format!("advance{number}");
            // Prices are counted once, up to the final settlement.
            let is_final = sheet.claim.event.interim.is_none();
            let growth = advance.price_growth_percent.filter(|_| is_final);
            let paid_id = if growth.is_some() { format!("{id}.paid") } else { id.clone() };
            let draft = sheet.step_as(paid_id, "advance", basis).about("date", advance.date);
            let paid = draft.input(format!("advance[{number}].amount"), advance.amount);
            let (mut amount, mut message) = (paid, Message::new("reduction-advance"));
            if let Some(growth) = growth {
                let draft = sheet.step_as(format_args!("{id}.price_growth_percent"), "price_growth", basis);
                let growth = draft
                    .about("date", advance.date)
                    .input_percent(format!("advance[{number}].price_growth_percent"), growth);
                amount = sheet.step_as(id, "advance_raised", basis).about("date", advance.date).raise(paid, growth);
                if amount.value() > paid.value() {
                    message = Message::new("reduction-advance-raised").with("paid", paid).with("percent", growth);
                }
            } else if *raised_by_prices && is_final {
                sheet.warn(Some(&basis.clause), Note::NoPriceGrowth.with("date", advance.date));
            }
            sheet.explain_reduction(amount, message.with("date", advance.date));
            deducted.push(amount);
        }
        deducted
    }

    /// On a declined claim an advance is named but not demanded back: that, and any rescue costs, the handler decides.
    pub(crate) fn leave_open(&self, sheet: &mut Sheet<'_>, reasons: &[Reason]) {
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
                sheet.warn(Some(&basis.clause), Note::DeclinedAdvance.with("amount", paid));
            }
        }
        if let Some(law) = &self.law {
            law.leave_open(sheet);
        }
        if let Some(refund) = &self.premium_refund {
            refund.record(sheet, reasons);
        }
        if let Some((rule, costs)) = self.rescue_costs.as_ref().zip(sheet.claim.rescue_costs()) {
            let basis = rule.beyond_limit.as_ref().unwrap_or(&rule.basis);
            sheet.warn(Some(&basis.clause), Note::DeclinedRescue.with("amount", costs));
        }
    }

    /// The day is not moved past a holiday: the earlier one is the safe one.
    pub(crate) fn due(&self, sheet: &mut Sheet<'_>) -> Option<Figure<Date>> {
        let due = self.due.as_ref()?;
        let (basis, day) = (&due.basis, sheet.claim.event.settled);
        let settled = sheet.step("settled", basis).placed(Placement::Aside).input_day("claim.settled", day);
        Some(sheet.step("payment_due", basis).placed(Placement::Aside).add_days(settled, due.days.into()))
    }
}
