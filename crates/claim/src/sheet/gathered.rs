//! Gathers the rows of one claim into its keys.

use klauzula_tabular::grid::{Cell, Row, Worksheet, cell_name};
use klauzula_values::{Doubt, Message, RaisedWarning};

use super::{cells, columns::Column};
use crate::{
    Document, FORMAT, Fault, limits,
    node::{Node, Raw},
};

/// A claim whose rows are still being read.
pub(super) struct Gathered {
    pub(super) first_row: u32,
    root: Node,
    items: Vec<Node>,
    faults: Vec<Fault>,
    /// The first of its cells that the sheet hides.
    hidden: Option<String>,
}

/// The node at `name` in a table, made if it is missing. `None` if `table` holds a value instead.
fn entry<'a>(table: &'a mut Node, name: &str) -> Option<&'a mut Node> {
    let Raw::Table(entries) = &mut table.raw else { return None };
    let position = entries.iter().position(|(key, _)| key == name).unwrap_or_else(|| {
        entries.push((name.into(), Node::new(table.line, Raw::Table(Vec::new()))));
        entries.len() - 1
    });
    Some(&mut entries[position].1)
}

fn is_vacant(node: &Node) -> bool {
    matches!(&node.raw, Raw::Table(entries) if entries.is_empty())
}

/// Until a claim is whole, a list is a table whose keys are the rows' numbers.
fn number_rows(node: &mut Node) {
    let entries = match &mut node.raw {
        Raw::List(rows) => return rows.iter_mut().for_each(number_rows),
        Raw::Table(entries) => entries,
        _ => return,
    };
    entries.iter_mut().for_each(|(_, inner)| number_rows(inner));
    if entries.first().is_some_and(|(key, _)| key.starts_with(char::is_numeric)) {
        entries.sort_by_key(|(key, _)| key.parse::<u32>().ok());
        node.raw = Raw::List(entries.drain(..).map(|(_, row)| row).collect());
    }
}

/// Adds a later row's keys. Returns the first key that the two rows give differently.
fn merge(into: &mut Node, later: Node, key: &str) -> Option<String> {
    match (&mut into.raw, later.raw) {
        (Raw::Table(entries), later) if entries.is_empty() => {
            into.raw = later;
            None
        }
        (Raw::Table(_), Raw::Table(later)) => later.into_iter().find_map(|(name, node)| {
            let inner = entry(into, &name)?;
            if is_vacant(inner) {
                inner.line = node.line;
            }
            merge(inner, node, format!("{key}.{name}").trim_start_matches('.'))
        }),
        (_, raw) => {
            let later = Node::new(0, raw);
            let text = |row: &Node| row.text().map_or_else(|| format!("{:?}", row.raw), Into::into);
            let texts = |node: &Node| -> Vec<String> { node.rows().iter().map(text).collect() };
            (texts(into) != texts(&later)).then(|| key.to_owned())
        }
    }
}

impl Gathered {
    /// One row as a claim, unless the row is empty.
    pub(super) fn of(columns: &[Option<Column>], row: &Row, sheet: &Worksheet, file: &str) -> Option<Self> {
        let (mut root, mut faults) = (Node::new(row.number, Raw::Table(Vec::new())), Vec::new());
        let mut hidden = None;
        for (position, cell) in row.cells.iter().enumerate().filter(|(_, cell)| **cell != Cell::Empty) {
            let Some(Column { name, path, kind }) = columns.get(position).and_then(Option::as_ref) else {
                let message = Message::new("fault-cell-without-column").with("column", position + 1);
                faults.push(Fault::on_row(file, row.number, "", message));
                continue;
            };
            if path.is_empty() {
                continue;
            }
            if hidden.is_none() && sheet.hides(row.number, position) {
                hidden = Some(cell_name(row.number, position));
            }
            let stored = cells::value(row, position, cell, kind).and_then(|raw| {
                let slot = path.iter().try_fold(&mut root, |node, name| entry(node, name));
                slot.filter(|slot| is_vacant(slot))
                    .map(|slot| slot.raw = raw)
                    .ok_or_else(|| Message::new("fault-key-twice"))
            });
            faults.extend(stored.err().map(|message| Fault::on_row(file, row.number, name, message)));
        }
        let Raw::Table(entries) = &mut root.raw else { return None };
        let items: Vec<Node> = entries.extract_if(.., |(key, _)| key == "item").map(|(_, item)| item).collect();
        let is_empty = entries.is_empty() && items.is_empty() && faults.is_empty();
        (!is_empty).then_some(Self { first_row: row.number, root, items, faults, hidden })
    }

    fn number(&self) -> Option<&str> {
        self.root.get("claim")?.get("number")?.text()
    }

    pub(super) fn goes_on_with(&self, next: &Self) -> bool {
        let has_item_only = is_vacant(&next.root) && !next.items.is_empty();
        self.items.len() <= limits::ITEMS
            && (has_item_only || (next.number().is_some() && next.number() == self.number()))
    }

    pub(super) fn append(&mut self, next: Self, file: &str) {
        self.items.extend(next.items);
        self.hidden = self.hidden.take().or(next.hidden);
        self.faults.extend(next.faults);
        if let Some(key) = merge(&mut self.root, next.root, "") {
            let message = Message::new("fault-rows-disagree").with("row", self.first_row);
            self.faults.push(Fault::on_row(file, next.first_row, &key, message));
        }
    }

    /// The `warnings` are those about its whole sheet.
    pub(super) fn finish(mut self, file: &str, mut warnings: Vec<RaisedWarning>) -> Document {
        let lacks_format = self.root.get("format").is_none();
        if let Raw::Table(entries) = &mut self.root.raw {
            if lacks_format {
                entries.push(("format".into(), Node::new(self.first_row, Raw::Number(FORMAT.to_string().into()))));
            }
            entries.push(("item".into(), Node::new(self.first_row, Raw::List(self.items))));
        }
        number_rows(&mut self.root);
        warnings.extend(self.hidden.map(|cell| Doubt::SheetHidden.with("cell", cell)));
        Document::from_rows(file, self.root, self.faults).with_warnings(warnings)
    }
}
