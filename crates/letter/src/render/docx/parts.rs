//! The parts that are drawn from the letter, and what their templates need to know.

use askama::Template;
use klauzula_claim::Window;

use super::runs::{self, Piece};
use crate::{
    Letter,
    document::{Annex, Block, Table},
    look::{colour::Colour, logo::Logo},
};

/// Drawings are measured in English Metric Units.
const UNITS_A_POINT: f32 = 12_700.0;

#[derive(Template)]
pub(super) enum Part<'a> {
    #[template(path = "docx/document.xml")]
    Body { letter: &'a Letter, bookmarks: Bookmarks<'a> },
    #[template(path = "docx/header.xml")]
    Header { letter: &'a Letter },
    #[template(path = "docx/footer.xml")]
    Footer { letter: &'a Letter },
    #[template(path = "docx/styles.xml")]
    Styles { letter: &'a Letter },
    #[template(path = "docx/theme.xml")]
    Theme { letter: &'a Letter },
    #[template(path = "docx/numbering.xml")]
    Numbering { letter: &'a Letter },
    #[template(path = "docx/core.xml")]
    Properties { letter: &'a Letter },
    #[template(path = "docx/document.rels", escape = "xml")]
    Relationships { letter: &'a Letter },
}

/// The clauses that can be linked to, in the order of the annex.
///
/// A bookmark is named by its number. Word allows a name only 40 letters, digits and underscores, and ignores their
/// case, so two clause ids could come out the same.
pub(super) struct Bookmarks<'a>(Vec<&'a str>);

impl<'a> Bookmarks<'a> {
    pub(super) fn of(annex: &'a Annex) -> Self {
        let mut clauses = Vec::new();
        for article in &annex.articles {
            clauses.push(article.id.as_str());
            clauses.extend(article.lines.iter().filter_map(|line| line.anchor.as_deref()));
        }
        Self(clauses)
    }

    fn number(&self, clause: Option<&str>) -> Option<usize> {
        self.0.iter().position(|quoted| Some(*quoted) == clause).map(|index| index + 1)
    }
}

/// Whether a row stays on the page of the next one, so that neither the first row nor a total stands alone.
fn holds_next(table: &Table, row: usize) -> bool {
    table.rows.get(row + 1).is_some_and(|next| row == 0 || next.is_total)
}

fn ends_in_total(table: &Table) -> bool {
    table.rows.last().is_some_and(|row| row.is_total)
}

fn extent(logo: &Logo) -> [u32; 2] {
    [logo.size.0, logo.size.1].map(|points| (points * UNITS_A_POINT).round() as u32)
}
