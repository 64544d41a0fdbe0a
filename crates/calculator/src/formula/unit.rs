//! The units of a formula's figures.

use klauzula_values::{Date, Money};
use strum::IntoStaticStr;

use crate::outcome::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Unit {
    Amount,
    Percent,
    Days,
    Date,
}

impl Unit {
    /// For a figure that a claim is refused for lacking.
    pub(super) fn stand_in(self) -> Value {
        match self {
            Self::Amount => Value::Money(Money::ZERO),
            Self::Percent => Value::Percent(0.into()),
            Self::Days => Value::Days(0),
            Self::Date => Value::Date(Date::ZERO),
        }
    }
}
