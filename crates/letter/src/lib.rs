//! How is a settlement told?
//!
//! `compose` chooses every sentence and line, and gives one document model, which `render` draws in each format.
//! `working` shows the same calculation outside a letter, and `record` stores it.

mod chart;
mod compose;
mod document;
mod format;
mod look;
mod record;
mod render;
mod site_url;
mod working;

pub use compose::Options;
pub use document::Letter;
pub use format::{Format, Written};
pub use look::letterhead::Letterhead;
pub use record::{
    Record,
    verify::{Verification, find_record, verify, verify_in},
};
pub use site_url::SiteUrl;
pub use working::{
    Cited, Working, WorkingRow, WorkingTable,
    summary::{summary, warning_text},
};
