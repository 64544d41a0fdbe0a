//! What was read from a ledger, and how?

use klauzula_values::{Money, Period};
use serde::Serialize;
use serde_json::{Map, Value};

use crate::{DateOrder, DecimalMark};

/// A ledger's rows, with all that was decided in reading them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Ledger {
    /// `text`, `xlsx`, `xls` or `ods`.
    pub format: &'static str,
    /// A text file's encoding.
    pub encoding: Option<&'static str>,
    /// A text file's separator.
    pub separator: Option<char>,
    /// A workbook's sheet.
    pub sheet: Option<String>,
    /// Whether the periods run across the columns. Each of `columns` is then a row.
    pub across: bool,
    /// Every column, and what it was taken for.
    pub columns: Vec<LedgerColumn>,
    /// The decimal mark, where amounts are text and show one.
    pub decimal: Option<DecimalMark>,
    /// The order of dates with slashes or dashes, where there are any.
    pub dates: Option<DateOrder>,
    /// Whether dates were taken to stand for their whole months.
    pub dates_are_months: bool,
    /// The currency that the file names.
    pub currency: Option<&'static str>,
    /// The titles and notes that were passed over, each with its row.
    pub skipped: Vec<(u32, String)>,
    /// The totals, each with its cell. They agree with the rows, and are not counted.
    pub totals: Vec<(String, Money)>,
    /// The rows, in the order of their days.
    #[serde(skip)]
    pub rows: Vec<LedgerEntry>,
    /// The days between the first row and the last that no row holds.
    pub gaps: Vec<Period>,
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
}

impl Ledger {
    /// The rows, as a claim's `turnover` or `losses` takes them.
    pub fn rows_json(&self) -> Value {
        self.rows.iter().map(|entry| entry.values().collect::<Value>()).collect()
    }

    /// Everything, with `rows` ready for a claim and the cell of each in `cells`.
    pub fn to_json(&self) -> Value {
        let mut all: Map<_, _> = serde_json::to_value(self).and_then(serde_json::from_value).unwrap_or_default();
        all.insert("rows".into(), self.rows_json());
        all.insert("cells".into(), self.rows.iter().map(|entry| entry.cell.as_str()).collect());
        all.into()
    }
}

impl LedgerEntry {
    /// Its keys and values in a claim.
    pub(super) fn values(&self) -> impl Iterator<Item = (&'static str, String)> {
        let (from, to) = (self.period.from(), self.period.to());
        let days = match self.period.is_month() {
            true => vec![("month", format!("{:04}-{:02}", from.year(), from.month()))],
            false => vec![("from", from.to_string()), ("to", to.to_string())],
        };
        days.into_iter().chain(self.amounts.iter().map(|(key, amount)| (*key, amount.to_string())))
    }
}
