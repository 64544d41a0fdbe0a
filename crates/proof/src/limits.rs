//! How large a record and a PDF letter may be. Writing keeps to the same limits, so whatever is written can be verified.

use klauzula_pdf::Refusal;
use klauzula_values::Message;

/// A record with 40,000 increased costs has 105 MB.
pub(crate) const MOST_RECORD_BYTES: usize = 160 << 20;
/// The longest letter has 40 MB.
pub const MOST_PDF_BYTES: usize = 64 << 20;
/// A page takes a third of a megabyte until the file is finished. A thousand plain items fill 440.
pub const MOST_PAGES: usize = 1_000;
/// Commas and brackets, each of which may cost fifty bytes. A step has about twenty.
pub(crate) const MOST_VALUES: usize = 9_000_000;

pub(crate) fn too_large() -> Message {
    Message::new("fault-verify-too-large").with("megabytes", MOST_RECORD_BYTES >> 20).with("pdf", MOST_PDF_BYTES >> 20)
}

pub(crate) fn refused(refusal: Refusal) -> Message {
    match refusal {
        Refusal::TooLarge => too_large(),
        Refusal::Damaged | Refusal::Encrypted => Message::new("fault-not-record"),
    }
}
