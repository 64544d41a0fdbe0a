//! A ledger as programs and the `ledger` command see it. `klauzula-books` does the reading, and may change; this type lasts.

pub(crate) mod reference;
mod shown;
pub(crate) mod source;

use std::path::Path;

use klauzula_books::{self as books, File, LedgerColumn, LedgerEntry, LedgerOptions};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, Money, Period, RaisedWarning, add_days};
use serde::Serialize;
use serde_json::{Value, json};

use crate::{DateOrder, DecimalMark, Fault, LedgerSource, fault::faults};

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
    /// The same, each with its kind.
    #[doc(hidden)]
    #[serde(skip)]
    pub raised: Vec<RaisedWarning>,
    /// Only the empty default has none.
    #[serde(skip)]
    source: Option<LedgerSource>,
}

impl Ledger {
    /// Reads a spreadsheet's or an export's bytes. The `name` is only for faults; no file is opened.
    ///
    /// ```
    /// # use klauzula_claim::{Ledger, LedgerOptions};
    /// let pasted = "Mesiac\tTržby\nmarec 2026\t44 120,50 €\n";
    /// let ledger = Ledger::read("pasted", pasted.as_bytes(), &LedgerOptions::default()).unwrap();
    /// assert_eq!(ledger.rows_json().to_string(), r#"[{"month":"2026-03","amount":"44120.50"}]"#);
    /// ```
    ///
    /// # Errors
    /// If it holds no ledger, or cannot be read without a guess. Each fault has its row and the way out.
    pub fn read(name: &str, bytes: &[u8], options: &LedgerOptions) -> Result<Self, Vec<Fault>> {
        Self::of_files(&[File::of_bytes(name, bytes)], options)
    }

    /// Reads a file in the same way.
    ///
    /// # Errors
    /// Also if it cannot be opened.
    pub fn open(path: &Path, options: &LedgerOptions) -> Result<Self, Vec<Fault>> {
        Self::open_all(&[path], options)
    }

    /// Reads several files, such as one for each year, as one ledger.
    ///
    /// # Errors
    /// Also if two of them hold the same day.
    pub fn open_all(paths: &[impl AsRef<Path>], options: &LedgerOptions) -> Result<Self, Vec<Fault>> {
        let open = |path: &Path| File::open(path, &path.display().to_string(), options);
        let files: Vec<File<'_>> =
            paths.iter().map(|path| open(path.as_ref())).collect::<Result<_, _>>().map_err(faults)?;
        Self::of_files(&files, options)
    }

    fn of_files(files: &[File<'_>], options: &LedgerOptions) -> Result<Self, Vec<Fault>> {
        let part = books::read(files, options, files.len() > 1).map_err(faults)?;
        let read = books::finish(vec![part]).map_err(faults)?;
        let gap =
            |pair: &[LedgerEntry]| Period::new(add_days(pair[0].period.to(), 1), add_days(pair[1].period.from(), -1));
        Ok(Self {
            source: Some(LedgerSource::of(&read).map_err(|message| vec![message.into()])?),
            gaps: read.rows.windows(2).filter_map(gap).collect(),
            warnings: read.warnings.iter().map(|warning| warning.message.clone()).collect(),
            raised: read.warnings,
            format: read.format,
            encoding: read.encoding,
            separator: read.separator,
            sheet: read.sheet,
            across: read.across,
            columns: read.columns,
            decimal: read.decimal,
            dates: read.dates,
            dates_are_months: read.dates_are_months,
            currency: read.currency,
            skipped: read.skipped,
            totals: read.totals,
            rows: read.rows,
            files: read.files,
            accounts: read.accounts,
        })
    }

    /// The rows, as a claim's `turnover` or `losses` takes them.
    pub fn rows_json(&self) -> Value {
        self.rows.iter().map(|entry| entry.values().collect::<Value>()).collect()
    }

    /// Everything, with `rows` ready for a claim and the cell of each in `cells`.
    pub fn to_json(&self) -> Value {
        let mut all = json!(self);
        all["rows"] = self.rows_json();
        all["cells"] = self.rows.iter().map(|entry| entry.cell.as_str()).collect();
        all["source"] = json!(self.source);
        let told = |RaisedWarning { kind, message }: &RaisedWarning| json!({ "code": kind.code(), "severity": kind.severity(), "message": Locale::new(Language::En).text(message) });
        all["warnings"] = self.raised.iter().map(told).collect();
        all
    }
}
