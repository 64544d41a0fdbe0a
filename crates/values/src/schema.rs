//! Types that stand for a value in a JSON Schema, where its Rust type says too little. Their `x-kind` tells the reader of
//! claims how to take the value.

use schemars::{JsonSchema, Schema};

use crate::Money;

/// Stands for a date in the schema.
#[derive(JsonSchema)]
#[schemars(with = "String", description = "", extend("x-kind" = "date", "examples" = ["2026-03-14"]))]
pub struct Day;

/// Stands for an amount that may be negative.
#[derive(JsonSchema)]
#[schemars(rename = "SignedAmount", with = "Money", description = "", transform = allow_negative)]
pub struct Signed;

fn allow_negative(amount: &mut Schema) {
    amount.remove("minimum");
}
