//! `everyday.toml`, which says what people call each clause.

use std::collections::BTreeMap;

use klauzula_values::{Language, Message};
use toml::Spanned;

use crate::{PackError, Wording, error::Lines, metadata::from_versioned_toml};

const FILE: &str = "everyday.toml";

/// The everyday words and questions that one clause answers, in each language that has some.
pub type Everyday = BTreeMap<Language, String>;

impl Wording {
    /// Reads the pack's `everyday.toml`, by clause id. A pack without that file has no such words.
    ///
    /// # Errors
    ///
    /// The faults found, each with its line: a later `format`, an unknown language, a clause that does not exist.
    pub fn everyday(&self) -> Result<BTreeMap<String, Everyday>, Vec<PackError>> {
        let Some(text) = self.files().get(FILE) else { return Ok(BTreeMap::new()) };
        let mut tables: BTreeMap<Spanned<String>, toml::Value> =
            from_versioned_toml(FILE, text).map_err(|error| vec![error])?;
        tables.remove("format");
        let unknown = tables.keys().filter_map(|id| self.tree.unknown_clause(FILE, text, id.get_ref(), id.span()));
        let mut errors: Vec<PackError> = unknown.collect();
        let mut words = BTreeMap::new();
        for (id, table) in tables {
            match table.try_into::<Everyday>() {
                Ok(everyday) => drop(words.insert(id.into_inner(), everyday)),
                Err(_) => {
                    let message = Message::new("pack-everyday-shape").with("clause", id.get_ref());
                    errors.push(PackError::saying(FILE, Some(Lines::of(text).at(id.span().start)), message));
                }
            }
        }
        if errors.is_empty() { Ok(words) } else { Err(errors) }
    }
}
