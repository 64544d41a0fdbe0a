//! A step, and how its operation gives its value. `evaluate` is the only arithmetic on a settlement's figures.

use std::{fmt, sync::Arc};

use klauzula_values::{Date, Message, Money, Percent, add_days, end_of_months};
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Part, StepId, StepKind};

/// A clause's id within its wording: `7.4.a`.
pub type ClauseId = Arc<str>;

/// One figure, with how it was reached and what it rests on.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// `item1.loss`, `damage.deductible` or `payable`.
    pub id: String,
    /// The figure.
    pub value: Value,
    /// How it follows from earlier steps.
    pub operation: Operation,
    /// Where its authority comes from.
    pub source: Source,
    /// The clauses behind it, the main one first. Never empty.
    pub clauses: Vec<ClauseId>,
    /// The statute that the clause lets in, if any.
    pub statute: Option<Statute>,
    /// Its name. The message in `i18n/` has this id after `step-`.
    pub label: Message,
    /// The part of the calculation that it belongs to.
    pub part: Part,
    /// Where a letter shows it.
    pub placement: Placement,
    /// Whether it takes a line even if it changed nothing.
    pub always_shown: bool,
    /// What `id` spells.
    #[doc(hidden)]
    pub step_id: StepId,
    /// What `label` names.
    #[doc(hidden)]
    pub kind: StepKind,
    /// Whether it follows a method that no clause prescribes.
    #[doc(hidden)]
    pub is_our_method: bool,
}

/// The value of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Value {
    /// An amount.
    Money(Money),
    /// A percentage.
    Percent(Percent),
    /// A day.
    Date(Date),
    /// A number of days.
    Days(i32),
}

/// How a step is reached. A `usize` is the position of an earlier step. Every product is rounded once, to the cent.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant explains its fields")]
pub enum Operation {
    /// The claim gives it, at `key`.
    Input { key: String },
    /// The wording itself fixes it.
    Fixed,
    /// The sum of `add` less the sum of `subtract`, all in one unit.
    Sum { add: Vec<usize>, subtract: Vec<usize>, not_below_zero: bool },
    /// `amount × numerator / denominator`; 0 unless both of those are above 0.
    Proportion { amount: usize, numerator: Operand, denominator: Operand },
    /// `amount × numerator / denominator` if the numerator is the smaller; otherwise `amount`.
    Reduce { amount: usize, numerator: Operand, denominator: Operand },
    /// `amount × percent / 100`.
    Percent { amount: usize, percent: usize },
    /// `amount × (100 + percent) / 100`; with `never_lower`, a negative percentage counts as 0.
    Raise { amount: usize, percent: usize, never_lower: bool },
    /// The least amount, or the earliest day.
    Least(Vec<usize>),
    /// The greatest amount.
    Greatest(Vec<usize>),
    /// `amount` if `test` is above 0; otherwise 0.
    IfPositive { amount: usize, test: usize },
    /// The last day of `months` months that begin on `first`.
    EndOfMonths { first: usize, months: u32 },
    /// `date` moved by `days`.
    AddDays { date: usize, days: i64 },
    /// The days from `first` to `last`; with `both_count`, one more. That is never below 0.
    DaysBetween { first: usize, last: usize, both_count: bool },
}

/// One side of a ratio.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operand {
    /// An earlier step, by position.
    Step(usize),
    /// A number of days.
    Days(u32),
    /// A number of months.
    Months(u32),
    /// A plain number.
    Number(u32),
}

/// Where a figure's authority comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Source {
    /// The wording.
    #[default]
    Wording,
    /// The policy schedule.
    Schedule,
    /// Statute.
    Statute,
    /// What the adjuster found.
    Finding,
}

/// A place in the code of obligations of the wording's country.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Statute {
    /// The section or article.
    pub section: u32,
    /// The paragraph in it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub paragraph: Option<u32>,
    /// The letters after the section's number: `mc` in § 151mc.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub letters: Option<String>,
    /// The number of the act, if it is not that code.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub act: Option<String>,
}

impl Statute {
    /// Its citation, under the law of `country`.
    #[doc(hidden)]
    pub fn cited(&self, country: &str) -> Message {
        let message = match &self.act {
            Some(act) => Message::new("statute-of-act").with("act", act).with("country", country),
            None => Message::new(format!("statute-{country}")).with("paragraph", self.paragraph.unwrap_or(0)),
        };
        message.with("section", format!("{}{}", self.section, self.letters.as_deref().unwrap_or_default()))
    }
}

/// Where a letter shows a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Placement {
    /// In the calculation.
    Calculation,
    /// Among the workings of a ledger.
    Ledger,
    /// Among the workings of a ledger, in place of the many rows that it adds up.
    LedgerSubtotal,
    /// Only in a sentence or a chart.
    Aside,
}

impl Value {
    /// The amount, if it is one.
    pub fn money(self) -> Option<Money> {
        if let Self::Money(money) = self { Some(money) } else { None }
    }

    /// The day, if it is one.
    pub fn date(self) -> Option<Date> {
        if let Self::Date(date) = self { Some(date) } else { None }
    }

    /// Its unit in the JSON record.
    #[doc(hidden)]
    pub fn unit(self) -> &'static str {
        match self {
            Self::Money(_) => "amount",
            Self::Percent(_) => "percent",
            Self::Date(_) => "date",
            Self::Days(_) => "days",
        }
    }

    /// The amount, the percentage or the days as a number.
    pub fn decimal(self) -> Option<Decimal> {
        match self {
            Self::Money(money) => Some(money.decimal()),
            Self::Percent(percent) => Some(percent.decimal()),
            Self::Days(days) => Some(days.into()),
            Self::Date(_) => None,
        }
    }

    /// Another value in the same unit.
    fn with(self, number: Decimal) -> Option<Self> {
        match self {
            Self::Money(_) => Money::from_cents((number * Decimal::ONE_HUNDRED).try_into().ok()?).map(Self::Money),
            Self::Percent(_) => number.to_string().parse().ok().map(Self::Percent),
            Self::Days(_) => number.try_into().ok().map(Self::Days),
            Self::Date(_) => None,
        }
    }
}

/// A number of days in words.
#[doc(hidden)]
pub fn days(count: i32) -> Message {
    Message::new("own-days").with("sign", if count < 0 { "−" } else { "" }).with("count", count.unsigned_abs())
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Money(money) => money.fmt(f),
            Self::Percent(percent) => percent.fmt(f),
            Self::Date(date) => date.fmt(f),
            Self::Days(days) => days.fmt(f),
        }
    }
}

impl Operand {
    /// Its number, among the `steps` that it refers to.
    pub fn decimal(self, steps: &[Step]) -> Option<Decimal> {
        match self {
            Self::Step(step) => steps.get(step)?.value.decimal(),
            Self::Days(count) | Self::Months(count) | Self::Number(count) => Some(count.into()),
        }
    }
}

impl Operation {
    /// The steps that it uses. The first is the figure that it works on.
    pub fn inputs(&self) -> Vec<usize> {
        let step = |operand: &Operand| if let Operand::Step(step) = operand { Some(*step) } else { None };
        match self {
            Self::Input { .. } | Self::Fixed => Vec::new(),
            Self::Sum { add, subtract, .. } => [add.as_slice(), subtract].concat(),
            Self::Proportion { amount, numerator, denominator } | Self::Reduce { amount, numerator, denominator } => {
                [Some(*amount), step(numerator), step(denominator)].into_iter().flatten().collect()
            }
            Self::Percent { amount, percent } | Self::Raise { amount, percent, .. } => vec![*amount, *percent],
            Self::Least(steps) | Self::Greatest(steps) => steps.clone(),
            Self::IfPositive { amount, test } => vec![*amount, *test],
            Self::EndOfMonths { first: date, .. } | Self::AddDays { date, .. } => vec![*date],
            Self::DaysBetween { first, last, .. } => vec![*first, *last],
        }
    }

    /// What follows from the value at each position; `None` if that is out of range, or was given and not computed.
    #[doc(hidden)]
    pub fn evaluate(&self, value_at: impl Fn(usize) -> Value) -> Option<Value> {
        let value = |step: &usize| value_at(*step);
        let side = |operand: &Operand| match operand {
            Operand::Step(step) => value(step).decimal(),
            count => count.decimal(&[]),
        };
        let money = |step: &usize| value(step).money();
        let cents = |terms: &[usize]| terms.iter().map(|step| money(step).map(Money::cents)).sum::<Option<i128>>();
        let (zero, hundred) = (Decimal::ZERO, Decimal::ONE_HUNDRED);
        let amount = match self {
            Self::Input { .. } | Self::Fixed => None,
            Self::Sum { add, subtract, not_below_zero } if add.first().is_some_and(|first| money(first).is_none()) => {
                if let ([only], []) = (&add[..], &subtract[..]) {
                    return Some(value(only));
                }
                let sum = |terms: &[usize]| terms.iter().map(|step| value(step).decimal()).sum::<Option<Decimal>>();
                let total = sum(add)? - sum(subtract)?;
                return value(&add[0]).with(if *not_below_zero { total.max(zero) } else { total });
            }
            Self::DaysBetween { first, last, both_count } => {
                let days = value(last).date()?.since(value(first).date()?).ok()?.get_days();
                return Some(Value::Days(if *both_count { (days + 1).max(0) } else { days }));
            }
            Self::Sum { add, subtract, not_below_zero } => {
                let total = cents(add)? - cents(subtract)?;
                Money::from_cents(if *not_below_zero { total.max(0) } else { total })
            }
            Self::Proportion { amount, numerator, denominator } => {
                let (top, bottom) = (side(numerator)?, side(denominator)?);
                if top > zero && bottom > zero { money(amount)?.times(top, bottom) } else { Some(Money::ZERO) }
            }
            Self::Reduce { amount, numerator, denominator } => {
                let (top, bottom) = (side(numerator)?, side(denominator)?);
                if top < bottom { money(amount)?.times(top, bottom) } else { money(amount) }
            }
            Self::Percent { amount, percent } => money(amount)?.times(value(percent).decimal()?, hundred),
            Self::Raise { amount, percent, never_lower } => {
                let percent = value(percent).decimal()?;
                money(amount)?.times(hundred + if *never_lower { percent.max(zero) } else { percent }, hundred)
            }
            Self::IfPositive { amount, test } => {
                if money(test)? > Money::ZERO {
                    money(amount)
                } else {
                    Some(Money::ZERO)
                }
            }
            Self::Least(among) => return among.iter().map(value).min(),
            Self::Greatest(among) => return among.iter().map(value).max(),
            Self::EndOfMonths { first, months } => {
                return Some(Value::Date(end_of_months(value(first).date()?, *months)));
            }
            Self::AddDays { date, days } => return Some(Value::Date(add_days(value(date).date()?, *days))),
        };
        amount.map(Value::Money)
    }
}
