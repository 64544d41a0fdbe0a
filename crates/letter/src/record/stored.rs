//! What does a stored file hold? A record, and in a PDF the pages around it.

use std::{borrow::Cow, fs::File, io::Read, path::Path};

use hayro_syntax::{Pdf, object::Name};
use klauzula_calculator::Decision;
use klauzula_claim::{Document, Fault, decode_text};
use klauzula_pdf::{Drawn, Reader, Refusal};
use klauzula_values::{Currency, Message, text::excerpt};
use serde::Deserialize;
use serde_json::{Value, value::RawValue};

use super::{
    FORMAT, MOST_BYTES, MOST_PDF_BYTES, Printed, Reason, RecordedStep, Reduction,
    attachment::{self, tables, text},
    page_digest,
};
use crate::render::pdf::MOST_PAGES;

/// Commas and brackets, each of which may cost fifty bytes. A step has about twenty.
const MOST_VALUES: usize = 9_000_000;

pub(crate) struct Stored {
    /// An error is what keeps the record from being one as Klauzula writes them.
    pub(crate) record: Result<StoredRecord, String>,
    pub(crate) claim: Document,
    pub(crate) pdf: Option<Pages>,
}

#[derive(Deserialize)]
pub(crate) struct StoredRecord {
    pub(crate) version: String,
    pub(crate) wording: String,
    pub(crate) digest: String,
    pub(crate) currency: Currency,
    pub(crate) decision: Decision,
    pub(crate) indemnity: String,
    pub(crate) payable: String,
    pub(crate) reasons: Vec<Reason>,
    pub(crate) steps: Vec<RecordedStep>,
    pub(crate) reductions: Vec<Reduction>,
    pub(crate) letter: Option<Printed>,
}

/// What makes a text a record at all.
#[derive(Deserialize)]
struct Outline<'a> {
    #[serde(borrow)]
    format: &'a RawValue,
    #[serde(borrow)]
    claim: &'a RawValue,
    #[serde(borrow)]
    steps: &'a RawValue,
}

pub(crate) struct Pages {
    pub(crate) pages: Vec<Page>,
    pub(crate) other_attachments: Vec<String>,
}

pub(crate) struct Page {
    pub(crate) digest: String,
    pub(crate) phrases: Vec<Phrase>,
    /// The words of each note, stamp, field or signature on it.
    pub(crate) annotations: Vec<String>,
}

/// Words of one size that follow each other on one line.
pub(crate) struct Phrase {
    pub(crate) text: String,
    pub(crate) size: f32,
}

fn too_large() -> Message {
    Message::new("fault-verify-too-large").with("megabytes", MOST_BYTES >> 20).with("pdf", MOST_PDF_BYTES >> 20)
}

pub(super) fn refused(refusal: Refusal) -> Message {
    match refusal {
        Refusal::TooLarge => too_large(),
        Refusal::Damaged | Refusal::Encrypted => Message::new("fault-not-record"),
    }
}

fn is_pdf(bytes: &[u8]) -> bool {
    bytes.starts_with(b"%PDF")
}

/// A file's bytes, unless no record is that large.
pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>, Fault> {
    let unreadable = |error| klauzula_files::unreadable(path, &error);
    let file = File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    if size > MOST_BYTES as u64 {
        return Err(Fault::in_file(&path.display().to_string(), None, too_large()));
    }
    // A pipe tells no size.
    let mut bytes = Vec::with_capacity(size as usize + 1);
    file.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

/// Reads a PDF within the limits, and apart from the caller's thread.
fn from_pdf<T: Send + 'static>(bytes: Cow<'_, [u8]>, read: fn(&Pdf) -> Result<T, Message>) -> Result<T, Message> {
    if bytes.len() > MOST_PDF_BYTES {
        return Err(too_large());
    }
    let bytes = bytes.into_owned();
    klauzula_pdf::apart(move || read(&klauzula_pdf::open(bytes, MOST_PDF_BYTES).map_err(refused)?)).map_err(refused)?
}

fn record_text(bytes: &[u8], most_values: usize) -> Result<Cow<'_, str>, Message> {
    if bytes.len() > MOST_BYTES || bytes.iter().filter(|byte| b",[{".contains(byte)).count() > most_values {
        return Err(too_large());
    }
    // Most need no decoding, and a copy of a large one would be dear.
    let plain = str::from_utf8(bytes).ok().filter(|text| text.starts_with('{') && !text.contains('\0'));
    plain.map_or_else(|| decode_text(bytes).map_err(|_| Message::new("fault-not-record")), |text| Ok(text.into()))
}

fn outline(text: &str) -> Result<Outline<'_>, Message> {
    match serde_json::from_str::<Outline<'_>>(text) {
        Ok(found) if found.claim.get().starts_with('{') && found.steps.get().starts_with('[') => Ok(found),
        Err(error) if !error.is_data() && text.trim_start().starts_with('{') => {
            Err(Message::new("fault-record-damaged").with("cause", error.to_string()))
        }
        _ => Err(Message::new("fault-not-record")),
    }
}

pub(super) fn is_record(bytes: &[u8]) -> bool {
    record_text(bytes, MOST_VALUES).is_ok_and(|text| outline(&text).is_ok())
}

impl Stored {
    /// Bytes that it owns are freed before the claim is parsed.
    pub(crate) fn read(bytes: Cow<'_, [u8]>) -> Result<Self, Message> {
        if !is_pdf(&bytes) {
            return Self::read_record(bytes, None);
        }
        let (record, pages) = from_pdf(bytes, |pdf| {
            let attached = attachment::find(pdf)?;
            Ok((attached.record, Pages { pages: pages(pdf)?, other_attachments: attached.others }))
        })?;
        Self::read_record(record.into(), Some(pages))
    }

    fn read_record(bytes: Cow<'_, [u8]>, pdf: Option<Pages>) -> Result<Self, Message> {
        let text = record_text(&bytes, MOST_VALUES)?;
        let Outline { format, claim, .. } = outline(&text)?;
        if format.get().parse::<u64>().is_ok_and(|format| format > FORMAT.into()) {
            return Err(Message::new("fault-later-format").with("value", excerpt(format.get())).with("newest", FORMAT));
        }
        let claim = claim.get().to_owned();
        let record = match format.get() == FORMAT.to_string() {
            true => serde_json::from_str(&text).map_err(|error| error.to_string().chars().take(200).collect()),
            false => Err(format!("format = {}", excerpt(format.get()))),
        };
        drop(text);
        drop(bytes);
        Ok(Self { record, claim: Document::of_record(&claim)?, pdf })
    }
}

fn pages(pdf: &Pdf) -> Result<Vec<Page>, Message> {
    if pdf.pages().len() > MOST_PAGES {
        return Err(too_large());
    }
    let (mut reader, mut pages, mut annotations_so_far) = (Reader::new(MOST_PDF_BYTES), Vec::new(), 0);
    for page in pdf.pages().iter() {
        let Drawn { mut glyphs, turned, .. } = reader.page(page).map_err(refused)?;
        glyphs.extend(turned);
        let mut phrases: Vec<Phrase> = Vec::new();
        let follows = |one: &klauzula_pdf::Glyph, next: &klauzula_pdf::Glyph| {
            (one.baseline - next.baseline).abs().max((one.right - next.left).abs()) < one.size / 2.0
                && (one.size - next.size).abs() < 0.1
        };
        for run in glyphs.chunk_by(follows) {
            phrases.push(Phrase { text: run.iter().map(|glyph| glyph.text.as_str()).collect(), size: run[0].size });
        }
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
        let digest = page_digest(phrases.iter().map(|phrase| phrase.text.as_str()));
        pages.push(Page { digest, phrases, annotations });
    }
    Ok(pages)
}

/// The record that the bytes are, or that they carry as a PDF, if it is small enough for a form.
#[doc(hidden)]
pub fn find_record(bytes: &[u8]) -> Result<Value, Message> {
    let attached = is_pdf(bytes).then(|| from_pdf(bytes.into(), attachment::find)).transpose()?;
    let text = record_text(attached.as_ref().map_or(bytes, |attached| &attached.record), MOST_VALUES / 6)?;
    outline(&text)?;
    serde_json::from_str(&text).map_err(|_| Message::new("fault-not-record"))
}
