//! Turns a file's bytes into text, within the limit on its size.

use std::{borrow::Cow, io::Read, path::Path};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use klauzula_files::unreadable;
use klauzula_values::Message;

use crate::{code_page, limits};

/// A file's bytes, unless it is past the limit.
pub fn read_file(path: &Path) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes));
    read.map_err(|error| unreadable(path, &error))?;
    within_limit(bytes.len() as u64).map(|()| bytes)
}

pub fn within_limit(bytes: u64) -> Result<(), Message> {
    let too_large = || Message::new("fault-file-too-large").with("megabytes", (limits::FILE_BYTES >> 20) as u32);
    if bytes > limits::FILE_BYTES { Err(too_large()) } else { Ok(()) }
}

/// The text with `\n` line ends, and the encoding that it was read in.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, &'static Encoding), Message> {
    let (encoding, mark) = encoding_of(bytes);
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    let text = text.filter(|text| !text.contains('\0')).ok_or_else(|| Message::new("fault-not-text"))?;
    Ok((if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text }, encoding))
}

/// The encoding, and the length of its mark.
pub fn encoding_of(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0))
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(256)];
    let mostly_zero = |start| {
        head.contains(&0) && head.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count() * 4 > head.len()
    };
    if mostly_zero(1) {
        UTF_16LE
    } else if mostly_zero(0) {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_ok() || is_damaged_utf8(bytes) {
        UTF_8
    } else {
        code_page::guess(bytes)
    }
}

/// One stray byte must not turn every accented letter of a UTF-8 file into two wrong ones.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let letters: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    letters > bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}
