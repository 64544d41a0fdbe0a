//! How is a settlement told?
//!
//! `compose` chooses every sentence and line, and gives one document model, which `render` draws in each format.
//! `working` shows the same calculation outside a letter, `record` stores it, and `verify` proves a stored one.

mod chart;
mod compose;
mod document;
mod format;
mod look;
mod record;
mod render;
mod site_url;
mod verify;
mod working;

pub use compose::Options;
pub use document::Letter;
pub use format::{Format, Written};
pub use look::letterhead::Letterhead;
pub use record::{Record, stored::find_record};
pub use site_url::SiteUrl;
pub use verify::{Verdict, Verification, verify, verify_file, verify_in};
pub use working::{
    Cited, Working, WorkingRow, WorkingTable,
    summary::{summary, warning_text},
};
