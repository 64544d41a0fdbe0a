//! What do the pages draw from one pack, whatever their language?

use klauzula_calculator::{Case, Pack};
use klauzula_claim::{Document, Fault};
use klauzula_wording::{Topic, Wording};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use crate::{Error, paths, text::Text};

pub(crate) struct Book<'a> {
    pub(crate) pack: &'a Pack,
    pub(crate) wording: &'a Wording,
    pub(crate) text: Text<'a>,
    /// Each defined term with its clause, in alphabetical order.
    pub(crate) terms: Vec<(String, String)>,
    pub(crate) topics: Vec<Topic>,
    pub(crate) examples: Vec<Example<'a>>,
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

impl<'a> Book<'a> {
    pub(crate) fn new(pack: &'a Pack) -> Result<Self, Error> {
        let wording = &pack.wording;
        let topics = wording.topics(&pack.files).map_err(|errors| Error::Pack(wording.id().to_owned(), errors))?;
        let defined = wording.terms();
        let text = Text::new(wording, &defined);
        let mut terms: Vec<_> = defined.into_iter().map(|term| (term.words, term.clause)).collect();
        terms.sort_by_cached_key(|(words, _)| alphabetical(words));

        let names = pack.files.names().filter_map(|file| file.strip_prefix("examples/")?.strip_suffix(".toml"));
        let examples = names.map(|name| Example::new(pack, name)).collect::<Result<_, _>>();
        Ok(Self { pack, wording, text, terms, topics, examples: examples.map_err(Error::Example)? })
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
