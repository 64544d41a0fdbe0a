//! The opening of a file, after measuring the streams that the parser unpacks by itself.
//!
//! Those hold cross-references or other objects. A cross-reference may point anywhere, even into another stream, and may
//! name any stream as holding objects. So every dictionary in the bytes is looked at, wherever it stands.

use std::collections::{HashMap, HashSet};

use hayro_syntax::{
    Filter, LoadPdfError, Pdf,
    object::{Array, Dict, MaybeRef, Name, ObjectIdentifier, Stream},
    reader::{Reader, ReaderContext, ReaderExt},
};

use crate::{Refusal, size, stream::Budget};

/// What the parser keeps for each object that a stream lists, which may take a single byte there.
const BYTES_PER_OBJECT: usize = 64;
/// Of an offset in a cross-reference table.
const OFFSET_DIGITS: usize = 10;
/// Of the tree of pages. A list of kids has one parent, but each revision of a file may keep a copy of that parent.
const MOST_COPIES: usize = 64;

/// A dictionary that is followed by a stream's data.
struct Found<'a> {
    offset: usize,
    dict: Dict<'a>,
    /// From the start of the data to the end of the file.
    tail: &'a [u8],
}

/// Opens a file whose object streams and cross-reference streams take at most `budget` bytes when unpacked. The parser's
/// buffers may take twice that.
///
/// # Errors
/// If they take more, or its pages multiply, or the file is damaged or needs a password.
pub fn open(bytes: Vec<u8>, budget: usize) -> Result<Pdf, Refusal> {
    check(&bytes, budget)?;
    Pdf::new(bytes).map_err(|error| match error {
        LoadPdfError::Decryption(_) => Refusal::Encrypted,
        LoadPdfError::Invalid => Refusal::Damaged,
    })
}

fn check(file: &[u8], budget: usize) -> Result<(), Refusal> {
    let mut budget = Budget { left: budget };
    let (mut streams, mut is_encrypted) = (Vec::new(), false);
    // The parser follows a list of kids once for each parent that refers to it, so forty lists with two parents each
    // make a million million pages.
    let mut parents: HashMap<ObjectIdentifier, usize> = HashMap::new();
    let mut count_parent = |dict: &Dict<'_>| {
        if let Some(kids) = dict.get_ref("Kids").filter(|_| may_be_of_type(dict, "Pages")) {
            *parents.entry(kids.into()).or_default() += 1;
        }
    };
    for (offset, dict) in dictionaries(file) {
        count_parent(&dict);
        is_encrypted |= dict.contains_key("Encrypt");
        streams.extend(Found::at(file, offset, dict));
    }

    // The numbers of the objects that hold others, and the offsets that entries point to.
    let (mut holders, mut places) = (HashSet::new(), HashSet::new());
    for found in &streams {
        if let Some([kind, place, index]) = found.dict.get::<[u8; 3]>("W")
            && place > 0
            && let Some(stream) = found.stream(file)
        {
            // The parser reads the kind as one byte, whatever width is declared.
            let [kind, place, index] = [kind.min(1), place, index].map(usize::from);
            let size = found.size(&stream, false, budget.left)?;
            budget.spend(cost(size, size / (kind + place + index)))?;
            let rows = stream.decoded_data().unwrap_or_default();
            for row in rows.chunks_exact(kind + place + index) {
                let field = row[kind..][..place].iter().fold(0, |number, byte| number << 8 | u32::from(*byte));
                match row[..kind] {
                    [] | [1] => places.insert(field),
                    [2] => holders.insert(field),
                    _ => false,
                };
            }
        }
    }

    let typed: HashSet<usize> =
        streams.iter().filter(|found| may_be_of_type(&found.dict, "ObjStm")).map(|found| found.offset).collect();
    let objects = if holders.is_empty() && typed.is_empty() { Vec::new() } else { objects(file, places) };
    // A later object may take the number of an object stream, and with it its part.
    holders.extend(objects.iter().filter(|(_, offset)| typed.contains(offset)).map(|(number, _)| number));
    let named = objects.iter().filter(|(number, _)| holders.contains(number)).map(|(_, offset)| *offset);
    let holding: HashSet<usize> = named.chain(typed).collect();
    for found in &streams {
        if holding.contains(&found.offset)
            && let Some(stream) = found.stream(file)
        {
            let size = found.size(&stream, is_encrypted, budget.left)?;
            // An object is listed with two numbers and two spaces.
            budget.spend(cost(size, found.dict.get::<usize>("N").unwrap_or(usize::MAX).min(size / 4)))?;
            if !is_encrypted {
                dictionaries(&stream.decoded_data().unwrap_or_default()).for_each(|(_, dict)| count_parent(&dict));
            }
        }
    }
    if parents.into_values().fold(1, usize::saturating_mul) > MOST_COPIES { Err(Refusal::TooLarge) } else { Ok(()) }
}

/// A type that is kept elsewhere may be any.
fn may_be_of_type(dict: &Dict<'_>, name: &str) -> bool {
    dict.get_ref("Type").is_some() || dict.get::<Name<'_>>("Type").is_some_and(|kind| *kind == *name.as_bytes())
}

fn cost(bytes: usize, objects: usize) -> usize {
    objects.saturating_mul(BYTES_PER_OBJECT).saturating_add(bytes)
}

/// Each with its offset.
fn dictionaries(bytes: &[u8]) -> impl Iterator<Item = (usize, Dict<'_>)> {
    let starts = (0..bytes.len()).filter(|offset| bytes[*offset] == b'<' && bytes.get(offset + 1) == Some(&b'<'));
    starts.filter_map(|offset| Some((offset, Reader::new(&bytes[offset..]).read(&ReaderContext::dummy())?)))
}

/// The number of each object that the parser may come upon, and the offset of its value. It starts in the middle of a
/// number only where an entry points: at one of `places`, or at an offset that a table may hold.
fn objects(file: &[u8], mut places: HashSet<u32>) -> Vec<(u32, usize)> {
    let mut starts = Vec::new();
    let mut offset = 0;
    for run in file.chunk_by(|one, next| one.is_ascii_digit() == next.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            starts.push(offset);
            let number = |digits: &[u8]| str::from_utf8(digits).ok()?.parse::<u32>().ok();
            places.extend(run.windows(OFFSET_DIGITS).filter_map(number));
        }
        offset += run.len();
    }
    let object_at = |start: usize| {
        let mut reader = Reader::new(file.get(start..)?);
        let id = reader.read_without_context::<ObjectIdentifier>()?;
        reader.skip_white_spaces_and_comments();
        Some((id.obj_number, start + reader.offset()))
    };
    starts.into_iter().chain(places.into_iter().map(|place| place as usize)).filter_map(object_at).collect()
}

impl<'a> Found<'a> {
    fn at(file: &'a [u8], offset: usize, dict: Dict<'a>) -> Option<Self> {
        let mut reader = Reader::new(&file[offset + dict.data().len()..]);
        reader.skip_white_spaces_and_comments();
        reader.forward_tag(b"stream")?;
        reader.forward_while(|byte| byte == b' ' || byte == b'\t');
        reader.read_eol()?;
        Some(Self { offset, dict, tail: reader.tail()? })
    }

    fn stream(&self, file: &'a [u8]) -> Option<Stream<'a>> {
        Reader::new(&file[self.offset..]).read_indirect(&ReaderContext::dummy())
    }

    /// The most that it unpacks to. What is encrypted cannot be measured, and counts at its worst.
    fn size(&self, stream: &Stream<'_>, is_encrypted: bool, limit: usize) -> Result<usize, Refusal> {
        if ["F", "Filter"].iter().any(|key| self.refers_elsewhere(key)) {
            return Err(Refusal::TooLarge);
        }
        // A length that is kept elsewhere is not known yet, and may be any.
        let data = stream.raw_data();
        let packed = if self.refers_elsewhere("Length") { self.tail } else { &data };
        Ok(match stream.filters()[..] {
            [Filter::FlateDecode] if !is_encrypted => size::inflated(packed, limit),
            ref filters => size::at_worst(packed.len(), filters),
        })
    }

    fn refers_elsewhere(&self, key: &str) -> bool {
        let list = self.dict.get::<Array<'_>>(key).unwrap_or_default();
        self.dict.get_ref(key).is_some() || list.raw_iter().any(|entry| matches!(entry, MaybeRef::Ref(_)))
    }
}
