//! The settlement letter and the working.
//!
//! `compose` chooses every sentence and line, and gives one document model, which `render` draws in each format.
//! `working` shows the same calculation outside a letter. The record that a PDF carries, and its proof, are those of
//! `klauzula-proof`.

mod chart;
mod compose;
mod document;
mod format;
mod look;
mod options;
mod render;
mod site_url;
mod verify;
mod working;

pub use document::Letter;
pub use format::{Format, Written};
pub use klauzula_proof::{Record, Verdict, Verification, find_record};
pub use look::letterhead::Letterhead;
pub use options::Options;
pub use site_url::SiteUrl;
pub use verify::{verify, verify_file, verify_in};
pub use working::{
    Cited, Working, WorkingRow, WorkingTable,
    summary::{summary, warning_text},
};
