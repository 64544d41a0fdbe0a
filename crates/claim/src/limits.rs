//! How much input is too much? Each limit lies well above real use.

pub(crate) use klauzula_tabular::limits::{CELLS, YEARS};

/// Rows in one list: a daily ledger of a hundred years.
pub(crate) const ROWS: usize = 40_000;
/// Files in one ledger: one a month for ten years.
pub(crate) const FILES: usize = 120;
/// Items in one claim.
pub(crate) const ITEMS: usize = 1_000;
/// Tables and lists inside each other.
pub(crate) const NESTING: usize = 16;
/// Characters in a name or a note.
pub(crate) const TEXT_CHARS: usize = 4_000;
/// Visible sheets that are searched for a ledger when none is named.
pub(crate) const SHEETS_SEARCHED: usize = 20;
/// Rows in all the lists and ledgers of one claim.
pub(crate) const CLAIM_ROWS: usize = 400_000;
/// Lines, commas and brackets in a claim file.
pub(crate) const VALUES: usize = 1_000_000;
/// Commas and brackets in a record's claim. A row of `losses` has seven.
pub(crate) const RECORDED_VALUES: usize = 7 * CLAIM_ROWS + 200_000;
/// Faults after which the rest of a list is not read.
pub(crate) const FAULTS: usize = 200;
