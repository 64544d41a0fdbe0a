//! The one deductible that a section bears.

use klauzula_values::{Money, Percent};
use serde::Deserialize;

use super::SettledItem;
use crate::{
    binding::{Basis, Occasion, number},
    outcome::{Reduction, StepKind},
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

/// An item's own deductible.
struct ItemDeductible<'i, 'a> {
    item: &'i SettledItem<'a>,
    amount: Figure,
    agreed: Figure,
    /// As far as it competes for being the highest.
    counted: Figure,
}

impl Deductible {
    /// Takes the highest of the items' deductibles, or the agreed share if that is more, off `total`.
    pub(super) fn deduct(
        &self,
        sheet: &mut Sheet<'_>,
        items: &[&SettledItem<'_>],
        amounts: &[Figure],
        total: Figure,
    ) -> Figure {
        let basis = &self.basis;
        let stated: Vec<ItemDeductible<'_, '_>> =
            items.iter().zip(amounts).filter_map(|(item, amount)| self.of_item(sheet, item, *amount)).collect();
        let mut candidates: Vec<Figure> = stated.iter().map(|deductible| deductible.counted).collect();
        let highest_agreed = stated.iter().map(|deductible| deductible.agreed.value()).fold(Money::ZERO, Money::max);
        let borne_apart: i128 = candidates.iter().map(|figure| figure.value().cents()).sum();
        let highest_own = candidates.iter().map(|figure| figure.value()).fold(Money::ZERO, Money::max);
        let percent = self.share(sheet, !stated.is_empty());
        let share = percent.map(|percent| sheet.step(StepKind::DeductibleShare, basis).percent(total, percent));
        candidates.extend(share);
        if candidates.is_empty() {
            return total;
        }
        let highest = sheet.step(StepKind::HighestDeductible, basis).greatest(&candidates);
        let most = if self.held_in_sum && share.is_none() { self.together(sheet, &stated) } else { total };
        let mut step = sheet.step_as(StepKind::Deductible, StepKind::DeductibleHeld, basis);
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
            None if deductible.value() < highest_agreed => Reduction::DeductibleHeld.into(),
            None if candidates.len() > 1 => Reduction::DeductibleHighest.into(),
            None => Reduction::Deductible.into(),
        };
        sheet.explain_reduction(deductible, message);
        if borne_apart > highest_own.cents() || deductible.value() < highest_agreed.min(total.value()) {
            sheet.reading_mattered(Occasion::OneDeductible);
        }
        if highest_own > Money::ZERO
            && deductible.value() == highest_own
            && items.iter().any(|item| item.is_underinsured)
        {
            sheet.reading_mattered(Occasion::AverageBeforeDeductible);
        }
        sheet.step(StepKind::AfterDeductible, basis).sum(&[total], &[deductible])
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
            stated.push(
                item.step(sheet, StepKind::Deductible, basis)
                    .scheduled()
                    .input(item.input_key(StepKind::Deductible), fixed),
            );
        }
        let of_sum = (StepKind::DeductiblePercentOfSum, StepKind::DeductibleOfSum, item.facts.sum_insured, basis);
        let of_loss = (StepKind::DeductiblePercentOfLoss, StepKind::DeductibleOfLoss, amount, schedule);
        for (percent, share) in [(given.deductible_percent_of_sum, of_sum), (given.deductible_percent_of_loss, of_loss)]
        {
            let (Some(percent), (input, result, whole, basis)) = (percent, share) else { continue };
            let percent = item.step(sheet, input, basis).scheduled().input_percent(item.input_key(input), percent);
            stated.push(item.step(sheet, result, basis).percent(whole, percent));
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
            agreed = item.step(sheet, StepKind::DeductibleWithinMax, schedule).least(&[agreed, most]);
        }
        let step = item.step(sheet, StepKind::DeductibleCounted, basis);
        let counted = if self.held_to_item { step.least(&[agreed, amount]) } else { step.if_positive(agreed, amount) };
        Some(ItemDeductible { item, amount, agreed, counted })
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
