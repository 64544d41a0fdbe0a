//! The text that a PDF prints.
//!
//! The passes over the glyphs of its pages, in order: `span`, `furniture`, `table`, `columns`, `paragraph`.

mod columns;
mod furniture;
mod paragraph;
mod span;
mod table;

use std::fmt;

use hayro_syntax::{Pdf, object::Dict};
use klauzula_i18n::Locale;
use klauzula_pdf::{Glyph, Reader, Refusal};
use klauzula_values::{Language, Message};
use klauzula_wording::finding::Kind;

use self::span::Page;
use crate::guess::{Guesses, said};

/// What its streams may unpack to.
const MOST_BYTES: usize = 256 << 20;
const MOST_PAGES: usize = 1000;
/// On one page. A dense table has some hundreds.
const MOST_SPANS: usize = 10_000;
/// A scan may carry a stamp or a page number as text, but not this many letters.
const FEWEST_LETTERS: usize = 30;

/// Why a PDF gives no text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PdfError {
    /// It is cut short, or a part of it cannot be decoded.
    Damaged,
    /// It opens only with a password.
    Encrypted,
    /// Its pages are pictures.
    NoText,
    /// Its fonts do not say which letters they draw.
    UnknownLetters,
    /// It has more pages, or unpacks to more, than a wording does.
    TooLarge,
    /// Its reading failed, or was given up after a minute.
    Abandoned,
}

impl PdfError {
    fn of(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Damaged => Self::Damaged,
            Refusal::Encrypted => Self::Encrypted,
            Refusal::TooLarge => Self::TooLarge,
        }
    }

    /// The cause, with the way out as its hint.
    #[doc(hidden)]
    pub fn to_message(self) -> Message {
        match self {
            Self::Damaged | Self::Abandoned => Message::new("fault-import-pdf-damaged"),
            Self::Encrypted => Message::new("fault-import-pdf-encrypted"),
            Self::NoText => Message::new("fault-import-pdf-no-text"),
            Self::UnknownLetters => Message::new("fault-import-pdf-letters"),
            Self::TooLarge => Message::new("fault-import-pdf-too-large").with("pages", MOST_PAGES),
        }
    }
}

impl fmt::Display for PdfError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Locale::new(Language::En).text(&self.to_message()))
    }
}

impl std::error::Error for PdfError {}

pub(crate) struct Extracted {
    /// A paragraph a line, with `#` before large type and `**` round bold words.
    pub(crate) text: String,
    /// The page of each line of `text`.
    pub(crate) pages: Vec<usize>,
    pub(crate) guesses: Guesses,
}

pub(crate) fn text(bytes: &[u8]) -> Result<Extracted, PdfError> {
    let bytes = bytes.to_vec();
    klauzula_pdf::apart(move || read(bytes)).unwrap_or(Err(PdfError::Abandoned))
}

fn read(bytes: Vec<u8>) -> Result<Extracted, PdfError> {
    let pdf = open(bytes)?;
    let mut reader = Reader::new(MOST_BYTES);
    let mut pages = Vec::new();
    let mut doubts = Vec::new();
    for (page, number) in pdf.pages().iter().zip(1..) {
        let drawn = reader.page(page).map_err(PdfError::of)?;
        let letters = |glyphs: &[Glyph]| glyphs.iter().filter(|glyph| !glyph.is_space()).count();
        if drawn.has_large_picture && letters(&drawn.glyphs) < FEWEST_LETTERS {
            doubts.push((number, Kind::PageWithoutText));
        } else if letters(&drawn.turned) > letters(&drawn.glyphs).max(10 * FEWEST_LETTERS) {
            doubts.push((number, Kind::TurnedText));
        } else if drawn.hidden * 2 > drawn.glyphs.len() {
            doubts.push((number, Kind::RecognisedText));
        }
        let (width, height) = page.render_dimensions();
        let spans = span::of(&drawn.glyphs);
        if spans.len() > MOST_SPANS {
            return Err(PdfError::TooLarge);
        }
        pages.push(Page { width, height, spans });
    }
    check_letters(&pages)?;
    let body = span::Style::commonest(pages.iter().flat_map(|page| &page.spans));
    let furniture = furniture::take_running_heads(&mut pages);
    let footnotes = furniture::take_footnotes(&mut pages, body);
    pages.iter_mut().for_each(table::join_rows);
    let columns = pages.into_iter().zip(1..).flat_map(|(page, number)| columns::of(page, number));
    let (text, pages) = paragraph::write(&columns.collect::<Vec<_>>(), &footnotes, body);

    let line_of =
        |page: usize| pages.iter().position(|found| *found >= page).unwrap_or(pages.len().saturating_sub(1)) + 1;
    let mut guesses = Guesses::default();
    for (page, text) in furniture {
        guesses.routine(line_of(page), said("dropped", text));
    }
    for (page, kind) in doubts {
        guesses.finding(line_of(page), kind, page.to_string(), "");
    }
    Ok(Extracted { text, pages, guesses })
}

fn open(bytes: Vec<u8>) -> Result<Pdf, PdfError> {
    // The parser mends a file that is cut short, and would give a part of the wording for the whole.
    let end = bytes.iter().rposition(|byte| *byte != 0).unwrap_or_default();
    let has_end = bytes[end.saturating_sub(1024)..].windows(5).any(|word| word == b"%%EOF");
    let pdf = klauzula_pdf::open(bytes, MOST_BYTES).map_err(PdfError::of)?;
    let root = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id());
    let declared = root.and_then(|root| root.get::<Dict<'_>>("Pages")?.get::<usize>("Count"));
    match pdf.pages().len() {
        count if count > MOST_PAGES => Err(PdfError::TooLarge),
        count if !has_end || count == 0 || declared.is_none_or(|declared| declared > count) => Err(PdfError::Damaged),
        _ => Ok(pdf),
    }
}

fn check_letters(pages: &[Page]) -> Result<(), PdfError> {
    let signs =
        || pages.iter().flat_map(|page| &page.spans).flat_map(|span| &span.words).flat_map(|word| word.text.chars());
    let letters = signs().filter(|sign| sign.is_alphabetic()).count();
    let unknown = signs().filter(|sign| *sign == char::REPLACEMENT_CHARACTER).count();
    if unknown * 10 > letters {
        Err(PdfError::UnknownLetters)
    } else if letters < FEWEST_LETTERS {
        Err(PdfError::NoText)
    } else {
        Ok(())
    }
}
