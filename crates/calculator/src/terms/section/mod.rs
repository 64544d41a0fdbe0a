//! A section, and what it pays after its one deductible and its limits.

mod deductible;

use deductible::Deductible;
use serde::Deserialize;

use super::SettledItem;
use crate::{
    binding::{Basis, Endorsed, KeyList, Occasion, in_force},
    formula::{self, OwnRule},
    outcome::{LimitReached, Part, Reduction, Remark, Section, StepKind},
    sheet::{Figure, Sheet},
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
}

/// The items' amounts, each held to its limit.
struct Limits {
    held: Vec<Figure>,
    ceiling: Figure,
    /// The limits that were reached, each with a sentence about it.
    reached: Vec<(Figure, Remark)>,
}

impl SectionRules {
    pub(crate) fn keys(&self, keys: &mut KeyList<'_>) {
        self.own_rules.iter().for_each(|rule| rule.keys(keys));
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

    /// Takes the deductible and applies the limits, in the wording's order.
    pub(crate) fn settle(&self, sheet: &mut Sheet<'_>, section: Section, items: &[&SettledItem<'_>]) -> SectionAmounts {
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
        match self.order {
            Order::DeductibleThenLimit => {
                let after = self.deduct(sheet, items, &amounts, total);
                let limits = self.limits(sheet, items);
                let was_deducted = after.value() < total.value();
                if was_deducted && limits.ceiling.value() < total.value() {
                    sheet.reading_mattered(Occasion::DeductibleBeforeLimit);
                }
                let sentence = if was_deducted { Reduction::LimitAfterDeductible } else { Reduction::Limit };
                let held = self.hold(sheet, after, limits, sentence);
                SectionAmounts { total: whole, first, stages: [after, held], before_limit: after, after_limit: held }
            }
            Order::LimitThenDeductible => {
                let limits = self.limits(sheet, items);
                let held = limits.held.clone();
                let after = self.hold(sheet, total, limits, Reduction::Limit);
                SectionAmounts {
                    total: whole,
                    first,
                    stages: [after, self.deduct(sheet, items, &held, after)],
                    before_limit: total,
                    after_limit: after,
                }
            }
        }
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

    fn limits(&self, sheet: &mut Sheet<'_>, items: &[&SettledItem<'_>]) -> Limits {
        let (mut held, mut paid, mut reached) = (Vec::new(), Vec::new(), Vec::new());
        for item in items {
            let (Some(rule), sum) = (&item.cover.limit, item.facts.sum_insured) else {
                held.push(item.step(sheet, StepKind::WithinLimit, &self.basis).sum(&[item.amount], &[]));
                continue;
            };
            let earlier =
                item.cover.reduced_by_payments().zip(item.facts.item.paid_this_period).map(|(basis, amount)| {
                    item.step(sheet, StepKind::PaidThisPeriod, basis)
                        .input(item.input_key(StepKind::PaidThisPeriod), amount)
                });
            let earlier = Vec::from_iter(earlier);
            let limit = item.step(sheet, StepKind::Limit, &rule.basis).citing(&earlier).balance(&[sum], &earlier);
            held.push(item.step(sheet, StepKind::WithinLimit, &rule.basis).least(&[item.amount, limit]));
            if limit.value() < item.amount.value() {
                let which = if limit.value() < sum.value() { LimitReached::ItemLeft } else { LimitReached::Item };
                reached.push((limit, which.with("name", &item.facts.item.name)));
            }
            paid.extend(earlier);
        }
        let basis = items[0].cover.limit.as_ref().map_or(&self.basis, |limit| &limit.basis);
        let mut ceiling = sheet.step(StepKind::ItemsWithinLimits, basis).citing(&held).sum(&held, &[]);
        let policy = &sheet.claim.policy;
        if let Some((basis, agreed)) = self.limit.as_ref().zip(policy.limit) {
            let agreed = sheet.step(StepKind::AgreedLimit, basis).scheduled().input("policy.limit", agreed);
            let by_payments = items[0].cover.reduced_by_payments();
            let used = match policy.limit_used {
                Some(used) => {
                    sheet.step(StepKind::LimitUsed, basis).also_bound(by_payments).input("policy.limit_used", used)
                }
                None => sheet.step(StepKind::LimitUsed, basis).also_bound(by_payments).sum(&paid, &[]),
            };
            let step = sheet
                .step_as(StepKind::Limit, StepKind::SectionLimit, basis)
                .also_bound(by_payments.filter(|_| used.is_positive()));
            let limit = step.balance(&[agreed], &[used]);
            if limit.value() < ceiling.value() {
                let which = if used.is_positive() { LimitReached::SectionLeft } else { LimitReached::Section };
                reached = vec![(limit, which.into())];
            }
            ceiling = sheet.step(StepKind::Ceiling, basis).least(&[limit, ceiling]);
        }
        Limits { held, ceiling, reached }
    }

    fn hold(&self, sheet: &mut Sheet<'_>, amount: Figure, limits: Limits, sentence: Reduction) -> Figure {
        let basis = limits.reached.first().map_or_else(|| self.basis.clone(), |(limit, _)| sheet.basis_of(*limit));
        let reached: Vec<Figure> = limits.reached.iter().map(|(limit, _)| *limit).collect();
        let after = sheet.step(StepKind::AfterLimit, &basis).citing(&reached).least(&[amount, limits.ceiling]);
        for (limit, message) in limits.reached.into_iter().filter(|_| after.value() < amount.value()) {
            sheet.explain(limit, message);
        }
        sheet.explain_drop("limit_reduction", amount, after, sentence);
        after
    }

    fn deduct(&self, sheet: &mut Sheet<'_>, items: &[&SettledItem<'_>], amounts: &[Figure], total: Figure) -> Figure {
        self.deductible.as_ref().map_or(total, |deductible| deductible.deduct(sheet, items, amounts, total))
    }
}
