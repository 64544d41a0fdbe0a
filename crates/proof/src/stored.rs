//! Reading a stored file: a record, and in a PDF the pages around it.

use std::{borrow::Cow, fs::File, io::Read, path::Path};

use klauzula_claim::{Document, Fault};
use klauzula_values::{Message, text::excerpt};
use serde::de::DeserializeOwned;
use serde_json::{Value, value::RawValue};

use crate::{
    attachment,
    limits::{MOST_RECORD_BYTES, MOST_VALUES, too_large},
    outline::{outline, record_text},
    pages::{self, Page, from_pdf},
    record::{FORMAT, Record},
};

/// A record whose claim is read apart, as a document.
pub(crate) type StoredRecord = Record<serde::de::IgnoredAny>;

pub(crate) struct Stored {
    /// An error is what keeps the record from being one as Klauzula writes them.
    pub(crate) record: Result<StoredRecord, String>,
    pub(crate) claim: Document,
    pub(crate) pdf: Option<StoredPdf>,
}

pub(crate) struct StoredPdf {
    pub(crate) pages: Vec<Page>,
    pub(crate) other_attachments: Vec<String>,
}

fn is_pdf(bytes: &[u8]) -> bool {
    bytes.starts_with(b"%PDF")
}

/// A file's bytes, unless no record is that large.
#[doc(hidden)]
pub fn read_file(path: &Path) -> Result<Vec<u8>, Fault> {
    let unreadable = |error| klauzula_files::unreadable(path, &error);
    let file = File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    if size > MOST_RECORD_BYTES as u64 {
        return Err(Fault::in_file(&path.display().to_string(), None, too_large()));
    }
    // A pipe tells no size.
    let mut bytes = Vec::with_capacity(size as usize + 1);
    file.take(MOST_RECORD_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

impl Stored {
    /// Bytes that it owns are freed before the claim is parsed.
    pub(crate) fn read(bytes: Cow<'_, [u8]>) -> Result<Self, Message> {
        if !is_pdf(&bytes) {
            return Self::read_record(bytes, None);
        }
        let (record, pdf) = from_pdf(bytes.into_owned(), |pdf| {
            let attached = attachment::find(pdf)?;
            Ok((attached.record, StoredPdf { pages: pages::read(pdf)?, other_attachments: attached.others }))
        })?;
        Self::read_record(record.into(), Some(pdf))
    }

    fn read_record(bytes: Cow<'_, [u8]>, pdf: Option<StoredPdf>) -> Result<Self, Message> {
        let text = record_text(&bytes, MOST_VALUES)?;
        let outline = outline(&text)?;
        let (record, claim) = (parse(&text, outline.format)?, outline.claim.get().to_owned());
        drop(text);
        drop(bytes);
        Ok(Self { record, claim: Document::of_record(&claim)?, pdf })
    }
}

/// A later `format` is refused. The inner error is what keeps the text from being a record as Klauzula writes them.
fn parse<C: DeserializeOwned>(text: &str, format: &RawValue) -> Result<Result<Record<C>, String>, Message> {
    match format.get().parse::<u64>() {
        Ok(number) if number > FORMAT.into() => {
            Err(Message::new("fault-later-format").with("value", excerpt(format.get())).with("newest", FORMAT))
        }
        Ok(number) if number == u64::from(FORMAT) => {
            Ok(serde_json::from_str(text).map_err(|error| error.to_string().chars().take(200).collect()))
        }
        _ => Ok(Err(format!("format = {}", excerpt(format.get())))),
    }
}

/// The bytes, or the record that they carry as a PDF.
fn record_bytes(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Message> {
    Ok(if is_pdf(bytes) { from_pdf(bytes.into(), attachment::find)?.record.into() } else { bytes.into() })
}

impl<C: DeserializeOwned> Record<C> {
    /// Reads the record that the bytes are, or that they carry as a PDF, with its claim as a `C`. Every step of it has a
    /// value, but nothing else is proved.
    #[doc(hidden)]
    pub fn read(bytes: &[u8]) -> Result<Self, Message> {
        let damaged = |cause: String| Message::new("fault-record-malformed").with("cause", cause);
        let bytes = record_bytes(bytes)?;
        let text = record_text(&bytes, MOST_VALUES)?;
        let record: Self = parse(&text, outline(&text)?.format)?.map_err(damaged)?;
        match record.steps.iter().find(|step| step.figure().is_none()) {
            Some(step) => Err(damaged(excerpt(&format!("{} = {}", step.id, step.value)))),
            None => Ok(record),
        }
    }
}

/// The same record as plain JSON, whatever its keys hold, if it is small enough for a form.
#[doc(hidden)]
pub fn find_record(bytes: &[u8]) -> Result<Value, Message> {
    let bytes = record_bytes(bytes)?;
    let text = record_text(&bytes, MOST_VALUES / 6)?;
    outline(&text)?;
    serde_json::from_str(&text).map_err(|_| Message::new("fault-not-record"))
}
