//! What does a stream unpack to? The parser alone would unpack without limit, and pass off a damaged stream as short.

use hayro_syntax::{Filter, object::Stream};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit, decompress_to_vec_zlib_with_limit};

use super::PdfError;

/// For all the streams that are read, each as often as it is drawn.
const MOST_BYTES: usize = 256 << 20;
/// What reading even an empty stream is charged, so that forms which draw each other come to an end.
const LEAST_BYTES: usize = 1024;

#[derive(Default)]
pub(super) struct Budget {
    spent: usize,
}

impl Budget {
    pub(super) fn unpack(&mut self, stream: &Stream<'_>) -> Result<Vec<u8>, PdfError> {
        let data = match stream.filters()[..] {
            [Filter::FlateDecode] if !stream.dict().contains_key("DecodeParms") => self.inflate(&stream.raw_data())?,
            [] if stream.dict().contains_key("Filter") && !stream.raw_data().is_ascii() => {
                return Err(PdfError::Damaged);
            }
            [] | [_] | [Filter::Ascii85Decode | Filter::AsciiHexDecode | Filter::Crypt, _] => {
                stream.decoded_data().map_err(|_| PdfError::Damaged)?.into_owned()
            }
            _ => return Err(PdfError::Damaged),
        };
        self.spent += data.len().max(LEAST_BYTES);
        if self.spent > MOST_BYTES { Err(PdfError::TooLarge) } else { Ok(data) }
    }

    fn inflate(&self, packed: &[u8]) -> Result<Vec<u8>, PdfError> {
        if packed.is_empty() {
            return Ok(Vec::new());
        }
        let most = MOST_BYTES.saturating_sub(self.spent);
        let unpacked = match decompress_to_vec_zlib_with_limit(packed, most) {
            // Some programs leave out the checksum after the data.
            Err(error) if error.status == TINFLStatus::FailedCannotMakeProgress => {
                decompress_to_vec_with_limit(packed.get(2..).unwrap_or_default(), most)
            }
            unpacked => unpacked,
        };
        unpacked.map_err(|error| {
            if error.status == TINFLStatus::HasMoreOutput { PdfError::TooLarge } else { PdfError::Damaged }
        })
    }
}
