//! How is a settlement told?
//!
//! `compose` chooses every sentence and line, and gives one document model. A module for each format then draws that
//! model; none of them computes a figure or chooses a sentence.

mod breaks;
mod compose;
mod document;
mod handler;
mod html;
mod record;
mod text;

pub use compose::Options;
pub use document::Letter;
pub use handler::{summary, warning_text};
pub use record::Record;
