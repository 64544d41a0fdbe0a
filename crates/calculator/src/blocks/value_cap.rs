//! The blocks that cap what is paid for a machine that is not repaired, or has no spare parts.

use klauzula_claim::{Choice, Switch};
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

fn grounds(keys: &mut KeyList<'_>, basis: &Basis) {
    keys.optional("item.repaired", basis);
    keys.optional("item.no_spare_parts", basis);
}

impl Block for ValueCap {
    fn keys(&self, keys: &mut KeyList<'_>) {
        grounds(keys, &self.0);
    }
}

impl Block for IndemnityCap {
    fn keys(&self, keys: &mut KeyList<'_>) {
        grounds(keys, &self.0);
        keys.switch(Switch::ValueCap);
    }
}

impl Adjusts for ValueCap {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        let capped = hold(sheet, facts, loss, &self.0, loss.amount, &[]).unwrap_or(loss.amount);
        if capped.value() < loss.amount.value() {
            sheet.reading_mattered(Occasion::ValueCap);
        }
        loss.amount = capped;
    }
}

impl Reduces for IndemnityCap {
    fn before_net(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        if applies(facts) && loss.repairable_value.is_some_and(|value| value.value() < loss.amount.value()) {
            sheet.turned_on(Switch::ValueCap);
        }
        if sheet.reads(Switch::ValueCap, Choice::CapFirst) {
            let excluded = loss.excluded.as_deref().unwrap_or_default();
            loss.amount = hold(sheet, facts, loss, &self.0, loss.amount, excluded).unwrap_or(loss.amount);
        }
    }

    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        sheet.reads(Switch::ValueCap, Choice::AverageFirst).then(|| hold(sheet, facts, loss, &self.0, amount, &[]))?
    }
}

fn applies(facts: &Facts<'_>) -> bool {
    facts.item.repaired == Some(false) || facts.item.no_spare_parts == Some(true)
}

/// The `excluded` parts of the amount come off later, and so do not count against the value.
fn hold(
    sheet: &mut Sheet<'_>,
    facts: &Facts<'_>,
    loss: &Loss<'_>,
    basis: &Basis,
    amount: Figure,
    excluded: &[Figure],
) -> Option<Figure> {
    let value = loss.repairable_value.filter(|_| applies(facts))?;
    let most = match excluded {
        [] => value,
        _ => {
            sheet.step(StepKind::ValueWithExcluded, basis).our_method_if(true).sum(&[&[value], excluded].concat(), &[])
        }
    };
    let capped = sheet.step(StepKind::AfterValueCap, basis).least(&[amount, most]);
    let ground = if facts.item.no_spare_parts == Some(true) { "no-parts" } else { "not-repaired" };
    sheet.explain_drop(
        "value_cap_reduction",
        amount,
        capped,
        Reduction::ValueCap.with("ground", ground).with("value", value),
    );
    Some(capped)
}
