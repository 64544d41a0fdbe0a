//! The calculator: what is payable, and by which clause.
//!
//! A pack's `rules.toml` binds typed rule blocks to clauses. Applying them to a claim records a [`Settlement`]: a list
//! of steps, each with its operation, its operands and its clauses. Recording a step is the only way to obtain an
//! amount. The arithmetic reads no file, no clock and no language.

mod binding;
mod blocks;
mod check;
mod doubts;
mod formula;
mod law;
mod library;
mod outcome;
mod rules;
mod settle;
mod sheet;
mod terms;

pub use binding::Reading;
pub use check::Checked;
pub use law::{Duty, Subject};
pub use library::{Case, Deadline, Library, OpenClaim, Pack, Stage, in_sentence, pack_faults};
pub use outcome::{
    AppliedReading, Assumption, Change, ClauseId, CoverLeft, Decision, Explanation, ExplanationKind, ItemPeriod,
    LeftOpen, LimitReached, Method, MonthOfTurnover, Operand, Operation, Part, PeriodEnding, Placement, Reason,
    RecordedOperation, Reduction, Refund, Refusal, Section, Settlement, Side, Source, Statute, Step, StepId, StepKind,
    StepName, Topic, Value, Warning, days,
};
pub use rules::{
    RuleUse, Rules,
    roles::{Role, Roles},
};
