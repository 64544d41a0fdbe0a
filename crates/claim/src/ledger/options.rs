//! What can a user say about a ledger whose own evidence leaves doubt?

use klauzula_tabular::local::{amount::Mark, date::Order};
use klauzula_values::Currency;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Head;

/// How to read a ledger. By default the file decides everything, and doubt is refused.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct LedgerOptions {
    /// The name of the workbook's sheet.
    pub sheet: Option<String>,
    /// The heading or the letter of the column of amounts; with months across, the label or the number of their row.
    pub column: Option<String>,
    /// The mark before the decimals, for amounts such as 1.234.
    pub decimal: Option<DecimalMark>,
    /// The order of dates such as 01/02/2026.
    pub dates: Option<DateOrder>,
    /// Whether a date stands for its day or for its whole month.
    pub period: Option<PeriodUnit>,
    /// The year of the first row, for months that have none.
    #[schemars(range(min = 1950, max = 2199))]
    pub year: Option<i16>,
    /// For `losses`, the head of the one column of amounts.
    pub head: Option<Head>,
    /// The policy's currency. Any other is refused.
    #[serde(skip)]
    pub currency: Option<Currency>,
    /// Whether the rows are `losses`, by head, rather than `turnover`.
    #[serde(skip)]
    pub losses: bool,
    /// Whether the rows are a forecast, so that a hint names the key `expected`.
    #[serde(skip)]
    pub(crate) is_forecast: bool,
}

/// The mark before the decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DecimalMark {
    /// 1.234,50
    Comma,
    /// 1,234.50
    Point,
}

impl DecimalMark {
    pub(crate) fn of(found: Mark) -> Self {
        match found {
            Mark::Comma => Self::Comma,
            Mark::Point => Self::Point,
        }
    }

    pub(crate) fn for_reading(self) -> Mark {
        match self {
            Self::Comma => Mark::Comma,
            Self::Point => Mark::Point,
        }
    }
}

/// The order of a date such as 01/02/2026.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DateOrder {
    /// Day, month, year.
    Dmy,
    /// Month, day, year.
    Mdy,
}

impl DateOrder {
    pub(crate) fn of(found: Order) -> Self {
        match found {
            Order::Dmy => Self::Dmy,
            Order::Mdy => Self::Mdy,
        }
    }

    pub(crate) fn for_reading(self) -> Order {
        match self {
            Self::Dmy => Order::Dmy,
            Self::Mdy => Order::Mdy,
        }
    }
}

/// What a row with a single date is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PeriodUnit {
    /// That day.
    Day,
    /// Its whole month.
    Month,
}

/// A file beside the claim, and how to read it.
#[derive(Debug, Deserialize, JsonSchema)]
#[schemars(deny_unknown_fields)]
pub(crate) struct Reference {
    /// The file's path, from the claim's folder.
    pub(crate) file: String,
    #[serde(flatten)]
    pub(crate) options: LedgerOptions,
}
