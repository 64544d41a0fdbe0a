//! How does a letter become a tagged, archival PDF?
//!
//! `shape` turns words into glyphs and `wrap` text into lines. `head` and `body` stack those lines into strips that
//! are never split, `pages` deals the strips out, and `draw` paints them. `structure` keeps the reading order.

mod body;
mod draw;
mod head;
mod layout;
mod missing;
mod pages;
mod shape;
mod structure;
mod table;
mod wrap;

use klauzula_calculator::Case;
use klauzula_claim::Fault;
use klauzula_values::Message;
use krilla::{
    Document, SerializeSettings,
    configure::{Accessibility, Archival, ConfigurationBuilder},
    embed::{AssociationKind, EmbeddedFile, MimeType},
    metadata::{DateTime, Metadata},
};

pub(crate) use self::head::fits_window;
use crate::{
    Letter, Options, Record,
    document::Block,
    format::unwritable,
    record::{ATTACHMENT, MOST_PDF_BYTES, Printed},
};

/// A page takes a third of a megabyte until the file is finished. A thousand plain items fill 440.
pub(crate) const MOST_PAGES: usize = 1_000;
/// No page holds more rows, paragraphs or points of a list.
const MOST_ROWS_A_PAGE: usize = 60;

pub(crate) fn write(
    letter: &Letter,
    case: Option<&Case<'_>>,
    fields: &dyn Fn() -> serde_json::Value,
    options: &Options,
) -> Result<Vec<u8>, Vec<Fault>> {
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
    let printed = Printed { insurer: letter.insurer.clone(), pages: pages.iter().map(pages::Page::digest).collect() };
    let record = case.map(|case| Record::for_customer(case, printed).compact_json());
    let record = record.transpose().map_err(|message| vec![message.into()])?;

    let standards = ConfigurationBuilder::new()
        .with_archival_validator(Archival::A3_A)
        .with_accessibility_validator(Accessibility::UA1);
    let configuration = standards.finish().map_err(|error| vec![unwritable(format!("{error:?}"))])?;
    let mut document =
        Document::new_with(SerializeSettings { configuration, enable_tagging: true, ..Default::default() });
    // The letter's date rather than the clock's, so that the same claim gives the same bytes.
    let date = DateTime::new(letter.date.year() as u16).month(letter.date.month() as u8).day(letter.date.day() as u8);
    let metadata = Metadata::new().title(letter.subject.clone()).authors(vec![letter.sender.name.clone()]);
    let metadata = metadata.language(letter.language.code().into()).creation_date(date);
    document.set_metadata(metadata.creator(concat!("Klauzula ", env!("CARGO_PKG_VERSION")).into()));
    let lacking = draw::draw(&mut document, pages, layout.structure, letter);
    if !lacking.is_empty() {
        return Err(missing::faults(lacking, &fields(), options));
    }
    options.go_on()?;
    if let Some(record) = record {
        document.embed_file(EmbeddedFile {
            path: ATTACHMENT.into(),
            mime_type: MimeType::new("application/json"),
            description: Some(letter.subject.clone()),
            association_kind: AssociationKind::Source,
            data: record.into(),
            modification_date: Some(date),
            compress: Some(true),
            location: None,
        });
    }
    let bytes = document.finish().map_err(|error| vec![unwritable(format!("{error:?}"))])?;
    if bytes.len() > MOST_PDF_BYTES { Err(too_long()) } else { Ok(bytes) }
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
