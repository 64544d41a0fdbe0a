//! Finds the claim's key that each column's name stands for.

use klauzula_tabular::grid::{Cell, Row};
use klauzula_values::{Message, closest, text::excerpt};

use crate::{Fault, Field, Kind, own};

pub(super) struct Column {
    pub(super) name: String,
    /// The keys down to the value, and the numbers of its rows in lists. Empty for a column of the user's own.
    pub(super) path: Vec<String>,
    pub(super) kind: &'static Kind,
}

pub(super) fn columns(header: &Row, file: &str) -> Result<Vec<Option<Column>>, Vec<Fault>> {
    let (mut columns, mut faults) = (Vec::<Option<Column>>::new(), Vec::new());
    for cell in &header.cells {
        let name = if let Cell::Text(text) = cell { text.trim().to_lowercase() } else { String::new() };
        // A column whose name starts with # is the user's own.
        let resolved = if name.starts_with('#') { Ok((Vec::new(), &Kind::Text)) } else { resolve(&name) };
        match resolved {
            _ if name.is_empty() => columns.push(None),
            Ok((path, _)) if !path.is_empty() && columns.iter().flatten().any(|other| other.path == path) => {
                faults.push(Fault::on_row(file, header.number, &name, Message::new("fault-key-twice")));
            }
            Ok((path, kind)) => columns.push(Some(Column { name, path, kind })),
            Err(message) => faults.push(Fault::on_row(file, header.number, &excerpt(&name), message)),
        }
    }
    if faults.is_empty() { Ok(columns) } else { Err(faults) }
}

/// `advance.2.amount`, `advance[2].amount` and, for the first row, `advance.amount`.
fn resolve(name: &str) -> Result<(Vec<String>, &'static Kind), Message> {
    let mut parts = name.split(['.', '[', ']']).filter(|part| !part.is_empty()).peekable();
    let (mut fields, mut path, mut kind) = (Field::of_claim(), Vec::new(), None);
    while let Some(part) = parts.next() {
        let names = || fields.iter().map(|field| field.name.as_str());
        let field = fields.iter().find(|field| field.name == part).ok_or_else(|| match closest(part, names()) {
            Some(near) => Message::new("fault-misspelt-key").with("near", name.replacen(part, near, 1)),
            None => Message::new("fault-unknown-column"),
        })?;
        path.push(field.name.clone());
        fields = field.children();
        kind = Some(&field.kind).filter(|kind| !matches!(kind, Kind::List(_) | Kind::Table(_)));
        if matches!(field.kind, Kind::List(_) | Kind::Rows(_)) && field.path != "item" && parts.peek().is_some() {
            let number = parts.next_if(|part| part.parse::<u32>().is_ok()).and_then(|number| number.parse().ok());
            path.push(number.unwrap_or(1_u32).to_string());
            kind = None;
        }
        // Only the row's wording knows its pack's inputs. Until then the kind is an amount, which keeps all that a cell shows.
        if let Some(input) = parts.next_if(|part| field.name == own::TABLE && part.starts_with(char::is_alphabetic)) {
            path.push(input.into());
            kind = Some(&Kind::Amount { signed: false });
        }
    }
    Ok((path, kind.ok_or_else(|| Message::new("fault-unknown-column"))?))
}
