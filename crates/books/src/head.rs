//! The heads of loss, by which both a ledger and a claim list what a stoppage left uncovered.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

/// A kind of cost or profit that a stoppage leaves uncovered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Head {
    /// Fixed costs.
    FixedCosts,
    /// Operating profit.
    Profit,
    /// Depreciation.
    Depreciation,
    /// Other costs.
    OtherCosts,
}

impl Head {
    /// Every head.
    pub const ALL: &'static [Self] = &[Self::FixedCosts, Self::Profit, Self::Depreciation, Self::OtherCosts];

    /// Its key in a claim file.
    pub fn key(self) -> &'static str {
        self.into()
    }
}
