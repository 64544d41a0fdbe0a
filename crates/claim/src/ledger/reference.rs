//! How does a file that a claim names become its rows?

use std::sync::LazyLock;

use klauzula_values::{Currency, Message};

use super::{Ledger, LedgerEntry, LedgerOptions, options::Reference, read_named};
use crate::{
    Fault, Field, Keys,
    named_file::NamedFiles,
    node::{Node, Raw},
    reader::Reader,
};

static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(Field::of::<Reference>);

/// A lone table may also be a single row, but then it has none of a reference's keys.
pub(crate) fn names_a_file(node: &Node) -> bool {
    matches!(node.raw, Raw::Text(_)) || FIELDS.iter().any(|field| node.get(&field.name).is_some())
}

/// The rows of the file. A fault's key is counted from the reference.
pub(crate) fn load(
    node: &mut Node,
    field: &Field,
    files: &mut NamedFiles,
    currency: Option<Currency>,
) -> Result<Node, Vec<Fault>> {
    let in_claim = |message| vec![Fault::new("", message)];
    let losses = field.name == "losses";
    let Reference { file, options } = reference(node, losses)?;
    let (path, bytes) = files.read(&file).map_err(in_claim)?;
    let name = path.display().to_string();
    let Ledger { rows, .. } = read_named(
        &name,
        &file,
        &bytes,
        &LedgerOptions { currency, losses, is_forecast: field.name == "expected", ..options },
    )?;
    Ok(Node { file: Some(name.into()), line: 1, raw: Raw::List(rows.iter().map(row).collect()) })
}

fn reference(node: &mut Node, losses: bool) -> Result<Reference, Vec<Fault>> {
    // As typed: a file's name keeps its double spaces and its own form of accents.
    let file = node.get("file").unwrap_or(node).text().unwrap_or_default().to_owned();
    if let Raw::Text(_) = node.raw {
        return Ok(Reference { file, options: LedgerOptions::default() });
    }
    let fields = &FIELDS[..FIELDS.iter().position(|field| field.name == "head" && !losses).unwrap_or(FIELDS.len())];
    let mut keys = Keys::default();
    keys.allow_whole(fields);
    let mut no_files = NamedFiles::default();
    let mut reader = Reader::new(&keys, &mut no_files, node);
    let value = reader.table(node, fields);
    match serde_json::from_value(value) {
        Ok(read) if reader.faults.is_empty() => Ok(Reference { file, ..read }),
        Err(error) if reader.faults.is_empty() => {
            Err(vec![Fault::new("", Message::new("fault-other").with("cause", error.to_string()))])
        }
        _ => Err(reader.faults),
    }
}

fn row(entry: &LedgerEntry) -> Node {
    let values = entry.values().map(|(key, value)| (key.to_owned(), Node::new(entry.row, Raw::Text(value))));
    Node::new(entry.row, Raw::Table(values.collect()))
}
