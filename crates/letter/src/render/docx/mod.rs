//! The letter for a word processor.
//!
//! Each XML part is a template in `templates/docx`, which escapes all text. Word refuses a file whose elements are out
//! of the schema's order, so keep that order when editing them. They are not built with docx-rs, which has no
//! repeated header rows, language tags or alt text, and draws its ids from global counters.

mod bookmarks;
mod package;
mod parts;
mod runs;

use klauzula_claim::Fault;

use self::{
    bookmarks::Bookmarks,
    package::{Part, xml},
    parts::{Body, Footer, Header, Numbering, Properties, Relationships, Styles, Theme},
};
use crate::{Letter, options::unwritable};

macro_rules! fixed {
    ($name:literal) => {
        xml(include_str!(concat!("../../../templates/docx/", $name)))
    };
}

pub(crate) fn write(letter: &Letter) -> Result<Vec<u8>, Fault> {
    let mut parts = vec![
        ("[Content_Types].xml", fixed!("content-types.xml")),
        ("_rels/.rels", fixed!("package.rels")),
        ("docProps/core.xml", xml(Properties { letter })),
        ("word/_rels/document.xml.rels", xml(Relationships { letter })),
        ("word/document.xml", xml(Body { letter, bookmarks: Bookmarks::of(&letter.annex) })),
        ("word/styles.xml", xml(Styles { letter })),
        ("word/numbering.xml", xml(Numbering { letter })),
        ("word/settings.xml", fixed!("settings.xml")),
        ("word/fontTable.xml", fixed!("fonts.xml")),
        ("word/theme/theme1.xml", xml(Theme { letter })),
        ("word/header1.xml", xml(Header { letter })),
        // The first page has a header of its own, and so it needs a footer of its own too.
        ("word/footer1.xml", xml(Footer { letter })),
        ("word/footer2.xml", xml(Footer { letter })),
    ];
    if let Some(logo) = &letter.look.logo {
        parts.push(("word/_rels/header1.xml.rels", fixed!("header.rels")));
        parts.push(("word/media/logo.png", Part::Picture(logo.png())));
    }
    package::zip(&parts).map_err(unwritable)
}
