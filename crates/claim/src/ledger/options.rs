//! What can a user say about a ledger whose own evidence leaves doubt?

use klauzula_values::Currency;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{DateOrder, DecimalMark, Head};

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
