//! One item under scrutiny, with its steps. The other files give it its checks.

use klauzula_claim::{Claim, Item};
use klauzula_values::{Money, Period, RaisedWarning};

use super::sales::Sales;
use crate::outcome::{Settlement, Step, StepName};

pub(super) struct ItemCheck<'a> {
    pub(super) claim: &'a Claim,
    pub(super) settlement: &'a Settlement,
    pub(super) item: &'a Item,
    pub(super) index: usize,
    pub(super) steps: &'a [Step],
    pub(super) period: Period,
    pub(super) sales: &'a Sales,
    pub(super) found: Vec<RaisedWarning>,
}

impl ItemCheck<'_> {
    /// The amount of the item's step of this name.
    pub(super) fn figure(&self, name: impl Into<StepName>) -> Option<Money> {
        let name = name.into();
        self.steps.iter().find(|step| step.step_id.name == name)?.value.money()
    }

    pub(super) fn doubt(&mut self, doubt: RaisedWarning) {
        self.found.push(doubt);
    }

    pub(super) fn is_confirmed(&self, doubt: &RaisedWarning) -> bool {
        self.claim.event.confirmed.iter().any(|code| code == doubt.kind.code())
    }

    pub(super) fn measure_of_loss(&mut self) {
        self.turnover_in_period();
        self.losses();
        self.rent();
        self.machine();
    }
}
