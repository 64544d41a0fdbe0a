//! A claim, finished or not, as a TOML file. What cannot be read stays as it was typed.

use klauzula_claim::{Field, Kind};
use klauzula_values::Percent;
use serde_json::{Map, Value};
use toml_edit::{Array, DocumentMut, InlineTable, Item};

use super::typed::{exact_amount, exact_date};

/// A tidy claim as TOML, laid out as the examples are.
pub fn to_toml(claim: &Value) -> String {
    let Some(claim) = claim.as_object() else { return String::new() };
    let mut file = DocumentMut::from(table(claim, Field::of_claim()).into_table());
    // Only the outermost tables get headings.
    for (_, item) in file.iter_mut() {
        *item = match std::mem::take(item).into_table() {
            Ok(table) => Item::Table(table),
            Err(other) => other.into_array_of_tables().map_or_else(|value| value, Item::ArrayOfTables),
        };
    }
    file.to_string()
}

/// In the order of the `fields`, and then the unknown keys.
fn table(entries: &Map<String, Value>, fields: &[Field]) -> InlineTable {
    let known = fields.iter().filter_map(|field| Some((&field.name, value(entries.get(&field.name)?, Some(field)))));
    let unknown = entries.iter().filter(|(name, _)| fields.iter().all(|field| field.name != **name));
    known.chain(unknown.map(|(name, typed)| (name, value(typed, None)))).collect()
}

fn value(typed: &Value, field: Option<&Field>) -> toml_edit::Value {
    // A parsed number is written with the digits that it had, and not from a float.
    let bare = |text: &str| text.parse().unwrap_or_else(|_| text.into());
    let is_percent = |text: &str| text.parse::<Percent>().is_ok_and(|percent| percent.to_string() == text);
    match typed {
        Value::String(text) => match field.map(|field| &field.kind) {
            Some(Kind::Amount { .. }) if exact_amount(text).is_some() => bare(text.trim_end_matches(".00")),
            Some(Kind::Percent { .. }) if is_percent(text) => bare(text),
            Some(Kind::Date) if exact_date(text).is_some() => bare(text),
            _ => text.into(),
        },
        Value::Object(entries) => table(entries, field.map_or(&[], Field::children)).into(),
        Value::Array(rows) => {
            let mut list: Array = rows.iter().map(|row| value(row, field)).collect();
            if rows.iter().any(Value::is_object) {
                list.iter_mut().for_each(|row| row.decor_mut().set_prefix("\n  "));
                list.set_trailing_comma(true);
                list.set_trailing("\n");
            }
            list.into()
        }
        Value::Null => "".into(),
        Value::Bool(_) | Value::Number(_) => bare(&typed.to_string()),
    }
}
