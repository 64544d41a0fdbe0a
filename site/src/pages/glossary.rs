//! The glossary's page: each concept's terms, and the wordings' definitions of it.

use askama::Template;
use klauzula_search::{Concept, glossary};
use klauzula_values::Language;
use klauzula_wording::{ConceptLink, Wording};

use crate::{
    File, definition,
    frame::{Frame, Site},
    paths,
    volume::{Volume, alphabetical},
};

/// An entry cites this many wordings of each language, so that the page keeps its size. The search finds the rest.
const WORDINGS_CITED: usize = 3;

/// The concepts that a published pack links to a clause.
pub(crate) struct Glossary<'a>(Vec<Entry<'a>>);

struct Entry<'a> {
    concept: &'static Concept,
    /// Each with the words that are quoted from it.
    definitions: Vec<(&'a Wording, &'a ConceptLink, Vec<String>)>,
    uses: Vec<(&'a Wording, &'a ConceptLink)>,
}

#[derive(Template)]
#[template(path = "glossary.html")]
struct Page<'a> {
    frame: &'a Frame<'a>,
    other_languages: Vec<Language>,
    entries: Vec<&'a Entry<'a>>,
}

impl<'a> Glossary<'a> {
    pub(crate) fn new(volumes: &'a [Volume<'a>]) -> Self {
        let entries = glossary().iter().map(|concept| Entry::new(concept, volumes));
        Self(entries.filter(|entry| !entry.definitions.is_empty() || !entry.uses.is_empty()).collect())
    }

    pub(crate) fn page(&self, site: &Site<'_>, language: Language) -> File {
        let frame = &Frame::new(site, language, paths::GLOSSARY);
        let other_languages = Language::ALL.iter().copied().filter(|other| *other != language).collect();
        let mut entries: Vec<_> = self.0.iter().collect();
        entries.sort_by_cached_key(|entry| alphabetical(entry.term(language)));
        frame.file(&Page { frame, other_languages, entries })
    }
}

impl<'a> Entry<'a> {
    fn new(concept: &'static Concept, volumes: &'a [Volume<'a>]) -> Self {
        let mut entry = Self { concept, definitions: Vec::new(), uses: Vec::new() };
        let link = |volume: &'a Volume<'a>| {
            Some((volume.wording, volume.concepts.iter().find(|l| l.concept == concept.id())?))
        };
        for &language in Language::ALL {
            let mut links: Vec<_> =
                volumes.iter().filter(|volume| volume.wording.language() == language).filter_map(link).collect();
            links.sort_by_key(|(_, link)| !link.defines);
            for (wording, link) in links.into_iter().take(WORDINGS_CITED) {
                if link.defines {
                    entry.definitions.push((wording, link, definition::quote(wording, &link.clause, &link.words)));
                } else {
                    entry.uses.push((wording, link));
                }
            }
        }
        entry
    }

    /// The main term only. The others are for search, and some have a second sense: čekací doba is also a qualifying
    /// period.
    fn term(&self, language: Language) -> &str {
        self.concept.terms(language).first().map_or(self.concept.id(), String::as_str)
    }
}
