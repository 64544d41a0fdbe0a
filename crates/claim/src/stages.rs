//! What a claim holds for the letters before and after the final one, and for a pledge.

use klauzula_values::{Date, Money, Percent, schema::Day};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// An advance on the loss so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Interim {
    /// The share of the indemnity so far that is advanced, in per cent.
    pub percent: Percent,
}

/// What an earlier final letter settled.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct EarlierPayment {
    /// The day that it was paid.
    #[schemars(with = "Day")]
    pub date: Date,
    /// What that letter found payable, before any set-off and without interest. An interim letter's is an advance instead.
    pub amount: Money,
}

/// Days of late payment at one rate, within one calendar year.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Interest {
    /// The first day of delay.
    #[schemars(with = "Day")]
    pub from: Date,
    /// The last day of delay.
    #[schemars(with = "Day")]
    pub to: Date,
    /// The yearly rate, in per cent. Slovakia: the ECB's rate + 9, or + 8 by half-years. Czechia: the ČNB's repo rate + 8. Slovenia: the ECB's rate + 8.
    pub percent: Percent,
}

/// A creditor that the indemnity is pledged to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Pledgee {
    /// Its business name.
    #[schemars(extend("x-schedule" = true))]
    pub name: String,
    /// The account that it is paid on.
    #[schemars(extend("x-kind" = "iban", "x-schedule" = true))]
    pub iban: Option<String>,
    /// The most that goes to it from this payment. The rest goes to the customer.
    pub up_to: Option<Money>,
    /// Whether it has agreed that the customer is paid.
    pub consents: Option<bool>,
}

/// Why a claim cannot be settled yet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Delay {
    /// The notice's date.
    #[schemars(with = "Day")]
    pub date: Date,
    /// The reason, in the words that the customer will read.
    pub reason: String,
    /// The documents that the customer has still to give.
    #[serde(default)]
    pub documents: Vec<WantedDocument>,
    /// The day by which the investigation is expected to end.
    #[schemars(with = "Option<Day>")]
    pub expected_by: Option<Date>,
}

/// A document that is still needed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct WantedDocument {
    /// What it is.
    pub description: String,
    /// The clause that obliges the customer to give it, if not the wording's general one.
    #[schemars(extend("x-kind" = "clause"))]
    pub clause: Option<String>,
}

impl Interim {
    /// An advance of this share.
    pub fn new(percent: Percent) -> Self {
        Self { percent }
    }
}

impl EarlierPayment {
    /// This amount, paid on this day.
    pub fn new(date: Date, amount: Money) -> Self {
        Self { date, amount }
    }
}

impl Interest {
    /// These days, at this yearly rate.
    pub fn new(from: Date, to: Date, percent: Percent) -> Self {
        Self { from, to, percent }
    }
}

impl Pledgee {
    /// One that is paid everything, on this account.
    pub fn new(name: &str, iban: &str) -> Self {
        Self { name: name.into(), iban: Some(iban.into()), up_to: None, consents: None }
    }
}
