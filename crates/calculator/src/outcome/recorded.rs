//! An operation as a record states it, and the way back, by which it is done again.

use serde::{Deserialize, Serialize};

use super::{Operand, Operation, Step, Value};

/// An [`Operation`] that names its operands by their ids.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum RecordedOperation {
    Input {
        key: String,
    },
    Fixed,
    Sum {
        add: Vec<String>,
        subtract: Vec<String>,
        not_below_zero: bool,
    },
    Proportion {
        amount: String,
        numerator: Side,
        denominator: Side,
    },
    Reduce {
        amount: String,
        numerator: Side,
        denominator: Side,
    },
    Percent {
        amount: String,
        percent: String,
    },
    Raise {
        amount: String,
        percent: String,
        never_lower: bool,
    },
    Least {
        among: Vec<String>,
    },
    Greatest {
        among: Vec<String>,
    },
    IfPositive {
        amount: String,
        test: String,
    },
    EndOfMonths {
        first: String,
        months: u32,
    },
    AddDays {
        date: String,
        days: i64,
    },
    DaysBetween {
        first: String,
        last: String,
        both_count: bool,
    },
    /// A kind that only a later release could know.
    #[serde(other)]
    Unknown,
}

/// One side of a ratio.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Side {
    Step(String),
    Number(u32),
}

impl RecordedOperation {
    /// An operation of one of these `steps`.
    pub fn of(operation: &Operation, steps: &[Step]) -> Self {
        let id = |step: usize| steps[step].id.clone();
        let ids = |among: &[usize]| among.iter().copied().map(id).collect();
        let side = |operand| match operand {
            Operand::Step(step) => Side::Step(id(step)),
            Operand::Days(count) | Operand::Months(count) | Operand::Number(count) => Side::Number(count),
        };
        match *operation {
            Operation::Input { ref key } => Self::Input { key: key.clone() },
            Operation::Fixed => Self::Fixed,
            Operation::Sum { ref add, ref subtract, not_below_zero } => {
                Self::Sum { add: ids(add), subtract: ids(subtract), not_below_zero }
            }
            Operation::Proportion { amount, numerator, denominator } => {
                Self::Proportion { amount: id(amount), numerator: side(numerator), denominator: side(denominator) }
            }
            Operation::Reduce { amount, numerator, denominator } => {
                Self::Reduce { amount: id(amount), numerator: side(numerator), denominator: side(denominator) }
            }
            Operation::Percent { amount, percent } => Self::Percent { amount: id(amount), percent: id(percent) },
            Operation::Raise { amount, percent, never_lower } => {
                Self::Raise { amount: id(amount), percent: id(percent), never_lower }
            }
            Operation::Least(ref among) => Self::Least { among: ids(among) },
            Operation::Greatest(ref among) => Self::Greatest { among: ids(among) },
            Operation::IfPositive { amount, test } => Self::IfPositive { amount: id(amount), test: id(test) },
            Operation::EndOfMonths { first, months } => Self::EndOfMonths { first: id(first), months },
            Operation::AddDays { date, days } => Self::AddDays { date: id(date), days },
            Operation::DaysBetween { first, last, both_count } => {
                Self::DaysBetween { first: id(first), last: id(last), both_count }
            }
        }
    }

    /// The way back. `None` if its kind is unknown, or `position` does not find one of its operands.
    pub fn resolve(&self, position: impl Fn(&str) -> Option<usize>) -> Option<Operation> {
        let all = |ids: &[String]| ids.iter().map(|id| position(id)).collect::<Option<Vec<_>>>();
        let side = |side: &Side| match side {
            Side::Step(id) => position(id).map(Operand::Step),
            Side::Number(count) => Some(Operand::Number(*count)),
        };
        Some(match self {
            Self::Input { key } => Operation::Input { key: key.clone() },
            Self::Fixed => Operation::Fixed,
            Self::Sum { add, subtract, not_below_zero } => {
                Operation::Sum { add: all(add)?, subtract: all(subtract)?, not_below_zero: *not_below_zero }
            }
            Self::Proportion { amount, numerator, denominator } => Operation::Proportion {
                amount: position(amount)?,
                numerator: side(numerator)?,
                denominator: side(denominator)?,
            },
            Self::Reduce { amount, numerator, denominator } => Operation::Reduce {
                amount: position(amount)?,
                numerator: side(numerator)?,
                denominator: side(denominator)?,
            },
            Self::Percent { amount, percent } => {
                Operation::Percent { amount: position(amount)?, percent: position(percent)? }
            }
            Self::Raise { amount, percent, never_lower } => {
                Operation::Raise { amount: position(amount)?, percent: position(percent)?, never_lower: *never_lower }
            }
            Self::Least { among } => Operation::Least(all(among)?),
            Self::Greatest { among } => Operation::Greatest(all(among)?),
            Self::IfPositive { amount, test } => {
                Operation::IfPositive { amount: position(amount)?, test: position(test)? }
            }
            Self::EndOfMonths { first, months } => Operation::EndOfMonths { first: position(first)?, months: *months },
            Self::AddDays { date, days } => Operation::AddDays { date: position(date)?, days: *days },
            Self::DaysBetween { first, last, both_count } => {
                Operation::DaysBetween { first: position(first)?, last: position(last)?, both_count: *both_count }
            }
            Self::Unknown => return None,
        })
    }
}

impl Value {
    /// From a record's `unit` and the value's exact form.
    #[doc(hidden)]
    pub fn parse(unit: &str, text: &str) -> Option<Self> {
        match unit {
            "amount" => text.parse().ok().map(Self::Money),
            "percent" => text.parse().ok().map(Self::Percent),
            "date" => text.parse().ok().map(Self::Date),
            "days" => text.parse().ok().map(Self::Days),
            _ => None,
        }
    }
}
