//! One pack as the site publishes it: all that its pages draw on, whatever their language.

use klauzula_calculator::{Case, Pack};
use klauzula_claim::{Document, Fault};
use klauzula_search::{Concept, glossary};
use klauzula_wording::{ConceptLink, Topic, Wording};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use crate::{Error, definition, frame::Site, paths, text::LinkedText};

pub(crate) struct Volume<'a> {
    pub(crate) pack: &'a Pack,
    pub(crate) wording: &'a Wording,
    pub(crate) text: LinkedText<'a>,
    /// In alphabetical order.
    pub(crate) terms: Vec<Defined>,
    pub(crate) concepts: Vec<ConceptLink>,
    pub(crate) topics: Vec<Topic>,
    pub(crate) examples: Vec<Example<'a>>,
}

/// A term that the wording defines.
pub(crate) struct Defined {
    /// Its place among the wording's terms, by which a use of it finds it.
    pub(crate) number: usize,
    pub(crate) words: String,
    pub(crate) clause: String,
    pub(crate) definition: Vec<String>,
}

/// A claim in the pack's `examples` folder.
pub(crate) struct Example<'a> {
    pub(crate) source: &'a str,
    pub(crate) document: Document,
    pub(crate) case: Case<'a>,
    /// The name of the first insured item.
    pub(crate) title: String,
    /// Its page and its letter, in each language's folder.
    pub(crate) page: String,
    pub(crate) letter: String,
    /// Its letter in the wording's language, below the site's root.
    pub(crate) pdf: String,
}

impl<'a> Volume<'a> {
    pub(crate) fn new(pack: &'a Pack, site: &Site<'_>) -> Result<Self, Error> {
        let wording = &pack.wording;
        let faulty = |errors| Error::Pack(wording.id().to_owned(), errors);
        let topics = wording.topics(&pack.files).map_err(faulty)?;
        let concepts = wording.concepts(&pack.files).map_err(faulty)?;
        let known = glossary().iter().map(Concept::id);
        let unknown: Vec<_> = concepts.iter().filter_map(|link| link.unknown_among(known.clone())).collect();
        if !unknown.is_empty() {
            return Err(faulty(unknown));
        }

        let defined = wording.terms();
        let text = LinkedText::new(wording, &defined, site);
        let mut terms = Vec::new();
        for (number, term) in defined.into_iter().enumerate() {
            let definition = definition::quote(wording, &term.clause, &term.words);
            terms.push(Defined { number, words: term.words, clause: term.clause, definition });
        }
        terms.sort_by_cached_key(|term| alphabetical(&term.words));

        let mut examples = Vec::new();
        // A letter may quote any of the wording's documents.
        if wording.documents().all(|document| site.has(document.id())) {
            for name in pack.files.names().filter_map(|file| file.strip_prefix("examples/")?.strip_suffix(".toml")) {
                examples.push(Example::new(pack, name).map_err(Error::Example)?);
            }
        }
        Ok(Self { pack, wording, text, terms, concepts, topics, examples })
    }
}

impl<'a> Example<'a> {
    fn new(pack: &'a Pack, name: &str) -> Result<Self, Vec<Fault>> {
        let (id, file) = (pack.wording.id(), format!("examples/{name}.toml"));
        let source = pack.files.get(&file).unwrap_or_default();
        let mut document = Document::parse(&format!("{id}/{file}"), source.as_bytes(), None)?;
        let case = pack.settle(&mut document)?;
        let path = format!("{id}/{}", paths::slug(name));
        Ok(Self {
            source,
            document,
            title: case.claim.items.first().map_or(name, |item| &item.name).to_owned(),
            case,
            page: format!("examples/{path}.html"),
            letter: format!("letters/{path}.html"),
            pdf: format!("{}/letters/{path}.pdf", pack.wording.language()),
        })
    }
}

/// A key to sort words by: a letter with a caron after the plain one, as in the three alphabets, and accents ignored.
pub(crate) fn alphabetical(words: &str) -> String {
    const CARON: char = '\u{30c}';
    let letters = words.chars().flat_map(char::to_lowercase).flat_map(|letter| {
        letter.nfd().filter(move |&part| !is_combining_mark(part) || (part == CARON && "čřšž".contains(letter)))
    });
    letters.collect()
}
