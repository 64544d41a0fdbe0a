//! A step's id: the part of the calculation that it belongs to, and its name there. `Display` gives the record's text,
//! which no code takes apart again.

use std::fmt;

use klauzula_claim::Head;
use serde::{Deserialize, Serialize};

use super::StepKind;

/// The items that bear one deductible together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Section {
    /// Damage to machines.
    Damage,
    /// Interruption of the business.
    Interruption,
}

/// A part of the calculation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// An item, by its position in the claim.
    Item(usize),
    /// A section's deductible and limits.
    Section(Section),
    /// What is payable.
    Payment,
}

#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepId {
    /// Whose figure it is. An item's deductible is the item's, although it is taken in the section.
    pub owner: Part,
    pub name: StepName,
}

#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StepName {
    /// `loss`
    Plain(StepKind),
    /// `advance2`, for a list's row, counted from 1.
    Numbered(StepKind, usize),
    /// `loss.fixed_costs`
    LossOfHead(Head),
    /// `turnover3.before.room`: a figure on the way, which only the rule that spells it may look up.
    Spelt(String),
}

impl Section {
    /// Its name in step ids and in rules.
    pub fn key(self) -> &'static str {
        match self {
            Self::Damage => "damage",
            Self::Interruption => "interruption",
        }
    }
}

impl Part {
    /// The id of one of its steps.
    #[doc(hidden)]
    pub fn step(self, name: impl Into<StepName>) -> StepId {
        StepId { owner: self, name: name.into() }
    }
}

impl From<StepKind> for StepName {
    fn from(kind: StepKind) -> Self {
        Self::Plain(kind)
    }
}

impl From<(StepKind, usize)> for StepName {
    fn from((kind, number): (StepKind, usize)) -> Self {
        Self::Numbered(kind, number)
    }
}

impl From<String> for StepName {
    fn from(text: String) -> Self {
        Self::Spelt(text)
    }
}

impl From<&str> for StepName {
    fn from(text: &str) -> Self {
        Self::Spelt(text.into())
    }
}

impl fmt::Display for StepName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Plain(kind) => f.write_str(kind.key()),
            Self::Numbered(kind, number) => write!(f, "{}{number}", kind.key()),
            Self::LossOfHead(head) => write!(f, "loss.{}", head.key()),
            Self::Spelt(text) => f.write_str(text),
        }
    }
}

impl fmt::Display for StepId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.owner {
            Part::Item(index) => write!(f, "item{}.", index + 1)?,
            Part::Section(section) => write!(f, "{}.", section.key())?,
            Part::Payment => {}
        }
        self.name.fmt(f)
    }
}
