//! The cell in which each figure stands.

use std::collections::HashMap;

use super::tab::{Combined, Line, Tab};

/// One cell in the column of values, or several below each other.
#[derive(Clone, Copy)]
pub(super) struct Range {
    pub(super) sheet: usize,
    pub(super) first_row: u32,
    pub(super) last_row: u32,
}

pub(super) struct Cells {
    /// By the step's position.
    pub(super) steps: Vec<Option<Range>>,
    /// By the position of their step, and the list of its operands that they stand in for.
    pub(super) subtotals: HashMap<(usize, Combined), Range>,
    pub(super) checks: Option<Range>,
}

impl Cells {
    pub(super) fn of(sheets: &[Tab], step_count: usize) -> Self {
        let mut cells = Self { steps: vec![None; step_count], subtotals: HashMap::new(), checks: None };
        for (sheet, content) in sheets.iter().enumerate() {
            for (row, line) in content.rows() {
                let cell = Range { sheet, first_row: row, last_row: row };
                match line {
                    Line::Step { position, .. } => cells.steps[*position] = Some(cell),
                    Line::Check { .. } => cells.checks.get_or_insert(cell).last_row = row,
                    Line::Subtotal(subtotal) => {
                        cells.subtotals.entry((subtotal.step, subtotal.combined)).or_insert(cell).last_row = row;
                    }
                    Line::Heading(_) | Line::Fact { .. } | Line::Paragraph(_) | Line::Legend(_) => {}
                }
            }
        }
        cells
    }

    /// The steps' cells, with three or more in a row as one range.
    pub(super) fn ranges(&self, positions: &[usize]) -> Option<Vec<Range>> {
        let cells: Vec<Range> = positions.iter().map(|position| self.steps[*position]).collect::<Option<_>>()?;
        let mut ranges = Vec::new();
        for run in cells.chunk_by(|one, next| one.sheet == next.sheet && one.last_row + 1 == next.first_row) {
            match run {
                [first, _, .., last] => ranges.push(Range { last_row: last.last_row, ..*first }),
                _ => ranges.extend(run),
            }
        }
        Some(ranges)
    }
}
