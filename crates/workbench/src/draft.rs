//! How is a claim, finished or not, shown in the form and saved as a file? What cannot be read stays as it was typed.

use std::fmt::Write;

use klauzula_claim::{Field, Kind};
use klauzula_i18n::Locale;
use klauzula_values::{Date, Language, Money, Percent, Period};
use serde_json::{Map, Value};

fn field<'a>(fields: &'a [Field], name: &str) -> Option<&'a Field> {
    fields.iter().find(|field| field.name == name)
}

/// An amount in its one exact form. "1.200" is not: it is what somebody typed and the reader refused.
pub(crate) fn exact_amount(text: &str) -> Option<Money> {
    text.parse::<Money>().ok().filter(|amount| amount.to_string() == text)
}

fn exact_percent(text: &str) -> Option<Percent> {
    text.parse::<Percent>().ok().filter(|percent| percent.to_string() == text)
}

pub(crate) fn exact_date(text: &str) -> Option<Date> {
    text.parse::<Date>().ok().filter(|date| date.to_string() == text)
}

/// Writes a tidy claim's amounts and dates as people type them in the page's language.
pub(crate) fn localise(value: &mut Value, kind: Option<&Kind>, fields: &[Field], locale: Locale) {
    let local = |text: &str| match kind? {
        Kind::Amount { .. } => exact_amount(text).map(|amount| locale.number(amount.decimal()).replace('\u{a0}', " ")),
        Kind::Percent { .. } => exact_percent(text).map(|percent| percent.decimal().to_string()),
        Kind::Date if locale.language() != Language::En => {
            exact_date(text).map(|date| locale.period(Period::day(date)))
        }
        _ => None,
    };
    match value {
        Value::String(text) => *text = local(text).unwrap_or_else(|| text.clone()),
        Value::Array(rows) => rows.iter_mut().for_each(|row| localise(row, kind, fields, locale)),
        Value::Object(table) => {
            for (name, inner) in table {
                let known = field(fields, name);
                localise(inner, known.map(|field| &field.kind), known.map_or(&[], Field::children), locale);
            }
        }
        _ => {}
    }
}

/// A tidy claim as TOML, laid out as the examples are.
pub(crate) fn to_toml(claim: &Map<String, Value>) -> String {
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
        (Value::String(text), Some(Kind::Percent { .. })) if exact_percent(text).is_some() => text.clone(),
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
