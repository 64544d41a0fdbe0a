//! The claim's keys and the kind of each one's value, taken from the model's JSON Schema.

use std::sync::{Arc, LazyLock};

use klauzula_values::Translated;
use schemars::{JsonSchema, generate::SchemaSettings};
use serde_json::Value;

use crate::Claim;

/// One key of the claim file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Field {
    /// The key itself: `turnover`.
    pub name: String,
    /// The key with its tables, without row numbers: `item.accounts.turnover`.
    pub path: String,
    /// What it holds.
    pub kind: Kind,
    /// Whether its table needs it under every wording.
    pub required: bool,
    /// What it means, in English.
    pub help: String,
    /// Whether it holds for every claim on the policy, as the schedule's keys do. The model marks it with `x-schedule`.
    #[doc(hidden)]
    pub is_scheduled: bool,
    /// Set for an input that a pack declares.
    #[doc(hidden)]
    pub words: Option<Arc<OwnWords>>,
}

/// What a pack calls one of its inputs.
#[doc(hidden)]
#[derive(Debug)]
pub struct OwnWords {
    pub label: Translated,
    pub help: Option<Translated>,
    pub choices: Vec<(String, Translated)>,
}

/// What a key holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the bounds explain themselves")]
pub enum Kind {
    /// A line of text, or one of the choices that the wording gives.
    Text,
    /// Lines of text.
    Lines,
    /// A bank account.
    Iban,
    /// A clause's id.
    Clause,
    /// One of these words.
    Choice(Vec<String>),
    /// Some of the choices that the wording gives.
    Choices,
    /// True or false.
    Flag,
    /// Money.
    Amount { signed: bool },
    /// A percentage.
    Percent { least: i64, most: i64 },
    /// A whole number.
    Count { least: i64, most: i64 },
    /// Whole numbers.
    Counts { least: i64, most: i64 },
    /// A day.
    Date,
    /// A calendar month.
    Month,
    /// A table.
    Table(Vec<Field>),
    /// A list of tables.
    List(Vec<Field>),
    /// A list of dated rows, which a file may supply.
    Rows(Vec<Field>),
}

impl Field {
    /// The top-level keys of a claim.
    pub fn of_claim() -> &'static [Field] {
        static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(Field::of::<Claim>);
        &FIELDS
    }

    pub(crate) fn of<T: JsonSchema>() -> Vec<Field> {
        // With its types written out in place, the schema takes several times as long to make.
        let schema = SchemaSettings::draft2020_12().into_generator().into_root_schema_for::<T>().to_value();
        fields(&schema, "", &schema)
    }

    /// Whether Klauzula fills it in, so that no template, sheet or form asks for it.
    #[doc(hidden)]
    pub fn is_filled_in(&self) -> bool {
        self.path == "item.sources"
    }

    /// Whether only a delay notice reads it, so that no sheet or form of a settlement asks for it.
    #[doc(hidden)]
    pub fn is_for_notice(&self) -> bool {
        self.path == "delay"
    }

    /// The keys inside it, if it holds a table or a list of tables.
    pub fn children(&self) -> &[Field] {
        match &self.kind {
            Kind::Table(fields) | Kind::List(fields) | Kind::Rows(fields) => fields,
            _ => &[],
        }
    }
}

/// The JSON Schema of a claim file, under any wording.
pub fn schema() -> Value {
    let settings = SchemaSettings::draft2020_12().with(|settings| settings.inline_subschemas = true);
    settings.into_generator().into_root_schema_for::<Claim>().to_value()
}

/// The type that `schema` refers to within `root`, or else itself.
fn resolved<'a>(schema: &'a Value, root: &'a Value) -> &'a Value {
    schema["$ref"].as_str().and_then(|place| root.pointer(place.strip_prefix('#')?)).unwrap_or(schema)
}

fn fields(table: &Value, parent: &str, root: &Value) -> Vec<Field> {
    let properties = table["properties"].as_object().into_iter().flatten();
    let field = |(name, schema): (&String, &Value)| {
        let path = if parent.is_empty() { name.clone() } else { format!("{parent}.{name}") };
        Field {
            name: name.clone(),
            kind: kind(schema, &path, root),
            required: table["required"].as_array().is_some_and(|names| names.iter().any(|other| other == name)),
            help: schema["description"].as_str().unwrap_or_default().to_owned(),
            path,
            is_scheduled: schema["x-schedule"] == true,
            words: None,
        }
    };
    properties.map(field).collect()
}

fn kind(schema: &Value, path: &str, root: &Value) -> Kind {
    let schema = resolved(schema, root);
    let items = resolved(&schema["items"], root);
    let has_type = |name: &str| schema["type"] == name || schema["type"][0] == name;
    let number = if items["type"] == "integer" { items } else { schema };
    let (least, most) = (number["minimum"].as_i64().unwrap_or(0), number["maximum"].as_i64().unwrap_or(i64::MAX));
    match schema["x-kind"].as_str() {
        Some("amount") => Kind::Amount { signed: schema.get("minimum").is_none() },
        Some("percent") => Kind::Percent { least, most },
        Some("date") => Kind::Date,
        Some("month") => Kind::Month,
        Some("lines") => Kind::Lines,
        Some("iban") => Kind::Iban,
        Some("clause") => Kind::Clause,
        Some("rows") => Kind::Rows(fields(resolved(&schema["anyOf"][0]["items"], root), path, root)),
        _ if schema["anyOf"].is_array() => kind(&schema["anyOf"][0], path, root),
        _ if has_type("object") => Kind::Table(fields(schema, path, root)),
        _ if items["type"] == "object" => Kind::List(fields(items, path, root)),
        _ if items["type"] == "integer" => Kind::Counts { least, most },
        _ if has_type("array") => Kind::Choices,
        _ if has_type("boolean") => Kind::Flag,
        _ if has_type("integer") => Kind::Count { least, most },
        _ => {
            let listed = schema["enum"].as_array().into_iter().flatten();
            let described = schema["oneOf"].as_array().into_iter().flatten().map(|choice| &choice["const"]);
            let choices: Vec<String> = listed.chain(described).filter_map(Value::as_str).map(Into::into).collect();
            if choices.is_empty() { Kind::Text } else { Kind::Choice(choices) }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fields_are_those_of_the_published_schema() {
        let published = schema();
        assert_eq!(format!("{:#?}", Field::of_claim()), format!("{:#?}", fields(&published, "", &published)));
        assert!(Field::of_claim().len() > 10 && !published.to_string().contains("$ref"));
    }
}
