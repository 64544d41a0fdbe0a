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

use klauzula_claim::Fault;
use krilla::{
    Document, SerializeSettings,
    configure::{Accessibility, Archival, ConfigurationBuilder},
    embed::{AssociationKind, EmbeddedFile, MimeType},
    metadata::{DateTime, Metadata},
};

pub(crate) use self::head::fits_window;
use crate::{Letter, Options, Record, format::unwritable};

pub(crate) fn write(
    letter: &Letter,
    fields: &serde_json::Value,
    record: Option<Record>,
    options: &Options,
) -> Result<Vec<u8>, Vec<Fault>> {
    options.go_on()?;
    let mut layout = layout::Layout::new(letter);
    layout.head();
    layout.body();
    options.go_on()?;
    let pages = layout.paginate();
    missing::check(&pages, fields, options)?;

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
    draw::draw(&mut document, &pages, layout.structure, letter);
    options.go_on()?;
    if let Some(record) = record {
        document.embed_file(EmbeddedFile {
            path: "settlement.json".into(),
            mime_type: MimeType::new("application/json"),
            description: Some(letter.subject.clone()),
            association_kind: AssociationKind::Source,
            data: record.compact_json().into(),
            modification_date: Some(date),
            compress: Some(true),
            location: None,
        });
    }
    document.finish().map_err(|error| vec![unwritable(format!("{error:?}"))])
}
