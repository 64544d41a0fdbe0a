//! The block that measures lost rent.

use serde::Deserialize;

use super::{Block, Facts, Loss, MeasuresLoss};
use crate::{
    binding::{Basis, KeyList},
    outcome::{Method, StepKind},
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
        let standard = sheet.found(StepKind::StandardRent, &self.rent, facts.item.standard_rent);
        let actual = sheet.found(StepKind::ActualRent, &self.rent, facts.item.actual_rent);
        let loss = sheet
            .step_as(StepKind::Loss, StepKind::RentLoss, &self.basis)
            .always_shown()
            .balance(&[standard], &[actual]);
        if !loss.is_positive() {
            let message = Method::NoRentLost.with("standard", standard).with("actual", actual);
            sheet.explain(loss, message);
        }
        Loss::new(loss, &self.basis)
    }
}
