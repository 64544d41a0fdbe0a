//! The limits on a ledger. Each lies well above real use, and `docs/limits.md` lists them.

pub(crate) use klauzula_tabular::limits::{CELLS, YEARS};

/// Rows in one list: a daily ledger of a hundred years.
pub const ROWS: usize = 40_000;
/// Rows in all the lists and ledgers of one claim.
pub const CLAIM_ROWS: usize = 400_000;
/// Faults after which the rest of a list is not read.
pub const FAULTS: usize = 200;
/// Visible sheets that are searched for a ledger when none is named.
pub(crate) const SHEETS_SEARCHED: usize = 20;
