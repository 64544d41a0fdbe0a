//! The glossary in `data/glossary.tsv`: each concept's terms in each language.

use std::sync::LazyLock;

use klauzula_values::Language;

use crate::{
    settings::{SETTINGS, lists},
    stem::stems,
};

/// An insurance concept. The glossary is model-labelled.
#[derive(Debug)]
pub struct Concept {
    id: &'static str,
    /// By language, in the order of `Language::ALL`.
    terms: Vec<Vec<String>>,
    stems: Vec<Vec<Vec<String>>>,
    ambiguous: Vec<String>,
}

static CONCEPTS: LazyLock<Vec<Concept>> = LazyLock::new(|| {
    let rows = include_str!("../data/glossary.tsv").lines().filter(|line| !line.starts_with('#')).skip(1);
    let concept = |row: &'static str| {
        let mut cells = row.split('\t');
        let id = cells.next().unwrap_or_default();
        let terms: Vec<Vec<String>> = cells.map(|cell| cell.split('|').map(Into::into).collect()).collect();
        let is_ambiguous = |term: &&String| lists(&SETTINGS.ambiguous_terms, term);
        let stemmed = |(terms, language): (&Vec<String>, &Language)| {
            terms.iter().filter(|term| !is_ambiguous(term)).map(|term| stems(term, *language)).collect()
        };
        let ambiguous = terms.iter().flatten().filter(is_ambiguous).cloned().collect();
        Concept { id, stems: terms.iter().zip(Language::ALL).map(stemmed).collect(), ambiguous, terms }
    };
    rows.map(concept).collect()
});

/// The concepts that search follows from one language to another.
pub fn glossary() -> &'static [Concept] {
    &CONCEPTS
}

impl Concept {
    /// Its stable name, such as `sum-insured`.
    pub fn id(&self) -> &str {
        self.id
    }

    /// Its terms in a language, the main one first.
    pub fn terms(&self, language: Language) -> &[String] {
        self.terms.get(language as usize).map_or(&[], Vec::as_slice)
    }

    /// The stems of each of those terms, but the ambiguous ones.
    pub(crate) fn stems(&self, language: Language) -> &[Vec<String>] {
        self.stems.get(language as usize).map_or(&[], Vec::as_slice)
    }

    /// Its terms whose stem is a stranger's too.
    pub(crate) fn ambiguous(&self) -> &[String] {
        &self.ambiguous
    }
}
