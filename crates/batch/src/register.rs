//! What became of each claim?
//!
//! Entries wait in a file without a name until the end, when it is known which claim numbers came twice.

use std::{
    array,
    collections::{BTreeMap, HashMap},
    fs::File,
    io::{self, Seek, Write},
    path::{Path, PathBuf},
};

use csv::{ByteRecord, StringRecord};
use klauzula_calculator::Decision;
use klauzula_files::{Inputs, Staged, contained, unwritable};
use klauzula_i18n::Locale;
use klauzula_values::{
    Currency, Language, Money,
    warning::{Note, WarningKind},
};
use rust_decimal::Decimal;

use crate::{Outcome, Summary, spreadsheet::Spreadsheet};

pub(crate) const NAMES: [&str; 2] = ["register.csv", "register.xlsx"];
pub(crate) const COLUMNS: [&str; 9] =
    ["claim", "decision", "amount", "currency", "file", "warnings", "error", "source", "doubts"];
pub(crate) const AMOUNT: usize = 2;
const WARNINGS: usize = 5;

type Row<'a> = [&'a str; COLUMNS.len()];

#[derive(Default)]
pub(crate) struct Entry {
    pub(crate) claim: String,
    pub(crate) outcome: Option<(Decision, Money, Currency)>,
    pub(crate) file: String,
    pub(crate) warnings: String,
    pub(crate) error: String,
    pub(crate) source: String,
    pub(crate) doubts: String,
}

pub(crate) struct Register {
    folder: PathBuf,
    waiting: csv::Writer<File>,
    /// For each claim number, whether it came more than once.
    numbers: HashMap<String, bool>,
    totals: BTreeMap<Currency, Decimal>,
    settled: usize,
    failed: usize,
    doubted: usize,
}

impl Register {
    pub(crate) fn new(folder: &Path) -> Outcome<Self> {
        let waiting =
            csv::Writer::from_writer(tempfile::tempfile_in(folder).map_err(|error| unwritable(folder, error))?);
        Ok(Self {
            folder: folder.to_owned(),
            waiting,
            numbers: HashMap::new(),
            totals: BTreeMap::new(),
            settled: 0,
            failed: 0,
            doubted: 0,
        })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.settled + self.failed + self.doubted == 0
    }

    /// Returns whether the claim's number has come before.
    pub(crate) fn add(&mut self, entry: &Entry) -> Outcome<bool> {
        let (decision, amount, currency) = match entry.outcome {
            Some((decision, amount, currency)) => {
                self.settled += 1;
                *self.totals.entry(currency).or_insert(Money::ZERO.decimal()) += amount.decimal();
                (decision.key(), amount.to_string(), currency.code())
            }
            None if entry.error.is_empty() => ("held", String::new(), ""),
            None => {
                self.failed += 1;
                ("error", String::new(), "")
            }
        };
        let row = [
            &entry.claim,
            decision,
            &amount,
            currency,
            &entry.file,
            &entry.warnings,
            &entry.error,
            &entry.source,
            &entry.doubts,
        ];
        self.doubted += usize::from(!entry.doubts.is_empty());
        self.waiting.write_record(row).map_err(|error| unwritable(&self.folder, error.into()))?;
        Ok(!entry.claim.is_empty()
            && *self.numbers.entry(entry.claim.to_lowercase()).and_modify(|again| *again = true).or_default())
    }

    /// Drafts the files of [`NAMES`]. The `remarks` join the warnings of the claims with their numbers.
    pub(crate) fn write(
        self,
        remarks: &HashMap<&str, Vec<&str>>,
        language: Language,
        inputs: &Inputs,
    ) -> Outcome<([Staged; 2], Summary)> {
        let [csv_path, xlsx_path] = NAMES.map(|name| self.folder.join(name));
        let totals = self.totals.iter().map(|(currency, total)| (*currency, *total)).collect();
        let summary = Summary {
            settled: self.settled,
            refused: self.failed,
            doubted: self.doubted,
            totals,
            register: xlsx_path.clone(),
        };
        let mut spreadsheet = Spreadsheet::new(&self.folder).map_err(|error| unwritable(&xlsx_path, error))?;
        let csv = Staged::new(&csv_path, inputs, |file| {
            contained(|| self.write_rows(file, &mut spreadsheet, remarks, language))?
        })?;
        let xlsx = Staged::new(&xlsx_path, inputs, |file| contained(|| spreadsheet.save(file))?)?;
        Ok(([csv, xlsx], summary))
    }

    fn write_rows(
        self,
        file: &mut File,
        spreadsheet: &mut Spreadsheet,
        remarks: &HashMap<&str, Vec<&str>>,
        language: Language,
    ) -> io::Result<()> {
        let duplicate = Locale::new(language).text(&WarningKind::Note(Note::DuplicateClaim).message());
        let mut waiting = self.waiting.into_inner().map_err(csv::IntoInnerError::into_error)?;
        waiting.rewind()?;
        // The mark makes Excel read it as UTF-8.
        file.write_all("\u{feff}".as_bytes())?;
        let mut csv = csv::Writer::from_writer(file);
        csv.write_record(COLUMNS)?;
        let (mut waiting, mut row) =
            (csv::ReaderBuilder::new().has_headers(false).from_reader(waiting), StringRecord::new());
        while waiting.read_record(&mut row)? {
            let mut cells: Row<'_> = array::from_fn(|column| &row[column]);
            let mut warnings = Vec::new();
            if self.numbers.get(&cells[0].to_lowercase()) == Some(&true) {
                warnings.push(duplicate.as_str());
            }
            warnings.extend(Some(cells[WARNINGS]).filter(|own| !own.is_empty()));
            warnings.extend(remarks.get(cells[0]).into_iter().flatten());
            let warnings = warnings.join("\n");
            cells[WARNINGS] = &warnings;
            write_inert(&mut csv, &cells)?;
            spreadsheet.add(&cells, false)?;
        }
        for (currency, total) in &self.totals {
            let (total, mut cells) = (total.to_string(), [""; COLUMNS.len()]);
            (cells[0], cells[AMOUNT], cells[AMOUNT + 1]) = ("Total", &total, currency.code());
            write_inert(&mut csv, &cells)?;
            spreadsheet.add(&cells, true)?;
        }
        csv.flush()
    }
}

/// A spreadsheet would run text that starts like a formula, so such text gets an apostrophe before it.
fn write_inert(csv: &mut csv::Writer<impl Write>, row: &Row<'_>) -> io::Result<()> {
    let starts_formula = |part: &str| part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '\t', '\r']);
    let mut inert = ByteRecord::with_capacity(1024, row.len());
    for (column, cell) in row.iter().enumerate() {
        // With a semicolon as its separator, as in these countries, it also starts a cell after one.
        let mut later_parts = memchr::memchr2_iter(b';', b'\n', cell.as_bytes()).map(|at| &cell[at + 1..]);
        if column != AMOUNT && (starts_formula(cell) || later_parts.any(starts_formula)) {
            let parts = cell
                .split_inclusive([';', '\n'])
                .map(|part| [if starts_formula(part) { "'" } else { "" }, part].concat());
            inert.push_field(parts.collect::<String>().as_bytes());
        } else {
            inert.push_field(cell.as_bytes());
        }
    }
    Ok(csv.write_byte_record(&inert)?)
}
