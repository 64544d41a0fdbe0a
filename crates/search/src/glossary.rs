//! What is a concept called in each language?

use std::sync::LazyLock;

use klauzula_values::Language;

use crate::stem::stems;

/// An insurance concept. The glossary is model-labelled.
#[derive(Debug)]
pub struct Concept {
    id: &'static str,
    /// By language, in the order of `Language::ALL`.
    terms: Vec<Vec<String>>,
    stems: Vec<Vec<Vec<String>>>,
}

static CONCEPTS: LazyLock<Vec<Concept>> = LazyLock::new(|| {
    let rows = include_str!("../data/glossary.tsv").lines().filter(|line| !line.starts_with('#')).skip(1);
    let concept = |row: &'static str| {
        let mut cells = row.split('\t');
        let id = cells.next().unwrap_or_default();
        let terms: Vec<Vec<String>> = cells.map(|cell| cell.split('|').map(Into::into).collect()).collect();
        let stemmed =
            |(terms, language): (&Vec<String>, &Language)| terms.iter().map(|term| stems(term, *language)).collect();
        Concept { id, stems: terms.iter().zip(Language::ALL).map(stemmed).collect(), terms }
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

    /// The stems of each of those terms.
    pub(crate) fn stems(&self, language: Language) -> &[Vec<String>] {
        self.stems.get(language as usize).map_or(&[], Vec::as_slice)
    }
}
