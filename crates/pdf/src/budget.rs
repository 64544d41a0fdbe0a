//! How much may the streams of one file unpack to?

use hayro_syntax::object::Stream;

use crate::{Refusal, unpacked};

/// What reading even an empty stream is charged, so that forms which draw each other come to an end.
const LEAST_BYTES: usize = 1024;

/// For all the streams that are read, each as often as it is drawn.
pub(crate) struct Budget {
    pub(crate) left: usize,
}

impl Budget {
    pub(crate) fn unpack(&mut self, stream: &Stream<'_>) -> Result<Vec<u8>, Refusal> {
        let data = unpacked(stream, self.left)?;
        self.left = self.left.checked_sub(data.len().max(LEAST_BYTES)).ok_or(Refusal::TooLarge)?;
        Ok(data)
    }
}
