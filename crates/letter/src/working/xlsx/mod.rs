//! The working as a spreadsheet.
//!
//! It is drawn from the steps, not from the letter: a step that changed nothing may matter once an input is changed.

mod cells;
mod draw;
mod formula;
mod layout;
mod limits;
mod role;
mod style;
mod subtotals;
mod tab;

use klauzula_calculator::Case;
use klauzula_claim::Fault;
use klauzula_files::contained;
use klauzula_values::Message;
use rust_xlsxwriter::{DocProperties, Workbook, XlsxError};

use self::{cells::Cells, draw::Pen, formula::Formulas, style::Styles, tab::Tab};
use crate::{Options, compose::Words, look::colour::Colour, options::unwritable};

/// A row takes some 3 kB of memory, so those of a longer sheet go to a temporary file as they are drawn.
const ROWS_IN_MEMORY: usize = 10_000;

pub(crate) fn write(case: &Case<'_>, options: &Options) -> Result<Vec<u8>, Fault> {
    let (words, letterhead) = (options.words(case), options.letterhead.used_for(case.claim.insurer.as_ref()));
    let in_claim = case.claim.insurer.as_ref().and_then(|insurer| insurer.name.as_deref());
    let insurer = in_claim.or(letterhead.insurer.name.as_deref());
    let sheets = layout::sheets(&words, insurer);
    let accent = letterhead.look.colour.legible();
    contained(|| workbook(&words, &sheets, insurer, accent)).map_err(unwritable)?.map_err(unwritable)
}

fn workbook(words: &Words<'_>, sheets: &[Tab], insurer: Option<&str>, accent: Colour) -> Result<Vec<u8>, XlsxError> {
    let case = words.case;
    let title = words.text(Message::new("working-title").with("number", &case.claim.event.number));
    let styles = Styles::new(words, accent);
    let cells = Cells::of(sheets, case.settlement.steps.len());

    let mut workbook = Workbook::new();
    let properties = DocProperties::new().set_title(&title).set_author(insurer.unwrap_or_default());
    // The clock would make the bytes differ from one run to the next.
    workbook.set_properties(&properties.set_creation_datetime(&draw::day(case.claim.event.settled)?));
    for (index, sheet) in sheets.iter().enumerate() {
        // Where no temporary file can be made, memory has to do.
        let is_streamed = sheet.lines.len() > ROWS_IN_MEMORY && workbook.add_worksheet_with_constant_memory().is_ok();
        let page = if is_streamed { workbook.worksheet_from_index(index)? } else { workbook.add_worksheet() };
        let formulas = Formulas { sheets, cells: &cells, here: index };
        Pen { page, words, styles: &styles, formulas }.draw(&title, sheet)?;
    }
    if let Some(first) = sheets.first() {
        workbook.define_name("payable", &format!("={}{}", formula::prefix(first), draw::PAYABLE_CELL))?;
    }
    workbook.save_to_buffer()
}
