//! How does the working look as a spreadsheet?
//!
//! It is drawn from the steps, not from the letter: a step that changed nothing may matter once an input is changed.

mod draw;
mod formula;
mod layout;
mod role;
mod style;

use klauzula_calculator::Case;
use klauzula_claim::Fault;
use klauzula_values::Message;
use rust_xlsxwriter::{DocProperties, Workbook, XlsxError};

use self::{draw::Pen, formula::Formulas, style::Styles};
use crate::{Options, format::unwritable};

pub(crate) fn write(case: &Case<'_>, options: &Options) -> Result<Vec<u8>, Fault> {
    workbook(case, options).map_err(unwritable)
}

fn workbook(case: &Case<'_>, options: &Options) -> Result<Vec<u8>, XlsxError> {
    let (words, letterhead) = (options.words(case), options.letterhead.used_for(case.claim.insurer.as_ref()));
    let own_name = case.claim.insurer.as_ref().and_then(|insurer| insurer.name.as_deref());
    let insurer = own_name.or(letterhead.insurer.name.as_deref());
    let title = words.text(Message::new("working-title").with("number", &case.claim.event.number));
    let styles = Styles::new(&words, letterhead.look.colour.legible());
    let sheets = layout::sheets(&words, insurer);

    let mut workbook = Workbook::new();
    let properties = DocProperties::new().set_title(&title).set_author(insurer.unwrap_or_default());
    // The clock would make the bytes differ from one run to the next.
    workbook.set_properties(&properties.set_creation_datetime(&draw::day(case.claim.event.settled)?));
    for (index, sheet) in sheets.iter().enumerate() {
        let formulas = Formulas::on(&sheets, index);
        Pen { page: workbook.add_worksheet(), words: &words, styles: &styles, formulas }.draw(&title, sheet)?;
    }
    if let Some(first) = sheets.first() {
        workbook.define_name("payable", &format!("={}{}", formula::prefix(first), draw::PAYABLE_CELL))?;
    }
    workbook.save_to_buffer()
}
