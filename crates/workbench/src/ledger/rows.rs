//! The rows of a draft's ledgers. What is not in its exact form is still being typed, and counts for nothing yet.

use klauzula_desk::{exact_amount, exact_date};
use klauzula_values::{Money, Period};
use serde_json::Value;

pub(crate) fn days_of(row: &Value) -> Option<Period> {
    let day = |name: &str, suffix: &str| exact_date(&format!("{}{suffix}", row[name].as_str()?));
    day("month", "-01").map(Period::month_of).or_else(|| Period::new(day("from", "")?, day("to", "")?))
}

/// The sum of its amounts.
pub(crate) fn cents_of(row: &Value) -> i128 {
    let values = row.as_object().into_iter().flatten().filter(|(name, _)| !name.starts_with('#'));
    values.filter_map(|(_, value)| exact_amount(value.as_str()?)).map(Money::cents).sum()
}
