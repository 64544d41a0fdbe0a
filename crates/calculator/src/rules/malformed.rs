//! The search for every malformed place in `rules.toml`. Serde stops at its first fault, so each table is read alone.

use klauzula_values::{Currency, Message};
use klauzula_wording::PackError;
use serde::{Deserialize, de::DeserializeOwned};
use toml::{
    Spanned,
    de::{DeValue, ValueDeserializer},
};

use super::pack_file::PackFile;
use crate::{
    binding::{Endorsed, Reading},
    blocks::Rule,
    formula::{Input, OwnRule, OwnTest},
    terms::{Cover, CoverTests, IndemnityPeriod, Payment, Perils, SectionRules},
};

type Table<'a> = Spanned<DeValue<'a>>;

struct Search<'a> {
    file: PackFile<'a>,
    found: Vec<PackError>,
}

/// The tables or the rows at `key`.
fn inside<'a>(table: &'a Table<'a>, key: &str) -> Vec<&'a Table<'a>> {
    match table.get_ref().get(key).map(Spanned::get_ref) {
        Some(DeValue::Table(tables)) => tables.values().collect(),
        Some(DeValue::Array(rows)) => rows.iter().collect(),
        _ => Vec::new(),
    }
}

/// `first` is what reading the whole file found.
pub(super) fn all(file: PackFile<'_>, first: Vec<PackError>) -> Vec<PackError> {
    let Ok(root) = file.parse() else { return first };
    let root = Spanned::new(root.span(), DeValue::Table(root.into_inner()));
    let mut search = Search { file, found: Vec::new() };
    let at = |key| root.get_ref().get(key);
    search.each::<Currency>(at("currency"));
    search.each::<Perils>(at("perils"));
    search.each::<IndemnityPeriod>(at("period"));
    search.each::<Input>(inside(&root, "input"));
    search.each::<Reading>(inside(&root, "reading"));
    search.with_rules::<CoverTests, OwnTest>(at("test"));
    search.with_rules::<Cover, Rule>(inside(&root, "cover"));
    search.with_rules::<SectionRules, OwnRule>(inside(&root, "section"));
    search.with_rules::<Payment, OwnRule>(at("payment"));
    // A table that is missing, or has a misspelt name, is in none of those.
    let is_known = |error: &PackError| search.found.iter().any(|own| own.message.contains(cause_of(error)));
    let others: Vec<PackError> = first.into_iter().filter(|error| !is_known(error)).collect();
    [search.found, others].concat()
}

/// Serde's words, which each sentence about a malformed table has after its colon.
fn cause_of(error: &PackError) -> &str {
    error.message.split_once(": ").map_or(&error.message, |(_, cause)| cause)
}

impl Search<'_> {
    fn each<'t, T: DeserializeOwned>(&mut self, tables: impl IntoIterator<Item = &'t Table<'t>>) {
        for table in tables {
            if let Err(cause) = T::deserialize(ValueDeserializer::from(table.clone())) {
                let offset = cause.span().unwrap_or(table.span()).start;
                self.found
                    .push(self.file.error(Some(offset), Message::new("pack-malformed").with("cause", cause.message())));
            }
        }
    }

    /// Serde places a fault in any row at the first, so the rows are read alone, and their table without them.
    fn with_rules<'t, T: DeserializeOwned, Row: DeserializeOwned>(
        &mut self,
        tables: impl IntoIterator<Item = &'t Table<'t>>,
    ) {
        for table in tables {
            for row in inside(table, "rule") {
                if let Err(cause) = Endorsed::<Row>::deserialize(ValueDeserializer::from(row.clone())) {
                    let message = Message::new("pack-malformed-block").with("cause", cause.message());
                    self.found.push(self.file.error(Some(row.span().start), message));
                }
            }
            self.each::<Input>(inside(table, "input"));
            let mut bare = table.clone();
            if let DeValue::Table(entries) = bare.get_mut() {
                entries.remove("input");
                if let Some(DeValue::Array(rows)) = entries.get_mut("rule").map(Spanned::get_mut) {
                    *rows = toml::de::DeArray::new();
                }
            }
            self.each::<T>([&bare]);
        }
    }
}
