//! An exact percentage.

use std::{fmt, str::FromStr};

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

use crate::money::{NumberError, parse_units};

/// A percentage with at most six decimals: 4.5 means 4.5 %.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, JsonSchema)]
#[schemars(inline, with = "String", description = "")]
#[schemars(extend("type" = ["string", "number"], "x-kind" = "percent", "minimum" = 0, "maximum" = 100))]
pub struct Percent(Decimal);

impl Percent {
    /// The number of per cent.
    pub fn decimal(self) -> Decimal {
        self.0
    }
}

impl From<u32> for Percent {
    fn from(whole: u32) -> Self {
        Self(whole.into())
    }
}

impl FromStr for Percent {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        parse_units(text, 6).map(|millionths| Self(Decimal::new(millionths, 6).normalize()))
    }
}

/// At least two decimals, so that a percentage in a record reads like the amounts around it.
impl fmt::Display for Percent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = self.0;
        shown.rescale(self.0.scale().max(2));
        shown.fmt(f)
    }
}

impl Serialize for Percent {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Percent {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(D::Error::custom)
    }
}
