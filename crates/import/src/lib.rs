//! Turns a wording as received into a pack. `docs/import.md` describes what is recognised.
//!
//! The passes, in order: `pdf` or `docx`, `line`, `page`, `heading`, `body`, `outline`, `audit`, `markdown`, `pack`.
//!
//! ```
//! use klauzula_import::{Options, Source, import};
//! use klauzula_values::Language;
//!
//! let source = Source::text("Fire\nArticle 1 Cover\n\n- Fire is covered.\n- War is not.\n");
//! let imported = import(&source, &Options::new("fire-2026", Language::En, "sk")).unwrap();
//! assert_eq!(imported.wording.clause("1.2").unwrap().text(), "War is not.");
//! assert_eq!(imported.guesses[0].line, 4);
//! ```

mod audit;
mod body;
mod columns;
mod docx;
mod flow;
mod guess;
mod head;
mod heading;
mod line;
mod markdown;
mod marker;
mod outline;
mod pack;
mod page;
mod pdf;
mod report;
mod source;
mod word;

use std::fmt;

pub use guess::Guess;
use klauzula_values::Language;
use klauzula_wording::{PackFiles, Wording};
pub use pack::import;
pub use pdf::PdfError;
pub use source::Source;

/// How many of the lesser guesses a report lists. `review.txt` has them all.
const REPORTED: usize = 10;

/// What the text does not say about itself.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The pack's id.
    pub id: String,
    /// The wording's language.
    pub language: Language,
    /// Whose law governs it: `sk`, `cz` or `si`.
    pub country: String,
    /// The title, if it is not to be the printed one.
    pub title: Option<String>,
    /// The language of `review.txt`, and of the comments in `findings.toml`.
    pub review_language: Language,
}

impl Options {
    /// Options that take the title from the text, and give the review in English.
    pub fn new(id: &str, language: Language, country: &str) -> Self {
        Self { id: id.to_owned(), language, country: country.to_owned(), title: None, review_language: Language::En }
    }
}

/// A pack that loads, and does not depart from its source.
#[derive(Debug)]
#[non_exhaustive]
pub struct Imported {
    /// `source.txt`, `wording.md`, `wording.toml`, `review.txt` and, if there are any, `errata.toml` and
    /// `findings.toml`.
    pub files: PackFiles,
    /// The pack, loaded.
    pub wording: Wording,
    /// What a person should review, in the order of the lines.
    pub guesses: Vec<Guess>,
}

impl Imported {
    /// The guesses by rank: all that need accepting, and the first of the rest.
    pub fn report(&self, language: Language) -> String {
        report::ranked(&self.guesses, language, REPORTED)
    }
}

/// Why there is no pack.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The DOCX cannot be read, for this reason.
    Docx(String),
    /// The text has no heading, marker or bullet.
    NoClauses,
    /// The pack would not load or would depart from its source, in this way.
    Unproven(String),
    /// The PDF gives no text, for this reason.
    Pdf(PdfError),
    /// The text is laid out in columns, as on this line.
    Columns(usize),
    /// It is a web page that gives no pack, such as a site sends in place of a file.
    WebPage,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Docx(cause) => write!(f, "it cannot be read as a DOCX: {cause}"),
            Self::NoClauses => f.write_str("it has no article and no numbered paragraph"),
            Self::Unproven(cause) => write!(f, "the pack would not be true to it: {cause}"),
            Self::Pdf(cause) => cause.fmt(f),
            Self::Columns(line) => write!(f, "it is laid out in two columns, as on line {line}"),
            Self::WebPage => f.write_str("it is a web page"),
        }
    }
}

impl std::error::Error for Error {}
