//! The top of a file, which the form shows beside a question about it.

use klauzula_claim::{Ledger, LedgerOptions};
use klauzula_tabular::grid::{Book, Size, letters};
use klauzula_values::text::excerpt;
use schemars::JsonSchema;
use serde::Serialize;

const ROWS: usize = 40;
const COLUMNS: usize = 40;

/// The top left corner of a sheet.
#[derive(Default, Serialize, JsonSchema)]
pub(crate) struct Preview {
    #[serde(skip)]
    has_other_sheets: bool,
    letters: Vec<String>,
    /// Each with its number.
    rows: Vec<(String, Vec<String>)>,
    /// The letters of the columns, or the numbers of the rows, that the amounts were read from.
    read: Vec<String>,
}

impl Preview {
    /// Empty if the file cannot be opened, which the reader will say.
    pub(super) fn of(bytes: &[u8], options: &LedgerOptions) -> Self {
        Self::of_sheet(bytes, options.more_sheets.first().map(String::as_str)).unwrap_or_default()
    }

    fn of_sheet(bytes: &[u8], name: Option<&str>) -> Option<Self> {
        let mut book = Book::of_bytes(bytes, Size::Streamed).ok()?;
        let sheet = book.find(name).ok()?;
        let mut rows = Vec::new();
        for row in book.first_rows(sheet, ROWS).ok()? {
            let cells: Vec<String> = row.cells.iter().take(COLUMNS).map(|cell| excerpt(&cell.shown())).collect();
            rows.push((row.number.to_string(), cells));
        }
        let width = rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
        let has_other_sheets = book.sheets.len() > 1;
        Some(Self { has_other_sheets, letters: (0..width).map(letters).collect(), rows, read: Vec::new() })
    }

    /// Turns to the sheet that was read, and marks its amounts.
    pub(super) fn mark(&mut self, bytes: &[u8], ledger: &Ledger) {
        if self.has_other_sheets
            && let Some(read) = ledger.sheet.as_ref().and_then(|name| Self::of_sheet(bytes, Some(name)))
        {
            *self = read;
        }
        let is_amount = |role| !matches!(role, "period" | "from" | "to" | "year" | "day" | "total" | "ignored");
        self.read =
            ledger.columns.iter().filter(|column| is_amount(column.role)).map(|column| column.place.clone()).collect();
    }
}
