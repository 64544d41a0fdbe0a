//! How do a sheet's rows become claims?
//!
//! A column's name is a claim key with dots, and a row is an item. Rows that follow each other with the same claim
//! number are one claim. So is a row that has nothing but an item's keys.

use std::{ops::ControlFlow, path::Path};

use klauzula_tabular::{
    grid::{self, Cell, Row, Size},
    local::unit,
};
use klauzula_values::{Message, closest, text::excerpt};

use crate::{
    Document, FORMAT, Fault, Field, Kind, limits,
    node::{Node, Raw},
};

/// Titles may stand above the header, but no more rows of them than this.
const HEADER_WITHIN: u32 = 20;

struct Column {
    name: String,
    /// The keys down to the value, each with a row number if it is a list's.
    path: Vec<(&'static Field, Option<u32>)>,
}

/// A claim whose rows are still being read.
struct Gathered {
    first_row: u32,
    root: Node,
    items: Vec<Node>,
    faults: Vec<Fault>,
}

impl Document {
    /// Calls `visit` with each claim in a sheet and the number of its first row. The sheet is streamed.
    ///
    /// # Errors
    /// If the file is no sheet, or its header is missing or names a key that no claim has.
    pub fn for_each_in_sheet(
        path: &Path,
        visit: &mut dyn FnMut(u32, Self) -> ControlFlow<()>,
    ) -> Result<(), Vec<Fault>> {
        let name = path.display().to_string();
        let mut emit = |claim: Gathered| visit(claim.first_row, claim.finish(&name).beside(path));
        let (mut header, mut open) = (None, None::<Gathered>);
        let read = grid::for_each_row(path, None, Size::Batch, &mut |row| match &header {
            None if row
                .cells
                .iter()
                .any(|cell| matches!(cell, Cell::Text(text) if text.trim().eq_ignore_ascii_case("claim.number"))) =>
            {
                if header.insert(columns(&row, &name)).is_ok() {
                    ControlFlow::Continue(())
                } else {
                    ControlFlow::Break(())
                }
            }
            None if row.number < HEADER_WITHIN => ControlFlow::Continue(()),
            None | Some(Err(_)) => ControlFlow::Break(()),
            Some(Ok(columns)) => {
                let Some(next) = Gathered::of(columns, row, &name) else { return ControlFlow::Continue(()) };
                match &mut open {
                    Some(claim) if claim.goes_on_with(&next) => claim.take(next, &name),
                    _ => {
                        return open
                            .replace(next)
                            .map_or(ControlFlow::Continue(()), &mut emit)
                            .map_break(|()| open = None);
                    }
                }
                ControlFlow::Continue(())
            }
        });
        read.map_err(|flaw| vec![Fault::in_file(&name, flaw.row, flaw.message)])?;
        header.unwrap_or_else(|| Err(vec![Fault::in_file(&name, None, Message::new("fault-no-header"))]))?;
        let _ = open.map(emit);
        Ok(())
    }
}

fn located(file: &str, row: u32, key: &str, message: Message) -> Fault {
    Fault { key: key.to_owned(), ..Fault::in_file(file, Some(row), message) }
}

fn columns(header: &Row, file: &str) -> Result<Vec<Option<Column>>, Vec<Fault>> {
    let (mut columns, mut faults) = (Vec::<Option<Column>>::new(), Vec::new());
    for cell in &header.cells {
        let name = if let Cell::Text(text) = cell { text.trim().to_lowercase() } else { String::new() };
        let place = |path: &[(&Field, Option<u32>)]| {
            path.iter().map(|(field, row)| (field.name.clone(), *row)).collect::<Vec<_>>()
        };
        // A column whose name starts with # is the user's own.
        let path = if name.starts_with('#') { Ok(Vec::new()) } else { resolve(&name) };
        match path {
            _ if name.is_empty() => columns.push(None),
            Ok(path)
                if !path.is_empty() && columns.iter().flatten().any(|other| place(&other.path) == place(&path)) =>
            {
                faults.push(located(file, header.number, &name, Message::new("fault-key-twice")));
            }
            Ok(path) => columns.push(Some(Column { name, path })),
            Err(message) => faults.push(located(file, header.number, &excerpt(&name), message)),
        }
    }
    if faults.is_empty() { Ok(columns) } else { Err(faults) }
}

/// `advance.2.amount`, `advance[2].amount` and, for the first row, `advance.amount`.
fn resolve(name: &str) -> Result<Vec<(&'static Field, Option<u32>)>, Message> {
    let mut parts = name.split(['.', '[', ']']).filter(|part| !part.is_empty()).peekable();
    let (mut fields, mut path) = (Field::of_claim(), Vec::new());
    while let Some(part) = parts.next() {
        let names = || fields.iter().map(|field| field.name.as_str());
        let field = fields.iter().find(|field| field.name == part).ok_or_else(|| match closest(part, names()) {
            Some(near) => Message::new("fault-misspelt-key").with("near", name.replacen(part, near, 1)),
            None => Message::new("fault-unknown-column"),
        })?;
        let is_list =
            matches!(field.kind, Kind::List(_) | Kind::Rows(_)) && field.path != "item" && parts.peek().is_some();
        let number =
            parts.next_if(|part| is_list && part.parse::<u32>().is_ok()).and_then(|number| number.parse().ok());
        path.push((field, number.or(is_list.then_some(1))));
        fields = field.children();
    }
    let holds_a_value =
        matches!(path.last(), Some((field, None)) if !matches!(field.kind, Kind::List(_) | Kind::Table(_)));
    if holds_a_value { Ok(path) } else { Err(Message::new("fault-unknown-column")) }
}

fn value(cell: Cell, kind: &Kind, row: u32) -> Result<Raw, Message> {
    let list = |text: &str, separators: &[char]| {
        let parts = text.split(separators).filter(|part| !part.trim().is_empty());
        Raw::List(parts.map(|part| Node::new(row, Raw::Text(part.to_owned()))).collect())
    };
    Ok(match (cell, kind) {
        (Cell::Empty, _) => Raw::Absent,
        (Cell::Text(text), _) if text.trim().is_empty() => Raw::Absent,
        (Cell::Text(text), Kind::Lines) => list(&text, &['\n', ';', '|']),
        (Cell::Text(text), Kind::Choices) => list(&text, &['\n', ';', '|']),
        (Cell::Text(text), _) => Raw::Text(text),
        // A spreadsheet turns clause 7.10 into 7.1, and claim 3/2026 into a date.
        (Cell::Number(digits), Kind::Clause) if digits.contains('.') => {
            return Err(Message::new("fault-cell-not-text"));
        }
        (Cell::Date(_), Kind::Text | Kind::Clause | Kind::Lines) => return Err(Message::new("fault-cell-not-text")),
        (Cell::Number(digits), _) => Raw::Number(digits),
        (Cell::Percent(digits), _) => Raw::Text(digits + " %"),
        (Cell::Date(day), Kind::Month) if day.day() == 1 => Raw::Text(format!("{:04}-{:02}", day.year(), day.month())),
        (Cell::Date(day), _) => Raw::Text(day.to_string()),
        (Cell::Flag(flag), _) => Raw::Flag(flag),
        (Cell::Error(shown), _) => return Err(Message::new("fault-sheet-cell-error").with("value", shown)),
    })
}

/// The node at `name` in a table, made if it is missing. `None` if `table` holds a value instead.
fn entry<'a>(table: &'a mut Node, name: &str) -> Option<&'a mut Node> {
    let Raw::Table(entries) = &mut table.raw else { return None };
    let position = entries.iter().position(|(key, _)| key == name).unwrap_or_else(|| {
        entries.push((name.to_owned(), Node::new(table.line, Raw::Table(Vec::new()))));
        entries.len() - 1
    });
    Some(&mut entries[position].1)
}

/// Until a claim is whole, a list is a table whose keys are the rows' numbers.
fn number_rows(node: &mut Node) {
    let Raw::Table(entries) = &mut node.raw else { return };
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
            inner.line =
                if matches!(&inner.raw, Raw::Table(entries) if entries.is_empty()) { node.line } else { inner.line };
            merge(inner, node, format!("{key}.{name}").trim_start_matches('.'))
        }),
        (_, raw) => {
            let later = Node::new(0, raw);
            let texts = |node: &Node| {
                node.rows()
                    .iter()
                    .map(|row| row.text().map_or_else(|| format!("{:?}", row.raw), Into::into))
                    .collect::<Vec<_>>()
            };
            (texts(into) != texts(&later)).then(|| key.to_owned())
        }
    }
}

impl Gathered {
    /// One row as a claim, unless the row is empty.
    fn of(columns: &[Option<Column>], row: Row, file: &str) -> Option<Self> {
        let (mut root, mut faults) = (Node::new(row.number, Raw::Table(Vec::new())), Vec::new());
        for (position, cell) in row.cells.into_iter().enumerate() {
            let Some(Column { name, path }) = columns.get(position).and_then(Option::as_ref) else {
                if !matches!(value(cell, &Kind::Text, 0), Ok(Raw::Absent)) {
                    faults.push(located(
                        file,
                        row.number,
                        "",
                        Message::new("fault-cell-without-column").with("column", position + 1),
                    ));
                }
                continue;
            };
            let Some((last, _)) = path.last() else { continue };
            // A currency that only the cell's format shows is checked like a typed one.
            let shown = row
                .units
                .iter()
                .find(|(column, _)| *column == position)
                .and_then(|(_, text)| unit::currencies(text).pop());
            let cell = match (cell, shown, &last.kind) {
                (Cell::Number(digits), Some(currency), Kind::Amount { .. }) => {
                    Cell::Text(format!("{digits} {currency}"))
                }
                (cell, ..) => cell,
            };
            let stored = value(cell, &last.kind, row.number).and_then(|raw| {
                if matches!(raw, Raw::Absent) {
                    return Ok(());
                }
                let slot = path.iter().try_fold(&mut root, |node, (field, number)| match number {
                    Some(number) => entry(entry(node, &field.name)?, &number.to_string()),
                    None => entry(node, &field.name),
                });
                let free = slot.filter(|slot| matches!(&slot.raw, Raw::Table(entries) if entries.is_empty()));
                free.map(|slot| slot.raw = raw).ok_or_else(|| Message::new("fault-key-twice"))
            });
            faults.extend(stored.err().map(|message| located(file, row.number, name, message)));
        }
        let Raw::Table(entries) = &mut root.raw else { return None };
        let items: Vec<Node> = entries.extract_if(.., |(key, _)| key == "item").map(|(_, item)| item).collect();
        let is_empty = entries.is_empty() && items.is_empty() && faults.is_empty();
        (!is_empty).then_some(Self { first_row: row.number, root, items, faults })
    }

    fn number(&self) -> Option<&str> {
        self.root.get("claim")?.get("number")?.text()
    }

    fn goes_on_with(&self, next: &Self) -> bool {
        let has_item_only =
            matches!(&next.root.raw, Raw::Table(entries) if entries.is_empty()) && !next.items.is_empty();
        self.items.len() <= limits::ITEMS
            && (has_item_only || (next.number().is_some() && next.number() == self.number()))
    }

    fn take(&mut self, next: Self, file: &str) {
        self.items.extend(next.items);
        self.faults.extend(next.faults);
        if let Some(key) = merge(&mut self.root, next.root, "") {
            self.faults.push(located(
                file,
                next.first_row,
                &key,
                Message::new("fault-rows-disagree").with("row", self.first_row),
            ));
        }
    }

    fn finish(mut self, file: &str) -> Document {
        let lacks_format = self.root.get("format").is_none();
        if let Raw::Table(entries) = &mut self.root.raw {
            entries.extend(
                lacks_format.then(|| ("format".into(), Node::new(self.first_row, Raw::Number(FORMAT.to_string())))),
            );
            entries.push(("item".into(), Node::new(self.first_row, Raw::List(self.items))));
        }
        number_rows(&mut self.root);
        Document::from_rows(file, self.root, self.faults)
    }
}
