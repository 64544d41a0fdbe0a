//! How much may the streams of one file unpack to?

use hayro_syntax::object::Stream;

use super::PdfError;

/// For all the streams that are read, each as often as it is drawn.
pub(super) const MOST_BYTES: usize = 256 << 20;
/// What reading even an empty stream is charged, so that forms which draw each other come to an end.
const LEAST_BYTES: usize = 1024;

#[derive(Default)]
pub(super) struct Budget {
    spent: usize,
}

impl Budget {
    pub(super) fn unpack(&mut self, stream: &Stream<'_>) -> Result<Vec<u8>, PdfError> {
        let data = klauzula_pdf::unpacked(stream, MOST_BYTES.saturating_sub(self.spent)).map_err(PdfError::of)?;
        self.spent += data.len().max(LEAST_BYTES);
        if self.spent > MOST_BYTES { Err(PdfError::TooLarge) } else { Ok(data) }
    }
}
