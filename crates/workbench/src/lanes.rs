//! The queues that work waits in, so that one user's long letter does not hold up another's typing.

use std::sync::Arc;

use tokio::sync::Semaphore;

/// A claim of this size has a ledger of some years by the day, or hundreds of items.
const LARGE_CLAIM: usize = 128 << 10;
/// A letter grows faster than its claim.
const LARGE_LETTER: usize = 16 << 10;

#[derive(Clone, Copy)]
pub(crate) enum Lane {
    /// What a handler waits for while typing.
    Quick,
    /// The desk's file, which takes one at a time.
    Store,
    /// An ordinary letter or ledger.
    Letter,
    /// A large claim's recalculation.
    Large,
    /// What may take seconds.
    Long,
}

impl Lane {
    pub(crate) fn for_claim(bytes: usize) -> Self {
        if bytes > LARGE_CLAIM { Self::Large } else { Self::Quick }
    }

    pub(crate) fn for_letter(bytes: usize) -> Self {
        if bytes > LARGE_LETTER { Self::Long } else { Self::Letter }
    }

    pub(crate) fn for_file(bytes: usize) -> Self {
        if bytes > LARGE_CLAIM { Self::Long } else { Self::Letter }
    }
}

pub(crate) struct Lanes([Arc<Semaphore>; 5]);

impl Lanes {
    /// Work waits its turn rather than crowding the cores, which keeps the slowest answers fast.
    pub(crate) fn new() -> Self {
        let cores = std::thread::available_parallelism().map_or(2, |cores| cores.get().max(2));
        // The next quick job is at hand when a core comes free.
        Self([2 * cores, 1, cores, 1, 1].map(|width| Arc::new(Semaphore::new(width))))
    }

    /// The place is held until it is dropped.
    pub(crate) async fn enter(&self, lane: Lane) -> impl Send + use<> {
        Arc::clone(&self.0[lane as usize]).acquire_owned().await
    }
}
