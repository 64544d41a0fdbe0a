//! What rent was lost?

use klauzula_values::Message;
use serde::Deserialize;

use super::{Block, Facts, Loss, MeasuresLoss};
use crate::{
    binding::{Basis, KeyList},
    outcome::ExplanationKind,
    sheet::Sheet,
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RentShortfall {
    #[serde(flatten)]
    basis: Basis,
    rent: Basis,
}

impl Block for RentShortfall {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.required("item.standard_rent", &self.rent);
        keys.required("item.actual_rent", &self.rent);
    }
}

impl MeasuresLoss for RentShortfall {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a> {
        let standard = sheet.found("standard_rent", &self.rent, facts.item.standard_rent.unwrap_or_default());
        let actual = sheet.found("actual_rent", &self.rent, facts.item.actual_rent.unwrap_or_default());
        let loss = sheet.step_as("loss", "rent_loss", &self.basis).always_shown().balance(&[standard], &[actual]);
        if !loss.is_positive() {
            let message = Message::new("method-no-rent-lost").with("standard", standard).with("actual", actual);
            sheet.explain(ExplanationKind::Method, loss, message);
        }
        Loss::new(loss, &self.basis)
    }
}
