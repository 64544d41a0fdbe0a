//! Whose turn is it? Work waits in lanes, so that one user's long letter does not hold up another's typing.

use std::{
    ops::Deref,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
};

use axum::http::StatusCode;
use klauzula_desk::Error;
use klauzula_letter::Options;
use klauzula_values::Message;
use tokio::sync::Semaphore;

use crate::{
    problem::{Answer, Problem},
    state::{Shared, State},
};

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
}

/// The server's state, for one request.
pub(crate) struct Turn {
    state: Arc<State>,
    is_abandoned: Arc<AtomicBool>,
}

impl Deref for Turn {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Turn {
    /// The defaults of every letter, with the desk's letterhead if there is a desk.
    pub(crate) fn letter_options(&self) -> Result<Options, Error> {
        let mut options = self.options.clone();
        options.is_abandoned = Arc::clone(&self.is_abandoned);
        match self.desk.as_ref().map(|desk| desk.letterhead()) {
            Some(Err(Error::Faulty(_))) => return Err(Error::Faulty(vec![Message::new("fault-desk-insurer").into()])),
            Some(letterhead) => options.letterhead = letterhead?,
            None => {}
        }
        Ok(options)
    }
}

/// A request's future is dropped when its client hangs up.
struct Waiting(Arc<AtomicBool>);

impl Drop for Waiting {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

/// Does work away from the thread that serves the connections. If its client leaves first, it is never begun.
pub(crate) async fn work<T: Send + 'static>(
    state: Shared,
    lane: Lane,
    job: impl FnOnce(&Turn) -> Answer<T> + Send + 'static,
) -> Answer<T> {
    let waiting = Waiting(Arc::default());
    let place = Arc::clone(&state.lanes.0[lane as usize]).acquire_owned().await;
    let turn = Turn { state: state.0, is_abandoned: Arc::clone(&waiting.0) };
    let done = tokio::task::spawn_blocking(move || {
        let _place = place;
        job(&turn)
    });
    done.await.unwrap_or_else(|_| Err(Problem::plain(StatusCode::INTERNAL_SERVER_ERROR, "fault-internal")))
}
