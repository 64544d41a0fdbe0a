//! How does a spreadsheet or an export, as an accountant sends it, become dated amounts?
//!
//! Each sheet of each file (`book`) is read as a table with one line a period (`periodic`), or as a list that is added up
//! (`entries`). The parts are then joined and looked at as a whole (`whole`). What a cell could mean is settled by the
//! file or refused, and what probably is not turnover is doubted.

mod amounts;
mod book;
mod bookkeeping;
mod entries;
mod headings;
mod meaning;
mod options;
mod origin;
mod periodic;
mod reference;
mod report;
mod running;
mod shown;
mod totals;
mod units;
mod whole;
mod years;

use std::path::Path;

use klauzula_tabular::decode;
pub(crate) use options::Reference;
pub use options::{DateOrder, DecimalMark, LedgerOptions, PeriodUnit};
pub(crate) use reference::{load, names_a_file};
pub use report::{Ledger, LedgerColumn, LedgerEntry, LedgerSource};

use self::book::{Content, File};
use crate::Fault;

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
        let file = File { name: name.into(), typed: name.into(), content: Content::Bytes(bytes.into()) };
        whole::finish(vec![whole::read(&[file], options, false)?])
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
        let files: Vec<File<'_>> = paths.iter().map(|path| open(path.as_ref())).collect::<Result<_, _>>()?;
        whole::finish(vec![whole::read(&files, options, files.len() > 1)?])
    }
}

impl File<'_> {
    /// A list of entries may be far too long to hold.
    fn open(path: &Path, typed: &str, options: &LedgerOptions) -> Result<Self, Vec<Fault>> {
        let content = match options.adds_up() && path.is_file() {
            true => Content::Path(path.to_owned()),
            false => Content::Bytes(decode::read_file(path).map_err(|message| vec![message.into()])?.into()),
        };
        Ok(Self { name: path.display().to_string(), typed: typed.into(), content })
    }
}
