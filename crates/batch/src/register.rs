//! The register: a row for each claim with what became of it, as CSV and as a workbook.
//!
//! Entries wait in a file without a name until the end, when it is known which claim numbers came twice.

use std::{
    array,
    collections::{BTreeMap, HashMap},
    fs::File,
    io::{self, Seek, Write},
    path::{Path, PathBuf},
};

use csv::StringRecord;
use klauzula_calculator::Decision;
use klauzula_files::{Inputs, Staged, contained, unwritable};
use klauzula_i18n::Locale;
use klauzula_values::{Currency, Language, Money, Note, WarningKind};
use rust_decimal::Decimal;

use crate::{
    Outcome, Summary,
    spreadsheet::{AMOUNT, COLUMNS, Spreadsheet},
};

pub(crate) const NAMES: [&str; 2] = ["register.csv", "register.xlsx"];
const WARNINGS: usize = 5;

type Row<'a> = [&'a str; COLUMNS.len()];

#[derive(Default)]
pub(crate) struct Entry {
    pub(crate) claim: String,
    pub(crate) outcome: Option<(Decision, Money, Currency)>,
    pub(crate) file: String,
    pub(crate) warnings: Vec<String>,
    pub(crate) errors: Vec<String>,
    pub(crate) source: String,
    pub(crate) doubts: Vec<String>,
}

pub(crate) struct Register {
    folder: PathBuf,
    waiting: csv::Writer<File>,
    /// For each claim number, whether it came more than once.
    numbers: HashMap<String, bool>,
    totals: BTreeMap<Currency, Decimal>,
    /// All but its totals.
    summary: Summary,
}

impl Register {
    pub(crate) fn new(folder: &Path) -> Outcome<Self> {
        let file = tempfile::tempfile_in(folder).map_err(|error| unwritable(folder, error))?;
        let (waiting, register) = (csv::Writer::from_writer(file), folder.join(NAMES[1]));
        let summary = Summary { settled: 0, refused: 0, doubted: 0, totals: Vec::new(), register };
        Ok(Self { folder: folder.to_owned(), waiting, numbers: HashMap::new(), totals: BTreeMap::new(), summary })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.summary.settled + self.summary.refused + self.summary.doubted == 0
    }

    /// Returns whether the claim's number has come before.
    pub(crate) fn add(&mut self, entry: &Entry) -> Outcome<bool> {
        let (decision, amount, currency) = match entry.outcome {
            Some((decision, amount, currency)) => {
                self.summary.settled += 1;
                *self.totals.entry(currency).or_insert(Money::ZERO.decimal()) += amount.decimal();
                (decision.key(), amount.to_string(), currency.code())
            }
            None if entry.errors.is_empty() => ("held", String::new(), ""),
            None => {
                self.summary.refused += 1;
                ("error", String::new(), "")
            }
        };
        let [warnings, errors, doubts] = [&entry.warnings, &entry.errors, &entry.doubts].map(|lines| lines.join("\n"));
        let row = [&entry.claim, decision, &amount, currency, &entry.file, &warnings, &errors, &entry.source, &doubts];
        self.summary.doubted += usize::from(!entry.doubts.is_empty());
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
        let summary = Summary { totals, ..self.summary.clone() };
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
            warnings.extend(Some(cells[WARNINGS]).filter(|listed| !listed.is_empty()));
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
    // With a semicolon as its separator, as in these countries, it also starts a cell after one.
    let inert = |cell: &str| -> String {
        cell.split_inclusive([';', '\n']).flat_map(|part| [if starts_formula(part) { "'" } else { "" }, part]).collect()
    };
    let cells = row.iter().enumerate().map(|(column, &cell)| if column == AMOUNT { cell.into() } else { inert(cell) });
    Ok(csv.write_record(cells)?)
}
