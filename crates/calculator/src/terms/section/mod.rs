//! A section, and what it pays after its one deductible and its limits.

mod deductible;

use deductible::{Deducted, Deductible};
use klauzula_claim::{Choice, Switch};
use serde::Deserialize;

use super::SettledItem;
use crate::{
    binding::{Basis, Endorsed, KeyList, in_force},
    formula::{self, OwnRule},
    outcome::{LimitReached, Part, Placement, Reduction, Remark, Section, StepKind},
    sheet::{Figure, Sheet, item_key},
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SectionRules {
    /// The clause behind the section's totals.
    #[serde(flatten)]
    pub(crate) basis: Basis,
    order: Order,
    deductible: Option<Deductible>,
    /// Set where the policy may have one limit for the whole section.
    limit: Option<Basis>,
    /// The parts of the wording whose clauses concern this section alone.
    #[serde(default)]
    pub(crate) own_parts: Vec<String>,
    /// Obliges the customer to give documents on this section's items, in place of the general clause.
    pub(crate) documents: Option<Basis>,
    #[serde(default, rename = "rule")]
    pub(crate) own_rules: Vec<Endorsed<OwnRule>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Order {
    DeductibleThenLimit,
    LimitThenDeductible,
}

pub(crate) struct SectionAmounts {
    pub(crate) total: Figure,
    /// After each of the pack's own rules that come first.
    pub(crate) first: Vec<Figure>,
    /// After the first of the deductible and the limits, and after both.
    pub(crate) stages: [Figure; 2],
    pub(super) before_limit: Figure,
    pub(super) after_limit: Figure,
    /// What the claim found left of each item's sum insured, where payments use it up.
    pub(super) sums_left: Vec<Figure>,
    /// The same for the section's one limit.
    pub(super) limit_left: Option<Figure>,
}

/// The items' amounts, each held to its limit.
struct Limits {
    held: Vec<Figure>,
    ceiling: Figure,
    /// The limits that were reached, each with a sentence about it.
    reached: Vec<(Figure, Remark)>,
    /// Whether the ceiling is an agreed sum, and does not merely follow from the limits of several items.
    is_one_sum: bool,
    sums_left: Vec<Figure>,
    limit_left: Option<Figure>,
}

impl SectionRules {
    pub(crate) fn keys(&self, keys: &mut KeyList<'_>) {
        self.own_rules.iter().for_each(|rule| rule.keys(keys));
        keys.switch(Switch::LimitOrder);
        keys.switch(Switch::Deductibles);
        if let Some(basis) = &self.limit {
            keys.optional("policy.limit", basis);
            keys.optional("policy.limit_used", basis);
        }
        if let Some(deductible) = self.deductible.as_ref().filter(|deductible| deductible.percent.is_some()) {
            keys.optional("policy.deductible_percent", &deductible.basis);
        }
    }

    pub(crate) fn item_keys(&self, keys: &mut KeyList<'_>) {
        if let Some(Deductible { basis, schedule, .. }) = &self.deductible {
            keys.optional("item.deductible", basis);
            keys.optional("item.deductible_percent_of_sum", basis);
            keys.if_bound("item.deductible_percent_of_loss", schedule);
            keys.if_bound("item.deductible_max", schedule);
        }
    }

    /// Takes the deductible and applies the limits, in the wording's order. `declined` are the positions of the section's other items.
    pub(crate) fn settle(
        &self,
        sheet: &mut Sheet<'_>,
        section: Section,
        items: &[&SettledItem<'_>],
        declined: &[usize],
    ) -> SectionAmounts {
        sheet.enter(Part::Section(section), Some(section));
        let amounts: Vec<Figure> = items.iter().map(|item| item.amount).collect();
        let has_own_table = sheet.claim.items.len() > 1;
        let step = match items {
            [item] => sheet.step_as("total", StepKind::OnlyItem, &self.basis).about("name", &item.facts.item.name),
            _ => sheet.step_as("total", StepKind::SectionTotal, &self.basis),
        };
        let whole = if has_own_table { step.always_shown() } else { step }.sum(&amounts, &[]);
        let first = self.own_stages(sheet, items, true, whole);
        let total = first.last().copied().unwrap_or(whole);
        let own = if self.order == Order::DeductibleThenLimit { Choice::DeductibleFirst } else { Choice::LimitFirst };
        let order = sheet.side(Switch::LimitOrder, own);
        let deducted = (order == Choice::DeductibleFirst).then(|| self.deduct(sheet, items, &amounts, total));
        let limits = self.limits(sheet, items, deducted.as_ref().map_or(&amounts, |after| &after.items), declined);
        let deducted = deducted.map(|after| after.total);
        let before_limit = deducted.unwrap_or(total);
        let after_limit = self.hold(sheet, before_limit, &limits, before_limit.value() < total.value());
        let stages = match deducted {
            Some(deducted) => [deducted, after_limit],
            None => [after_limit, self.deduct(sheet, items, &limits.held, after_limit).total],
        };
        if limits.ceiling.value() < total.value() {
            sheet.turned_on_side(Switch::LimitOrder, order);
        }
        let Limits { sums_left, limit_left, .. } = limits;
        SectionAmounts { total: whole, first, stages, before_limit, after_limit, sums_left, limit_left }
    }

    /// The amount after each of the pack's own rules that come `first`, or last.
    pub(crate) fn own_stages(
        &self,
        sheet: &mut Sheet<'_>,
        items: &[&SettledItem<'_>],
        first: bool,
        amount: Figure,
    ) -> Vec<Figure> {
        let sums: Vec<Figure> = items.iter().map(|item| item.facts.sum_insured).collect();
        formula::stages(in_force(&self.own_rules, sheet.claim).filter(|rule| rule.first == first), sheet, &sums, amount)
    }

    fn limits(
        &self,
        sheet: &mut Sheet<'_>,
        items: &[&SettledItem<'_>],
        amounts: &[Figure],
        declined: &[usize],
    ) -> Limits {
        let (mut held, mut paid, mut reached, mut sums_left) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (item, &amount) in items.iter().zip(amounts) {
            let (Some(rule), sum) = (&item.cover.limit, item.facts.sum_insured) else {
                held.push(item.step(sheet, StepKind::WithinLimit, &self.basis).sum(&[amount], &[]));
                continue;
            };
            let earlier =
                item.cover.reduced_by_payments().zip(item.facts.item.paid_this_period).map(|(basis, amount)| {
                    item.step(sheet, StepKind::PaidThisPeriod, basis)
                        .input(item.input_key(StepKind::PaidThisPeriod), amount)
                });
            let earlier = Vec::from_iter(earlier);
            let limit = item.step(sheet, StepKind::Limit, &rule.basis).citing(&earlier).balance(&[sum], &earlier);
            held.push(item.step(sheet, StepKind::WithinLimit, &rule.basis).least(&[amount, limit]));
            if limit.value() < amount.value() {
                let which = if limit.value() < sum.value() { LimitReached::ItemLeft } else { LimitReached::Item };
                let step = item.step(sheet, StepKind::AboveLimit, &rule.basis).placed(Placement::Aside);
                let above = step.sum(&[amount], &[limit]);
                let message = which.with("name", &item.facts.item.name).with("items", items.len());
                reached.push((limit, message.with("before", amount).with("above", above)));
            }
            sums_left.extend(item.cover.reduced_by_payments().map(|_| limit));
            paid.extend(earlier);
        }
        let basis = items[0].cover.limit.as_ref().map_or(&self.basis, |limit| &limit.basis);
        let mut ceiling = sheet.step(StepKind::ItemsWithinLimits, basis).citing(&held).sum(&held, &[]);
        let (policy, mut limit_left, mut is_one_sum) = (&sheet.claim.policy, None, items.len() == 1);
        if let Some((basis, agreed)) = self.limit.as_ref().zip(policy.limit) {
            let agreed = sheet.step(StepKind::AgreedLimit, basis).scheduled().input("policy.limit", agreed);
            let by_payments = items[0].cover.reduced_by_payments();
            let used = match policy.limit_used {
                Some(used) => {
                    sheet.step(StepKind::LimitUsed, basis).also_bound(by_payments).input("policy.limit_used", used)
                }
                None => {
                    // What earlier claims got has used the limit, whatever becomes of the item in this one.
                    for (index, item) in declined.iter().map(|index| (*index, &sheet.claim.items[*index])) {
                        let (Some(amount), Some(basis)) = (item.paid_this_period, by_payments) else { continue };
                        let kind = StepKind::PaidThisPeriod;
                        let step =
                            sheet.step_with_id(Part::Item(index).step(kind), kind, basis).about("name", &item.name);
                        paid.push(step.input(item_key(index, kind.key()), amount));
                    }
                    sheet.step(StepKind::LimitUsed, basis).also_bound(by_payments).sum(&paid, &[])
                }
            };
            let step = sheet
                .step_as(StepKind::Limit, StepKind::SectionLimit, basis)
                .also_bound(by_payments.filter(|_| used.is_positive()));
            let limit = step.balance(&[agreed], &[used]);
            if limit.value() < ceiling.value() {
                let which = if used.is_positive() { LimitReached::SectionLeft } else { LimitReached::Section };
                (reached, is_one_sum) = (vec![(limit, which.into())], true);
            }
            ceiling = sheet.step(StepKind::Ceiling, basis).least(&[limit, ceiling]);
            limit_left = by_payments.map(|_| limit);
        }
        Limits { held, ceiling, reached, is_one_sum, sums_left, limit_left }
    }

    fn hold(&self, sheet: &mut Sheet<'_>, amount: Figure, limits: &Limits, was_deducted: bool) -> Figure {
        let basis = limits.reached.first().map_or_else(|| self.basis.clone(), |(limit, _)| sheet.basis_of(*limit));
        let reached: Vec<Figure> = limits.reached.iter().map(|(limit, _)| *limit).collect();
        let step = sheet.step(StepKind::AfterLimit, &basis).citing(&reached);
        let after = step.least(&[amount, limits.ceiling]);
        for (limit, message) in limits.reached.iter().filter(|_| after.value() < amount.value()) {
            sheet.explain(*limit, message.clone());
        }
        let sentence = if was_deducted { Reduction::LimitAfterDeductible } else { Reduction::Limit };
        // The limit is the wording's. Only the order that the sentence tells of may be ours.
        let is_ours = was_deducted && sheet.reading_on(Switch::LimitOrder).is_some();
        if after.value() < amount.value() {
            let step =
                sheet.step_as("limit_reduction", StepKind::Reduction, &basis).resting_as(after).our_method_if(is_ours);
            let lost = step.placed(Placement::Aside).sum(&[amount], &[after]);
            let ceiling = if limits.is_one_sum { "one-sum" } else { "items" };
            sheet.explain(lost, sentence.with("ceiling", ceiling).with("before", amount).with("after", after));
        }
        after
    }

    fn deduct(&self, sheet: &mut Sheet<'_>, items: &[&SettledItem<'_>], amounts: &[Figure], total: Figure) -> Deducted {
        match &self.deductible {
            Some(deductible) => deductible.deduct(sheet, items, amounts, total),
            None => Deducted { total, items: amounts.to_vec() },
        }
    }
}
