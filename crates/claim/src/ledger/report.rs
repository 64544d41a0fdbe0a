//! What was read from a ledger, and how?

use std::sync::Arc;

use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, Money, Period, warning::RaisedWarning};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use crate::{DateOrder, DecimalMark, shape::Signed};

/// A ledger's rows, with all that was decided in reading them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Ledger {
    /// `text`, `xlsx`, `xls`, `ods`, `html` or `xml`. This and the like are those of the first file.
    pub format: &'static str,
    /// A text file's encoding.
    pub encoding: Option<&'static str>,
    /// A text file's separator.
    pub separator: Option<char>,
    /// A workbook's sheet; several are parted by commas.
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
    /// The names of the files, without their folders.
    pub files: Vec<String>,
    /// The accounts that were found among those asked for.
    pub accounts: Vec<String>,
    /// The doubts and notes about it. A settlement passes them on.
    #[serde(skip)]
    pub warnings: Vec<Message>,
    /// The same, each with its kind. Only these are kept while it is read.
    #[doc(hidden)]
    #[serde(skip)]
    pub raised: Vec<RaisedWarning>,
    /// The days that a list of entries is complete for, so that those without a row are 0.
    #[serde(skip)]
    pub(super) complete: Vec<Period>,
    /// The claim's key that it is for.
    #[serde(skip)]
    pub(super) list: &'static str,
    /// The headings of the amounts, in all its parts.
    #[serde(skip)]
    pub(super) read_from: Vec<String>,
}

/// Where a ledger's rows were read from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LedgerSource {
    /// The item's key that holds the rows: `turnover`, `expected` or `losses`.
    pub list: String,
    /// The names of the files.
    pub file: String,
    /// The names of the sheets.
    pub sheet: Option<String>,
    /// The headings of the amounts.
    pub column: Option<String>,
    /// The numbers of the accounts.
    pub accounts: Option<String>,
    /// The sum of the rows as they were read. If it no longer holds, a letter does not name this source.
    #[schemars(with = "Signed")]
    pub total: Money,
    /// The codes of the doubts that the form had about the files. They last as long as the rows do.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub doubts: Vec<String>,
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
    pub(super) file: Option<Arc<str>>,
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
        all.insert("source".into(), json!(self.source()));
        let told = |RaisedWarning { kind, message }: &RaisedWarning| json!({ "code": kind.code(), "severity": kind.severity(), "message": Locale::new(Language::En).text(message) });
        all.insert("warnings".into(), self.raised.iter().map(told).collect());
        all.into()
    }

    pub(crate) fn source(&self) -> LedgerSource {
        // More than a letter's line can hold.
        let listed = |names: &[String]| match names {
            [first, .., last] if names.len() > 12 => Some(format!("{first} … {last}")),
            _ => Some(names.join(", ")).filter(|all| !all.is_empty()),
        };
        let cents = self.rows.iter().flat_map(|entry| &entry.amounts).map(|(_, amount)| amount.cents());
        LedgerSource {
            list: self.list.into(),
            file: listed(&self.files).unwrap_or_default(),
            sheet: self.sheet.clone(),
            column: listed(&self.read_from),
            accounts: listed(&self.accounts),
            total: Money::from_cents(cents.sum()).unwrap_or_default(),
            doubts: Vec::new(),
        }
    }

    /// Adds a warning, unless there is one of its kind.
    pub(super) fn warn(&mut self, warning: impl Into<Option<RaisedWarning>>) {
        let new = warning.into().filter(|new| self.raised.iter().all(|old| old.kind != new.kind));
        self.raised.extend(new);
    }
}

impl LedgerEntry {
    pub(super) fn new(row: u32, cell: String, period: Period) -> Self {
        Self { row, cell, period, amounts: Vec::new(), file: None }
    }

    /// That of all its heads.
    pub(super) fn cents(&self) -> i128 {
        self.amounts.iter().map(|(_, amount)| amount.cents()).sum()
    }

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
