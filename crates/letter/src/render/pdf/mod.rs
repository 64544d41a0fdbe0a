//! The letter as a tagged, archival PDF.
//!
//! `shape` turns words into glyphs and `wrap` text into lines. `head` and `body` stack those lines into strips that
//! are never split, and `pages` deals the strips out. `draw` and `paint` put them in the `file`, with a `subset` of each
//! font. `structure` keeps the reading order.

mod body;
mod draw;
mod file;
mod head;
mod layout;
mod missing;
mod pages;
mod paint;
mod shape;
mod structure;
mod subset;
mod table;
mod wrap;

use std::collections::BTreeSet;

use klauzula_calculator::Case;
use klauzula_claim::Fault;
use klauzula_proof::{MOST_PAGES, MOST_PDF_BYTES, Printed, Record, page_digest};
use klauzula_values::Message;

pub(crate) use self::head::fits_window;
use self::{file::File, paint::Painter, subset::Subset};
use crate::{Letter, Options, document::Block, options::unwritable};

/// No page holds more rows, paragraphs or points of a list.
const MOST_ROWS_A_PAGE: usize = 60;

/// With a `case` it carries its record. Returns, too, what that record says of the pages.
pub(crate) fn write(
    letter: &Letter,
    case: Option<&Case<'_>>,
    fields: &dyn Fn() -> serde_json::Value,
    options: &Options,
) -> Result<(Vec<u8>, Printed), Vec<Fault>> {
    let too_long = || vec![Message::new("fault-pdf-too-long").with("most", MOST_PAGES).into()];
    if rows(letter) > MOST_PAGES * MOST_ROWS_A_PAGE {
        return Err(too_long());
    }
    options.go_on()?;
    let mut layout = layout::Layout::new(letter);
    layout.head();
    layout.body();
    options.go_on()?;
    let pages = layout.paginate();
    if pages.len() > MOST_PAGES {
        return Err(too_long());
    }
    let printed = Printed {
        insurer: letter.insurer.clone(),
        pages: pages.iter().map(pages::Page::digest).collect(),
        language: Some(letter.language),
        window: letter.look.window,
        logo_height: letter.look.logo.as_ref().map(|logo| logo.size.1),
    };
    let id = page_digest(printed.pages.iter().map(String::as_str));
    let record = case.map(|case| Record::for_customer(case, printed.clone()).compact_json());
    let record = record.transpose().map_err(|message| vec![message.into()])?;

    let (mut file, fonts) = (File::new(), [false, true].map(Subset::new));
    let mut painter = Painter { letter, structure: layout.structure, fonts, lacking: BTreeSet::new() };
    let font_ids = draw::draw(&mut file, pages, &mut painter);
    if !painter.lacking.is_empty() {
        return Err(missing::faults(painter.lacking, &fields(), options));
    }
    options.go_on()?;
    for (font, id) in painter.fonts.iter().zip(font_ids) {
        font.write(&mut file, id).map_err(|error| vec![unwritable(error)])?;
    }
    let structure = painter.structure.write(&mut file);
    let bytes = file.finish(letter, structure, record, &id.as_bytes()[..32]);
    if bytes.len() > MOST_PDF_BYTES { Err(too_long()) } else { Ok((bytes, printed)) }
}

/// Enough to tell, before any is laid out, that a letter is far too long.
fn rows(letter: &Letter) -> usize {
    let blocks = letter.body.iter().chain(letter.appendices.iter().flat_map(|appendix| &appendix.blocks));
    let rows = blocks.map(|block| match block {
        Block::Table(table) => table.rows.len(),
        Block::List(items) => items.len(),
        Block::Grid(grid) => grid.cells.len() / 3,
        _ => 1,
    });
    rows.sum()
}
