//! Is the loss large enough to be paid at all?

use klauzula_values::Message;
use serde::Deserialize;

use super::{Block, Facts, Loss, Reduces};
use crate::{
    binding::{Basis, KeyList},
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
        let franchise = sheet.step("franchise", &self.0).scheduled().input(key, agreed);
        let above = sheet.step("above_franchise", &self.0).balance(&[net], &[franchise]);
        let bites = net.is_positive() && !above.is_positive();
        let after = sheet.step("after_franchise", &self.0).shown_if(bites).if_positive(net, above);
        sheet.explain_drop(
            "franchise_reduction",
            net,
            after,
            Message::new("reduction-franchise").with("franchise", franchise),
        );
        Some(after)
    }
}
