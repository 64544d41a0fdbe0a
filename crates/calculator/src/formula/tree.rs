//! What is a formula, once its names are found and its units agree?

use std::{cmp::Ordering, sync::Arc};

use super::names::{Meaning, Name};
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

impl Term {
    /// How many operations lie inside each other, also through the steps that it names.
    pub(super) fn depth(&self) -> usize {
        1 + match self {
            Self::Named(name) => {
                if let Meaning::Step { depth, .. } = name.meaning {
                    depth
                } else {
                    0
                }
            }
            Self::Fixed(_) => 0,
            Self::Sum { add, subtract } => add.iter().chain(subtract).map(Self::depth).max().unwrap_or(0),
            Self::Proportion { amount, by, over } => amount.depth().max(by.depth()).max(over.depth()),
            Self::Percent { amount: one, percent: other } | Self::DaysBetween { first: one, last: other } => {
                one.depth().max(other.depth())
            }
            Self::Least(among) | Self::Greatest(among) => among.iter().map(Self::depth).max().unwrap_or(0),
            Self::AddDays { date, .. } | Self::EndOfMonths { first: date, .. } => date.depth(),
            Self::If { test, then, otherwise } => test.depth().max(then.depth()).max(otherwise.depth()),
        }
    }
}

impl Factor {
    fn depth(&self) -> usize {
        if let Self::Figure(term) = self { term.depth() } else { 0 }
    }
}

impl Test {
    pub(super) fn depth(&self) -> usize {
        1 + match self {
            Self::Compare(one, _, other) => one.depth().max(other.depth()),
            Self::Among(..) => 0,
            Self::Not(inner) => inner.depth(),
            Self::All(all) | Self::Any(all) => all.iter().map(Self::depth).max().unwrap_or(0),
        }
    }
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
