//! A claim's values as the form shows them. What cannot be read stays as it was typed.

use klauzula_claim::{Field, Kind};
use klauzula_desk::{exact_amount, exact_date};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Money, Percent, Period};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

/// A draft or a part of one. It may be half typed, so the page takes it for a table of anything.
#[derive(Serialize, JsonSchema)]
#[schemars(inline, extend("tsType" = "Table"))]
pub(crate) struct HalfTyped(pub(crate) Value);

pub(crate) fn claim(mut claim: Value, locale: Locale) -> HalfTyped {
    localise(&mut claim, None, Field::of_claim(), locale);
    HalfTyped(claim)
}

pub(crate) fn amount(amount: Money, locale: Locale) -> String {
    locale.number(amount.decimal()).replace('\u{a0}', " ")
}

fn exact_percent(text: &str) -> Option<Percent> {
    text.parse::<Percent>().ok().filter(|percent| percent.to_string() == text)
}

/// Writes a tidy claim's amounts and dates as people type them in the page's language.
fn localise(value: &mut Value, kind: Option<&Kind>, fields: &[Field], locale: Locale) {
    let local = |text: &str| match kind? {
        Kind::Amount { .. } => exact_amount(text).map(|money| amount(money, locale)),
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
                let known = fields.iter().find(|field| field.name == *name);
                localise(inner, known.map(|field| &field.kind), known.map_or(&[], Field::children), locale);
            }
        }
        _ => {}
    }
}
