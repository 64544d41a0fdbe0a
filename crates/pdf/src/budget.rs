//! The bytes that the streams of one file may still unpack to.

use hayro_syntax::object::Stream;

use crate::{Refusal, unpacked};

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
