//! Reads claims from the rows of a sheet.
//!
//! A column's name is a claim key with dots, and a row is an item. Rows that follow each other with the same claim
//! number are one claim. So is a row that has nothing but an item's keys.

mod cells;
mod columns;
mod gathered;
mod template;

use std::{ops::ControlFlow, path::Path};

use klauzula_tabular::{
    grid::{Book, Flaw, Row},
    local::unit,
};
use klauzula_values::{Doubt, Message, Note, RaisedWarning, text::excerpt};
pub use template::{sheet_columns, sheet_columns_with_own};

use self::{columns::Column, gathered::Gathered};
use crate::{Document, Fault};

/// Titles may stand above the header, but no more rows of them than this.
const HEADER_WITHIN: usize = 20;

/// A sheet that holds claims.
struct ClaimSheet {
    index: usize,
    /// The file, with the sheet's name unless it is the first.
    name: String,
    header_row: u32,
    columns: Vec<Option<Column>>,
    warnings: Vec<RaisedWarning>,
}

impl Document {
    /// Calls `visit` with each claim in a file's visible sheets, and the number of its first row. They are streamed.
    ///
    /// # Errors
    /// If the file is no sheet, or its header is missing or names a key that no claim has.
    pub fn for_each_in_sheet(
        path: &Path,
        visit: &mut dyn FnMut(u32, Self) -> ControlFlow<()>,
    ) -> Result<(), Vec<Fault>> {
        let file = path.display().to_string();
        let mut book = Book::of_file(path).map_err(|flaw| placed(&file, flaw))?;
        let (sheets, mut left_out) = find_sheets(&mut book, &file)?;
        for ClaimSheet { index, name, header_row, columns, warnings } in sheets {
            let (sheet, mut open, mut flow) = (book.sheets[index].clone(), None::<Gathered>, ControlFlow::Continue(()));
            let mut emit = |claim: Gathered| {
                let (row, warnings) = (claim.first_row, left_out.drain(..).chain(warnings.iter().cloned()).collect());
                visit(row, claim.finish(&name, warnings).beside(path))
            };
            let read = book.read(index, &mut |row| {
                let next = if row.number > header_row { Gathered::of(&columns, &row, &sheet, &name) } else { None };
                match (next, &mut open) {
                    (Some(next), Some(claim)) if claim.goes_on_with(&next) => claim.append(next, &name),
                    (Some(next), _) => flow = open.replace(next).map_or(flow, &mut emit),
                    (None, _) => {}
                }
                flow
            });
            read.map_err(|flaw| placed(&name, flaw))?;
            if flow.is_break() || open.is_some_and(|last| emit(last).is_break()) {
                break;
            }
        }
        Ok(())
    }
}

/// The sheets to read, and a note for each other one that seems to hold claims.
fn find_sheets(book: &mut Book<'_>, file: &str) -> Result<(Vec<ClaimSheet>, Vec<RaisedWarning>), Vec<Fault>> {
    let (mut found, mut left_out) = (Vec::new(), Vec::new());
    let first = book.find(None).map_err(|flaw| placed(file, flaw))?;
    for index in 0..book.sheets.len() {
        let sheet = excerpt(&book.sheets[index].name);
        let name = if index == first { file.to_owned() } else { format!("{file} [{sheet}]") };
        let rows = match book.first_rows(index, HEADER_WITHIN) {
            Err(flaw) if index == first => return Err(placed(file, flaw)),
            rows => rows.ok(),
        };
        let count = |row: &Row, is: fn(&str) -> bool| row.texts().filter(|text| is(&text.to_lowercase())).count();
        let header = rows.iter().flatten().enumerate().find(|(_, row)| count(row, |text| text == "claim.number") > 0);
        match header.map(|(at, row)| (at, row.number, columns::columns(row, &name))) {
            Some((_, _, Err(faults))) if found.is_empty() && !book.sheets[index].hidden => return Err(faults),
            Some((at, header_row, Ok(columns))) if index == first || !book.sheets[index].hidden => {
                let titles =
                    rows.iter().flatten().take(at).map(Row::shown).chain(book.remarks.0.iter().cloned()).chain([sheet]);
                let scaled = titles.filter(|title| unit::scale(title).is_some()).take(1);
                let warnings = scaled.map(|title| Doubt::SheetScale.with("value", excerpt(&title))).collect();
                found.push(ClaimSheet { index, name, header_row, columns, warnings });
            }
            _ if rows.as_ref().is_none_or(|rows| rows.iter().any(|row| count(row, is_key) > 2)) => {
                left_out.push(Note::SheetLeftOut.with("sheet", sheet));
            }
            _ => {}
        }
    }
    if found.is_empty() { Err(placed(file, Message::new("fault-no-header").into())) } else { Ok((found, left_out)) }
}

fn is_key(text: &str) -> bool {
    ["claim.", "policy.", "item."].iter().any(|table| text.starts_with(table))
}

fn placed(file: &str, flaw: Flaw) -> Vec<Fault> {
    vec![Fault::in_file(file, flaw.row, flaw.message)]
}
