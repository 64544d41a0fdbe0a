//! What the reader of each format is given: its input, and the `Rows` that it puts its cells into.

use std::{
    io::{Read, Seek},
    ops::ControlFlow,
    sync::Arc,
};

use super::{
    Cell, Flaw, NumberFormat, Row,
    flaw::{damaged, row_too_large, sheet_too_large},
};
use crate::limits;

/// Which limits apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    /// Small enough to hold whole.
    Ledger,
    /// Only a row must be small.
    Streamed,
}

pub(super) trait Source: Read + Seek {}

impl<T: Read + Seek> Source for T {}

pub(super) type Input<'a> = Box<dyn Source + 'a>;

pub(super) enum Stop {
    /// The visitor wants no more.
    Enough,
    Flaw(Flaw),
}

impl From<Flaw> for Stop {
    fn from(flaw: Flaw) -> Self {
        Self::Flaw(flaw)
    }
}

/// Gathers cells into rows, and holds every format to the same limits.
pub(super) struct Rows<'v> {
    visit: &'v mut dyn FnMut(Row) -> ControlFlow<()>,
    size: Size,
    row: Row,
    row_bytes: usize,
    /// Rows, cells and bytes of text so far.
    used: (usize, usize, u64),
}

impl<'v> Rows<'v> {
    pub(super) fn new(visit: &'v mut dyn FnMut(Row) -> ControlFlow<()>, size: Size) -> Self {
        Self { visit, size, row: Row::default(), row_bytes: 0, used: (0, 0, 0) }
    }

    /// Rows count from 1 and columns from 0.
    pub(super) fn put(
        &mut self,
        row: u32,
        column: usize,
        cell: Cell,
        format: Option<&Arc<NumberFormat>>,
    ) -> Result<(), Stop> {
        if cell == Cell::Empty {
            return Ok(());
        }
        if row != self.row.number {
            if row < self.row.number {
                return Err(damaged(()).into());
            }
            self.flush()?;
            self.row.number = row;
        }
        self.row_bytes += cell.text().map_or(0, str::len);
        if column >= limits::COLUMNS || self.row_bytes > limits::ROW_BYTES {
            return Err(row_too_large(row).into());
        }
        if let (Cell::Number(_), Some(format)) = (&cell, format.filter(|format| !format.says_nothing())) {
            self.row.formats.push((column, Arc::clone(format)));
        }
        if column >= self.row.cells.len() {
            self.row.cells.resize(column + 1, Cell::Empty);
        }
        self.row.cells[column] = cell;
        Ok(())
    }

    pub(super) fn flush(&mut self) -> Result<(), Stop> {
        if self.row.cells.is_empty() {
            return Ok(());
        }
        let next = Row { cells: Vec::with_capacity(self.row.cells.len().min(64)), ..Row::default() };
        let row = std::mem::replace(&mut self.row, next);
        let (rows, cells, bytes) = &mut self.used;
        *rows += 1;
        *cells += row.cells.len();
        *bytes += std::mem::take(&mut self.row_bytes) as u64;
        let too_large = *rows > limits::SHEET_ROWS || *cells > limits::CELLS || *bytes > limits::FILE_BYTES;
        if too_large && self.size == Size::Ledger {
            return Err(sheet_too_large(Some(row.number)).into());
        }
        if (self.visit)(row).is_break() { Err(Stop::Enough) } else { Ok(()) }
    }
}
