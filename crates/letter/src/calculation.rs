//! How can another page show the letter's calculation?

use klauzula_calculator::ClauseId;

use crate::{
    Letter,
    document::{Block, Row},
};

/// One table of a letter's calculation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CalculationTable {
    /// What it computes.
    pub caption: String,
    /// A row for each step that the letter shows.
    pub rows: Vec<CalculationRow>,
}

/// One step, in the letter's words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CalculationRow {
    /// What the figure is.
    pub label: String,
    /// How it is computed; empty if it is given.
    pub operation: String,
    /// The figure.
    pub amount: String,
    /// What it rests on, in pieces. A piece that cites a clause has that clause's id.
    pub citation: Vec<(String, Option<ClauseId>)>,
    /// Whether it is the table's result.
    pub is_total: bool,
}

impl Letter {
    /// The tables of the calculation. A declined claim has none.
    pub fn calculation(&self) -> Vec<CalculationTable> {
        let row = |row: &Row| CalculationRow {
            label: row.label.clone(),
            operation: row.operation.clone(),
            amount: row.amount.clone(),
            citation: row.citation.iter().map(|span| (span.text.clone(), span.clause.clone())).collect(),
            is_total: row.is_total,
        };
        let tables =
            self.body.iter().filter_map(|block| if let Block::Table(table) = block { Some(table) } else { None });
        tables
            .map(|table| CalculationTable {
                caption: table.caption.clone(),
                rows: table.rows.iter().map(row).collect(),
            })
            .collect()
    }
}
