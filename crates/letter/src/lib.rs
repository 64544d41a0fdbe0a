//! How is a settlement told?
//!
//! `compose` chooses every sentence and line, and gives one document model. A module for each format then draws that
//! model; none of them computes a figure or chooses a sentence.

mod breaks;
mod chart;
mod colour;
mod compose;
mod document;
mod docx;
mod font;
mod format;
mod handler;
mod html;
mod letterhead;
mod logo;
mod pdf;
mod record;
mod site_url;
mod text;
mod verify;
mod working;
mod xlsx;

pub use compose::Options;
pub use document::Letter;
pub use format::{Format, Written};
pub use handler::{summary, warning_text};
pub use letterhead::Letterhead;
pub use record::Record;
pub use site_url::SiteUrl;
pub use verify::{Verification, verify};
pub use working::{Cited, Working, WorkingRow, WorkingTable};
