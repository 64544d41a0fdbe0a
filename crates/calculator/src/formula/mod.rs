//! A pack's own rules, for what no block does: formulas over its own inputs and earlier figures.
//!
//! When the pack loads, `parse` reads each formula against the `names` in reach and checks its units (`typed`). When a
//! claim is settled, `run` records one step for each operation, under the rule's clause.

mod input;
mod names;
mod naming;
mod parse;
mod rule;
mod run;
mod tree;
mod typed;
mod unit;

pub(crate) use self::{
    input::{Input, Inputs},
    names::{Names, Reach},
    naming::Flaw,
    parse::literals,
    rule::{Does, OwnRule, OwnTest, stages},
    run::Known,
};
