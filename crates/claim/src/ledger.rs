//! How does a file beside the claim become its rows?

use std::path::Path;

use klauzula_values::Message;

use crate::{
    Fault, decode,
    node::{Node, Raw},
};

pub(crate) fn names_a_file(node: &Node) -> bool {
    matches!(node.raw, Raw::Text(_))
}

/// The rows of a CSV file whose header names the keys.
pub(crate) fn load(reference: &Node, folder: Option<&Path>) -> Result<Node, Vec<Fault>> {
    let in_claim = |message| vec![Fault::new("", message)];
    let folder = folder.ok_or_else(|| in_claim(Message::new("fault-no-files")))?;
    let path = folder.join(reference.text().unwrap_or_default());
    let name = path.display().to_string();
    let bytes = decode::read_file(&path).map_err(in_claim)?;
    let (text, _) = decode::decode(&bytes).map_err(|message| vec![Fault::in_file(&name, None, message)])?;
    let unreadable = |error: csv::Error| {
        let message = Message::new("fault-file-unreadable").with("file", &name).with("cause", error.to_string());
        vec![Fault::in_file(&name, error.position().map(|place| place.line() as u32), message)]
    };
    let mut reader = csv::ReaderBuilder::new().trim(csv::Trim::All).from_reader(text.as_bytes());
    let header = reader.headers().map_err(unreadable)?.clone();
    let mut rows = Vec::new();
    for record in reader.records() {
        let record = record.map_err(unreadable)?;
        let line = record.position().map_or(1, |place| place.line() as u32);
        let cells = header.iter().zip(&record).filter(|(_, cell)| !cell.is_empty());
        let cells = cells.map(|(key, cell)| (key.to_lowercase(), Node::new(line, Raw::Text(cell.to_owned()))));
        rows.push(Node::new(line, Raw::Table(cells.collect())));
    }
    Ok(Node { file: Some(name.into()), line: 1, raw: Raw::List(rows) })
}
