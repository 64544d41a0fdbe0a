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

use klauzula_values::{Language, Translated};
use serde::{Deserialize, Deserializer, de::Error};

pub(crate) use self::{
    input::{Input, Inputs},
    names::{Fact, Names, Reach},
    parse::literals,
    rule::{Does, Flaw, OwnRule, OwnTest, stages},
    run::Known,
};

/// A blank label or reason would leave a figure or a refusal in the letter without words.
fn not_blank<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Translated, D::Error> {
    let text = Translated::deserialize(deserializer)?;
    let is_blank = Language::ALL.iter().any(|language| text.get(*language).1.trim().is_empty());
    if is_blank { Err(D::Error::custom("a `label` or a `reason` cannot be empty")) } else { Ok(text) }
}
