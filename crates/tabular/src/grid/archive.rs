//! Is a zipped workbook safe to unpack?

use std::io::Read;

use zip::ZipArchive;

use super::{Flaw, Input, Size, damaged, ods, unpacks_too_far};
use crate::limits;

const PARTS: usize = 10_000;
const CHUNK: usize = 64 << 10;

/// Unpacks every part once, into nothing: the sizes that an archive declares may be false.
pub(super) fn open(input: Input<'_>, length: u64, size: Size) -> Result<ZipArchive<Input<'_>>, Flaw> {
    let mut archive = ZipArchive::new(input).map_err(damaged)?;
    if archive.len() > PARTS {
        return Err(damaged(()));
    }
    let streamed = length.saturating_mul(limits::PACKING_RATIO).clamp(limits::UNPACKED_BYTES, limits::STREAMED_BYTES);
    // The bytes so far and their limit: of the parts that are held whole, and of those that are streamed.
    let mut budgets = [(0, limits::UNPACKED_BYTES), (0, streamed)];
    let mut chunk = vec![0; CHUNK];
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let is_sheet = name == ods::CONTENT || (name.contains("worksheets") && !name.ends_with(".rels"));
        let (used, most) = &mut budgets[usize::from(is_sheet && size == Size::Batch)];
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
