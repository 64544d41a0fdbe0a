//! The calculation in the letter's words, for another page to show.

pub(crate) mod summary;
pub(crate) mod xlsx;

use klauzula_calculator::{Case, ClauseId};
use klauzula_values::Language;

use crate::{
    compose::{Words, working},
    document::{Block, Row, Text},
};

/// Text in pieces. A piece that cites a clause has that clause's id.
pub type Cited = Vec<(String, Option<ClauseId>)>;

/// A settlement as a letter tells it, without the frame. It needs no names or addresses.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Working {
    /// The calculation.
    pub tables: Vec<WorkingTable>,
    /// The days of cover, the reasons for refusing it, and each reduction.
    pub sentences: Vec<Cited>,
}

/// One table of the calculation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WorkingTable {
    /// What it computes.
    pub caption: String,
    /// A row for each step that a letter shows.
    pub rows: Vec<WorkingRow>,
}

/// One step, in the letter's words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WorkingRow {
    /// The step's id.
    pub step: String,
    /// What the figure is.
    pub label: String,
    /// How it is computed; empty if it is given.
    pub operation: String,
    /// The ids of the rows that it is computed from.
    pub operands: Vec<String>,
    /// The figure.
    pub amount: String,
    /// What it rests on.
    pub citation: Cited,
    /// Whether it is the table's result.
    pub is_total: bool,
}

fn cited(text: Text) -> Cited {
    text.into_iter().map(|span| (span.text, span.clause)).collect()
}

impl Working {
    /// The working of a settled claim.
    pub fn of(case: &Case<'_>, language: Language) -> Self {
        let row = |Row { step, label, operation, operands, amount, citation, is_total }| {
            let citation = cited(citation);
            WorkingRow { step, label, operation, operands, amount, citation, is_total }
        };
        let mut told = Self::default();
        for block in working(&Words::new(case, language, language)) {
            match block {
                Block::Table(table) => told
                    .tables
                    .push(WorkingTable { caption: table.caption, rows: table.rows.into_iter().map(row).collect() }),
                Block::Paragraph(text) => told.sentences.push(cited(text)),
                Block::List(items) => told.sentences.extend(items.into_iter().map(cited)),
                _ => {}
            }
        }
        told
    }
}
