//! What settling gives: plain data, which every other part of the calculator speaks in.

mod recorded;
mod settlement;
mod step;
mod step_id;
mod step_kind;
mod topic;

pub use recorded::{RecordedOperation, Side};
pub use settlement::{
    AppliedReading, Assumption, Change, Decision, Explanation, ExplanationKind, ItemPeriod, MonthOfTurnover, Reason,
    Settlement, Warning,
};
pub use step::{ClauseId, Operand, Operation, Placement, Source, Statute, Step, Value, days};
pub use step_id::{Part, Section, StepId, StepName};
pub use step_kind::StepKind;
pub(crate) use topic::Remark;
pub use topic::{CoverLeft, LeftOpen, LimitReached, Method, PeriodEnding, Reduction, Refund, Refusal, Topic};
