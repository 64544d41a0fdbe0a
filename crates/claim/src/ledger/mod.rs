//! How does a spreadsheet or an export, as an accountant sends it, become dated amounts?
//!
//! The sheet is turned so that each period has a line (`table`), its header and its period columns are found
//! (`layout`), and then its amounts (`columns`). What a cell could mean is settled by the whole file or refused.

mod amounts;
mod columns;
mod entries;
mod headings;
mod layout;
mod options;
mod periods;
mod reference;
mod report;
mod shown;
mod table;
mod totals;
mod units;

use std::{ops::ControlFlow, path::Path};

use klauzula_tabular::{
    decode,
    grid::{Book, Flaw, Row},
};
use klauzula_values::{Message, Money, text::excerpt};
pub(crate) use options::Reference;
pub use options::{DateOrder, DecimalMark, LedgerOptions, PeriodUnit};
pub(crate) use reference::{load, names_a_file};
pub use report::{Ledger, LedgerColumn, LedgerEntry};

use self::{layout::Layout, table::Table};
use crate::{Fault, limits};

impl Ledger {
    /// Reads a CSV, TSV, XLSX, XLS or ODS file's bytes. The `name` is only for faults; no file is opened.
    ///
    /// ```
    /// # use klauzula_claim::{Ledger, LedgerOptions};
    /// let pasted = "Mesiac\tTržby\nmarec 2026\t44 120,50 €\n";
    /// let ledger = Ledger::read("pasted", pasted.as_bytes(), &LedgerOptions::default()).unwrap();
    /// assert_eq!(ledger.rows_json().to_string(), r#"[{"month":"2026-03","amount":"44120.50"}]"#);
    /// ```
    ///
    /// # Errors
    /// If it holds no ledger, or anything in it is in doubt. Each fault has its row and the way out.
    pub fn read(name: &str, bytes: &[u8], options: &LedgerOptions) -> Result<Self, Vec<Fault>> {
        read_named(name, name, bytes, options)
    }

    /// Reads a file in the same way.
    ///
    /// # Errors
    /// Also if it cannot be opened.
    pub fn open(path: &Path, options: &LedgerOptions) -> Result<Self, Vec<Fault>> {
        let bytes = decode::read_file(path).map_err(|message| vec![Fault::new("", message)])?;
        Self::read(&path.display().to_string(), &bytes, options)
    }
}

/// One sheet on its way to a ledger.
struct Reading<'a> {
    layout: &'a Layout<'a>,
    options: &'a LedgerOptions,
    /// The file as the claim names it.
    file: &'a str,
    sheet: Option<&'a str>,
    commas_separate: bool,
}

impl Reading<'_> {
    /// A fault whose hint shows the reference with one more `setting`.
    fn doubt(&self, id: &'static str, setting: &str) -> Message {
        Message::new(id).with("way", way_out(self.file, self.options, setting))
    }
}

fn way_out(file: &str, options: &LedgerOptions, setting: &str) -> String {
    let given = [
        ("file", serde_json::json!(file)),
        ("sheet", serde_json::json!(options.sheet)),
        ("column", serde_json::json!(options.column)),
        ("decimal", serde_json::json!(options.decimal)),
        ("dates", serde_json::json!(options.dates)),
        ("period", serde_json::json!(options.period)),
        ("year", serde_json::json!(options.year)),
        ("head", serde_json::json!(options.head)),
    ];
    let kept = given.iter().filter(|(key, value)| !value.is_null() && !setting.contains(&format!("{key} = ")));
    let kept: String = kept.map(|(key, value)| format!("{key} = {value}, ")).collect();
    let key = if options.losses {
        "losses"
    } else if options.is_forecast {
        "expected"
    } else {
        "turnover"
    };
    format!("{key} = {{ {kept}{setting} }}")
}

/// Faults are placed in `name`, and their hints call the file `file`.
fn read_named(name: &str, file: &str, bytes: &[u8], options: &LedgerOptions) -> Result<Ledger, Vec<Fault>> {
    let read = || {
        let mut book = Book::of_bytes(bytes).map_err(|flaw| vec![flaw])?;
        let (index, rows) = choose_sheet(&mut book, file, options).map_err(|flaw| vec![flaw])?;
        let none = || vec![Flaw::from(Message::new("fault-ledger-none"))];
        let table = Table::new(&rows).ok_or_else(none)?;
        let layout = Layout::new(&table).ok_or_else(none)?;
        let (encoding, separator) = book.dialect().unzip();
        let sheet = Some(book.sheets[index].name.as_str()).filter(|_| encoding.is_none());
        let ledger =
            Reading { layout: &layout, options, file, sheet, commas_separate: separator == Some(',') }.ledger()?;
        // Programs that write formulas without working them out store 0 as each result.
        let mut amounts = ledger.rows.iter().flat_map(|entry| &entry.amounts);
        if sheet.is_some() && amounts.all(|(_, amount)| *amount == Money::ZERO) {
            return Err(vec![Message::new("fault-ledger-zeros").into()]);
        }
        Ok(Ledger { format: book.format(), encoding, separator, sheet: sheet.map(excerpt), ..ledger })
    };
    read().map_err(|flaws: Vec<Flaw>| {
        flaws.into_iter().map(|flaw| Fault::in_file(name, flaw.row, flaw.message)).collect()
    })
}

/// The named sheet, or the only visible one that has amounts beside periods.
fn choose_sheet(book: &mut Book<'_>, file: &str, options: &LedgerOptions) -> Result<(usize, Vec<Row>), Flaw> {
    let visible: Vec<usize> = (0..book.sheets.len()).filter(|index| !book.sheets[*index].hidden).collect();
    if options.sheet.is_some() || visible.len() < 2 {
        let index = book.find(options.sheet.as_deref())?;
        return Ok((index, rows_of(book, index)?));
    }
    let (mut found, mut possible) = (None, Vec::new());
    for &index in &visible {
        // A sheet that was not looked into, or could not be, may be the ledger too.
        let rows = (visible.len() <= limits::SHEETS_SEARCHED && possible.len() < 2).then(|| rows_of(book, index));
        if rows.as_ref().is_none_or(|rows| rows.as_deref().map_or(true, holds_ledger)) {
            possible.push(excerpt(&book.sheets[index].name));
            found = rows.map(|rows| rows.map(|rows| (index, rows)));
        }
    }
    match found {
        Some(found) if possible.len() == 1 => found,
        _ if possible.is_empty() => Err(Message::new("fault-ledger-none").into()),
        _ => {
            possible.truncate(50);
            let message = Message::new("fault-ledger-sheets").with("choices", possible.join(", "));
            Err(message.with("way", way_out(file, options, "sheet = \"…\"")).into())
        }
    }
}

fn rows_of(book: &mut Book<'_>, sheet: usize) -> Result<Vec<Row>, Flaw> {
    let mut rows = Vec::new();
    book.read(sheet, &mut |row| {
        rows.push(row);
        ControlFlow::Continue(())
    })?;
    Ok(rows)
}

/// A cover sheet may well have a date, but no amount beside it.
fn holds_ledger(rows: &[Row]) -> bool {
    let has_amount = |layout: Layout<'_>| {
        let mut spots = layout.dated().flat_map(|line| &line.0);
        layout.dated().count() > 2 || spots.any(|spot| spot.is_number && !layout.periods.contains_key(&spot.slot))
    };
    Table::new(rows).is_some_and(|table| Layout::new(&table).is_some_and(has_amount))
}
