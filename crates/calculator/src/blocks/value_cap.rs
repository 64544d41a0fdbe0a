//! The blocks that cap what is paid for a machine that is not repaired.

use serde::Deserialize;

use super::{Adjusts, Block, Facts, Loss, Reduces};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{Reduction, StepKind},
    sheet::{Figure, Sheet},
};

/// The loss is held to the actual value, before exclusions and underinsurance.
#[derive(Debug, Deserialize)]
pub(crate) struct ValueCap(Basis);

/// The amount is held to the actual value, after them.
#[derive(Debug, Deserialize)]
pub(crate) struct IndemnityCap(Basis);

impl Block for ValueCap {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.repaired", &self.0);
    }
}

impl Block for IndemnityCap {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.repaired", &self.0);
    }
}

impl Adjusts for ValueCap {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        loss.amount = hold(sheet, facts, loss, &self.0, loss.amount).unwrap_or(loss.amount);
    }
}

impl Reduces for IndemnityCap {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        hold(sheet, facts, loss, &self.0, amount)
    }
}

fn hold(sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &Loss<'_>, basis: &Basis, amount: Figure) -> Option<Figure> {
    let (Some(value), Some(false)) = (loss.repairable_value, facts.item.repaired) else { return None };
    let capped = sheet.step(StepKind::AfterValueCap, basis).least(&[amount, value]);
    if sheet.explain_drop("value_cap_reduction", amount, capped, Reduction::ValueCap) {
        sheet.reading_mattered(Occasion::ValueCap);
    }
    Some(capped)
}
