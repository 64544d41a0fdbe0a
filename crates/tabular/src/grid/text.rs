//! Streams a delimited text file, whatever its encoding, separator and line ends.

use std::io::{self, Read, Seek};

use encoding_rs::{Decoder, Encoding, UTF_8};
use klauzula_values::Message;

use super::{
    Cell, Flaw,
    flaw::{row_too_large, unpacks_too_far, unreadable},
    rows::{Input, Rows, Stop},
};
use crate::{decode, limits, local::date::When};

/// Bytes that a guess at the encoding sees at once.
const SAMPLE: u64 = 1 << 20;
const CHUNK: usize = 64 << 10;
const TAGS: &str = "<?xml <!doctype <!-- <html <head <meta <style <body <table <div <h1 <h2 <h3 <p> <workbook";

pub(super) struct Text<'a> {
    input: Input<'a>,
    pub(super) encoding: &'static Encoding,
    pub(super) separator: u8,
    /// Whether the first line is Excel's `sep=;`.
    names_separator: bool,
    /// Whether it is HTML or XML instead.
    pub(super) is_markup: bool,
}

impl<'a> Text<'a> {
    pub(super) fn open(mut input: Input<'a>) -> Result<Self, Flaw> {
        let encoding = encoding(&mut input).map_err(unreadable)?;
        let mut start = Vec::new();
        let lines = Lines::new(&mut input, encoding).map_err(unreadable)?;
        lines.take(CHUNK as u64).read_to_end(&mut start).map_err(unreadable)?;
        let start = String::from_utf8_lossy(&start);
        let start = start.trim_start_matches(['\n', '\u{feff}']);
        let opening = start.trim_start().chars().take(9).collect::<String>().to_lowercase();
        if opening.starts_with("%pdf") {
            return Err(Message::new("fault-not-sheet").into());
        } else if start.contains('\0') {
            return Err(Message::new("fault-not-text").into());
        }
        let named = named_separator(start.lines().next().unwrap_or_default());
        Ok(Self {
            input,
            encoding,
            separator: named.unwrap_or_else(|| separator(start)),
            names_separator: named.is_some(),
            is_markup: TAGS.split(' ').any(|tag| opening.starts_with(tag)),
        })
    }

    pub(super) fn whole(&mut self) -> Result<String, Flaw> {
        let mut lines = Lines::new(&mut self.input, self.encoding).map_err(unreadable)?;
        let mut text = String::new();
        while lines.refill().map_err(unreadable)? {
            text += &String::from_utf8_lossy(lines.ready.get_ref());
            if text.len() as u64 > limits::UNPACKED_BYTES {
                return Err(unpacks_too_far(limits::UNPACKED_BYTES));
            }
        }
        Ok(text)
    }

    pub(super) fn read(&mut self, rows: &mut Rows<'_>) -> Result<(), Stop> {
        let lines = Lines::new(&mut self.input, self.encoding).map_err(unreadable)?;
        let mut builder = csv::ReaderBuilder::new();
        let mut reader = builder.delimiter(self.separator).has_headers(false).flexible(true).from_reader(lines);
        let (mut record, mut skip) = (csv::StringRecord::new(), self.names_separator);
        loop {
            let line = |number: u64| u32::try_from(number).unwrap_or(u32::MAX);
            let after_last = line(reader.position().line());
            match reader.read_record(&mut record) {
                Ok(true) => reader.get_mut().in_row = 0,
                Ok(false) => return Ok(()),
                Err(_) if reader.get_ref().in_row > limits::ROW_BYTES => {
                    return rows.flush().and(Err(row_too_large(after_last).into()));
                }
                Err(error) => return Err(unreadable(error.into()).into()),
            }
            // Counted back from its end, because the reader takes blank lines for the start of the next row.
            let next = line(reader.position().line() - record.as_slice().matches('\n').count() as u64);
            // Every line has its end, so only an open quote can run into the end of the file.
            if reader.get_ref().is_spent {
                return rows.flush().and(Err(Flaw::at(next, Message::new("fault-open-quote")).into()));
            }
            if swallows_rows(&record, self.separator.into()) {
                return rows.flush().and(Err(Flaw::at(next - 1, Message::new("fault-stray-quote")).into()));
            }
            if !std::mem::take(&mut skip) {
                for (column, field) in record.iter().enumerate() {
                    rows.put(next - 1, column, cell(field), None)?;
                }
            }
        }
    }
}

/// A quote that was meant as a letter makes one cell of all up to the next. Then its lines have dates, and the separators
/// of whole rows.
fn swallows_rows(record: &csv::StringRecord, separator: char) -> bool {
    let is_rows = |field: &str| {
        let (breaks, separators) = (field.matches('\n').count(), field.matches(separator).count());
        let mut later_cells =
            field.lines().skip(1).filter(|line| line.contains(separator)).flat_map(|line| line.split(separator));
        separators + 1 >= breaks * (record.len() - 1)
            && later_cells.any(|cell| When::parse(cell.trim(), true).is_some())
    };
    record.as_slice().contains('\n') && record.iter().any(is_rows)
}

fn cell(field: &str) -> Cell {
    if field.contains('\u{fffd}') {
        return Cell::Error(field.to_owned());
    }
    // Exports write ="0412" to stop Excel from changing a value.
    let guarded = field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    Cell::of_text(guarded.unwrap_or(field))
}

/// Reads on until a part of the file tells the encodings apart: the first accent may come after a million rows.
fn encoding(input: &mut Input<'_>) -> io::Result<&'static Encoding> {
    let (mut sample, mut found) = (Vec::new(), UTF_8);
    for part in 0.. {
        sample.clear();
        if input.by_ref().take(SAMPLE).read_to_end(&mut sample)? == 0 {
            break;
        }
        // A sample must not end inside a letter.
        let mut byte = [0];
        while sample.len() < SAMPLE as usize + 64 && !sample[sample.len() - 1].is_ascii() && input.read(&mut byte)? > 0
        {
            sample.push(byte[0]);
        }
        if part == 0 || !sample.is_ascii() {
            found = decode::encoding_of(&sample).0;
            let is_open = match found.is_single_byte() {
                true => !sample.iter().any(|byte| matches!(byte, 0x80..=0x9f | 0xa1..=0xbf)),
                false => found == UTF_8 && sample.is_ascii(),
            };
            if !is_open {
                break;
            }
        }
    }
    Ok(found)
}

fn named_separator(line: &str) -> Option<u8> {
    let line = line.trim_matches(['"', ' ']);
    let (name, rest) = line.split_at_checked(4)?;
    let separator = *rest.as_bytes().first().filter(|byte| byte.is_ascii_punctuation() || **byte == b'\t')?;
    name.eq_ignore_ascii_case("sep=").then_some(separator)
}

/// The separator that most lines hold outside quotes. A comma must beat the others, since it also marks decimals.
fn separator(start: &str) -> u8 {
    let unquoted: String = start.split('"').step_by(2).collect::<Vec<_>>().join("x");
    let lines = |holds: &dyn Fn(&str) -> bool| unquoted.lines().filter(|line| holds(line.trim())).count();
    let others = [b'|', b'\t', b';'].map(|separator| (lines(&|line| line.contains(char::from(separator))), separator));
    let (count, other) = others.into_iter().max_by_key(|(count, _)| *count).unwrap_or((0, b','));
    // A mark before a space is more often prose.
    let tight = |mark: u8| lines(&|line| line.split(char::from(mark)).skip(1).any(|rest| !rest.starts_with(' ')));
    let to_beat = if tight(other) == 0 { count } else { 4 * count };
    if count == 0 || tight(b',') > count || lines(&|line| line.contains(',')) > to_beat { b',' } else { other }
}

/// The file as UTF-8 in which every line, the last one too, ends in `\n`.
struct Lines<'i, 'a> {
    input: &'i mut Input<'a>,
    /// Until the input ends.
    decoder: Option<Decoder>,
    ready: io::Cursor<Vec<u8>>,
    after_return: bool,
    /// Bytes given out since the last whole row.
    in_row: usize,
    is_spent: bool,
}

impl<'i, 'a> Lines<'i, 'a> {
    fn new(input: &'i mut Input<'a>, encoding: &'static Encoding) -> io::Result<Self> {
        input.rewind()?;
        let (decoder, ready) = (Some(encoding.new_decoder_with_bom_removal()), io::Cursor::default());
        Ok(Self { input, decoder, ready, after_return: false, in_row: 0, is_spent: false })
    }

    /// Whether there was more to decode.
    fn refill(&mut self) -> io::Result<bool> {
        let Some(decoder) = &mut self.decoder else { return Ok(false) };
        let mut bytes = Vec::with_capacity(CHUNK);
        let is_last = self.input.by_ref().take(CHUNK as u64).read_to_end(&mut bytes)? == 0;
        let mut text = String::with_capacity(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(4 * CHUNK));
        let _ = decoder.decode_to_string(&bytes, &mut text, is_last);
        if std::mem::replace(&mut self.after_return, text.ends_with('\r')) && text.starts_with('\n') {
            text.remove(0);
        }
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        if is_last {
            text.push('\n');
            self.decoder = None;
        }
        self.ready = io::Cursor::new(text.into_bytes());
        Ok(true)
    }
}

impl Read for Lines<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.in_row > limits::ROW_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        loop {
            let count = self.ready.read(buffer)?;
            self.in_row += count;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            } else if !self.refill()? {
                self.is_spent = true;
                return Ok(0);
            }
        }
    }
}
