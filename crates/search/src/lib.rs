//! Finds the clauses that answer a query.
//!
//! The index is built in memory, and can be kept in a file. The stemming rules, the glossary and the weights are data in
//! `data/`, which the site's script in `script/` reads too.

mod answer;
mod citation;
mod entry;
mod glossary;
mod hit;
mod index;
mod query;
mod rank;
mod script;
mod settings;
mod snippet;
mod stem;
mod stored;
mod vocabulary;

pub use glossary::{Concept, glossary};
pub use hit::{Answer, Hit, Silence};
pub use index::Index;
pub use script::{SCRIPT, script_data};
pub use stem::{stem, words};
