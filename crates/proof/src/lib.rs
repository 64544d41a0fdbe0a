//! The settlement record, and the proof of a stored one.
//!
//! [`Record`] is the one type that writes a record and reads it back. [`verify`] checks a record against `itself`, then
//! `against_pack`, and last compares a PDF's pages with the letter `recomposed` from the record. Where that letter can no
//! longer be composed, the `earlier` checks stand in.
//!
//! This crate knows no sentence and no layout: its caller lends it the letter's writer.
//!
//! This is an inner part of Klauzula, and may change in any release. What `klauzula-letter` exports of it is stable.

mod against_pack;
mod attachment;
mod earlier;
mod figures;
mod findings;
mod itself;
mod limits;
mod mentions;
mod outline;
mod pages;
mod payees;
mod recomposed;
mod record;
mod stored;
mod verify;

pub use attachment::ATTACHMENT;
pub use findings::{Verdict, Verification};
pub use limits::{MOST_PAGES, MOST_PDF_BYTES};
pub use pages::page_digest;
pub use recomposed::{Composer, Recomposed};
pub use record::{Printed, Record, RecordedStep};
pub use stored::{find_record, read_file};
pub use verify::verify;
