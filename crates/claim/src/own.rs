//! How does a claim hold the inputs that its pack declares?

use std::{borrow::Cow, collections::BTreeMap, sync::Arc};

use klauzula_values::{Language, Money, Percent, Translated, schema::Day};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::{Field, Keys, Kind};

/// The name of their table, in the claim and in an item.
pub(crate) const TABLE: &str = "own";

/// The values of a pack's own inputs, by their names.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Own(BTreeMap<String, Value>);

impl Own {
    /// As a JSON claim has it: an amount, a percentage, a day or a choice is a text.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.get(name)
    }

    /// Gives an input its value, in any form that a claim file takes.
    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.0.insert(name.into(), value.into());
    }

    /// Whether none is given.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl JsonSchema for Own {
    fn schema_name() -> Cow<'static, str> {
        "Own".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "object", "additionalProperties": { "type": ["string", "number", "boolean"] } })
    }
}

/// What a pack calls one of its inputs.
#[doc(hidden)]
#[derive(Debug)]
pub struct OwnWords {
    pub label: Translated,
    pub help: Option<Translated>,
    pub choices: Vec<(String, Translated)>,
}

impl Keys {
    /// Adds one of the pack's own inputs to the claim or, with a `cover`, to its items. Returns its path.
    #[doc(hidden)]
    pub fn declare(&mut self, cover: Option<&str>, name: &str, kind: Kind, words: OwnWords) -> String {
        let table = if cover.is_some() { format!("item.{TABLE}") } else { TABLE.to_owned() };
        let (path, help) = (format!("{table}.{name}"), words.label.get(Language::En).1.to_owned());
        let shape = self.shape.get_or_insert_with(|| Field::of_claim().to_vec());
        if let Some(fields) = children_at(shape, &table).filter(|fields| fields.iter().all(|field| field.name != name))
        {
            let words = Some(Arc::new(words));
            fields.push(Field {
                name: name.into(),
                path: path.clone(),
                kind,
                required: false,
                help,
                is_scheduled: false,
                words,
            });
        }
        self.allow(cover, &table);
        path
    }

    /// The top-level keys of a claim under this wording, with its own inputs.
    pub fn fields(&self) -> &[Field] {
        self.shape.as_deref().unwrap_or(Field::of_claim())
    }

    /// The JSON Schema of a claim file, with this wording's own inputs.
    pub fn schema(&self) -> Value {
        let mut schema = crate::schema();
        let item = self.fields().iter().filter(|field| field.name == "item").flat_map(Field::children);
        for table in self.fields().iter().chain(item).filter(|field| field.name == TABLE) {
            let place = if table.path == TABLE { "/properties/own" } else { "/properties/item/items/properties/own" };
            if let Some(own) = schema.pointer_mut(place) {
                own["properties"] = table.children().iter().map(|field| (&field.name, schema_of(field))).collect();
                own["additionalProperties"] = false.into();
            }
        }
        schema
    }
}

fn children_at<'a>(fields: &'a mut [Field], path: &str) -> Option<&'a mut Vec<Field>> {
    let (name, rest) = path.split_once('.').map_or((path, None), |(name, rest)| (name, Some(rest)));
    let (Kind::Table(inner) | Kind::List(inner)) = &mut fields.iter_mut().find(|field| field.name == name)?.kind else {
        return None;
    };
    if let Some(rest) = rest { children_at(inner, rest) } else { Some(inner) }
}

fn schema_of(field: &Field) -> Value {
    let generator = &mut SchemaGenerator::default();
    let mut schema = match &field.kind {
        Kind::Amount { .. } => Money::json_schema(generator).to_value(),
        Kind::Percent { .. } => Percent::json_schema(generator).to_value(),
        Kind::Count { .. } => json!({ "type": "integer" }),
        Kind::Date => Day::json_schema(generator).to_value(),
        Kind::Choice(choices) => json!({ "enum": choices }),
        _ => json!({ "type": "boolean" }),
    };
    if let Kind::Percent { least, most } | Kind::Count { least, most } = field.kind {
        (schema["minimum"], schema["maximum"]) = (least.into(), most.into());
    }
    schema["description"] = field.help.as_str().into();
    schema
}
