//! The deductible that a section bears.

use klauzula_claim::{Choice, Switch};
use klauzula_values::{Money, Percent};
use serde::Deserialize;

use super::SettledItem;
use crate::{
    binding::{Basis, number},
    blocks::Ratio,
    outcome::{Part, Reduction, StepKind},
    sheet::{Figure, Sheet},
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Deductible {
    #[serde(flatten)]
    pub(super) basis: Basis,
    /// Whether an item's deductible is first held to that item's amount.
    #[serde(default)]
    held_to_item: bool,
    /// Whether the highest is held to the sum of the deductibles, each held to its item's amount.
    #[serde(default)]
    held_in_sum: bool,
    /// The share of the indemnity that the insured bears unless something else is agreed.
    #[serde(default, deserialize_with = "number::optional")]
    pub(super) percent: Option<Percent>,
    /// Lets the schedule give a share of the item's amount, and a maximum.
    pub(super) schedule: Option<Basis>,
}

/// What is left after the deductible.
pub(super) struct Deducted {
    pub(super) total: Figure,
    /// Each item's amount, less its deductible where it bears its own.
    pub(super) items: Vec<Figure>,
}

/// An item's own deductible.
struct ItemDeductible<'i, 'a> {
    item: &'i SettledItem<'a>,
    amount: Figure,
    agreed: Figure,
    /// As far as it competes for being the highest.
    counted: Figure,
    /// Whether it was reduced in the ratio of average.
    is_scaled: bool,
}

impl Deductible {
    /// Takes the highest of the items' deductibles, or the agreed share if that is more, off `total`.
    pub(super) fn deduct(
        &self,
        sheet: &mut Sheet<'_>,
        items: &[&SettledItem<'_>],
        amounts: &[Figure],
        total: Figure,
    ) -> Deducted {
        let basis = &self.basis;
        let stated: Vec<ItemDeductible<'_, '_>> =
            items.iter().zip(amounts).filter_map(|(item, amount)| self.of_item(sheet, item, *amount)).collect();
        let has_choice = match stated.len() {
            0 => false,
            // It either displaces the wording's share of the other items, or reaches into their amounts.
            1 => items.len() > 1 && (self.percent.is_some() || !self.held_to_item),
            _ => true,
        };
        let is_ours = has_choice && sheet.reading_on(Switch::Deductibles).is_some();
        if has_choice {
            sheet.turned_on(Switch::Deductibles);
            if sheet.reads(Switch::Deductibles, Choice::Each) {
                return self.deduct_each(sheet, items, amounts, &stated, total);
            }
        }
        let mut candidates: Vec<Figure> = stated.iter().map(|deductible| deductible.counted).collect();
        let highest_agreed = stated.iter().map(|deductible| deductible.agreed.value()).fold(Money::ZERO, Money::max);
        let highest_own = candidates.iter().map(|figure| figure.value()).fold(Money::ZERO, Money::max);
        let percent = self.share(sheet, !stated.is_empty());
        let share = percent.map(|percent| sheet.step(StepKind::DeductibleShare, basis).percent(total, percent));
        candidates.extend(share);
        if candidates.is_empty() {
            return Deducted { total, items: amounts.to_vec() };
        }
        let highest = sheet.step(StepKind::HighestDeductible, basis).our_method_if(is_ours).greatest(&candidates);
        let most = if self.held_in_sum && share.is_none() { self.together(sheet, &stated) } else { total };
        let mut step = sheet.step_as(StepKind::Deductible, StepKind::DeductibleHeld, basis).our_method_if(is_ours);
        let mut given = stated.iter().map(|deductible| deductible.item.facts.item);
        if given.any(|item| item.deductible_percent_of_loss.is_some() || item.deductible_max.is_some()) {
            step = step.also_bound(self.schedule.as_ref());
        }
        let deductible = step.least(&[highest, most]);
        let message = match percent.zip(share).filter(|(_, share)| share.value() >= highest_own) {
            Some((percent, _)) => Reduction::DeductibleShare.with("percent", percent),
            None if self.held_in_sum && stated.len() > 1 && most.value() < highest_own => {
                Reduction::DeductibleTogether.into()
            }
            None if deductible.value() < highest_agreed => Reduction::DeductibleHeld.with("among", candidates.len()),
            None if candidates.len() > 1 => Reduction::DeductibleHighest.into(),
            None if is_ours => Reduction::DeductibleOne.into(),
            None => Reduction::Deductible.into(),
        };
        let is_scaled = stated.iter().any(|own| own.is_scaled && own.counted.value() >= deductible.value());
        sheet.explain_reduction(deductible, message.with("agreed", if is_scaled { "in-ratio" } else { "whole" }));
        let total = sheet.step(StepKind::AfterDeductible, basis).sum(&[total], &[deductible]);
        Deducted { total, items: amounts.to_vec() }
    }

    /// Each item bears its own. The section's share falls on those that have none or, if it is agreed, on all.
    fn deduct_each(
        &self,
        sheet: &mut Sheet<'_>,
        items: &[&SettledItem<'_>],
        amounts: &[Figure],
        stated: &[ItemDeductible<'_, '_>],
        total: Figure,
    ) -> Deducted {
        let (basis, is_share_agreed) = (&self.basis, sheet.claim.policy.deductible_percent.is_some());
        let percent = self.share(sheet, stated.len() == items.len());
        let (mut borne, mut left, mut stated) = (Vec::new(), amounts.to_vec(), stated.iter().peekable());
        for (item, amount) in items.iter().zip(&mut left) {
            let own = stated.next_if(|own| own.item.facts.index == item.facts.index).map(|own| own.agreed);
            let share = percent.filter(|_| own.is_none() || is_share_agreed);
            let share =
                share.map(|percent| item.step(sheet, StepKind::DeductibleShare, basis).percent(*amount, percent));
            let higher = match (own, share) {
                (Some(own), Some(share)) => {
                    item.step(sheet, StepKind::HighestDeductible, basis).greatest(&[own, share])
                }
                (Some(only), None) | (None, Some(only)) => only,
                (None, None) => continue,
            };
            let own = item.step(sheet, StepKind::DeductibleBorneAlone, basis).least(&[higher, *amount]);
            *amount = item.step(sheet, StepKind::AfterDeductible, basis).sum(&[*amount], &[own]);
            borne.push(own);
        }
        let together = sheet.step(StepKind::DeductiblesTogether, basis).sum(&borne, &[]);
        let step = sheet.step_as(StepKind::Deductible, StepKind::DeductibleHeld, basis).our_method_if(true);
        let deductible = step.least(&[together, total]);
        sheet.explain_reduction(deductible, Reduction::DeductibleEach);
        Deducted { total: sheet.step(StepKind::AfterDeductible, basis).sum(&[total], &[deductible]), items: left }
    }

    /// A fixed amount that comes off before average is the same as that amount, reduced in the ratio, after it.
    fn in_ratio(&self, sheet: &mut Sheet<'_>, item: &SettledItem<'_>, kind: StepKind, fixed: Figure) -> Figure {
        let Some(Ratio { sum, whole }) = item.average else { return fixed };
        sheet.turned_on(Switch::AverageOrder);
        if !sheet.reads(Switch::AverageOrder, Choice::DeductibleFirst) {
            return fixed;
        }
        let id = Part::Item(item.facts.index).step(format!("{}.in_ratio", kind.key()));
        let step = sheet.step_with_id(id, StepKind::DeductibleInRatio, &self.basis);
        step.about("name", &item.facts.item.name).reduce(fixed, sum, whole)
    }

    /// The greatest of those that the item states, held to its maximum.
    fn of_item<'i, 'a>(
        &self,
        sheet: &mut Sheet<'_>,
        item: &'i SettledItem<'a>,
        amount: Figure,
    ) -> Option<ItemDeductible<'i, 'a>> {
        let (basis, given) = (&self.basis, item.facts.item);
        let schedule = self.schedule.as_ref().unwrap_or(basis);
        let mut stated = Vec::new();
        if let Some(fixed) = given.deductible {
            let kind = StepKind::Deductible;
            let fixed = item.step(sheet, kind, basis).scheduled().input(item.input_key(kind), fixed);
            stated.push(self.in_ratio(sheet, item, kind, fixed));
        }
        let percent_at = |sheet: &mut Sheet<'_>, kind, basis, percent| {
            item.step(sheet, kind, basis).scheduled().input_percent(item.input_key(kind), percent)
        };
        if let Some(percent) = given.deductible_percent_of_sum {
            let percent = percent_at(sheet, StepKind::DeductiblePercentOfSum, basis, percent);
            let of_sum = item.step(sheet, StepKind::DeductibleOfSum, basis).percent(item.facts.sum_insured, percent);
            stated.push(self.in_ratio(sheet, item, StepKind::DeductibleOfSum, of_sum));
        }
        let has_fixed_part = !stated.is_empty();
        if let Some(percent) = given.deductible_percent_of_loss {
            let percent = percent_at(sheet, StepKind::DeductiblePercentOfLoss, schedule, percent);
            stated.push(item.step(sheet, StepKind::DeductibleOfLoss, schedule).percent(amount, percent));
        }
        let mut agreed = *stated.first()?;
        if stated.len() > 1 {
            agreed = item.step(sheet, StepKind::HigherDeductible, basis).greatest(&stated);
        }
        if let Some(most) = given.deductible_max {
            let most = item
                .step(sheet, StepKind::DeductibleMax, schedule)
                .scheduled()
                .input(item.input_key(StepKind::DeductibleMax), most);
            let most = self.in_ratio(sheet, item, StepKind::DeductibleMax, most);
            agreed = item.step(sheet, StepKind::DeductibleWithinMax, schedule).least(&[agreed, most]);
        }
        let is_scaled =
            has_fixed_part && item.average.is_some() && sheet.reads(Switch::AverageOrder, Choice::DeductibleFirst);
        let is_ours = sheet.reading_on(Switch::Deductibles).is_some();
        let step = item.step(sheet, StepKind::DeductibleCounted, basis).our_method_if(is_ours);
        let counted = if self.held_to_item { step.least(&[agreed, amount]) } else { step.if_positive(agreed, amount) };
        Some(ItemDeductible { item, amount, agreed, counted, is_scaled })
    }

    /// What the insured would bear if each item bore its own. So a scratch on one cannot bring in all of its deductible.
    fn together(&self, sheet: &mut Sheet<'_>, stated: &[ItemDeductible<'_, '_>]) -> Figure {
        let mut borne = Vec::new();
        for ItemDeductible { item, amount, agreed, .. } in stated {
            borne.push(item.step(sheet, StepKind::DeductibleBorneAlone, &self.basis).least(&[*agreed, *amount]));
        }
        sheet.step(StepKind::DeductiblesTogether, &self.basis).sum(&borne, &[])
    }

    /// The wording's share applies only if neither another share nor an item's own deductible is agreed.
    fn share(&self, sheet: &mut Sheet<'_>, has_own_deductible: bool) -> Option<Figure<Percent>> {
        let (default, agreed) = (self.percent?, sheet.claim.policy.deductible_percent);
        let step = sheet.step(StepKind::DeductiblePercent, &self.basis);
        match agreed {
            Some(agreed) => Some(step.scheduled().input_percent("policy.deductible_percent", agreed)),
            None => (!has_own_deductible).then(|| step.fixed_percent(default)),
        }
    }
}
