//! The unpacking of streams, within a budget. The parser alone has no limit, and passes off a damaged stream as short.

use hayro_syntax::{Filter, object::Stream, reader::Readable};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit, decompress_to_vec_zlib_with_limit};

use crate::{Refusal, size};

/// What reading even an empty stream is charged, so that forms which draw each other come to an end.
const LEAST_BYTES: usize = 1024;

/// For all the streams that are read, each as often as it is drawn, and for the fonts' tables.
pub(crate) struct Budget {
    pub(crate) left: usize,
}

impl Budget {
    /// A stream of at most `limit` bytes.
    pub(crate) fn unpack(&mut self, stream: &Stream<'_>, limit: usize) -> Result<Vec<u8>, Refusal> {
        let data = unpacked(stream, limit.min(self.left))?;
        self.spend(data.len().max(LEAST_BYTES))?;
        Ok(data)
    }

    pub(crate) fn spend(&mut self, bytes: usize) -> Result<(), Refusal> {
        self.left = self.left.checked_sub(bytes).ok_or(Refusal::TooLarge)?;
        Ok(())
    }
}

/// The stream's data, of at most `limit` bytes.
///
/// # Errors
/// If it is damaged or a picture, or is or might be larger.
pub fn unpacked(stream: &Stream<'_>, limit: usize) -> Result<Vec<u8>, Refusal> {
    let packed = stream.raw_data();
    let size = match stream.filters()[..] {
        [Filter::FlateDecode] if !stream.dict().contains_key("DecodeParms") => return inflate(&packed, limit),
        [] if stream.dict().contains_key("Filter") && !packed.is_ascii() => return Err(Refusal::Damaged),
        [Filter::FlateDecode] | [Filter::Crypt, Filter::FlateDecode] => size::inflated(&packed, limit),
        [Filter::Ascii85Decode, Filter::FlateDecode] => size::inflated(&from_ascii(&packed, "ASCII85Decode")?, limit),
        [Filter::AsciiHexDecode, Filter::FlateDecode] => size::inflated(&from_ascii(&packed, "ASCIIHexDecode")?, limit),
        ref filters => size::at_worst(packed.len(), filters),
    };
    if size > limit { Err(Refusal::TooLarge) } else { decoded(stream) }
}

fn decoded(stream: &Stream<'_>) -> Result<Vec<u8>, Refusal> {
    Ok(stream.decoded_data().map_err(|_| Refusal::Damaged)?.into_owned())
}

/// The parser applies a filter only to a stream, so the text is made one.
fn from_ascii(text: &[u8], filter: &str) -> Result<Vec<u8>, Refusal> {
    let head = format!("<< /Filter /{filter} /Length {} >> stream\n", text.len());
    let stream = [head.as_bytes(), text, b"\nendstream"].concat();
    decoded(&Stream::from_bytes_impl(&stream).ok_or(Refusal::Damaged)?)
}

fn inflate(packed: &[u8], limit: usize) -> Result<Vec<u8>, Refusal> {
    if packed.is_empty() {
        return Ok(Vec::new());
    }
    let unpacked = match decompress_to_vec_zlib_with_limit(packed, limit) {
        // Some programs leave out the checksum after the data.
        Err(error) if error.status == TINFLStatus::FailedCannotMakeProgress => {
            decompress_to_vec_with_limit(packed.get(2..).unwrap_or_default(), limit)
        }
        unpacked => unpacked,
    };
    unpacked
        .map_err(|error| if error.status == TINFLStatus::HasMoreOutput { Refusal::TooLarge } else { Refusal::Damaged })
}
