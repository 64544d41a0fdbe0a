//! What is a formula, once its names are found and its units agree?

use std::{cmp::Ordering, sync::Arc};

use super::names::Name;
use crate::outcome::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    Amount,
    Percent,
    Days,
    Date,
}

/// Gives a figure. Each is one of the record's operations.
#[derive(Debug)]
pub(crate) enum Term {
    Named(Arc<Name>),
    Fixed(Value),
    Sum { add: Vec<Term>, subtract: Vec<Term> },
    Proportion { amount: Box<Term>, by: Factor, over: Factor },
    Percent { amount: Box<Term>, percent: Box<Term> },
    Least(Vec<Term>),
    Greatest(Vec<Term>),
    AddDays { date: Box<Term>, days: i64 },
    EndOfMonths { first: Box<Term>, months: u32 },
    DaysBetween { first: Box<Term>, last: Box<Term> },
    If { test: Box<Test>, then: Box<Term>, otherwise: Box<Term> },
}

#[derive(Debug)]
pub(crate) enum Factor {
    Figure(Box<Term>),
    Number(u32),
}

/// Gives a yes or a no.
#[derive(Debug)]
pub(crate) enum Test {
    /// It holds if the first is in one of these relations to the second.
    Compare(Term, &'static [Ordering], Term),
    /// A choice, or a yes or no as `true`.
    Among(Arc<Name>, Vec<String>),
    Not(Box<Test>),
    All(Vec<Test>),
    Any(Vec<Test>),
}

impl Unit {
    pub(super) fn key(self) -> &'static str {
        match self {
            Self::Amount => "amount",
            Self::Percent => "percent",
            Self::Days => "days",
            Self::Date => "date",
        }
    }
}
