//! `topics.toml`, which holds the wording's cells of the comparison.

use klauzula_values::{Message, Translated};
use serde::Deserialize;
use toml::Spanned;

use crate::{
    PackError, PackFiles, Wording,
    error::Lines,
    metadata::{from_versioned_toml, translated},
};

const FILE: &str = "topics.toml";

/// What one wording says on one topic: a cell of the comparison.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Topic {
    /// The same in every wording, such as `deductible`. The message `topic-<id>` names the built-in topics.
    pub id: String,
    /// The ids of the clauses that the text rests on; at least one. `preamble` can be among them.
    pub clauses: Vec<String>,
    /// A sentence or two.
    pub text: Translated,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: i64,
    #[serde(default, rename = "topic")]
    entries: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    id: Spanned<String>,
    clauses: Vec<Spanned<String>>,
    #[serde(deserialize_with = "translated")]
    text: Translated,
}

impl Wording {
    /// Reads the `topics.toml` of `pack`, in the file's order. A pack without that file has no topics.
    ///
    /// # Errors
    ///
    /// The faults found, each with its line: an unknown key, a later `format`, a malformed or repeated id, a topic
    /// that cites no clause or one that does not exist.
    pub fn topics(&self, pack: &PackFiles) -> Result<Vec<Topic>, Vec<PackError>> {
        let Some(text) = pack.get(FILE) else { return Ok(Vec::new()) };
        let File { entries, .. } = from_versioned_toml(FILE, text).map_err(|error| vec![error])?;
        let mut errors = Vec::new();
        for (index, entry) in entries.iter().enumerate() {
            if let Some(fault) = entry.fault(&entries[..index]) {
                let line = Lines::of(text).at(entry.id.span().start);
                errors.push(PackError::saying(FILE, Some(line), Message::new(fault).with("topic", entry.id.get_ref())));
            }
            let unknown = |id: &Spanned<String>| self.tree.unknown_clause(FILE, text, id.get_ref(), id.span());
            errors.extend(entry.clauses.iter().filter_map(unknown));
        }
        if errors.is_empty() { Ok(entries.into_iter().map(Entry::into_topic).collect()) } else { Err(errors) }
    }
}

impl Entry {
    fn fault(&self, earlier: &[Self]) -> Option<&'static str> {
        let id = self.id.get_ref();
        // The id becomes part of a message's id and of an anchor.
        if id.is_empty() || !id.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-') {
            Some("pack-topic-id")
        } else if earlier.iter().any(|other| other.id.get_ref() == id) {
            Some("pack-topic-twice")
        } else {
            self.clauses.is_empty().then_some("pack-topic-uncited")
        }
    }

    fn into_topic(self) -> Topic {
        let clauses = self.clauses.into_iter().map(Spanned::into_inner).collect();
        Topic { id: self.id.into_inner(), clauses, text: self.text }
    }
}
