//! Tables on a page. Each row becomes one line, so that its numbers are not taken for markers.

use std::collections::HashSet;

use super::span::{Page, Span, Word};
use crate::flow;

/// Two cells side by side may as well be two columns, or a marker and its text.
const FEWEST_CELLS: usize = 3;
/// So many cells make a table of a single row.
const SURE_CELLS: usize = 5;
/// The share of the page's height above which a row is rather a set of columns.
const TALLEST_ROW: f32 = 0.5;

/// Lines that are drawn one below another.
struct Cell {
    spans: Vec<Span>,
    left: f32,
    right: f32,
    top: f32,
    bottom: f32,
}

pub(super) fn join_rows(page: &mut Page) {
    let cells = cells(std::mem::take(&mut page.spans));
    let is_beside = |a: &Cell, b: &Cell| {
        let slack = 4.0 * a.spans[0].size;
        b.left > a.right && b.top < a.bottom + slack && a.top < b.bottom + slack
    };
    let rows: Vec<&[Cell]> = cells.chunk_by(is_beside).collect();
    let count = |row: &[Cell]| {
        let is_low = row.iter().all(|cell| cell.bottom - cell.top < page.height * TALLEST_ROW);
        row.iter().filter(|cell| is_low && !cell.spans.iter().all(Span::is_label)).count()
    };
    for (at, row) in rows.iter().enumerate() {
        let near = &rows[at.saturating_sub(2)..rows.len().min(at + 3)];
        let has_fellow = near.iter().filter(|row| count(row) >= FEWEST_CELLS).count() > 1;
        // The rows of a table whose cells are single lines are lines already.
        let is_tall = row.iter().any(|cell| cell.bottom > cell.top + cell.spans[0].size);
        if is_tall && (count(row) >= SURE_CELLS || (count(row) >= FEWEST_CELLS && has_fellow)) {
            page.spans.push(joined(row));
        } else {
            page.spans.extend(row.iter().flat_map(|cell| &cell.spans).cloned());
        }
    }
}

fn cells(spans: Vec<Span>) -> Vec<Cell> {
    let mut cells: Vec<Cell> = Vec::new();
    for span in spans {
        let goes_on = |cell: &&mut Cell| {
            let drop = (span.baseline - cell.bottom) / span.size;
            let reach = if drop < 0.5 { 1.2 * span.size } else { 0.0 };
            (-0.5..1.7).contains(&drop) && span.left() < cell.right + reach && cell.left < span.right() + span.size
        };
        if let Some(cell) = cells.last_mut().filter(goes_on) {
            (cell.left, cell.right) = (cell.left.min(span.left()), cell.right.max(span.right()));
            cell.bottom = span.baseline;
            cell.spans.push(span);
        } else {
            let (left, right, top) = (span.left(), span.right(), span.baseline);
            cells.push(Cell { spans: vec![span], left, right, top, bottom: top });
        }
    }
    cells
}

/// The words of a row, with `|` before each cell.
fn joined(row: &[Cell]) -> Span {
    let mut words: Vec<Word> = Vec::new();
    for cell in row {
        words.push(Word { text: "|".to_owned(), left: cell.left, ..cell.spans[0].words[0] });
        for (at, word) in cell.spans.iter().flat_map(|span| span.words.iter().enumerate()) {
            let before = words.last_mut().filter(|_| at == 0);
            match before.and_then(|start| Some((flow::mend(&start.text, &word.text, false, &HashSet::new())?, start))) {
                Some((whole, start)) => start.text = whole,
                None => words.push(Word { right: cell.right, ..word.clone() }),
            }
        }
    }
    let baseline = row.iter().map(|cell| cell.top).fold(f32::MAX, f32::min);
    Span { words, baseline, ..row[0].spans[0] }
}
