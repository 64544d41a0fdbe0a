//! The dated rows of a claim: turnover, and losses by head.

use std::{borrow::Cow, marker::PhantomData};

use klauzula_books::Reference;
use klauzula_values::{
    Date, Money, Period,
    schema::{Day, Signed},
};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use crate::Head;

/// A calendar month, written `2026-03`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(into = "String", try_from = "String")]
#[schemars(description = "", extend("x-kind" = "month", "examples" = ["2026-03"]))]
pub struct Month(Date);

/// The turnover of a month, or of the days `from` to `to`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LedgerRow {
    /// The month.
    pub month: Option<Month>,
    /// In place of a month, the first day.
    #[schemars(with = "Option<Day>")]
    pub from: Option<Date>,
    /// The last day.
    #[schemars(with = "Option<Day>")]
    pub to: Option<Date>,
    /// The turnover; it may be negative.
    #[schemars(with = "Signed")]
    pub amount: Money,
}

/// An amount for each head.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Heads {
    /// Fixed costs.
    pub fixed_costs: Option<Money>,
    /// Operating profit; a loss is negative.
    #[schemars(with = "Option<Signed>")]
    pub profit: Option<Money>,
    /// Depreciation.
    pub depreciation: Option<Money>,
    /// Other costs.
    pub other_costs: Option<Money>,
}

/// What a stoppage left uncovered in a month, in the days `from` to `to`, or as a whole.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LossRow {
    /// The month.
    pub month: Option<Month>,
    /// In place of a month, the first day.
    #[schemars(with = "Option<Day>")]
    pub from: Option<Date>,
    /// The last day.
    #[schemars(with = "Option<Day>")]
    pub to: Option<Date>,
    /// The amounts.
    #[serde(flatten)]
    pub heads: Heads,
}

impl Month {
    pub(crate) fn of(day: Date) -> Self {
        Self(day.first_of_month())
    }
}

impl Heads {
    /// The amount of one head, if it is given.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn get(&self, head: Head) -> Option<Money> {
        match head {
            Head::FixedCosts => self.fixed_costs,
            Head::Profit => self.profit,
            Head::Depreciation => self.depreciation,
            Head::OtherCosts | _ => self.other_costs,
        }
    }
}

fn period(month: Option<Month>, from: Option<Date>, to: Option<Date>) -> Option<Period> {
    month.map(|month| Period::month_of(month.0)).or_else(|| Period::new(from?, to?))
}

impl LedgerRow {
    /// The row's days. Every row of a claim that was read without faults has them.
    pub fn period(&self) -> Option<Period> {
        period(self.month, self.from, self.to)
    }
}

impl LossRow {
    /// The row's own dates, if it has any.
    pub fn period(&self) -> Option<Period> {
        period(self.month, self.from, self.to)
    }

    /// Those of the row's days that lie in the stoppage.
    pub fn days_in(&self, stoppage: Period) -> Option<Period> {
        self.period().unwrap_or(stoppage).overlap(stoppage)
    }
}

impl TryFrom<String> for Month {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        [&text, "-01"].concat().parse().map(Self).map_err(|_| format!("`{text}` is not a month such as 2026-03"))
    }
}

impl From<Month> for String {
    fn from(month: Month) -> Self {
        let mut text = month.0.to_string();
        text.truncate(text.len() - "-01".len());
        text
    }
}

/// Stands for rows that are given inline or in a file.
pub(crate) struct Rows<Row>(PhantomData<Row>);

impl<Row: JsonSchema> JsonSchema for Rows<Row> {
    fn schema_name() -> Cow<'static, str> {
        format!("{}s", Row::schema_name()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "x-kind": "rows",
            "anyOf": [
                generator.subschema_for::<Vec<Row>>(),
                { "type": "string" },
                generator.subschema_for::<Reference>(),
                { "type": "array", "items": { "anyOf": [{ "type": "string" }, generator.subschema_for::<Reference>()] } }
            ]
        })
    }
}
