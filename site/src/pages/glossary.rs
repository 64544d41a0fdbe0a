//! What is each concept called in each language, and which clauses use it?

use askama::Template;
use klauzula_search::{Concept, Index, glossary};
use klauzula_values::Language;
use klauzula_wording::Wording;

use crate::{
    File,
    book::alphabetical,
    frame::{Frame, language_name},
    paths,
};

/// An entry cites this many wordings of each language, so that the page keeps its size. The search finds the rest.
const WORDINGS_CITED: usize = 3;

pub(crate) struct Glossary<'a>(Vec<Entry<'a>>);

struct Entry<'a> {
    concept: &'static Concept,
    /// The best clause of each wording that uses the concept.
    uses: Vec<(&'a Wording, String)>,
}

#[derive(Template)]
#[template(path = "glossary.html")]
struct Page<'a> {
    frame: &'a Frame,
    columns: Vec<(Language, String)>,
    entries: Vec<&'a Entry<'a>>,
}

impl<'a> Glossary<'a> {
    pub(crate) fn new(wordings: &[&'a Wording]) -> Self {
        let cited = Language::ALL.iter().flat_map(|&language| {
            wordings.iter().filter(move |wording| wording.language() == language).take(WORDINGS_CITED)
        });
        let indexes: Vec<_> = cited.map(|&wording| (wording, Index::new(&[wording]))).collect();
        let entry = |concept: &'static Concept| {
            let uses = indexes.iter().filter_map(|(wording, index)| {
                // In quotation marks, only the term itself is found.
                let mut phrases = concept.terms(wording.language()).iter().map(|term| format!("\"{term}\""));
                let hit = phrases.find_map(|phrase| index.search(&phrase, 1).hits.into_iter().next())?;
                Some((*wording, hit.clause.to_string()))
            });
            Entry { concept, uses: uses.collect() }
        };
        Self(glossary().iter().map(entry).collect())
    }

    pub(crate) fn page(&self, language: Language) -> File {
        let frame = &Frame::new(language, paths::GLOSSARY);
        let mut columns: Vec<_> = Language::ALL.iter().map(|&column| (column, language_name(column))).collect();
        columns.sort_by_key(|(column, _)| *column != language);
        let mut entries: Vec<_> = self.0.iter().collect();
        entries.sort_by_cached_key(|entry| entry.concept.terms(language).first().map(|term| alphabetical(term)));
        frame.file(&Page { frame, columns, entries })
    }
}

impl Entry<'_> {
    fn uses_in(&self, language: Language) -> impl Iterator<Item = &(&Wording, String)> {
        self.uses.iter().filter(move |(wording, _)| wording.language() == language)
    }
}
