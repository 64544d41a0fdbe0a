//! Adds the inputs that a pack declares to the claim's shape, and to its schema.

use std::sync::Arc;

use klauzula_values::{Language, Money, Percent, schema::Day};
use schemars::{JsonSchema, SchemaGenerator};
use serde_json::{Value, json};

use crate::{Field, Keys, Kind, OwnWords, own::TABLE};

impl Keys {
    /// Adds one of the pack's own inputs to the claim or, with a `cover`, to its items. Returns its path.
    #[doc(hidden)]
    pub fn declare(&mut self, cover: Option<&str>, name: &str, kind: Kind, words: OwnWords) -> String {
        let table = if cover.is_some() { format!("item.{TABLE}") } else { TABLE.to_owned() };
        let (path, help) = (format!("{table}.{name}"), words.label.get(Language::En).1.to_owned());
        let shape = self.shape.get_or_insert_with(|| Field::of_claim().to_vec());
        if let Some(fields) = children_at(shape, &table).filter(|fields| fields.iter().all(|field| field.name != name))
        {
            let (name, path, words) = (name.into(), path.clone(), Some(Arc::new(words)));
            fields.push(Field { name, path, kind, required: false, help, is_scheduled: false, words });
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
            if let Some(inputs) = schema.pointer_mut(place) {
                inputs["properties"] = table.children().iter().map(|field| (&field.name, schema_of(field))).collect();
                inputs["additionalProperties"] = false.into();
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
