//! The parts that are drawn from the letter, and what their templates need to know.

use askama::Template;
use klauzula_claim::Window;

use super::{
    bookmarks::Bookmarks,
    runs::{self, Piece},
};
use crate::{
    Letter,
    document::{Block, Table},
    look::colour::Colour,
    look::logo::Logo,
};

/// Drawings are measured in English Metric Units.
const UNITS_A_POINT: f32 = 12_700.0;

#[derive(Template)]
#[template(path = "docx/document.xml")]
pub(super) struct Body<'a> {
    pub(super) letter: &'a Letter,
    pub(super) bookmarks: Bookmarks<'a>,
}

#[derive(Template)]
#[template(path = "docx/header.xml")]
pub(super) struct Header<'a> {
    pub(super) letter: &'a Letter,
}

#[derive(Template)]
#[template(path = "docx/footer.xml")]
pub(super) struct Footer<'a> {
    pub(super) letter: &'a Letter,
}

#[derive(Template)]
#[template(path = "docx/styles.xml")]
pub(super) struct Styles<'a> {
    pub(super) letter: &'a Letter,
}

#[derive(Template)]
#[template(path = "docx/theme.xml")]
pub(super) struct Theme<'a> {
    pub(super) letter: &'a Letter,
}

#[derive(Template)]
#[template(path = "docx/numbering.xml")]
pub(super) struct Numbering<'a> {
    pub(super) letter: &'a Letter,
}

#[derive(Template)]
#[template(path = "docx/core.xml")]
pub(super) struct Properties<'a> {
    pub(super) letter: &'a Letter,
}

#[derive(Template)]
#[template(path = "docx/document.rels", escape = "xml")]
pub(super) struct Relationships<'a> {
    pub(super) letter: &'a Letter,
}

impl Body<'_> {
    /// Whether a row stays on the page of the next one, so that neither the first row nor a total stands alone.
    fn holds_next(table: &Table, row: usize) -> bool {
        table.rows.get(row + 1).is_some_and(|next| row == 0 || next.is_total)
    }

    fn ends_in_total(table: &Table) -> bool {
        table.rows.last().is_some_and(|row| row.is_total)
    }
}

impl Header<'_> {
    fn extent(logo: &Logo) -> [u32; 2] {
        [logo.size.0, logo.size.1].map(|points| (points * UNITS_A_POINT).round() as u32)
    }
}
