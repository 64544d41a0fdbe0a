//! Which claim key does each column's name stand for?

use klauzula_tabular::grid::{Cell, Row};
use klauzula_values::{Message, closest, text::excerpt};

use super::located;
use crate::{Fault, Field, Kind};

pub(super) struct Column {
    pub(super) name: String,
    /// The keys down to the value, each with a row number if it is a list's.
    pub(super) path: Vec<(&'static Field, Option<u32>)>,
}

pub(super) fn columns(header: &Row, file: &str) -> Result<Vec<Option<Column>>, Vec<Fault>> {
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
