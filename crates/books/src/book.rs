//! Chooses the sheets of a file that are read, and the reader for each.

use itertools::Itertools;
use klauzula_tabular::grid::{Book, Cell, Flaw, Row, Size};
use klauzula_values::{Message, Money, text::excerpt};

use crate::{
    File, FileFlaw, Ledger, LedgerOptions, entries, file::Content, limits, options::Setting, origin::Origin, periodic,
};

/// A sheet with more numbers than this is a table of its own, and its words are about that.
const NUMBERS_ON_A_COVER: usize = 10;

impl File<'_> {
    /// One part for each sheet that is read.
    pub(crate) fn read(&self, options: &LedgerOptions, is_one_of_several: bool) -> Result<Vec<Ledger>, Vec<FileFlaw>> {
        let one = |flaw| FileFlaw::all_in(&self.name, vec![flaw]);
        let size = if options.adds_up() { Size::Streamed } else { Size::Ledger };
        let mut book = match &self.content {
            Content::Bytes(bytes) => Book::of_bytes(bytes, size),
            Content::Path(path) => Book::of_file(path),
        }
        .map_err(one)?;
        let chosen = self.choose_sheets(&mut book, options).map_err(one)?;
        let remarks = remarks(&mut book, &chosen);
        let mut parts = Vec::new();
        for &index in &chosen {
            let sheet = book.sheets[index].clone();
            let commas_separate = book.dialect().is_some_and(|(_, separator)| separator == ',');
            let origin =
                Origin { file: self, is_one_of_several, options, sheet: &sheet, remarks: &remarks, commas_separate };
            let name =
                if chosen.len() > 1 { format!("{} [{}]", self.name, excerpt(&sheet.name)) } else { self.name.clone() };
            let ledger = read_sheet(&mut book, index, &origin).map_err(|flaws| FileFlaw::all_in(&name, flaws))?;
            parts.push(self.described(ledger, &book, index, &name));
        }
        Ok(parts)
    }

    fn described(&self, mut ledger: Ledger, book: &Book<'_>, sheet: usize, name: &str) -> Ledger {
        (ledger.encoding, ledger.separator) = book.dialect().unzip();
        ledger.format = book.format();
        ledger.sheet = Some(excerpt(&book.sheets[sheet].name)).filter(|name| !name.is_empty());
        ledger.files = vec![self.short_name().to_owned()];
        let (name, short) = (name.into(), name.rsplit(['/', '\\']).next().unwrap_or_default());
        ledger.rows.iter_mut().for_each(|entry| entry.file = Some(std::sync::Arc::clone(&name)));
        ledger.warnings.iter_mut().for_each(|warning| warning.message.arguments.push(("file", short.into())));
        ledger
    }

    /// The named sheets, or the only visible one that could be the ledger.
    fn choose_sheets(&self, book: &mut Book<'_>, options: &LedgerOptions) -> Result<Vec<usize>, Flaw> {
        let visible: Vec<usize> = (0..book.sheets.len()).filter(|index| !book.sheets[*index].hidden).collect();
        if options.sheets().next().is_some() {
            return options.sheets().map(|name| book.find(Some(name))).collect();
        } else if visible.len() < 2 {
            return Ok(vec![book.find(None)?]);
        }
        let mut holds_ledger = |index: usize| {
            let most = if options.adds_up() { entries::SAMPLE } else { usize::MAX };
            // A sheet that cannot be looked into may be the ledger too.
            book.first_rows(index, most)
                .map_or(true, |rows| periodic::holds_ledger(&rows) || (options.adds_up() && entries::holds_list(&rows)))
        };
        let is_searched = visible.len() <= limits::SHEETS_SEARCHED;
        let possible: Vec<usize> = visible.into_iter().filter(|index| !is_searched || holds_ledger(*index)).collect();
        if possible.len() < 2 {
            return if possible.is_empty() { Err(Message::new("fault-ledger-none").into()) } else { Ok(possible) };
        }
        let names = possible.iter().take(50).map(|index| &book.sheets[*index].name);
        let message = options.asking(Message::new("fault-ledger-sheets"), &self.typed, &[Setting::Text("sheet")]);
        Err(message.with("choices", names.clone().map(|name| excerpt(name)).join(", ")).among(names.cloned()).into())
    }
}

fn read_sheet(book: &mut Book<'_>, index: usize, origin: &Origin<'_>) -> Result<Ledger, Vec<Flaw>> {
    let one = |flaw| vec![flaw];
    if origin.options.adds_up() {
        let sample = book.first_rows(index, entries::SAMPLE).map_err(one)?;
        if origin.options.accounts().next().is_none() || !entries::is_statement(&sample) {
            return entries::read(book, index, &sample, origin);
        }
    }
    let rows = book.first_rows(index, usize::MAX).map_err(one)?;
    if rows.iter().map(|row| row.cells.len()).sum::<usize>() > limits::CELLS {
        return Err(vec![klauzula_tabular::grid::sheet_too_large(None)]);
    }
    let ledger = periodic::read(&rows, origin)?;
    // Programs that write formulas without working them out may store 0 as each result.
    let mut amounts = ledger.rows.iter().flat_map(|entry| &entry.amounts);
    if !origin.sheet.name.is_empty() && amounts.all(|(_, amount)| *amount == Money::ZERO) {
        return Err(vec![Message::new("fault-ledger-zeros").into()]);
    }
    Ok(ledger)
}

/// What the workbook says outside the sheets that are read: in its margins and comments, and on a cover sheet.
fn remarks(book: &mut Book<'_>, chosen: &[usize]) -> Vec<String> {
    let mut remarks = book.remarks.0.clone();
    for index in (0..book.sheets.len().min(limits::SHEETS_SEARCHED)).filter(|index| !chosen.contains(index)) {
        let rows = book.first_rows(index, 60).unwrap_or_default();
        let numbers = rows.iter().flat_map(|row| &row.cells).filter(|cell| matches!(cell, Cell::Number(_))).count();
        if numbers <= NUMBERS_ON_A_COVER && !periodic::holds_ledger(&rows) {
            remarks.extend(rows.iter().map(Row::shown));
        }
    }
    remarks
}
