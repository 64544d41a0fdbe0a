//! The splitting of a JSON array into its claims.
//!
//! Only brackets and quotes are followed here. So the array is streamed, each claim keeps its line, and a slip inside one
//! claim refuses that one alone.

use std::{io::BufRead, mem, path::Path};

use klauzula_claim::Fault;
use klauzula_files::unreadable;
use klauzula_values::Message;

use crate::{Outcome, Stop};

/// One byte past the limit on a claim, so that the claim's reader refuses what is cut there.
pub(crate) const LONGEST_CLAIM: u64 = (16 << 20) + 1;

pub(crate) fn for_each(file: &Path, reader: impl BufRead, visit: &mut dyn FnMut(u32, Vec<u8>) -> Outcome) -> Outcome {
    let (mut claim, mut first_line, mut line) = (Vec::new(), 1, 1_u32);
    let (mut depth, mut is_closed, mut is_in_text, mut is_escaped) = (0_usize, false, false, false);
    let broken =
        |line| Stop(vec![Fault::in_file(&file.display().to_string(), Some(line), Message::new("fault-array"))]);
    for byte in reader.bytes() {
        let byte = byte.map_err(|error| unreadable(file, &error))?;
        line = line.saturating_add(u32::from(byte == b'\n'));
        match byte {
            _ if is_in_text => (is_in_text, is_escaped) = (is_escaped || byte != b'"', !is_escaped && byte == b'\\'),
            _ if byte.is_ascii_whitespace() && claim.is_empty() => continue,
            _ if is_closed => return Err(broken(line)),
            b'[' if depth == 0 => {
                depth = 1;
                continue;
            }
            b',' | b']' if depth == 1 => {
                is_closed = byte == b']';
                if !claim.is_empty() {
                    visit(first_line, mem::take(&mut claim))?;
                }
                continue;
            }
            b'"' => is_in_text = true,
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1).max(1),
            _ => {}
        }
        if claim.is_empty() {
            first_line = line;
        }
        if (claim.len() as u64) < LONGEST_CLAIM {
            claim.push(byte);
        }
    }
    if is_closed { Ok(()) } else { Err(broken(first_line)) }
}
