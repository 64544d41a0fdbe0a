//! Which warnings say that a figure is probably wrong?

use klauzula_values::Message;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How much a warning weighs. Neither kind changes a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// A figure is probably wrong. The handler corrects it, or lists its code in `claim.confirmed`.
    Doubt,
    /// Something to know.
    Note,
}

/// The codes of the doubts. Each has the message `warning-CODE`, whose `.name` the form shows.
pub(crate) const DOUBTS: &[&str] = &[
    "ledger-scale",
    "running-totals",
    "running-losses",
    "odd-row",
    "annual-turnover",
    "standard-turnover",
    "no-base",
    "negative-turnover",
    "actual-turnover",
    "no-waiting-days",
    "above-standard",
    "split-rows",
    "weekdays",
    "trend",
    "saved-turnover",
    "rate",
    "sum-insured",
    "losses-scale",
    "missing-head",
    "profit-sign",
    "days-without-row",
    "rows-share-days",
    "annual-head-missing",
    "extras-not-stated",
    "rent-scale",
    "machine-figures",
    "deduction-size",
    "payment-size",
    "claimed",
    "fraction",
    "year-slip",
    "item-twice",
    "row-twice",
    "shared-ledger",
    "breach-unexplained",
    "breach-beyond-limit",
    "breach-forfeits",
    "lapse-close",
    "named-peril-refused",
    "stray-number",
    "import-findings",
    "sheet-hidden",
    "sheet-scale",
    "file-running",
    "file-scale",
    "file-currency",
    "file-column",
    "file-negative",
    "file-hidden",
    "file-formula",
    "file-midnight",
    "file-year",
    "file-periods",
    "file-part-month",
    "file-entries",
    "file-date",
    "file-account",
    "source-doubt",
];

impl Severity {
    /// That of a warning's message, before anything is confirmed.
    #[doc(hidden)]
    pub fn of(message: &Message) -> Self {
        if DOUBTS.contains(&code_of(message)) { Self::Doubt } else { Self::Note }
    }
}

/// The code of a warning's message.
#[doc(hidden)]
pub fn code_of(message: &Message) -> &str {
    message.id.strip_prefix("warning-").unwrap_or(&message.id)
}
