//! The block that pays a loss only if it is large enough.

use serde::Deserialize;

use super::{Block, Facts, Loss, Reduces};
use crate::{
    binding::{Basis, KeyList},
    outcome::{Reduction, StepKind},
    sheet::{Figure, Sheet},
};

/// A net amount up to the franchise is not paid, and a larger one is untouched.
#[derive(Debug, Deserialize)]
pub(crate) struct Franchise(Basis);

impl Block for Franchise {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.franchise", &self.0);
    }
}

impl Reduces for Franchise {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, _: &mut Loss<'_>, net: Figure) -> Option<Figure> {
        let (agreed, key) = (facts.item.franchise?, sheet.item_key("franchise"));
        let franchise = sheet.step(StepKind::Franchise, &self.0).scheduled().input(key, agreed);
        let above = sheet.step(StepKind::AboveFranchise, &self.0).balance(&[net], &[franchise]);
        let bites = net.is_positive() && !above.is_positive();
        let after = sheet.step(StepKind::AfterFranchise, &self.0).shown_if(bites).if_positive(net, above);
        sheet.explain_drop("franchise_reduction", net, after, Reduction::Franchise.with("franchise", franchise));
        Some(after)
    }
}
