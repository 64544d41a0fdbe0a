//! The insurer's choices, where a wording can be read in two ways that pay different amounts.
//!
//! Claims, letterheads and records store these names, so a variant is never renamed.

use std::{borrow::Cow, collections::BTreeMap};

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};
use strum::{IntoStaticStr, VariantArray};

/// A question that a wording leaves open. Its name is a key of `readings`.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, IntoStaticStr, VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Switch {
    FirstDay,
    SimilarPeril,
    IncreasedCosts,
    Wear,
    TradingLoss,
    AverageRatio,
    LongPeriod,
    AverageSum,
    DamageAverage,
    ValueCap,
    NextYearCap,
    AverageOrder,
    Deductibles,
    LimitOrder,
}

/// An answer to a [`Switch`].
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[rustfmt::skip]
pub enum Choice {
    LossDay, NextDay,
    NotInsured, Insured,
    AsSpent, AsAverted,
    Deducted, NotDeducted,
    Adjusted, AnnualTurnover,
    ProRata, WholeYears,
    FullSum, SumLeft,
    WithAverage, WithoutAverage,
    AverageFirst, CapFirst, DeductibleFirst, LimitFirst,
    OnlyIfStated, Twelfth,
    Highest, Each,
}

impl Switch {
    /// Its key.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// Its key in a claim.
    pub fn path(self) -> String {
        format!("readings.{}", self.key())
    }

    /// Its two sides. The first holds unless the claim or the pack's rule takes the second.
    pub fn sides(self) -> [Choice; 2] {
        use Choice::*;
        match self {
            Self::FirstDay => [LossDay, NextDay],
            Self::SimilarPeril => [NotInsured, Insured],
            Self::IncreasedCosts => [AsSpent, AsAverted],
            Self::Wear | Self::TradingLoss => [Deducted, NotDeducted],
            Self::AverageRatio => [Adjusted, AnnualTurnover],
            Self::LongPeriod => [ProRata, WholeYears],
            Self::AverageSum => [FullSum, SumLeft],
            Self::DamageAverage => [WithAverage, WithoutAverage],
            Self::ValueCap => [AverageFirst, CapFirst],
            Self::NextYearCap => [OnlyIfStated, Twelfth],
            Self::AverageOrder => [AverageFirst, DeductibleFirst],
            Self::Deductibles => [Highest, Each],
            Self::LimitOrder => [DeductibleFirst, LimitFirst],
        }
    }

    /// The side that `taken` is not.
    pub fn other_than(self, taken: Choice) -> Choice {
        let [first, second] = self.sides();
        if taken == first { second } else { first }
    }
}

impl Choice {
    /// As a claim has it.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

/// The insurer's choices among the readings of a wording. `docs/rules.md` lists their names and their sides.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Readings(BTreeMap<Switch, Choice>);

impl Readings {
    /// Whether nothing is chosen.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[doc(hidden)]
    pub fn get(&self, switch: Switch) -> Option<Choice> {
        self.0.get(&switch).copied()
    }

    /// The choices of the `insurer` that this has not made itself, among those that the wording `offers`.
    #[doc(hidden)]
    pub fn lacking(&self, insurer: &Self, offers: impl Fn(Switch) -> bool) -> Vec<(Switch, Choice)> {
        let chosen = insurer.0.iter().map(|(switch, choice)| (*switch, *choice));
        chosen.filter(|(switch, _)| self.get(*switch).is_none() && offers(*switch)).collect()
    }

    pub(crate) fn extend(&mut self, choices: Vec<(Switch, Choice)>) {
        self.0.extend(choices);
    }
}

impl JsonSchema for Readings {
    fn schema_name() -> Cow<'static, str> {
        "Readings".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let property = |switch: &Switch| (switch.key().to_owned(), json!({ "enum": switch.sides() }));
        let properties: Map<String, Value> = Switch::VARIANTS.iter().map(property).collect();
        json_schema!({ "type": "object", "properties": properties, "additionalProperties": false })
    }
}
