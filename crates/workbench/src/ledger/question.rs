//! What the reader will not guess, put to the handler as a question beside the top of the file.

use klauzula_claim::{Ledger, LedgerOptions};
use klauzula_tabular::grid::{Book, Size, letters};
use klauzula_values::{Argument, Message, text::excerpt};
use schemars::JsonSchema;
use serde::Serialize;

const ROWS: usize = 40;
const COLUMNS: usize = 40;

/// The top left corner of a sheet.
#[derive(Default, Serialize, JsonSchema)]
pub(crate) struct Preview {
    #[serde(skip)]
    sheets: Vec<String>,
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
        let sheets = book.sheets.iter().map(|sheet| sheet.name.clone()).collect();
        Some(Self { sheets, letters: (0..width).map(letters).collect(), rows, read: Vec::new() })
    }

    /// Turns to the sheet that was read, and marks its amounts.
    pub(super) fn mark(&mut self, bytes: &[u8], ledger: &Ledger) {
        if self.sheets.len() > 1
            && let Some(read) = ledger.sheet.as_ref().and_then(|name| Self::of_sheet(bytes, Some(name)))
        {
            *self = read;
        }
        let is_amount = |role| !matches!(role, "period" | "from" | "to" | "year" | "day" | "total" | "ignored");
        self.read =
            ledger.columns.iter().filter(|column| is_amount(column.role)).map(|column| column.place.clone()).collect();
    }
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct Question {
    /// The options that it asks for, each with the value that a yes gives it, if there is one to propose.
    settings: Vec<(String, Option<String>)>,
    /// The sheets, or the places in the preview, that may be the answer.
    choices: Vec<String>,
}

impl Question {
    /// From a `setting` such as `column = "C", head = "…"`.
    pub(super) fn of(message: &Message, preview: &Preview) -> Option<Self> {
        let argument = |wanted: &str| {
            message.arguments.iter().find_map(|(name, value)| match value {
                Argument::Text(text) if *name == wanted => Some(text.as_str()),
                _ => None,
            })
        };
        let setting = |part: &str| {
            let (name, value) = part.split_once(" = ")?;
            Some((name.to_owned(), Some(value.trim_matches('"').to_owned()).filter(|value| value != "…")))
        };
        let settings: Vec<_> = argument("setting")?.split(", ").filter_map(setting).collect();
        let listed = format!(", {}, ", argument("choices").unwrap_or_default());
        let choices = if settings.iter().any(|(name, _)| name == "sheet") {
            preview.sheets.iter().filter(|name| listed.contains(&format!(", {}, ", excerpt(name)))).cloned().collect()
        } else {
            let places = preview.letters.iter().chain(preview.rows.iter().map(|(number, _)| number));
            let is_listed = |place: &&String| {
                [format!("` ({place}), "), format!(", `{place}`, ")].iter().any(|form| listed.contains(form))
            };
            places.filter(is_listed).cloned().collect()
        };
        Some(Self { settings, choices })
    }
}
