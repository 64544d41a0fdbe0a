//! What was read from a ledger's files.
//!
//! `LedgerColumn` and `LedgerEntry` are public in `klauzula-claim`, so their fields must last. `Ledger` may change: that
//! crate copies it into a lasting type of the same name, which explains the fields.

use std::sync::Arc;

use klauzula_values::{Money, Period, RaisedWarning};
use serde::Serialize;

use crate::{DateOrder, DecimalMark};

/// The rows of a sheet, of a file or of several, with all that was decided in reading them.
#[derive(Debug, Default)]
pub struct Ledger {
    pub format: &'static str,
    pub encoding: Option<&'static str>,
    pub separator: Option<char>,
    pub sheet: Option<String>,
    pub across: bool,
    pub columns: Vec<LedgerColumn>,
    pub decimal: Option<DecimalMark>,
    pub dates: Option<DateOrder>,
    pub dates_are_months: bool,
    pub currency: Option<&'static str>,
    pub skipped: Vec<(u32, String)>,
    pub totals: Vec<(String, Money)>,
    pub rows: Vec<LedgerEntry>,
    pub files: Vec<String>,
    pub accounts: Vec<String>,
    pub warnings: Vec<RaisedWarning>,
    /// The days that a list of entries is complete for, so that those without a row are 0.
    pub(crate) complete: Vec<Period>,
    /// The claim's key that it is for.
    pub list: &'static str,
    /// The headings of the amounts, in all its parts.
    pub read_from: Vec<String>,
}

/// A column of a ledger.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LedgerColumn {
    /// Its letter or, with periods across, its row's number.
    pub place: String,
    /// Its heading, if it has one.
    pub heading: String,
    /// `period`, `from`, `to`, `year`, `day`, `amount`, a head's key, `total` or `ignored`.
    pub role: &'static str,
}

/// One period of a ledger.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LedgerEntry {
    /// The row of its first amount, from 1.
    pub row: u32,
    /// The cell of its first amount, such as `B4`.
    pub cell: String,
    /// Its days.
    pub period: Period,
    /// Its amounts, each with its key in a claim: `amount`, or a head.
    pub amounts: Vec<(&'static str, Money)>,
    /// Where a fault in it is placed.
    #[doc(hidden)]
    pub file: Option<Arc<str>>,
}

impl Ledger {
    /// Adds a warning, unless there is one of its kind.
    pub(crate) fn warn(&mut self, warning: impl Into<Option<RaisedWarning>>) {
        let new = warning.into().filter(|new| self.warnings.iter().all(|old| old.kind != new.kind));
        self.warnings.extend(new);
    }
}

impl LedgerEntry {
    pub(crate) fn new(row: u32, cell: String, period: Period) -> Self {
        Self { row, cell, period, amounts: Vec::new(), file: None }
    }

    /// That of all its heads.
    #[doc(hidden)]
    pub fn cents(&self) -> i128 {
        self.amounts.iter().map(|(_, amount)| amount.cents()).sum()
    }

    /// Its keys and values in a claim.
    #[doc(hidden)]
    pub fn values(&self) -> impl Iterator<Item = (&'static str, String)> {
        let (from, to) = (self.period.from(), self.period.to());
        let days = match self.period.is_month() {
            true => vec![("month", format!("{:04}-{:02}", from.year(), from.month()))],
            false => vec![("from", from.to_string()), ("to", to.to_string())],
        };
        days.into_iter().chain(self.amounts.iter().map(|(key, amount)| (*key, amount.to_string())))
    }
}
