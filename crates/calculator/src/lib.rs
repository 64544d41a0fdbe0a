//! What is payable, and by which clause?
//!
//! A pack's `rules.toml` binds typed rule blocks to clauses. Applying them to a claim records a [`Settlement`]: a list
//! of steps, each with its operation, its operands and its clauses. Recording a step is the only way to obtain an
//! amount. The arithmetic reads no file, no clock and no language.

// In layers: each uses only those above it here.
mod outcome;

mod law;

mod binding;

mod sheet;

mod formula;

mod blocks;

mod terms;

mod rules;

mod doubts;

mod settle;

mod library;

mod check;

pub use binding::Reading;
pub use check::Checked;
pub use library::{Case, Deadline, Library, OpenClaim, Pack, pack_faults};
pub use outcome::{
    Assumption, Change, ClauseId, Decision, Explanation, ExplanationKind, ItemPeriod, MonthOfTurnover, Operand,
    Operation, Part, Placement, Reason, RecordedOperation, Section, Settlement, Side, Source, Statute, Step, Value,
    Warning, days,
};
pub use rules::{
    RuleUse, Rules,
    roles::{Role, Roles},
};
