//! The heads of loss, by which both a ledger and a claim list what a stoppage left uncovered.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A kind of cost or profit that a stoppage leaves uncovered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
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
        match self {
            Self::FixedCosts => "fixed_costs",
            Self::Profit => "profit",
            Self::Depreciation => "depreciation",
            Self::OtherCosts => "other_costs",
        }
    }
}
