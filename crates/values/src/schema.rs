//! Types that stand for a value in a JSON Schema, where its Rust type says too little. Their `x-kind` tells the reader of
//! claims how to take the value.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::Money;

/// Stands for a date in the schema.
pub struct Day;

impl JsonSchema for Day {
    fn schema_name() -> Cow<'static, str> {
        "Day".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "x-kind": "date", "examples": ["2026-03-14"] })
    }
}

/// Stands for an amount that may be negative.
pub struct Signed;

impl JsonSchema for Signed {
    fn schema_name() -> Cow<'static, str> {
        "SignedAmount".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = Money::json_schema(generator);
        schema.remove("minimum");
        schema
    }
}
