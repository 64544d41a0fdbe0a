//! Where a claim's rows came from. The claim keeps this, so that its letter can name the files.

use klauzula_values::{Message, Money, schema::Signed};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Where a ledger's rows were read from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LedgerSource {
    /// The item's key that holds the rows: `turnover`, `expected` or `losses`.
    pub list: String,
    /// The names of the files.
    pub file: String,
    /// The names of the sheets.
    pub sheet: Option<String>,
    /// The headings of the amounts.
    pub column: Option<String>,
    /// The numbers of the accounts.
    pub accounts: Option<String>,
    /// The sum of the rows as they were read. If it no longer holds, a letter does not name this source.
    #[schemars(with = "Signed")]
    pub total: Money,
    /// The codes of the doubts that the form had about the files. They last as long as the rows do.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub doubts: Vec<String>,
}

impl LedgerSource {
    /// Fails if the rows add up to more than an amount can be.
    pub(crate) fn of(ledger: &klauzula_books::Ledger) -> Result<Self, Message> {
        Ok(Self {
            list: ledger.list.into(),
            file: listed(&ledger.files),
            sheet: ledger.sheet.clone(),
            column: Some(listed(&ledger.read_from)).filter(|all| !all.is_empty()),
            accounts: Some(listed(&ledger.accounts)).filter(|all| !all.is_empty()),
            total: klauzula_books::sum_as_money(ledger.rows.iter().map(|entry| entry.cents()).sum())?,
            doubts: Vec::new(),
        })
    }
}

/// No more names than a letter's line can hold.
fn listed(names: &[String]) -> String {
    match names {
        [first, .., last] if names.len() > 12 => format!("{first} … {last}"),
        _ => names.join(", "),
    }
}
