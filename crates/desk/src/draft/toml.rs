//! How is a claim, finished or not, saved as a file? What cannot be read stays as it was typed.

use std::fmt::Write;

use klauzula_claim::{Field, Kind};
use klauzula_values::Percent;
use serde_json::{Map, Value};

use super::{exact_amount, exact_date};

fn field<'a>(fields: &'a [Field], name: &str) -> Option<&'a Field> {
    fields.iter().find(|field| field.name == name)
}

/// A tidy claim as TOML, laid out as the examples are.
pub fn to_toml(claim: &Value) -> String {
    let Some(claim) = claim.as_object() else { return String::new() };
    let (mut top, mut tables) = (String::new(), String::new());
    for (name, value) in in_order(claim, Field::of_claim()) {
        let known = field(Field::of_claim(), name);
        let rows = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
        if rows.is_empty() || !rows.iter().all(Value::is_object) {
            let _ = writeln!(top, "{} = {}", key(name), inline(value, known));
            continue;
        }
        for table in rows.iter().filter_map(Value::as_object) {
            let _ = if value.is_array() {
                writeln!(tables, "\n[[{}]]", key(name))
            } else {
                writeln!(tables, "\n[{}]", key(name))
            };
            entries(table, known).for_each(|entry| _ = writeln!(tables, "{entry}"));
        }
    }
    top + &tables
}

fn in_order<'a>(table: &'a Map<String, Value>, fields: &[Field]) -> Vec<(&'a String, &'a Value)> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(name, _)| fields.iter().position(|field| field.name == **name).unwrap_or(usize::MAX));
    entries
}

fn entries<'a>(table: &'a Map<String, Value>, parent: Option<&'a Field>) -> impl Iterator<Item = String> + 'a {
    let fields = parent.map_or(&[][..], Field::children);
    in_order(table, fields)
        .into_iter()
        .map(move |(name, value)| format!("{} = {}", key(name), inline(value, field(fields, name))))
}

fn key(name: &str) -> String {
    let is_bare = !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if is_bare { name.to_owned() } else { quoted(name) }
}

/// JSON's escapes are TOML's too, but for one character.
fn quoted(text: &str) -> String {
    Value::from(text).to_string().replace('\u{7f}', "\\u007F")
}

fn inline(value: &Value, field: Option<&Field>) -> String {
    match (value, field.map(|field| &field.kind)) {
        (Value::String(text), Some(Kind::Amount { .. })) if exact_amount(text).is_some() => {
            text.trim_end_matches(".00").to_owned()
        }
        (Value::String(text), Some(Kind::Percent { .. }))
            if text.parse::<Percent>().is_ok_and(|percent| percent.to_string() == *text) =>
        {
            text.clone()
        }
        (Value::String(text), Some(Kind::Date)) if exact_date(text).is_some() => text.clone(),
        (Value::String(text), _) => quoted(text),
        (Value::Object(table), _) => format!("{{ {} }}", entries(table, field).collect::<Vec<_>>().join(", ")),
        (Value::Array(rows), _) if rows.iter().any(Value::is_object) => {
            rows.iter().fold("[\n".to_owned(), |text, row| text + "  " + &inline(row, field) + ",\n") + "]"
        }
        (Value::Array(rows), _) => {
            format!("[{}]", rows.iter().map(|row| inline(row, field)).collect::<Vec<_>>().join(", "))
        }
        (Value::Null, _) => quoted(""),
        (other, _) => other.to_string(),
    }
}
