//! The payment: the way from the indemnity to what is payable, and the day that it is due.

use klauzula_values::{Date, Doubt, Money, Note};
use serde::Deserialize;

use super::{breach::Breach, by_law::ByLaw, refund::PremiumRefund, tests_of_cover::Days};
use crate::{
    binding::{Basis, Endorsed, KeyList, in_force},
    formula::{self, OwnRule},
    law::Law,
    outcome::{LeftOpen, Placement, Reason, Reduction, Remark, StepKind, StepName},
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
    /// Lets either side have disputed facts established by experts.
    pub(crate) experts: Option<Basis>,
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
    fn record(&self, sheet: &mut Sheet<'_>, placement: Placement) -> Option<Figure> {
        // On a declined claim they are only named, under another id than costs that are paid.
        let is_paid = placement == Placement::Calculation;
        let (event, beyond_limit) = (&sheet.claim.event, self.beyond_limit.as_ref().filter(|_| is_paid));
        let name: StepName = if is_paid { StepKind::RescueCosts.into() } else { "rescue_costs.open".into() };
        let mut costs = Vec::new();
        for (number, cost) in (1..).zip(&event.rescue_items) {
            let step =
                sheet.step_as(format!("rescue_cost{number}"), StepKind::Cost, &self.basis).also_bound(beyond_limit);
            costs.push(
                step.about("text", &cost.description)
                    .placed(placement)
                    .input(format!("claim.rescue_items[{number}].amount"), cost.amount),
            );
        }
        let step = sheet.step_as(name, StepKind::RescueCosts, &self.basis).also_bound(beyond_limit).placed(placement);
        Some(if costs.is_empty() {
            step.input("claim.rescue_costs", event.rescue_costs?)
        } else {
            step.shown_if(is_paid).sum(&costs, &[])
        })
    }
}

impl Payment {
    pub(crate) fn keys(&self, keys: &mut KeyList<'_>, country: &str) {
        let law = Law::of(country);
        if let Some(due) = &self.due {
            keys.required("claim.settled", &due.basis);
        }
        self.own_rules.iter().for_each(|rule| rule.keys(keys));
        if let Some(breach) = &self.breach {
            breach.keys(keys, law);
        }
        if let Some(RescueCosts { basis, .. }) = &self.rescue_costs {
            let statute = basis.statute(country, law.checked).map(|statute| statute.cited(country));
            keys.optional("claim.rescue_costs", basis).statute = statute;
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
        add.extend(self.rescue_costs.as_ref().and_then(|rule| rule.record(sheet, Placement::Calculation)));
        let (mut less, paid): (Vec<Figure>, Vec<Figure>) = self.advances(sheet).into_iter().unzip();
        let raised = less.clone();
        less.extend(self.law.iter().flat_map(|law| law.earlier_payments(sheet)));
        if let Some(rule) =
            self.advance.as_ref().filter(|_| raised.iter().zip(&paid).any(|(one, other)| one.step() != other.step()))
        {
            let growth = sheet.step(StepKind::AllGrowth, &rule.basis).sum(&raised, &paid);
            let overdrawn = sheet.step(StepKind::Overdrawn, &rule.basis).balance(&less, &add);
            add.push(sheet.step(StepKind::GrowthWaived, &rule.basis).least(&[growth, overdrawn]));
        }
        if let Some((basis, due)) = self.premium_due(sheet) {
            let open = sheet.step(StepKind::BeforeSetOff, basis).balance(&add, &less);
            let set_off = sheet.step(StepKind::PremiumSetOff, basis).least(&[due, open]);
            sheet.explain_reduction(set_off, Reduction::Premium);
            less.push(set_off);
            let _ =
                sheet.step(StepKind::PremiumOwed, basis).scheduled().placed(Placement::Aside).sum(&[due], &[set_off]);
        }
        let kind = if claim.interest.is_empty() { StepKind::Payable } else { StepKind::BeforeInterest };
        let step = sheet.step(kind, &self.basis).citing(&add[1..]).citing(&less).always_shown();
        // An interim letter never asks for money back.
        let left = if claim.event.interim.is_some() { step.balance(&add, &less) } else { step.sum(&add, &less) };
        stages.push(left);
        if let Some(law) = self.law.as_ref().filter(|_| !claim.interest.is_empty()) {
            let all = [vec![left], law.interest(sheet, left)].concat();
            stages.push(sheet.step(StepKind::Payable, &self.basis).citing(&all[1..]).always_shown().sum(&all, &[]));
        }
        stages
    }

    pub(crate) fn share_with_pledgee(&self, sheet: &mut Sheet<'_>, payable: Figure) {
        if let Some(law) = &self.law {
            law.share_with_pledgee(sheet, payable);
        }
    }

    fn premium_due(&self, sheet: &mut Sheet<'_>) -> Option<(&Basis, Figure)> {
        let (basis, due) = self.premium_set_off.as_ref().zip(sheet.claim.policy.premium_due)?;
        Some((basis, sheet.step(StepKind::PremiumDue, basis).scheduled().input("policy.premium_due", due)))
    }

    /// Each as it is deducted, and as it was paid.
    fn advances(&self, sheet: &mut Sheet<'_>) -> Vec<(Figure, Figure)> {
        let Some(AdvanceRule { basis, raised_by_prices }) = &self.advance else { return Vec::new() };
        let mut deducted = Vec::new();
        for (number, advance) in (1..).zip(&sheet.claim.advances) {
            let id = StepName::Numbered(StepKind::Advance, number);
            // Prices are counted once, up to the final settlement.
            let is_final = sheet.claim.event.interim.is_none();
            let growth = advance.price_growth_percent.filter(|_| is_final);
            let paid_id = if growth.is_some() { format!("{id}.paid").into() } else { id.clone() };
            let step = sheet.step_as(paid_id, StepKind::Advance, basis).about("date", advance.date);
            let paid = step.input(format!("advance[{number}].amount"), advance.amount);
            let (mut amount, mut message) = (paid, Remark::from(Reduction::Advance));
            if let Some(growth) = growth {
                let step = sheet.step_as(format!("{id}.price_growth_percent"), StepKind::PriceGrowth, basis);
                let growth = step
                    .about("date", advance.date)
                    .input_percent(format!("advance[{number}].price_growth_percent"), growth);
                amount =
                    sheet.step_as(id, StepKind::AdvanceRaised, basis).about("date", advance.date).raise(paid, growth);
                if amount.value() > paid.value() {
                    message = Reduction::AdvanceRaised.with("paid", paid).with("percent", growth);
                }
            } else if *raised_by_prices && is_final {
                sheet.warn(Some(&basis.clause), Note::NoPriceGrowth.with("date", advance.date));
            }
            sheet.explain_reduction(amount, message.with("date", advance.date));
            deducted.push((amount, paid));
        }
        deducted
    }

    /// On a declined claim an advance is named but not demanded back: that, and any rescue costs, the handler decides.
    pub(crate) fn leave_open(&self, sheet: &mut Sheet<'_>, reasons: &[Reason]) {
        if let Some(AdvanceRule { basis, .. }) = &self.advance {
            for (number, advance) in (1..).zip(&sheet.claim.advances) {
                let step = sheet
                    .step_as(format!("advance{number}.paid"), StepKind::Advance, basis)
                    .about("date", advance.date);
                let paid = step.placed(Placement::Aside).input(format!("advance[{number}].amount"), advance.amount);
                sheet.explain(paid, LeftOpen::Advance.with("date", advance.date));
                sheet.warn(Some(&basis.clause), Note::DeclinedAdvance.with("amount", paid));
            }
        }
        if let Some(law) = &self.law {
            law.leave_open(sheet);
        }
        if let Some(refund) = &self.premium_refund {
            refund.record(sheet, reasons, self.due.as_ref().map(|due| due.days));
        }
        if let Some((basis, due)) = self.premium_due(sheet) {
            let _ = sheet.step(StepKind::PremiumOwed, basis).scheduled().placed(Placement::Aside).sum(&[due], &[]);
        }
        if let Some(rule) = self.rescue_costs.as_ref().filter(|_| sheet.claim.rescue_costs() > Some(Money::ZERO))
            && let Some(costs) = rule.record(sheet, Placement::Aside)
        {
            sheet.explain(costs, LeftOpen::RescueCosts);
            let basis = rule.beyond_limit.as_ref().unwrap_or(&rule.basis);
            sheet.warn(Some(&basis.clause), Note::DeclinedRescue.with("amount", costs));
        }
    }

    /// The day is not moved past a holiday: the earlier one is the safe one.
    pub(crate) fn due(&self, sheet: &mut Sheet<'_>) -> Option<Figure<Date>> {
        let due = self.due.as_ref()?;
        let (basis, day) = (&due.basis, sheet.claim.event.settled);
        let settled = sheet.step(StepKind::Settled, basis).placed(Placement::Aside).input_day("claim.settled", day);
        let due = sheet.step(StepKind::PaymentDue, basis).placed(Placement::Aside).add_days(settled, due.days.into());
        // Interest runs until the money is credited, which is between those two days.
        if let Some(last) = sheet.claim.interest.iter().map(|run| run.to).max()
            && !(day..=due.value()).contains(&last)
        {
            sheet.warn(None, Doubt::InterestDays.with("last", last).with("date", day).with("due", due));
        }
        Some(due)
    }
}
