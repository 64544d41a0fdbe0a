//! The cell in which each figure stands.

use std::collections::HashMap;

use super::tab::{Combined, Line, Tab};

/// A cell in the column of values.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub(super) sheet: usize,
    pub(super) row: u32,
}

/// One cell, or several below each other.
#[derive(Clone, Copy)]
pub(super) struct Range {
    pub(super) first: Cell,
    pub(super) last_row: u32,
}

impl From<Cell> for Range {
    fn from(cell: Cell) -> Self {
        Self { first: cell, last_row: cell.row }
    }
}

pub(super) struct Cells {
    /// By the step's position.
    steps: Vec<Option<Cell>>,
    /// By the position of the step that they belong to.
    subtotals: HashMap<(usize, Combined), Range>,
    pub(super) checks: Option<Range>,
}

impl Cells {
    pub(super) fn of(sheets: &[Tab], step_count: usize) -> Self {
        let mut cells = Self { steps: vec![None; step_count], subtotals: HashMap::new(), checks: None };
        for (sheet, content) in sheets.iter().enumerate() {
            for (row, line) in content.rows() {
                let cell = Cell { sheet, row };
                match line {
                    Line::Step { position, .. } => cells.steps[*position] = Some(cell),
                    Line::Check { .. } => cells.checks.get_or_insert(cell.into()).last_row = row,
                    Line::Subtotal(subtotal) => {
                        cells.subtotals.entry((subtotal.step, subtotal.combined)).or_insert(cell.into()).last_row = row;
                    }
                    Line::Heading(_) | Line::Fact { .. } | Line::Paragraph(_) | Line::Legend(_) => {}
                }
            }
        }
        cells
    }

    pub(super) fn step(&self, position: usize) -> Option<Cell> {
        self.steps[position]
    }

    /// Those that stand in for one list of operands of the step at `position`.
    pub(super) fn subtotals(&self, position: usize, combined: Combined) -> Option<Range> {
        self.subtotals.get(&(position, combined)).copied()
    }

    /// The steps' cells, with three or more in a row as one range.
    pub(super) fn ranges(&self, positions: &[usize]) -> Option<Vec<Range>> {
        let cells: Vec<Cell> = positions.iter().map(|position| self.step(*position)).collect::<Option<_>>()?;
        let mut ranges = Vec::new();
        for run in cells.chunk_by(|one, next| one.sheet == next.sheet && one.row + 1 == next.row) {
            match run {
                [first, _, .., last] => ranges.push(Range { first: *first, last_row: last.row }),
                _ => ranges.extend(run.iter().copied().map(Range::from)),
            }
        }
        Some(ranges)
    }
}
