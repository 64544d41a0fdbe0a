//! The first look at a text that may be a record: its size, its encoding, and the three keys that every record has.

use std::borrow::Cow;

use klauzula_claim::decode_text;
use klauzula_values::Message;
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::limits::{MOST_RECORD_BYTES, MOST_VALUES, too_large};

#[derive(Deserialize)]
pub(crate) struct Outline<'a> {
    #[serde(borrow)]
    pub(crate) format: &'a RawValue,
    #[serde(borrow)]
    pub(crate) claim: &'a RawValue,
    #[serde(borrow)]
    steps: &'a RawValue,
}

pub(crate) fn record_text(bytes: &[u8], most_values: usize) -> Result<Cow<'_, str>, Message> {
    if bytes.len() > MOST_RECORD_BYTES || bytes.iter().filter(|byte| b",[{".contains(byte)).count() > most_values {
        return Err(too_large());
    }
    // Most need no decoding, and a copy of a large one would be dear.
    let plain = str::from_utf8(bytes).ok().filter(|text| text.starts_with('{') && !text.contains('\0'));
    plain.map_or_else(|| decode_text(bytes).map_err(|_| Message::new("fault-not-record")), |text| Ok(text.into()))
}

pub(crate) fn outline(text: &str) -> Result<Outline<'_>, Message> {
    match serde_json::from_str::<Outline<'_>>(text) {
        Ok(found) if found.claim.get().starts_with('{') && found.steps.get().starts_with('[') => Ok(found),
        Err(error) if !error.is_data() && text.trim_start().starts_with('{') => {
            Err(Message::new("fault-record-damaged").with("cause", error.to_string()))
        }
        _ => Err(Message::new("fault-not-record")),
    }
}

pub(crate) fn is_record(bytes: &[u8]) -> bool {
    record_text(bytes, MOST_VALUES).is_ok_and(|text| outline(&text).is_ok())
}
