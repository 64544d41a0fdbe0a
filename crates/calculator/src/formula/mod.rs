//! How does a pack state a rule that no block has? As a formula over its own inputs and earlier figures.
//!
//! When the pack loads, `parse` reads each formula against the `names` in reach and checks its units (`typed`). When a
//! claim is settled, `run` records one step for each operation, under the rule's clause.

mod input;
mod names;
mod parse;
mod rule;
mod run;
mod tree;
mod typed;

pub(crate) use input::{Input, Inputs};
pub(crate) use names::{Fact, Names, Reach};
pub(crate) use parse::literals;
pub(crate) use rule::{Does, Flaw, OwnRule, OwnTest, stages};
pub(crate) use run::Known;
