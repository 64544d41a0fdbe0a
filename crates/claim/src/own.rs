//! The values of the inputs that a claim's pack declares.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// The name of their table, in the claim and in an item.
pub(crate) const TABLE: &str = "own";

/// The values of a pack's own inputs, by their names.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
#[schemars(description = "", extend("additionalProperties" = { "type": ["string", "number", "boolean"] }))]
pub struct Own(BTreeMap<String, Value>);

impl Own {
    /// As a JSON claim has it: an amount, a percentage, a day or a choice is a text.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.get(name)
    }

    /// Gives an input its value, in any form that a claim file takes.
    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.0.insert(name.into(), value.into());
    }

    /// Whether none is given.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}
