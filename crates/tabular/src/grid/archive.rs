//! Opens a zipped workbook, once it has proved safe to unpack.

use std::{
    collections::BTreeMap,
    io::{self, Read, Seek, SeekFrom},
};

use zip::ZipArchive;

use super::{
    Flaw, Size,
    flaw::{damaged, unpacks_too_far},
    ods,
    rows::Input,
};
use crate::limits;

const PARTS: usize = 10_000;
const CHUNK: usize = 64 << 10;

/// Unpacks every part once, into nothing: the sizes that an archive declares may be false.
pub(super) fn open(input: Input<'_>, length: u64, size: Size) -> Result<ZipArchive<Input<'_>>, Flaw> {
    let mut archive = ZipArchive::new(Box::new(Aligned::new(input)?) as Input<'_>).map_err(damaged)?;
    let streamed = length.saturating_mul(limits::PACKING_RATIO).clamp(limits::UNPACKED_BYTES, limits::STREAMED_BYTES);
    // The bytes so far and their limit: of the parts that are held whole, and of those that are streamed.
    let mut budgets = [(0, limits::UNPACKED_BYTES), (0, streamed)];
    let mut chunk = vec![0; CHUNK];
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let is_sheet = name == ods::CONTENT || (name.contains("worksheets") && !name.ends_with(".rels"));
        let (used, most) = &mut budgets[usize::from(is_sheet && size == Size::Streamed)];
        if part.size() > *most - *used {
            return Err(unpacks_too_far(*most));
        }
        let mut without_tag = 0;
        loop {
            let count = part.read(&mut chunk).map_err(damaged)?;
            *used += count as u64;
            // An XML reader holds a whole run of text in memory.
            without_tag = if !is_sheet || chunk[..count].contains(&b'<') { 0 } else { without_tag + count };
            if *used > *most {
                return Err(unpacks_too_far(*most));
            } else if without_tag > limits::ROW_BYTES {
                return Err(damaged(()));
            } else if count == 0 {
                break;
            }
        }
    }
    Ok(archive)
}

/// The file, with each part's own header made to agree with the archive's directory.
///
/// Spreadsheet programs go by the directory alone, and some writers put another time or flag in the two. The zip library
/// refuses that.
struct Aligned<'a> {
    input: Input<'a>,
    position: u64,
    /// The bytes that are replaced, by their place.
    patches: BTreeMap<u64, u8>,
}

impl<'a> Aligned<'a> {
    /// Where the flags lie in each kind of header. The method, time, date, checksum and two sizes follow them.
    const IN_PART: u64 = 6;
    const IN_DIRECTORY: u64 = 8;
    const SIZES_FOLLOW_DATA: u8 = 8;

    fn new(input: Input<'a>) -> Result<Self, Flaw> {
        let archive = ZipArchive::new(input).map_err(damaged)?;
        if archive.len() > PARTS {
            return Err(damaged(()));
        }
        let headers =
            |index| archive.by_index_data(index).map(|part| (part.header_start(), part.central_header_start()));
        let headers: Vec<(u64, u64)> = (0..archive.len()).map(headers).collect::<Result<_, _>>().map_err(damaged)?;
        let (mut input, mut patches) = (archive.into_inner(), BTreeMap::new());
        for (in_part, listed) in headers {
            let (in_part, listed) = (in_part.saturating_add(Self::IN_PART), listed + Self::IN_DIRECTORY);
            let mut fields = [0; 20];
            input.seek(SeekFrom::Start(listed)).and_then(|_| input.read_exact(&mut fields)).map_err(damaged)?;
            // Sizes that are kept elsewhere, as ZIP64 does, cannot be copied.
            let has_sizes = !fields[12..].chunks(4).any(|size| size == [0xff; 4]);
            if has_sizes {
                fields[0] &= !Self::SIZES_FOLLOW_DATA;
                patches.insert(listed, fields[0]);
            }
            patches.extend((in_part..u64::MAX).zip(fields).take(if has_sizes { 20 } else { 8 }));
        }
        input.rewind().map_err(damaged)?;
        Ok(Self { input, position: 0, patches })
    }
}

impl Read for Aligned<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (start, count) = (self.position, self.input.read(buffer)?);
        self.position += count as u64;
        for (place, byte) in self.patches.range(start..self.position) {
            buffer[(place - start) as usize] = *byte;
        }
        Ok(count)
    }
}

impl Seek for Aligned<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.position = self.input.seek(to)?;
        Ok(self.position)
    }
}
