//! Replaces a claim's reference to files with the rows that they hold.

use std::sync::LazyLock;

use klauzula_books::{File, LedgerEntry, LedgerOptions, Reference};
use klauzula_values::{Currency, Message, RaisedWarning};

use crate::{
    Fault, Field, LedgerSource,
    fault::faults,
    limits,
    named_file::NamedFiles,
    node::{Node, Raw},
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

/// Checks a reference's keys, as the reader of claims does.
pub(crate) type ReadOptions = fn(&mut Node, &[Field]) -> Result<LedgerOptions, Vec<Fault>>;

/// Puts the rows of the files in the reference's place. A fault's key is counted from the reference.
pub(crate) fn load(
    node: &mut Node,
    field: &Field,
    files: &mut NamedFiles,
    currency: Option<Currency>,
    read_options: ReadOptions,
) -> Result<(LedgerSource, Vec<RaisedWarning>), Vec<Fault>> {
    let (losses, is_forecast) = (field.name == "losses", field.name == "expected");
    let mut references = Vec::new();
    for reference in node.rows() {
        let (names, mut options) = read_reference(reference.clone(), losses, read_options)?;
        (options.currency, options.losses, options.is_forecast) = (currency, losses, is_forecast);
        references.push((names, options));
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
    let mut parts = Vec::new();
    for (names, options) in &references {
        let mut open =
            |name: &String| File::open(&files.find(name).map_err(|message| vec![message.into()])?, name, options);
        let opened: Vec<File<'_>> = names.iter().map(&mut open).collect::<Result<_, _>>().map_err(faults)?;
        parts.push(klauzula_books::read(&opened, options, count > 1).map_err(faults)?);
    }
    let ledger = klauzula_books::finish(parts).map_err(faults)?;
    let source = LedgerSource::of(&ledger).map_err(|message| vec![message.into()])?;
    let file = ledger.rows.first().and_then(|entry| entry.file.clone());
    *node = Node { file, line: 1, raw: Raw::List(ledger.rows.iter().map(row).collect()) };
    Ok((source, ledger.warnings))
}

fn read_reference(
    mut node: Node,
    losses: bool,
    read_options: ReadOptions,
) -> Result<(Vec<String>, LedgerOptions), Vec<Fault>> {
    // As typed, with double spaces and accents unchanged. What is no text is refused later, as an empty name.
    let names = node.get("file").unwrap_or(&node).rows().iter();
    let names = names.map(|name| name.text().unwrap_or_default().to_owned()).collect();
    if let Raw::Text(_) = node.raw {
        return Ok((names, LedgerOptions::default()));
    }
    let [_, more_sheets, more_columns, more_accounts] =
        ["file", "sheet", "column", "accounts"].map(|key| all_but_first(&mut node, key));
    let fields = &FIELDS[..FIELDS.iter().position(|field| field.name == "head" && !losses).unwrap_or(FIELDS.len())];
    let mut options = read_options(&mut node, fields)?;
    options.accounts =
        options.accounts.iter().cloned().chain(more_accounts).reduce(|all, next| format!("{all}, {next}"));
    (options.more_sheets, options.more_columns) = (more_sheets, more_columns);
    Ok((names, options))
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
