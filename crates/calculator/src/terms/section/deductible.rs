//! Which one deductible does a section bear?

use klauzula_values::{Message, Money, Percent};
use serde::Deserialize;

use super::{Settled, item_key, item_step};
use crate::{
    binding::{Basis, Occasion},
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
    /// The share of the indemnity that the insured bears unless something else is agreed.
    pub(super) percent: Option<u32>,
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
        let own = items.iter().zip(amounts).filter_map(|(item, amount)| self.item_deductible(sheet, item, *amount));
        let (agreed, mut candidates): (Vec<Figure>, Vec<Figure>) = own.unzip();
        let highest_agreed = agreed.iter().map(|figure| figure.value()).max().unwrap_or_default();
        let borne_apart: i128 = candidates.iter().map(|figure| figure.value().cents()).sum();
        let highest_own = candidates.iter().map(|figure| figure.value()).max().unwrap_or_default();
        let percent = self.share(sheet, !agreed.is_empty());
        let share = percent.map(|percent| sheet.step("deductible_share", basis).percent(total, percent));
        candidates.extend(share);
        if candidates.is_empty() {
            return total;
        }
        let highest = sheet.step("highest_deductible", basis).greatest(&candidates);
        let deductible = sheet.step_as("deductible", "deductible_held", basis).least(&[highest, total]);
        let message = match percent.zip(share).filter(|(_, share)| share.value() >= highest_own) {
            Some((percent, _)) => Message::new("reduction-deductible-share").with("percent", percent),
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

    /// An item's deductible as agreed, and as far as it counts.
    fn item_deductible(&self, sheet: &mut Sheet<'_>, item: &Settled<'_>, amount: Figure) -> Option<(Figure, Figure)> {
        let (basis, given) = (&self.basis, item.facts.item);
        let fixed = given.deductible.map(|deductible| {
            item_step(sheet, item, "deductible", basis).scheduled().input(item_key(item, "deductible"), deductible)
        });
        let of_sum = given.deductible_percent_of_sum.map(|percent| {
            let key = "deductible_percent_of_sum";
            let percent = item_step(sheet, item, key, basis).scheduled().input_percent(item_key(item, key), percent);
            item_step(sheet, item, "deductible_of_sum", basis).percent(item.facts.sum_insured, percent)
        });
        let agreed = match (fixed, of_sum) {
            (Some(fixed), Some(of_sum)) => {
                item_step(sheet, item, "higher_deductible", basis).greatest(&[fixed, of_sum])
            }
            _ => fixed.or(of_sum)?,
        };
        let draft = item_step(sheet, item, "deductible_counted", basis);
        Some((
            agreed,
            if self.held_to_item { draft.least(&[agreed, amount]) } else { draft.if_positive(agreed, amount) },
        ))
    }

    /// The wording's share applies only if neither another share nor an item's own deductible is agreed.
    fn share(&self, sheet: &mut Sheet<'_>, has_own_deductible: bool) -> Option<Figure<Percent>> {
        let (default, agreed) = (self.percent?, sheet.claim.policy.deductible_percent);
        let draft = sheet.step("deductible_percent", &self.basis);
        match agreed {
            Some(agreed) => Some(draft.scheduled().input_percent("policy.deductible_percent", agreed)),
            None => (!has_own_deductible).then(|| draft.fixed_percent(default.into())),
        }
    }
}
