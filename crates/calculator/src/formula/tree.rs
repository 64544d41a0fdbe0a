//! A formula, once its names are found and its units agree.

use std::{cmp::Ordering, sync::Arc};

use klauzula_values::Argument;

use super::{Input, unit::Unit};
use crate::{binding::Basis, outcome::Value};

/// What the claim or the settlement so far gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fact {
    LossDate,
    Reported,
    PolicyStart,
    PolicyEnd,
    DaysStopped,
    DaysCovered,
    Amount,
    Loss,
    SumInsured,
    NewValue,
    InsuredValue,
    ActualValue,
    RepairCost,
    GrossProfit,
    Turnover,
    StandardTurnover,
}

#[derive(Debug)]
pub(crate) struct Name {
    pub(super) id: String,
    pub(super) label: Argument,
    pub(super) meaning: Meaning,
}

#[derive(Debug)]
pub(super) enum Meaning {
    /// A figure that has a built-in name.
    Fact(Fact, Unit),
    /// Each peril, with its name.
    Peril(Vec<(String, Argument)>),
    /// One that the claim gives once, or for each item.
    Input { input: Box<Input>, is_of_item: bool },
    /// One of the rule's own steps. It is recorded when it is first needed.
    Step { term: Term, unit: Unit, basis: Basis, depth: usize },
    /// The amount that an earlier rule came to.
    Rule,
    /// An earlier rule that does not apply to every claim.
    Skippable,
    /// Its own formula is faulty, which has been said.
    Faulty,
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
            Self::Named(name) => match name.meaning {
                Meaning::Step { depth, .. } => depth,
                _ => 0,
            },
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

impl Fact {
    /// The claim's key that must be given for it, where a claim may lack that.
    pub(crate) fn claim_key(self) -> Option<&'static str> {
        match self {
            Self::Reported => Some("claim.reported"),
            Self::PolicyEnd => Some("policy.end"),
            Self::NewValue => Some("item.new_value"),
            Self::InsuredValue => Some("item.insured_value"),
            _ => None,
        }
    }
}
