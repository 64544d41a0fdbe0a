//! Reads from an XLS file what calamine does not tell: number formats, what is hidden, page headers, and how far its
//! text expands.

use std::{
    collections::HashMap,
    io::{Cursor, Read},
    sync::Arc,
};

use encoding_rs::{UTF_16LE, WINDOWS_1250};

use super::{
    Flaw, NumberFormat, Remarks, Worksheet,
    flaw::{damaged, unpacks_too_far},
};
use crate::limits;

/// The formats of a sheet's numbers, by row and column.
pub(super) type Formats = HashMap<(u32, u32), Arc<NumberFormat>>;

const FORMULA: u16 = 0x06;
const END: u16 = 0x0a;
const HEADER: u16 = 0x14;
const FOOTER: u16 = 0x15;
const CONTINUE: u16 = 0x3c;
const COLUMNS: u16 = 0x7d;
const SHEET: u16 = 0x85;
const NUMBERS: u16 = 0xbd;
const STYLE: u16 = 0xe0;
const STRINGS: u16 = 0xfc;
const STRING_CELL: u16 = 0xfd;
const NUMBER: u16 = 0x203;
const ROW: u16 = 0x208;
const SHORT_NUMBER: u16 = 0x27e;
const FORMAT: u16 = 0x41e;
const BEGIN: u16 = 0x809;

/// Each sheet with its formats. A book is refused if its shared strings, copied into each cell, would fill the memory.
pub(super) fn survey(file: &[u8], remarks: &mut Remarks) -> Result<Vec<(Worksheet, Formats)>, Flaw> {
    let mut file = cfb::CompoundFile::open(Cursor::new(file)).map_err(damaged)?;
    let stream = file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).map_err(damaged)?;
    let mut book = Vec::new();
    stream.take(limits::UNPACKED_BYTES).read_to_end(&mut book).map_err(damaged)?;
    let is_unicode = word(&book, 4) >= 0x600;

    let (mut codes, mut styles, mut starts, mut lengths) = (HashMap::new(), Vec::new(), Vec::new(), Vec::new());
    let mut globals = records(&book).take_while(|(kind, _)| *kind != END).peekable();
    while let Some((kind, data)) = globals.next() {
        match kind {
            FORMAT => drop(codes.insert(word(data, 0), data.get(2..).and_then(|code| text(code, is_unicode)))),
            STYLE => styles.push(word(data, 2)),
            SHEET => starts.push(long(data, 0)),
            STRINGS => {
                let rest = std::iter::from_fn(|| globals.next_if(|(kind, _)| *kind == CONTINUE).map(|(_, data)| data));
                lengths = string_lengths(data.get(8..).unwrap_or_default(), rest);
            }
            _ => {}
        }
    }
    let code = |id: &u16| codes.get(id).and_then(Option::as_deref).unwrap_or_default();
    let format = |id: &u16| Arc::new(NumberFormat::new((*id).into(), code(id)));
    let styles: Vec<_> = styles.iter().take(usize::from(u16::MAX)).map(format).collect();

    let (mut sheets, mut unpacked) = (Vec::new(), 0);
    for start in starts {
        let (mut sheet, mut formats, mut depth) = (Worksheet::default(), Formats::new(), 0);
        for (kind, data) in records(book.get(start..).unwrap_or_default()) {
            unpacked += 4 + data.len() as u64;
            let count = match kind {
                NUMBER | SHORT_NUMBER | FORMULA => 1,
                NUMBERS => data.len().saturating_sub(6) / 6,
                _ => 0,
            };
            // A chart inside a sheet has records of its own.
            for index in (0..count).filter(|_| depth <= 1) {
                let format = styles.get(usize::from(word(data, 4 + 6 * index)));
                if let Some(format) = format.filter(|format| !format.says_nothing()) {
                    formats.insert((word(data, 0).into(), u32::from(word(data, 2)) + index as u32), Arc::clone(format));
                }
            }
            let ends_as_named = || word(data, 2).checked_add(count as u16) == word(data, data.len() - 2).checked_add(1);
            match kind {
                STRING_CELL => unpacked += lengths.get(long(data, 6)).map_or(0, |length| u64::from(*length)),
                // A run of numbers that does not end at the column it names makes calamine overflow.
                NUMBERS if count == 0 || !ends_as_named() => return Err(damaged(())),
                ROW if word(data, 12) & 0x20 != 0 => sheet.hidden_rows.add(usize::from(word(data, 0)) + 1, 1),
                COLUMNS if word(data, 8) & 1 != 0 => {
                    let [first, last] = [0, 2].map(|at| usize::from(word(data, at)));
                    sheet.hidden_columns.add(first, last.saturating_sub(first) + 1);
                }
                HEADER | FOOTER => remarks.add_margin(&text(data, is_unicode).unwrap_or_default()),
                BEGIN => depth += 1,
                END if depth <= 1 => break,
                END => depth -= 1,
                _ => {}
            }
            if unpacked > limits::UNPACKED_BYTES {
                return Err(unpacks_too_far(limits::UNPACKED_BYTES));
            }
        }
        sheets.push((sheet, formats));
    }
    Ok(sheets)
}

fn word(data: &[u8], at: usize) -> u16 {
    data.get(at..at + 2).map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]))
}

fn long(data: &[u8], at: usize) -> usize {
    usize::from(word(data, at)) | usize::from(word(data, at + 2)) << 16
}

fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (data, rest) = stream.get(4..)?.split_at_checked(word(stream, 2).into())?;
        let kind = word(stream, 0);
        stream = rest;
        Some((kind, data))
    })
}

/// A string that fills the rest of its record, after its length.
fn text(data: &[u8], is_unicode: bool) -> Option<String> {
    Some(match is_unicode {
        false => WINDOWS_1250.decode_without_bom_handling(data.get(1..)?).0.into_owned(),
        true if data.get(2)? & 1 == 1 => UTF_16LE.decode_without_bom_handling(data.get(3..)?).0.into_owned(),
        true => data.get(3..)?.iter().copied().map(char::from).collect(),
    })
}

/// The characters in each shared string. A string may run on into the next record, which restates its width.
fn string_lengths<'a>(mut data: &'a [u8], mut rest: impl Iterator<Item = &'a [u8]>) -> Vec<u16> {
    let mut next = || {
        while data.is_empty() {
            data = rest.next()?;
        }
        let (length, flags) = (word(data, 0), *data.get(2)?);
        let (runs, phonetic) = (usize::from(flags & 8 != 0), usize::from(flags & 4 != 0));
        let mut trailer = runs * 4 * usize::from(word(data, 3)) + phonetic * long(data, 3 + 2 * runs);
        data = data.get(3 + 2 * runs + 4 * phonetic..)?;
        let (mut left, mut width) = (usize::from(length), usize::from(flags & 1) + 1);
        while left * width > data.len() {
            left -= data.len() / width;
            let (flags, more) = rest.next()?.split_first()?;
            (width, data) = (usize::from(flags & 1) + 1, more);
        }
        data = &data[left * width..];
        while trailer > data.len() {
            trailer -= data.len();
            data = rest.next()?;
        }
        data = &data[trailer..];
        Some(length)
    };
    std::iter::from_fn(&mut next).collect()
}
