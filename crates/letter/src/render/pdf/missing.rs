//! The faults that name the field in which a character stands that the font lacks.

use std::collections::BTreeSet;

use klauzula_claim::Fault;
use klauzula_values::Message;
use serde_json::Value;

use crate::Options;

pub(super) fn faults(lacking: BTreeSet<char>, claim: &Value, options: &Options) -> Vec<Fault> {
    let mut fields = Vec::new();
    texts(claim, String::new(), &mut fields);
    let in_claim = fields.len();
    texts(&serde_json::to_value(&options.letterhead.insurer).unwrap_or_default(), String::new(), &mut fields);
    let mut faults = Vec::new();
    for character in lacking {
        let message = Message::new("fault-glyph").with("character", character.to_string());
        let message = message.with("code", format!("U+{:04X}", u32::from(character)));
        let before = faults.len();
        for (index, (key, _)) in fields.iter().enumerate().filter(|(_, (_, text))| text.contains(character)) {
            let mut fault = Fault::new(key, message.clone());
            if index >= in_claim {
                fault.file.clone_from(&options.letterhead.file);
            }
            faults.push(fault);
        }
        if faults.len() == before {
            faults.push(Fault::new("wording", message));
        }
    }
    faults
}

/// Every text in `value`, with its key.
fn texts(value: &Value, key: String, found: &mut Vec<(String, String)>) {
    match value {
        Value::String(text) => found.push((key, text.clone())),
        Value::Array(rows) => (1..).zip(rows).for_each(|(number, row)| texts(row, format!("{key}[{number}]"), found)),
        Value::Object(table) => {
            let dot = if key.is_empty() { "" } else { "." };
            table.iter().for_each(|(name, inner)| texts(inner, format!("{key}{dot}{name}"), found));
        }
        _ => {}
    }
}
