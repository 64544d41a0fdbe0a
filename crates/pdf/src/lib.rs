//! Opens a PDF from outside within limits, since a small file may unpack to gigabytes.
//!
//! The parser unpacks the streams that hold a file's objects by itself, so [`open`] measures those first. Every other
//! stream is to be read with [`unpacked`], and a page with a [`Reader`], never with the parser's `decoded` or
//! `page_stream`. Do all of it inside [`apart`].
//!
//! This is an inner part of Klauzula, and may change in any release.

mod content;
mod font;
mod size;
mod stream;
mod structure;

use std::{sync::mpsc, thread, time::Duration};

pub use content::{Drawn, Glyph, Reader};
pub use font::REGULAR;
pub use stream::unpacked;
pub use structure::open;

/// A hundred times what the longest wording takes.
const PATIENCE: Duration = Duration::from_secs(60);
/// The parser recurses into nested objects.
const STACK_BYTES: usize = 64 << 20;

/// Why a PDF, or a stream of it, is not read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// It cannot be parsed or unpacked.
    Damaged,
    /// It opens only with a password.
    Encrypted,
    /// It unpacks to more than is allowed, or is packed in a way that might.
    TooLarge,
}

/// Reads on a thread of its own, so that a file which makes the parser panic or loop is refused like any damaged one.
///
/// # Errors
/// If `read` panics or takes a minute.
pub fn apart<T: Send + 'static>(read: impl FnOnce() -> T + Send + 'static) -> Result<T, Refusal> {
    let (sender, receiver) = mpsc::channel();
    let thread = thread::Builder::new().name("pdf".to_owned()).stack_size(STACK_BYTES);
    thread.spawn(move || sender.send(read()).is_ok()).map_err(|_| Refusal::TooLarge)?;
    receiver.recv_timeout(PATIENCE).map_err(|_| Refusal::Damaged)
}
