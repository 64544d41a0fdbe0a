//! A request's turn: its work is done on another thread, and is abandoned if the client leaves.

use std::{
    ops::Deref,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
};

use axum::http::StatusCode;
use klauzula_desk::Error;
use klauzula_letter::{Letterhead, Options};
use klauzula_values::Message;

use crate::{
    lanes::Lane,
    problem::{Answer, Problem},
    state::{Shared, State},
};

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
        if let Some(desk) = &self.desk {
            options.letterhead = desk.letterhead().map_err(on_insurers_page)?;
        }
        Ok(options)
    }

    /// The letterhead whose readings a claim is settled under.
    pub(crate) fn readings(&self) -> Result<Letterhead, Error> {
        match &self.desk {
            Some(desk) => desk.readings().map_err(on_insurers_page),
            None => Ok(self.options.letterhead.clone()),
        }
    }
}

fn on_insurers_page(error: Error) -> Error {
    if let Error::Faulty(_) = error { Message::new("fault-desk-insurer").into() } else { error }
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
    let place = state.lanes.enter(lane).await;
    let turn = Turn { state: state.0, is_abandoned: Arc::clone(&waiting.0) };
    let done = tokio::task::spawn_blocking(move || {
        let _place = place;
        job(&turn)
    });
    done.await.unwrap_or_else(|_| Err(Problem::plain(StatusCode::INTERNAL_SERVER_ERROR, "fault-internal")))
}
