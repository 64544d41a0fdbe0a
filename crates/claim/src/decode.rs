//! How do a file's bytes become text?

use std::{borrow::Cow, io::Read, path::Path};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250};
use klauzula_values::Message;

use crate::limits;

/// A file's bytes, unless it is past the limit.
pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes));
    let name = || path.display().to_string();
    match read {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
            Err(Message::new("fault-file-missing").with("file", name()))
        }
        Err(error) => Err(Message::new("fault-file-unreadable").with("file", name()).with("cause", error.to_string())),
        Ok(_) => within_limit(&bytes).map(|()| bytes),
    }
}

pub(crate) fn within_limit(bytes: &[u8]) -> Result<(), Message> {
    let too_large = || Message::new("fault-file-too-large").with("megabytes", (limits::FILE_BYTES >> 20) as u32);
    if bytes.len() as u64 > limits::FILE_BYTES { Err(too_large()) } else { Ok(()) }
}

/// A file's text with `\n` line ends, whether it is in UTF-8, UTF-16, Windows-1250 or ISO 8859-2.
///
/// # Errors
/// If the bytes are not text.
pub fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>, Message> {
    decode(bytes).map(|(text, _)| text)
}

/// The text with `\n` line ends, and the encoding that it was read in.
pub(crate) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, &'static Encoding), Message> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    let text = text.filter(|text| !text.contains('\0')).ok_or_else(|| Message::new("fault-not-text"))?;
    Ok((if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text }, encoding))
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(256)];
    let mostly_zero = |start| head.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count() * 4 > head.len();
    if mostly_zero(1) {
        UTF_16LE
    } else if mostly_zero(0) {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_ok() || is_damaged_utf8(bytes) {
        UTF_8
    } else {
        legacy_encoding(bytes)
    }
}

/// The two code pages differ, for our languages, only in š, ž, ť and ľ.
fn legacy_encoding(bytes: &[u8]) -> &'static Encoding {
    if bytes.iter().any(|byte| (0x80..=0x9f).contains(byte)) {
        return WINDOWS_1250;
    }
    // Š, š, Ž, Ľ and ľ in ISO 8859-2; signs or Polish letters in Windows-1250.
    let starts_iso_word =
        |pair: &[u8]| [0xa9, 0xb9, 0xae, 0xa5, 0xb5].contains(&pair[0]) && pair[1].is_ascii_alphabetic();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    if bytes.windows(2).any(starts_iso_word) || detector.guess(Some(b"cz"), Utf8Detection::Deny) == ISO_8859_2 {
        ISO_8859_2
    } else {
        WINDOWS_1250
    }
}

/// One stray byte must not turn every accented letter of a UTF-8 file into two wrong ones.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let letters: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    letters > bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}
