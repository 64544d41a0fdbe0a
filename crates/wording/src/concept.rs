//! `concepts.toml`, which gives a clause for each concept of the glossary.

use std::collections::BTreeMap;

use klauzula_values::{Message, closest};
use serde::Deserialize;
use toml::Spanned;

use crate::{
    PackError, PackFiles, Wording,
    clause::says,
    error::Lines,
    metadata::{PREAMBLE, from_versioned_toml},
};

const FILE: &str = "concepts.toml";

/// Where one wording deals with one concept of the glossary.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ConceptLink {
    /// The concept's id in the glossary.
    #[serde(skip)]
    pub concept: String,
    /// The clause's id, or `preamble`.
    pub clause: String,
    /// What the clause calls the concept. They show when a revision has moved it.
    pub words: String,
    /// Whether the clause says what the concept is, and does not only use it.
    #[serde(default)]
    pub defines: bool,
    #[serde(skip)]
    line: usize,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: i64,
    #[serde(default)]
    concept: BTreeMap<String, Spanned<ConceptLink>>,
}

impl Wording {
    /// Reads the `concepts.toml` of `pack`. A pack without that file links no concept.
    ///
    /// # Errors
    ///
    /// The faults found, each with its line: an unknown key, a later `format`, a clause that does not exist or lacks
    /// the words.
    #[doc(hidden)]
    pub fn concepts(&self, pack: &PackFiles) -> Result<Vec<ConceptLink>, Vec<PackError>> {
        let Some(text) = pack.get(FILE) else { return Ok(Vec::new()) };
        let File { concept: entries, .. } = from_versioned_toml(FILE, text).map_err(|error| vec![error])?;
        let (lines, mut links, mut errors) = (Lines::of(text), Vec::new(), Vec::new());
        for (concept, entry) in entries {
            let unknown = self.tree.unknown_clause(FILE, text, &entry.get_ref().clause, entry.span());
            let link = ConceptLink { concept, line: lines.at(entry.span().start), ..entry.into_inner() };
            if unknown.is_none() && !self.has_words_of(&link) {
                let message = Message::new("pack-concept-words").with("clause", &link.clause);
                errors.push(link.fault(message.with("words", &link.words)));
            }
            errors.extend(unknown);
            links.push(link);
        }
        errors.sort_by_key(|error| error.line);
        if errors.is_empty() { Ok(links) } else { Err(errors) }
    }

    fn has_words_of(&self, link: &ConceptLink) -> bool {
        if link.clause == PREAMBLE {
            return self.preamble().iter().any(|paragraph| says(&paragraph.to_string(), &link.words));
        }
        let clause = self.clause(&link.clause);
        clause.is_some_and(|clause| clause.says(&link.words) || says(clause.title().unwrap_or_default(), &link.words))
    }
}

impl ConceptLink {
    /// A fault if its concept is none of the `known`, which only the search crate can list.
    pub fn unknown_among<'a>(&self, known: impl Iterator<Item = &'a str> + Clone) -> Option<PackError> {
        if known.clone().any(|id| id == self.concept) {
            return None;
        }
        Some(self.fault(match closest(&self.concept, known) {
            Some(near) => Message::new("pack-concept-unknown-near").with("near", near),
            None => Message::new("pack-concept-unknown"),
        }))
    }

    fn fault(&self, message: Message) -> PackError {
        PackError::saying(FILE, Some(self.line), message.with("concept", &self.concept))
    }
}
