//! How do the files that a claim names become its rows?

use std::sync::LazyLock;

use klauzula_values::{Currency, Message};
use serde::Deserialize;

use super::{Ledger, LedgerEntry, LedgerOptions, book::File, options::Reference, whole};
use crate::{
    Fault, Field, Keys, limits,
    named_file::NamedFiles,
    node::{Node, Raw},
    reader::Reader,
};

static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(Field::of::<Reference>);

/// A table may also be a row, but then it has none of a reference's own keys.
pub(crate) fn names_a_file(node: &Node) -> bool {
    let own_keys = || FIELDS.iter().filter(|field| !matches!(field.name.as_str(), "from" | "to"));
    let is_reference = |first: &Node| own_keys().any(|field| first.get(&field.name).is_some());
    match &node.raw {
        Raw::List(all) => {
            all.first().is_some_and(|first| matches!(first.raw, Raw::Text(_)) || first.get("file").is_some())
        }
        raw => matches!(raw, Raw::Text(_)) || is_reference(node),
    }
}

/// Puts the rows of the files in the reference's place. A fault's key is counted from the reference.
pub(crate) fn load(
    node: &mut Node,
    field: &Field,
    files: &mut NamedFiles,
    currency: Option<Currency>,
) -> Result<Ledger, Vec<Fault>> {
    let mut references = Vec::new();
    for reference in node.rows() {
        let (names, options) = read_reference(reference.clone(), field.name == "losses")?;
        references.push((
            names,
            LedgerOptions {
                currency,
                losses: field.name == "losses",
                is_forecast: field.name == "expected",
                ..options
            },
        ));
    }
    // Files that are read in the same way are one book, whose running totals may run on from one to the next.
    references.dedup_by(|(later, options), (earlier, same)| {
        earlier.extend(later.iter().filter(|_| options == same).cloned());
        options == same
    });
    let count: usize = references.iter().map(|(names, _)| names.len()).sum();
    if count > limits::FILES {
        return Err(vec![Message::new("fault-too-many").with("most", limits::FILES).into()]);
    }
    let mut books = Vec::new();
    for (names, options) in &references {
        let mut open =
            |name: &String| File::open(&files.find(name).map_err(|message| vec![message.into()])?, name, options);
        books.push(whole::read(&names.iter().map(&mut open).collect::<Result<Vec<_>, _>>()?, options, count > 1)?);
    }
    let ledger = whole::finish(books)?;
    let file = ledger.rows.first().and_then(|entry| entry.file.clone());
    *node = Node { file, line: 1, raw: Raw::List(ledger.rows.iter().map(row).collect()) };
    Ok(ledger)
}

fn read_reference(mut node: Node, losses: bool) -> Result<(Vec<String>, LedgerOptions), Vec<Fault>> {
    // As typed: a file's name keeps its double spaces and its own form of accents.
    let names = node
        .get("file")
        .unwrap_or(&node)
        .rows()
        .iter()
        .map(|name| name.text().unwrap_or_default().to_owned())
        .collect();
    if let Raw::Text(_) = node.raw {
        return Ok((names, LedgerOptions::default()));
    }
    let [_, more_sheets, more_columns, more_accounts] =
        ["file", "sheet", "column", "accounts"].map(|key| all_but_first(&mut node, key));
    let fields = &FIELDS[..FIELDS.iter().position(|field| field.name == "head" && !losses).unwrap_or(FIELDS.len())];
    let mut keys = Keys::default();
    keys.allow_whole(fields);
    let mut no_files = NamedFiles::default();
    let mut reader = Reader::new(&keys, &mut no_files, &node);
    let value = reader.table(&mut node, fields);
    if !reader.faults.is_empty() {
        return Err(reader.faults);
    }
    let unreadable =
        |error: serde::de::value::Error| vec![Message::new("fault-other").with("cause", error.to_string()).into()];
    let Reference { options, .. } = Reference::deserialize(value).map_err(unreadable)?;
    let accounts = options.accounts.iter().cloned().chain(more_accounts).reduce(|all, next| format!("{all}, {next}"));
    Ok((names, LedgerOptions { more_sheets, more_columns, accounts, ..options }))
}

/// Leaves the first of a list of names at `key`, and returns the others.
fn all_but_first(reference: &mut Node, key: &str) -> Vec<String> {
    let Raw::Table(entries) = &mut reference.raw else { return Vec::new() };
    let Some((_, node)) = entries.iter_mut().find(|(name, _)| name == key) else { return Vec::new() };
    let names: Option<Vec<String>> = node.rows().iter().map(|name| name.text().map(Into::into)).collect();
    let Some(mut names) = names.filter(|names| !names.is_empty()) else { return Vec::new() };
    node.raw = Raw::Text(names.remove(0).into());
    names
}

fn row(entry: &LedgerEntry) -> Node {
    let values = entry.values().map(|(key, value)| (key.into(), Node::new(entry.row, Raw::Text(value.into()))));
    Node { file: entry.file.clone(), line: entry.row, raw: Raw::Table(values.collect()) }
}
