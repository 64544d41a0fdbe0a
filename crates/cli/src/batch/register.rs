//! What became of each claim?
//!
//! Entries wait in a file without a name until the end, when it is known which claim numbers came twice.

use std::{
    collections::{BTreeMap, HashMap},
    fs::File,
    io::{self, Seek, Write},
    path::{Path, PathBuf},
};

use csv::StringRecord;
use klauzula_calculator::Decision;
use klauzula_i18n::Locale;
use klauzula_values::{Currency, Language, Money};
use rust_decimal::Decimal;

use super::spreadsheet::{Spreadsheet, contained};
use crate::{
    failure::Outcome,
    output::{self, unwritable},
};

pub(super) const COLUMNS: [&str; 8] =
    ["claim", "decision", "amount", "currency", "file", "warnings", "error", "source"];
pub(super) const AMOUNT: usize = 2;
const WARNINGS: usize = 5;

#[derive(Default)]
pub(super) struct Entry {
    pub(super) claim: String,
    pub(super) outcome: Option<(Decision, Money, Currency)>,
    pub(super) file: String,
    pub(super) warnings: String,
    pub(super) error: String,
    pub(super) source: String,
}

pub(super) struct Register {
    folder: PathBuf,
    waiting: csv::Writer<File>,
    /// For each claim number, whether it came more than once.
    numbers: HashMap<String, bool>,
    totals: BTreeMap<Currency, Decimal>,
    settled: usize,
    failed: usize,
}

impl Register {
    pub(super) fn new(folder: &Path) -> Outcome<Self> {
        let waiting =
            csv::Writer::from_writer(tempfile::tempfile_in(folder).map_err(|error| unwritable(folder, &error))?);
        Ok(Self {
            folder: folder.to_owned(),
            waiting,
            numbers: HashMap::new(),
            totals: BTreeMap::new(),
            settled: 0,
            failed: 0,
        })
    }

    pub(super) fn is_empty(&self) -> bool {
        self.settled + self.failed == 0
    }

    /// Returns whether the claim's number has come before.
    pub(super) fn add(&mut self, entry: &Entry) -> Outcome<bool> {
        let (decision, amount, currency) = match entry.outcome {
            Some((decision, amount, currency)) => {
                self.settled += 1;
                *self.totals.entry(currency).or_insert(Money::ZERO.decimal()) += amount.decimal();
                (decision.key(), amount.to_string(), currency.code())
            }
            None => {
                self.failed += 1;
                ("error", String::new(), "")
            }
        };
        let row =
            [&entry.claim, decision, &amount, currency, &entry.file, &entry.warnings, &entry.error, &entry.source];
        self.waiting.write_record(row).map_err(|error| unwritable(&self.folder, &error.into()))?;
        Ok(!entry.claim.is_empty()
            && *self.numbers.entry(entry.claim.to_lowercase()).and_modify(|again| *again = true).or_default())
    }

    /// Writes `register.csv` and `register.xlsx`. Returns a summary, and how many claims failed.
    pub(super) fn write(self, language: Option<Language>) -> Outcome<(String, usize)> {
        let folder = self.folder.clone();
        contained(|| self.write_both(language)).map_err(|error| unwritable(&folder, &error))?
    }

    fn write_both(self, language: Option<Language>) -> Outcome<(String, usize)> {
        let (csv_path, xlsx_path) = (self.folder.join("register.csv"), self.folder.join("register.xlsx"));
        let duplicate = Locale::new(language.unwrap_or(Language::En)).word("warning-duplicate-claim");
        let totals = self.totals.iter().map(|(currency, total)| {
            ["Total", "", &total.to_string(), currency.code(), "", "", "", ""].iter().collect()
        });
        let totals: Vec<StringRecord> = totals.collect();
        let mut spreadsheet = Spreadsheet::new(&self.folder).map_err(|error| unwritable(&xlsx_path, &error))?;
        output::replace(&csv_path, |file| {
            let mut waiting = self.waiting.into_inner().map_err(csv::IntoInnerError::into_error)?;
            waiting.rewind()?;
            // The mark makes Excel read it as UTF-8.
            file.write_all("\u{feff}".as_bytes())?;
            let mut csv = csv::Writer::from_writer(file);
            csv.write_record(COLUMNS)?;
            for row in csv::ReaderBuilder::new().has_headers(false).from_reader(waiting).records() {
                let mut row = row?;
                if self.numbers.get(&row[0].to_lowercase()) == Some(&true) {
                    let warnings = format!("{duplicate}\n{}", &row[WARNINGS]);
                    row = row
                        .iter()
                        .enumerate()
                        .map(|(column, cell)| if column == WARNINGS { warnings.trim_end() } else { cell })
                        .collect();
                }
                write_inert(&mut csv, &row)?;
                spreadsheet.add(&row, false)?;
            }
            for row in &totals {
                write_inert(&mut csv, row)?;
                spreadsheet.add(row, true)?;
            }
            csv.flush()
        })?;
        output::replace(&xlsx_path, |file| spreadsheet.save(file))?;
        let totals: String =
            totals.iter().map(|row| format!("Total {} {}\n", &row[AMOUNT], &row[AMOUNT + 1])).collect();
        Ok((
            format!("{} settled, {} refused; see {}\n{totals}", self.settled, self.failed, xlsx_path.display()),
            self.failed,
        ))
    }
}

/// A spreadsheet would run text that starts like a formula, so such text gets an apostrophe before it.
fn write_inert(csv: &mut csv::Writer<impl Write>, row: &StringRecord) -> io::Result<()> {
    for (column, cell) in row.iter().enumerate() {
        // With a semicolon as its separator, as in these countries, it also starts a cell after one.
        let starts_formula =
            |part: &str| part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '\t', '\r']);
        if column != AMOUNT && cell.split([';', '\n']).any(starts_formula) {
            let parts = cell
                .split_inclusive([';', '\n'])
                .map(|part| [if starts_formula(part) { "'" } else { "" }, part].concat());
            csv.write_field(parts.collect::<String>())?;
        } else {
            csv.write_field(cell)?;
        }
    }
    Ok(csv.write_record(None::<&str>)?)
}
