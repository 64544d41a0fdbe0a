//! The limits on a claim. Each lies well above real use, and `docs/limits.md` lists them.

pub(crate) use klauzula_books::limits::{CLAIM_ROWS, FAULTS, ROWS};
pub(crate) use klauzula_tabular::limits::YEARS;

/// Files in one ledger: one a month for ten years.
pub(crate) const FILES: usize = 120;
/// Items in one claim.
pub(crate) const ITEMS: usize = 1_000;
/// Tables and lists inside each other.
pub(crate) const NESTING: usize = 16;
/// Characters in a name or a note.
pub(crate) const TEXT_CHARS: usize = 4_000;
/// Lines, commas and brackets in a claim file.
pub(crate) const VALUES: usize = 1_000_000;
/// Commas and brackets in a record's claim. A row of `losses` has seven.
pub(crate) const RECORDED_VALUES: usize = 7 * CLAIM_ROWS + 200_000;
