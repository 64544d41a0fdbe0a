//! What will the parser unpack by itself? Cross-reference streams, and the object streams that hold the other objects.
//!
//! A cross-reference may point anywhere, even into another stream, and may name any stream as holding objects. So every
//! dictionary in the bytes is looked at, wherever it stands.

use std::collections::HashSet;

use hayro_syntax::{
    Filter,
    object::{Array, Dict, MaybeRef, Name, ObjectIdentifier, Stream},
    reader::{Reader, ReaderContext, ReaderExt},
};

use crate::{Refusal, budget::Budget, page_tree::Parents, size};

/// What the parser keeps for each object that a stream lists, which may take a single byte there.
const BYTES_PER_OBJECT: usize = 64;
/// Of an object's number.
const MOST_DIGITS: usize = 10;

/// A dictionary that is followed by a stream's data.
struct Found<'a> {
    offset: usize,
    dict: Dict<'a>,
    /// From the start of the data to the end of the file.
    tail: &'a [u8],
}

pub(crate) fn check(file: &[u8], budget: usize) -> Result<(), Refusal> {
    let mut budget = Budget { left: budget };
    let (mut streams, mut parents, mut is_encrypted) = (Vec::new(), Parents::default(), false);
    for (offset, dict) in dictionaries(file) {
        parents.note(&dict);
        is_encrypted |= dict.contains_key("Encrypt");
        streams.extend(Found::at(file, offset, dict));
    }

    let mut holders = HashSet::new();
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
            for row in rows.chunks_exact(kind + place + index).filter(|row| kind == 1 && row[0] == 2) {
                holders.insert(row[1..=place].iter().fold(0, |number, byte| number << 8 | u32::from(*byte)));
            }
        }
    }

    let offsets = offsets_of(file, &holders);
    for found in &streams {
        let may_hold_objects = offsets.contains(&found.offset) || may_be_of_type(&found.dict, "ObjStm");
        if may_hold_objects && let Some(stream) = found.stream(file) {
            let size = found.size(&stream, is_encrypted, budget.left)?;
            // An object is listed with two numbers and two spaces.
            budget.spend(cost(size, found.dict.get::<usize>("N").unwrap_or(usize::MAX).min(size / 4)))?;
            if !is_encrypted {
                dictionaries(&stream.decoded_data().unwrap_or_default()).for_each(|(_, dict)| parents.note(&dict));
            }
        }
    }
    parents.check()
}

/// A type that is kept elsewhere may be any.
pub(crate) fn may_be_of_type(dict: &Dict<'_>, name: &str) -> bool {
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

/// Where the values of the objects with these numbers may start.
fn offsets_of(file: &[u8], numbers: &HashSet<u32>) -> HashSet<usize> {
    let mut offsets = HashSet::new();
    if numbers.is_empty() {
        return offsets;
    }
    for start in (0..file.len()).filter(|start| file[*start].is_ascii_digit()) {
        let digits = file[start..].iter().take(MOST_DIGITS + 1).take_while(|byte| byte.is_ascii_digit()).count();
        let mut reader = Reader::new(&file[start..]);
        if digits <= MOST_DIGITS
            && reader.read_without_context::<ObjectIdentifier>().is_some_and(|id| numbers.contains(&id.obj_number))
        {
            reader.skip_white_spaces_and_comments();
            offsets.insert(start + reader.offset());
        }
    }
    offsets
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
