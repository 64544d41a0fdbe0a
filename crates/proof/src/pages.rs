//! What a PDF's pages show: their phrases, where each stands, and the notes that were added to them.

use hayro_syntax::{Pdf, object::Name};
use klauzula_pdf::{Drawn, Glyph, Reader};
use klauzula_values::Message;
use sha2::{Digest, Sha256};

use crate::{
    attachment::{tables, text},
    limits::{MOST_PAGES, MOST_PDF_BYTES, refused, too_large},
};

pub(crate) struct Page {
    /// In the order in which they are drawn.
    pub(crate) phrases: Vec<Phrase>,
    /// The words of each note, stamp, field or signature on it.
    annotations: Vec<String>,
}

/// Words of one size that follow each other on one line. Lengths are in points.
pub(crate) struct Phrase {
    pub(crate) text: String,
    pub(crate) size: f32,
    pub(crate) left: f32,
    pub(crate) baseline: f32,
}

/// The SHA-256 of a page's texts, in the order in which they are drawn. White space does not count, since a PDF need not
/// keep it.
pub fn page_digest<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let mut hasher = Sha256::new();
    texts.into_iter().flat_map(str::split_whitespace).for_each(|word| hasher.update(word));
    hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Every phrase's text, with the number of its page.
pub(crate) fn numbered(pages: &[Page]) -> impl Iterator<Item = (usize, &Phrase)> {
    (1..).zip(pages).flat_map(|(number, page)| page.phrases.iter().map(move |phrase| (number, phrase)))
}

/// The words of the notes and stamps on the pages, each with the number of its page.
pub(crate) fn notes(pages: &[Page]) -> Vec<(usize, &str)> {
    (1..).zip(pages).flat_map(|(number, page)| page.annotations.iter().map(move |note| (number, &**note))).collect()
}

/// Opens a PDF within the limits, and reads it apart from the caller's thread.
pub(crate) fn from_pdf<T: Send + 'static>(bytes: Vec<u8>, read: fn(&Pdf) -> Result<T, Message>) -> Result<T, Message> {
    if bytes.len() > MOST_PDF_BYTES {
        return Err(too_large());
    }
    klauzula_pdf::apart(move || read(&klauzula_pdf::open(bytes, MOST_PDF_BYTES).map_err(refused)?)).map_err(refused)?
}

pub(crate) fn read(pdf: &Pdf) -> Result<Vec<Page>, Message> {
    if pdf.pages().len() > MOST_PAGES {
        return Err(too_large());
    }
    let (mut reader, mut pages, mut annotations_so_far) = (Reader::new(MOST_PDF_BYTES), Vec::new(), 0);
    for page in pdf.pages().iter() {
        let Drawn { mut glyphs, turned, .. } = reader.page(page).map_err(refused)?;
        glyphs.extend(turned);
        let mut annotations = Vec::new();
        for note in tables(page.raw(), "Annots") {
            let is_link = note.get::<Name<'_>>("Subtype").is_some_and(|kind| *kind == *b"Link");
            if !is_link || note.contains_key("AP") {
                let words = ["Contents", "V"].into_iter().filter_map(|key| note.get(key)).map(|words| text(&words));
                annotations.push(words.collect::<Vec<_>>().join("\n"));
                annotations_so_far += 1;
            }
            if annotations_so_far > MOST_PAGES {
                return Err(too_large());
            }
        }
        pages.push(Page { phrases: glyphs.chunk_by(follows).map(phrase).collect(), annotations });
    }
    Ok(pages)
}

fn follows(one: &Glyph, next: &Glyph) -> bool {
    let gap = (one.baseline - next.baseline).abs().max((one.right - next.left).abs());
    gap < one.size / 2.0 && (one.size - next.size).abs() < 0.1
}

fn phrase(glyphs: &[Glyph]) -> Phrase {
    let Glyph { size, left, baseline, .. } = glyphs[0];
    Phrase { text: glyphs.iter().map(|glyph| glyph.text.as_str()).collect(), size, left, baseline }
}
