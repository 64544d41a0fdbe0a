//! The letter for a word processor.
//!
//! Each XML part is a template in `templates/docx`, which escapes all text. Word refuses a file whose elements are out
//! of the schema's order, so keep that order when editing them. They are not built with docx-rs, which has no
//! repeated header rows, language tags or alt text, and draws its ids from global counters.

mod package;
mod parts;
mod runs;

use std::fmt::Display;

use klauzula_claim::Fault;

use self::parts::{Bookmarks, Part};
use crate::{Letter, options::unwritable};

macro_rules! fixed {
    ($name:literal) => {
        &include_str!(concat!("../../../templates/docx/", $name))
    };
}

pub(crate) fn write(letter: &Letter) -> Result<Vec<u8>, Fault> {
    let parts: &[(&str, &dyn Display)] = &[
        ("[Content_Types].xml", fixed!("content-types.xml")),
        ("_rels/.rels", fixed!("package.rels")),
        ("docProps/core.xml", &Part::Properties { letter }),
        ("word/_rels/document.xml.rels", &Part::Relationships { letter }),
        ("word/document.xml", &Part::Body { letter, bookmarks: Bookmarks::of(&letter.annex) }),
        ("word/styles.xml", &Part::Styles { letter }),
        ("word/numbering.xml", &Part::Numbering { letter }),
        ("word/settings.xml", fixed!("settings.xml")),
        ("word/fontTable.xml", fixed!("fonts.xml")),
        ("word/theme/theme1.xml", &Part::Theme { letter }),
        ("word/header1.xml", &Part::Header { letter }),
        // The first page has a header of its own, and so it needs a footer of its own too.
        ("word/footer1.xml", &Part::Footer { letter }),
        ("word/footer2.xml", &Part::Footer { letter }),
    ];
    let logo = letter.look.logo.as_ref().map(|logo| ("word/media/logo.png", logo.png()));
    let mut parts = parts.to_vec();
    if logo.is_some() {
        parts.push(("word/_rels/header1.xml.rels", fixed!("header.rels")));
    }
    package::zip(&parts, logo).map_err(unwritable)
}
