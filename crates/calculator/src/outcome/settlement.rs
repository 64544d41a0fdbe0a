//! A settlement: the decision, its steps, and what the customer and the handler must be told.

use klauzula_values::{Argument, Message, Money, Period, RaisedWarning, Severity, Translated, WarningKind};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{ClauseId, Part, PeriodEnding, Refusal, Remark, Step, StepId, Topic};

/// The outcome of a claim, and every step to it. A `usize` in it is the position of a step.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Settlement {
    /// The outcome.
    pub decision: Decision,
    /// The sections' indemnities together.
    pub indemnity: usize,
    /// What is left to pay; negative if the advances were higher.
    pub payable: usize,
    /// The last day for the payment, if there is one.
    pub payment_due: Option<usize>,
    /// Why cover is refused, for the claim or for some of its items.
    pub reasons: Vec<Reason>,
    /// The clause that insures the peril, if one does.
    pub peril_clause: Option<ClauseId>,
    /// The clause that defines the peril or its group, if another one does.
    pub peril_definition: Option<ClauseId>,
    /// Every figure, each after its operands.
    pub steps: Vec<Step>,
    /// The days for which each interruption item is covered.
    pub periods: Vec<ItemPeriod>,
    /// What the customer must be told in words.
    pub explanations: Vec<Explanation>,
    /// The amount at each stage from the loss to what is payable.
    pub milestones: Vec<usize>,
    /// The losses, and all that is added or taken off on the way. They add up to what is payable.
    pub changes: Vec<Change>,
    /// Standard and actual turnover by month, for the items that have a ledger.
    pub months: Vec<MonthOfTurnover>,
    /// Comparisons that chose which steps there are.
    pub assumptions: Vec<Assumption>,
    /// What the handler should look at, the doubts first. They are never for the customer.
    pub warnings: Vec<Warning>,
    /// Whether any item is settled.
    #[doc(hidden)]
    pub is_covered: bool,
    /// Whether it is the schedule that brings the peril in.
    #[doc(hidden)]
    pub is_peril_named: bool,
    /// The parts of deductions that `changes` leaves out, since there was nothing left to take them from.
    #[doc(hidden)]
    pub uncharged: Vec<Change>,
    /// The pack's readings that the calculation turned on.
    #[doc(hidden)]
    pub readings: Vec<AppliedReading>,
}

/// A reading, as the customer is told of it.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq)]
pub struct AppliedReading {
    pub clause: ClauseId,
    /// How the clause was applied. That of a switch has a place for its citation.
    pub message: Message,
    /// Whether the letter itself tells it: a side that the insurer chose, or one that may have lowered the amount.
    pub is_in_body: bool,
}

/// The outcome of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Decision {
    /// Something is payable.
    Paid,
    /// Nothing is left to pay.
    Nil,
    /// The advances were higher than what is due.
    Overpaid,
    /// The claim is not covered.
    Declined,
}

/// A failed test of cover.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reason {
    /// The clause that refuses cover.
    pub clause: ClauseId,
    /// Why.
    pub message: Message,
    #[doc(hidden)]
    pub refusal: Refusal,
    /// A further clause that the sentence rests on.
    #[doc(hidden)]
    pub also: Option<ClauseId>,
    /// The positions of the items that it defeats, if it does not defeat all.
    #[doc(hidden)]
    pub items: Vec<usize>,
}

/// An item's indemnity period.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ItemPeriod {
    /// The item's position in the claim.
    pub item: usize,
    /// The days.
    pub days: Period,
    /// The step that ends them.
    pub end: usize,
    /// Why they end there.
    pub message: Message,
    #[doc(hidden)]
    pub ending: PeriodEnding,
}

/// A sentence about one step.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Explanation {
    /// What sort of sentence it is.
    pub kind: ExplanationKind,
    /// The step that holds its amount and its clauses.
    pub step: usize,
    /// The part of the calculation that it is about.
    pub part: Part,
    /// The sentence.
    pub message: Message,
    #[doc(hidden)]
    pub topic: Topic,
}

/// What an explanation explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExplanationKind {
    /// An amount that is deducted, or a claimed cost that is not paid.
    Reduction,
    /// The cause of the reduction that follows it.
    Cause,
    /// How a figure was arrived at.
    Method,
    /// What a declined claim leaves open: an advance, an earlier payment, or rescue costs.
    Advance,
    /// Premium that is refunded on a declined claim.
    Refund,
    /// What is left of the cover for later losses.
    CoverLeft,
}

/// One term of the sum that leads from the losses to the payment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The step that brings it about.
    pub step: usize,
    /// Negative if it comes off. A deduction is held to what there was to take it from.
    pub amount: Money,
}

/// One month of an indemnity period.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MonthOfTurnover {
    /// The item's position in the claim.
    pub item: usize,
    /// The month's days in the period.
    pub days: Period,
    /// The standard turnover of those days.
    pub standard: usize,
    /// The turnover that the ledger shows for them.
    pub actual: usize,
}

/// Whether one step reached another, where that decided how the loss is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Assumption {
    /// The amount tested.
    pub amount: usize,
    /// What it was tested against.
    pub threshold: usize,
    /// Whether the amount was at least the threshold.
    pub reached: bool,
}

/// Something for the handler to check.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Warning {
    /// Whether a figure is probably wrong. A doubt that the claim confirms is a note.
    pub severity: Severity,
    /// The item that it is about, by position.
    pub item: Option<usize>,
    /// The clause that it is about.
    pub clause: Option<ClauseId>,
    /// What to check.
    pub message: Message,
    /// The pack's own words, where it reports a reading.
    pub reading: Option<Translated>,
    /// `None` for a program's own message.
    pub(crate) kind: Option<WarningKind>,
}

impl Settlement {
    /// The amount of the step at `position`; 0 if that step is not an amount.
    pub fn amount(&self, position: usize) -> Money {
        self.steps.get(position).and_then(|step| step.value.money()).unwrap_or_default()
    }

    #[doc(hidden)]
    pub fn step(&self, id: &StepId) -> Option<&Step> {
        self.steps.iter().find(|step| step.step_id == *id)
    }
}

impl Reason {
    pub(crate) fn new(refusal: Refusal, clause: &ClauseId) -> Self {
        let message = Message::new(format!("reason-{}", refusal.code()));
        Self { clause: clause.clone(), message, refusal, also: None, items: Vec::new() }
    }

    pub(crate) fn with(self, name: &'static str, value: impl Into<Argument>) -> Self {
        Self { message: self.message.with(name, value), ..self }
    }
}

impl Explanation {
    pub(crate) fn new(Remark { topic, message }: Remark, step: usize, part: Part) -> Self {
        let kind = match topic {
            Topic::Reduction(_) => ExplanationKind::Reduction,
            Topic::LimitReached(_) => ExplanationKind::Cause,
            Topic::Method(_) => ExplanationKind::Method,
            Topic::LeftOpen(_) => ExplanationKind::Advance,
            Topic::Refund(_) => ExplanationKind::Refund,
            Topic::CoverLeft(_) => ExplanationKind::CoverLeft,
        };
        Self { kind, step, part, message, topic }
    }
}

impl Warning {
    /// Its code, as the record and `claim.confirmed` have it.
    pub fn code(&self) -> &str {
        self.kind.map_or_else(|| code_in(&self.message), |kind| kind.code())
    }

    /// Whether it is a doubt that is not confirmed.
    pub fn is_doubt(&self) -> bool {
        self.severity == Severity::Doubt
    }

    /// Whether it would be a doubt, had the claim not confirmed it.
    #[doc(hidden)]
    pub fn is_confirmed(&self) -> bool {
        !self.is_doubt() && self.kind.is_some_and(|kind| kind.severity() == Severity::Doubt)
    }
}

impl Decision {
    /// Its name in the JSON record.
    pub fn key(self) -> &'static str {
        match self {
            Self::Paid => "paid",
            Self::Nil => "nil",
            Self::Overpaid => "overpaid",
            Self::Declined => "declined",
        }
    }
}

#[doc(hidden)]
impl From<RaisedWarning> for Warning {
    fn from(RaisedWarning { kind, message }: RaisedWarning) -> Self {
        Self { severity: kind.severity(), item: None, clause: None, message, reading: None, kind: Some(kind) }
    }
}

/// For a program that holds a bare message, such as one of a ledger's `warnings`. An unknown one is a note.
impl From<Message> for Warning {
    fn from(message: Message) -> Self {
        match WarningKind::from_code(code_in(&message)) {
            Some(kind) => RaisedWarning { kind, message }.into(),
            None => Self { severity: Severity::Note, item: None, clause: None, message, reading: None, kind: None },
        }
    }
}

fn code_in(bare: &Message) -> &str {
    bare.id.strip_prefix("warning-").unwrap_or(&bare.id)
}
