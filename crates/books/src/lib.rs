//! Reads dated amounts from a spreadsheet or an export, as an accountant sends it.
//!
//! Each sheet of each file (`book`) is read as a table with one line a period (`periodic`), or as a list that is added up
//! (`entries`). The parts are then joined and looked at as a whole (`whole`). What a cell could mean is settled by the
//! file or refused, and what probably is not turnover is doubted.
//!
//! This is an inner part of Klauzula, and may change in any release, except for the types that `klauzula-claim` exports.
#![expect(missing_docs, reason = "it has no users outside the workspace")]

mod amounts;
mod book;
mod bookkeeping;
mod entries;
mod file;
mod head;
mod headings;
mod ledger;
pub mod limits;
mod meaning;
mod options;
mod origin;
mod periodic;
mod running;
mod totals;
mod units;
mod whole;
mod years;

pub use amounts::sum_as_money;
pub use file::{File, FileFlaw};
pub use head::Head;
pub use klauzula_tabular::local::{amount::DecimalMark, date::DateOrder};
pub use ledger::{Ledger, LedgerColumn, LedgerEntry};
pub use options::{LedgerOptions, PeriodUnit, Reference};
pub use whole::{finish, read};
