//! What is payable, and by which clause?
//!
//! A pack's `rules.toml` binds typed rule blocks to clauses. Applying them to a claim records a [`Settlement`]: a list
//! of steps, each with its operation, its operands and its clauses. Recording a step is the only way to obtain an
//! amount. The arithmetic reads no file, no clock and no language.

mod blocks;
mod check;
mod cover;
mod item;
mod ledger;
mod library;
mod pack_file;
mod payment;
mod perils;
mod period;
mod roles;
mod rules;
mod section;
mod settle;
mod settlement;
mod sheet;
mod step;
mod warnings;

pub use check::Checked;
pub use library::{Case, Library, Pack};
pub use roles::{Role, Roles};
pub use rules::{Reading, RuleUse, Rules, Statute};
pub use settlement::{
    Assumption, Decision, Explanation, ExplanationKind, ItemPeriod, MonthOfTurnover, Reason, Settlement, Warning,
};
pub use step::{ClauseId, Operand, Operation, Part, Placement, Section, Source, Step, Value};
