//! What does settling give? Plain data, which every other part of the calculator speaks in.

mod recorded;
mod settlement;
mod step;

pub use recorded::{RecordedOperation, Side};
pub use settlement::{
    Assumption, Change, Decision, Explanation, ExplanationKind, ItemPeriod, MonthOfTurnover, Reason, Settlement,
    Warning,
};
pub use step::{ClauseId, Operand, Operation, Part, Placement, Section, Source, Statute, Step, Value, days};
