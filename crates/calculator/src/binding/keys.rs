//! The list in which a rule declares the claim keys that it reads.

use klauzula_claim::{KeyUse, Keys, Switch};

use super::{Basis, Reading};

/// Where a rule declares the claim keys that it reads.
pub(crate) struct KeyList<'a> {
    pub(crate) keys: &'a mut Keys,
    pub(crate) cover: Option<&'a str>,
    pub(crate) readings: &'a [Reading],
}

impl KeyList<'_> {
    pub(crate) fn optional(&mut self, path: &str, basis: &Basis) -> &mut KeyUse {
        let used = self.keys.allow(self.cover, path);
        used.clause = Some(basis.clause.to_string());
        used
    }

    /// A key that applies only if the pack binds the part of the rule that reads it.
    pub(crate) fn if_bound(&mut self, path: &str, basis: &Option<Basis>) {
        if let Some(basis) = basis {
            self.optional(path, basis);
        }
    }

    /// Offers a switch that the rule obeys, if the pack has a reading on its question.
    pub(crate) fn switch(&mut self, switch: Switch) {
        if let Some(reading) = self.readings.iter().find(|reading| reading.side_of(switch).is_some()) {
            self.keys.allow(None, "readings");
            self.keys.allow(None, &switch.path()).clause = Some(reading.clause.to_string());
        }
    }

    pub(crate) fn required(&mut self, path: &str, basis: &Basis) -> &mut KeyUse {
        let used = self.optional(path, basis);
        used.required = true;
        used
    }
}
