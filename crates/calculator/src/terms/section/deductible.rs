//! Which one deductible does a section bear?

use klauzula_values::{Message, Money, Percent};
use serde::Deserialize;

use super::{Settled, item_key, item_step};
use crate::{
    binding::{Basis, Occasion, number},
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
struct Own<'i, 'a> {
    item: &'i Settled<'a>,
    amount: Figure,
    agreed: Figure,
    /// As far as it competes for being the highest.
    counted: Figure,
}

impl Deductible {
    /// Takes the highest of the items' deductibles, or the agreed share if that is more, off `total`.
    pub(super) fn take(
        &self,
        sheet: &mut Sheet<'_>,
        items: &[&Settled<'_>],
        amounts: &[Figure],
        total: Figure,
    ) -> Figure {
        let basis = &self.basis;
        let own: Vec<Own<'_, '_>> =
            items.iter().zip(amounts).filter_map(|(item, amount)| self.own(sheet, item, *amount)).collect();
        let mut candidates: Vec<Figure> = own.iter().map(|own| own.counted).collect();
        let highest_agreed = own.iter().map(|own| own.agreed.value()).max().unwrap_or_default();
        let borne_apart: i128 = candidates.iter().map(|figure| figure.value().cents()).sum();
        let highest_own = candidates.iter().map(|figure| figure.value()).max().unwrap_or_default();
        let percent = self.share(sheet, !own.is_empty());
        let share = percent.map(|percent| sheet.step("deductible_share", basis).percent(total, percent));
        candidates.extend(share);
        if candidates.is_empty() {
            return total;
        }
        let highest = sheet.step("highest_deductible", basis).greatest(&candidates);
        let most = if self.held_in_sum && share.is_none() { self.together(sheet, &own) } else { total };
        let mut draft = sheet.step_as("deductible", "deductible_held", basis);
        if own
            .iter()
            .map(|own| own.item.facts.item)
            .any(|item| item.deductible_percent_of_loss.is_some() || item.deductible_max.is_some())
        {
            draft = draft.also_bound(self.schedule.as_ref());
        }
        let deductible = draft.least(&[highest, most]);
        let message = match percent.zip(share).filter(|(_, share)| share.value() >= highest_own) {
            Some((percent, _)) => Message::new("reduction-deductible-share").with("percent", percent),
            None if self.held_in_sum && own.len() > 1 && most.value() < highest_own => {
                Message::new("reduction-deductible-together")
            }
            None if deductible.value() < highest_agreed => Message::new("reduction-deductible-held"),
            None if candidates.len() > 1 => Message::new("reduction-deductible-highest"),
            None => Message::new("reduction-deductible"),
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
        sheet.step("after_deductible", basis).sum(&[total], &[deductible])
    }

    /// The greatest of those that the item states, held to its maximum.
    fn own<'i, 'a>(&self, sheet: &mut Sheet<'_>, item: &'i Settled<'a>, amount: Figure) -> Option<Own<'i, 'a>> {
        let (basis, given) = (&self.basis, item.facts.item);
        let schedule = self.schedule.as_ref().unwrap_or(basis);
        let mut stated = Vec::new();
        if let Some(fixed) = given.deductible {
            stated.push(
                item_step(sheet, item, "deductible", basis).scheduled().input(item_key(item, "deductible"), fixed),
            );
        }
        let shares = [
            (
                given.deductible_percent_of_sum,
                "deductible_percent_of_sum",
                "deductible_of_sum",
                item.facts.sum_insured,
                basis,
            ),
            (given.deductible_percent_of_loss, "deductible_percent_of_loss", "deductible_of_loss", amount, schedule),
        ];
        for (percent, key, id, whole, basis) in shares {
            let Some(percent) = percent else { continue };
            let percent = item_step(sheet, item, key, basis).scheduled().input_percent(item_key(item, key), percent);
            stated.push(item_step(sheet, item, id, basis).percent(whole, percent));
        }
        let mut agreed = *stated.first()?;
        if stated.len() > 1 {
            agreed = item_step(sheet, item, "higher_deductible", basis).greatest(&stated);
        }
        if let Some(most) = given.deductible_max {
            let most = item_step(sheet, item, "deductible_max", schedule)
                .scheduled()
                .input(item_key(item, "deductible_max"), most);
            agreed = item_step(sheet, item, "deductible_within_max", schedule).least(&[agreed, most]);
        }
        let draft = item_step(sheet, item, "deductible_counted", basis);
        let counted =
            if self.held_to_item { draft.least(&[agreed, amount]) } else { draft.if_positive(agreed, amount) };
        Some(Own { item, amount, agreed, counted })
    }

    /// What the insured would bear if each item bore its own. So a scratch on one cannot bring in all of its deductible.
    fn together(&self, sheet: &mut Sheet<'_>, own: &[Own<'_, '_>]) -> Figure {
        let mut borne = Vec::new();
        for Own { item, amount, agreed, .. } in own {
            borne.push(item_step(sheet, item, "deductible_borne_alone", &self.basis).least(&[*agreed, *amount]));
        }
        sheet.step("deductibles_together", &self.basis).sum(&borne, &[])
    }

    /// The wording's share applies only if neither another share nor an item's own deductible is agreed.
    fn share(&self, sheet: &mut Sheet<'_>, has_own_deductible: bool) -> Option<Figure<Percent>> {
        let (default, agreed) = (self.percent?, sheet.claim.policy.deductible_percent);
        let draft = sheet.step("deductible_percent", &self.basis);
        match agreed {
            Some(agreed) => Some(draft.scheduled().input_percent("policy.deductible_percent", agreed)),
            None => (!has_own_deductible).then(|| draft.fixed_percent(default)),
        }
    }
}
