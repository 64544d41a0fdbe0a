//! A claim as JSON even if it has faults: each readable value in its exact form, and the rest as typed.

use compact_str::CompactString;
use klauzula_values::Currency;
use serde_json::Value;

use crate::{
    Field, Kind, NO_EXTRAS,
    node::{Node, Raw},
    scalar,
};

pub(crate) fn claim(root: &Node) -> Value {
    let currency = root.get("policy").and_then(|policy| scalar::currency(policy.get("currency")?.text()?));
    tidy(root, None, Field::of_claim(), currency)
}

/// Turns a tidy claim into nodes again. Its amounts are texts, so none has passed through a float.
pub(crate) fn node(value: &Value) -> Node {
    let raw = match value {
        Value::Null => Raw::Absent,
        Value::Bool(flag) => Raw::Flag(*flag),
        Value::Number(number) => Raw::Number(number.to_string().into()),
        Value::String(text) => Raw::Text(text.into()),
        Value::Array(rows) => Raw::List(rows.iter().map(node).collect()),
        Value::Object(table) => Raw::Table(table.iter().map(|(name, inner)| (name.into(), node(inner))).collect()),
    };
    Node::new(1, raw)
}

fn tidy(node: &Node, kind: Option<&Kind>, fields: &[Field], currency: Option<Currency>) -> Value {
    let exact = || scalar::read(node, kind.filter(|kind| !matches!(kind, Kind::Lines))?, None, currency).ok();
    match &node.raw {
        Raw::Absent => Value::Null,
        Raw::Flag(flag) => (*flag).into(),
        Raw::Number(text) | Raw::Text(text) => exact().map_or_else(|| text.as_str().into(), Value::from),
        Raw::List(rows) => rows.iter().map(|row| tidy(row, kind, fields, currency)).collect(),
        Raw::Table(entries) => {
            let given = entries.iter().filter(|(_, inner)| !matches!(inner.raw, Raw::Absent));
            let entry = |(name, inner): &(CompactString, Node)| {
                if name == "insured_extras" && inner.rows().is_empty() {
                    return (name.to_string(), Value::from([NO_EXTRAS]));
                }
                let known = fields.iter().find(|field| field.name == *name);
                let value = tidy(inner, known.map(|field| &field.kind), known.map_or(&[], Field::children), currency);
                (name.to_string(), value)
            };
            given.map(entry).collect()
        }
    }
}
