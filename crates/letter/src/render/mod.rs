//! The drawing of the document model, with one module a format. None computes a figure or chooses a sentence.

mod breaks;
pub(crate) mod docx;
mod html;
pub(crate) mod pdf;
pub(crate) mod text;

use std::io::Write;

use flate2::{Compression, write::ZlibEncoder};

/// Packs a stream of a PDF. At the usual level that would be a quarter of all the work.
pub(crate) fn deflate(data: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::with_capacity(data.len() / 4), Compression::new(2));
    // Writing to memory does not fail.
    encoder.write_all(data).and_then(|()| encoder.finish()).unwrap_or_default()
}
