//! What the desk reads of a half-typed claim. A value that is missing or cannot be read yet is `None`, or an empty text.

use klauzula_values::{Date, Money};
use serde_json::Value;

/// The keys that the list, the deadlines and the desk's doubts rest on.
pub(crate) struct Typed<'a> {
    pub(crate) wording: &'a str,
    pub(crate) number: &'a str,
    pub(crate) loss_date: Option<Date>,
    pub(crate) reported: Option<Date>,
    pub(crate) confirmed: Vec<&'a str>,
    pub(crate) insured: &'a str,
    pub(crate) company_id: &'a str,
    pub(crate) policy: TypedPolicy<'a>,
    pub(crate) items: Vec<TypedItem<'a>>,
    pub(crate) has_advances: bool,
    /// The amounts that can be read in the advances and the payments.
    pub(crate) deducted: Vec<Money>,
}

pub(crate) struct TypedPolicy<'a> {
    pub(crate) number: &'a str,
    pub(crate) start: Option<Date>,
    pub(crate) end: Option<Date>,
    pub(crate) has_limit: bool,
    pub(crate) limit_used: Option<Money>,
    pub(crate) days_used: Option<u64>,
}

pub(crate) struct TypedItem<'a> {
    pub(crate) cover: &'a str,
    pub(crate) name: &'a str,
    pub(crate) sum_insured: Option<Money>,
    pub(crate) paid_this_period: Option<Money>,
    /// The name and the digest of each file that a ledger was read from.
    pub(crate) files: Vec<(&'a str, &'a str)>,
}

impl<'a> Typed<'a> {
    pub(super) fn of(draft: &'a Value) -> Self {
        let (event, policy, insured) = (&draft["claim"], &draft["policy"], &draft["insured"]);
        let (advances, payments) = (rows(&draft["advance"]), rows(&draft["payment"]));
        let file = |file: &'a Value| Some((text(&file["name"]), file["digest"].as_str()?));
        let item = |item: &'a Value| TypedItem {
            cover: text(&item["cover"]),
            name: text(&item["name"]),
            sum_insured: amount(&item["sum_insured"]),
            paid_this_period: amount(&item["paid_this_period"]),
            files: rows(&item["#files"]).iter().filter_map(file).collect(),
        };
        Self {
            wording: text(&draft["wording"]),
            number: text(&event["number"]).trim(),
            loss_date: date(&event["loss_date"]),
            reported: date(&event["reported"]),
            confirmed: rows(&event["confirmed"]).iter().map(text).collect(),
            insured: text(&insured["name"]).trim(),
            company_id: text(&insured["company_id"]),
            policy: TypedPolicy {
                number: text(&policy["number"]).trim(),
                start: date(&policy["start"]),
                end: date(&policy["end"]),
                has_limit: !text(&policy["limit"]).trim().is_empty(),
                limit_used: amount(&policy["limit_used"]),
                days_used: policy["days_used"].as_u64(),
            },
            items: rows(&draft["item"]).iter().map(item).collect(),
            has_advances: !advances.is_empty(),
            deducted: advances.iter().chain(payments).filter_map(|row| amount(&row["amount"])).collect(),
        }
    }
}

/// An amount in its one exact form. "1.200" is not: it is what somebody typed and the reader refused.
pub fn exact_amount(text: &str) -> Option<Money> {
    text.parse::<Money>().ok().filter(|amount| amount.to_string() == text)
}

/// The same for a day.
pub fn exact_date(text: &str) -> Option<Date> {
    text.parse::<Date>().ok().filter(|date| date.to_string() == text)
}

pub(crate) fn amount(value: &Value) -> Option<Money> {
    exact_amount(value.as_str()?)
}

fn date(value: &Value) -> Option<Date> {
    exact_date(value.as_str()?)
}

pub(super) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// The whole numbers in a list, or in a text such as "1, 3".
pub(super) fn numbers(value: &Value) -> Vec<u32> {
    let in_row = |row: &Value| -> Vec<u32> {
        let typed = row.as_str().map_or_else(|| row.to_string(), Into::into);
        typed.split([',', ' ']).filter_map(|number| number.parse().ok()).collect()
    };
    rows(value).iter().flat_map(in_row).collect()
}

/// The rows of a list. As in a file, one value stands for a list of one.
pub fn rows(value: &Value) -> &[Value] {
    match value {
        Value::Array(rows) => rows,
        Value::Null => &[],
        one => std::slice::from_ref(one),
    }
}
