//! The layout of a table of figures.

use std::rc::Rc;

use pdf_writer::types::{StructRole as Role, TableHeaderScope};

use super::{
    layout::{Column, Layout, Line, Mark, Strip, WIDTH, keep_with_next},
    shape::Style,
    structure::{Element, Tag},
};
use crate::{
    document::{Grid, Row, Table},
    look::colour::Colour,
};

const CELL: Style = Style::new(8.5, Colour::INK);
const DETAIL: Style = Style::new(7.5, Colour::QUIET);
const LEADING: f32 = 11.0;
const PADDING: f32 = 2.2;
const GUTTER: f32 = 9.0;
const CLAUSE_WIDTH: f32 = 148.0;
/// The rule between two rows: its thickness and its colour.
const THIN_RULE: (f32, Colour) = (0.4, Colour::RULE);

impl Layout<'_> {
    /// Sets its caption, and returns the elements of its head and its body.
    fn begin_table(&mut self, caption: &str) -> (Element, Element) {
        let table = self.element(Role::Table);
        let title = self.structure.add(table, Role::Caption);
        self.caption(title, caption);
        (self.structure.add(table, Role::THead), self.structure.add(table, Role::TBody))
    }

    pub(super) fn table(&mut self, table: &Table) {
        let amounts = table.rows.iter().map(|row| CELL.bold().width(&row.amount)).fold(76.0, f32::max);
        let clause_x = WIDTH - amounts - GUTTER - CLAUSE_WIDTH;
        let columns = [
            Column::new(0.0, clause_x - GUTTER),
            Column::new(clause_x, CLAUSE_WIDTH),
            Column::from(WIDTH - amounts).right(),
        ];
        let (head, body) = self.begin_table(&table.caption);
        let first = self.header(table, Some(head), columns);
        self.strips.push(first);
        let repeated = Rc::new(self.header(table, None, columns));
        for (index, row) in table.rows.iter().enumerate() {
            let first = self.strips.len();
            // A total has its rule above it, and the last row none below.
            let rule = match table.rows.get(index + 1) {
                Some(next) if next.is_total => Some((0.7, self.accent)),
                None if row.is_total => None,
                _ => Some(THIN_RULE),
            };
            self.row(row, body, columns, rule);
            let strips = &mut self.strips[first..];
            strips.iter_mut().for_each(|strip| strip.header = Some(repeated.clone()));
            // Neither the first row nor the last stands alone on a page.
            if index + 1 < table.rows.len() && (index == 0 || index + 2 == table.rows.len()) {
                keep_with_next(strips);
            }
        }
    }

    pub(super) fn grid(&mut self, grid: &Grid) {
        let (head, body) = self.begin_table(&grid.caption);
        let amounts = grid.cells.iter().map(|cell| CELL.width(&cell.value)).fold(40.0, f32::max) + 2.0;
        let labels = grid.cells.iter().map(|cell| CELL.width(&cell.label)).fold(0.0, f32::max);
        let most = if 3.0 * (labels + amounts + 2.0 * GUTTER) < WIDTH { 3 } else { 2 };
        let pitch = (WIDTH + 2.0 * GUTTER) / most as f32;
        for (index, line) in grid.lines(most).iter().enumerate() {
            let (is_head, mut strip) = (index == 0, Strip { keeps_with_next: index < 2, ..Strip::default() });
            let (row, style) =
                (self.structure.add(if is_head { head } else { body }, Role::TR), if is_head { DETAIL } else { CELL });
            for (place, cell) in line.iter().enumerate() {
                let label = Column::new(place as f32 * pitch, pitch - 2.0 * GUTTER - amounts);
                let texts = cell.map_or(["", ""], |cell| [&cell.label, &cell.value]);
                let columns = [label, Column::new(label.x + label.width, amounts).right()];
                for (text, column) in texts.into_iter().zip(columns) {
                    let tag = if is_head { Tag::header(TableHeaderScope::Column) } else { Role::TD.into() };
                    let own = self.structure.add(row, tag);
                    strip.stack(1.5, self.plain_lines(Some(own), text, style, column), style);
                }
            }
            strip.height += 1.5;
            let (thickness, colour) = if is_head { (0.7, self.accent) } else { THIN_RULE };
            strip.rule(strip.height - 0.4, thickness, colour);
            self.strips.push(strip);
        }
    }

    fn header(&mut self, table: &Table, head: Option<Element>, columns: [Column; 3]) -> Strip {
        let row = head.map(|head| self.structure.add(head, Role::TR));
        let mut strip = Strip { gap: 2.0, keeps_with_next: true, ..Strip::default() };
        let titles = [&table.columns.label, &table.columns.clause, &table.columns.amount];
        for (title, column) in titles.into_iter().zip(columns) {
            let cell = row.map(|row| self.structure.add(row, Tag::header(TableHeaderScope::Column)));
            strip.stack(0.0, self.plain_lines(cell, title, DETAIL, column), DETAIL);
        }
        strip.height += 2.0;
        strip.rule(strip.height - 0.7, 0.7, self.accent);
        strip
    }

    /// A strip for each line, so that even a row taller than a page can be printed.
    fn row(&mut self, row: &Row, body: Element, [label, clause, amount]: [Column; 3], rule: Option<(f32, Colour)>) {
        let element = self.structure.add(body, Role::TR);
        let style = if row.is_total { CELL.bold() } else { CELL };
        let cell = Some(self.structure.add(element, Tag::header(TableHeaderScope::Row)));
        let mut labels = self.plain_lines(cell, &format!("{} ", row.label), style, label);
        labels.extend(self.plain_lines(cell, &row.operation, DETAIL, label));
        let cell = Some(self.structure.add(element, Role::TD));
        let clauses = self.lines(cell, &row.citation, DETAIL, clause);
        let cell = Some(self.structure.add(element, Role::TD));
        let cells: [Vec<Line>; 3] = [labels, clauses, self.plain_lines(cell, &row.amount, style, amount)];

        let count = cells.iter().map(Vec::len).max().unwrap_or(1);
        let mut cells = cells.map(Vec::into_iter);
        for index in 0..count {
            let top = if index == 0 { PADDING } else { 0.0 };
            let runs = cells.iter_mut().filter_map(Iterator::next).flatten();
            let marks = runs.map(|run| Mark::Text { baseline: top + 8.6, run }).collect();
            let mut strip =
                Strip { height: top + LEADING, marks, keeps_with_next: index + 1 < count, ..Strip::default() };
            if let Some((thickness, colour)) = rule.filter(|_| index + 1 == count) {
                strip.height += PADDING + thickness;
                strip.rule(strip.height - thickness, thickness, colour);
            }
            self.strips.push(strip);
        }
    }
}
