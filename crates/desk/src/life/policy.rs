//! What does a claim take from the earlier ones on its policy?

use klauzula_calculator::Rules;
use klauzula_tabular::local::fold;
use klauzula_values::{Argument, Date, Money, Period, add_months};
use serde_json::{Map, Value, json};

use super::record::{Recorded, money};
use crate::{
    Draft,
    draft::{date, rows, text},
};

/// What the schedule says, and so holds for every loss. A key that is not here is asked again.
const OF_CLAIM: [&str; 6] = ["format", "wording", "language", "salutation", "insured", "insurer"];
const OF_POLICY: [&str; 11] = [
    "number",
    "endorsements",
    "currency",
    "start",
    "end",
    "first_premium_paid",
    "perils",
    "indemnity_months",
    "limit",
    "deductible_percent",
    "average_tolerance_percent",
];
const OF_ITEM: [&str; 16] = [
    "cover",
    "name",
    "sum_insured",
    "indemnity_months",
    "first_loss",
    "basis",
    "last_month_liability",
    "insured_extras",
    "#not-insured",
    "waiting_days",
    "waiting_unit",
    "deductible",
    "deductible_percent_of_sum",
    "deductible_percent_of_loss",
    "deductible_max",
    "franchise",
];

fn only(table: &Value, keys: &[&str]) -> Value {
    let kept = table.as_object().into_iter().flatten().filter(|(key, _)| keys.contains(&key.as_str()));
    Value::Object(kept.map(|(key, value)| (key.clone(), value.clone())).collect::<Map<_, _>>())
}

pub(crate) fn new_on_policy(earlier: &Draft, rules: Option<&Rules>) -> Draft {
    let own = |table: &Value, cover: Option<String>| {
        only(&table["own"], &rules.map_or_else(Vec::new, |rules| rules.scheduled_inputs(cover.as_deref())))
    };
    let item = |earlier: &Value| {
        let mut item = only(earlier, &OF_ITEM);
        item["importance"] = only(&earlier["importance"], &["declared_percent"]);
        item["own"] = own(earlier, Some(text(&earlier["cover"]).to_owned()));
        item
    };
    let mut draft = only(&earlier.0, &OF_CLAIM);
    draft["own"] = own(&earlier.0, None);
    draft["policy"] = only(&earlier.0["policy"], &OF_POLICY);
    draft["policy"]["pledgee"] = only(&earlier.0["policy"]["pledgee"], &["name", "iban"]);
    draft["item"] = rows(&earlier.0["item"]).iter().map(item).collect();
    // A table that this cover does not have would be refused even when it is empty.
    Draft(without_empty_tables(draft))
}

fn without_empty_tables(mut value: Value) -> Value {
    match &mut value {
        Value::Array(rows) => rows.iter_mut().for_each(|row| *row = without_empty_tables(row.take())),
        Value::Object(table) => table.retain(|_, inner| {
            *inner = without_empty_tables(inner.take());
            *inner != json!({})
        }),
        _ => {}
    }
    value
}

/// What the letters of earlier claims have used up of one sum, limit or period, where the claim says something else.
#[derive(Clone, Debug)]
pub struct Proposal {
    /// The key that takes it, such as `item[1].paid_this_period`.
    pub key: String,
    /// An amount, or a count of days.
    pub value: Argument,
    /// The numbers of those claims.
    pub claims: Vec<String>,
}

/// From the first day of the insurance year that the loss is in, to the loss.
fn year_so_far(start: Date, loss: Date) -> Option<Period> {
    let anniversaries = (0..).map(|years| add_months(start, 12 * years));
    Period::new(anniversaries.take(300).take_while(|day| *day <= loss).last()?, loss)
}

/// `others` are the last letters of the other claims on the policy.
pub(crate) fn proposals(draft: &Draft, rules: &Rules, others: &[Recorded], today: Date) -> Vec<Proposal> {
    let (policy, items) = (&draft.0["policy"], rows(&draft.0["item"]));
    let loss = date(&draft.0["claim"]["loss_date"]).unwrap_or(today.min(date(&policy["end"]).unwrap_or(today)));
    let Some(year) = date(&policy["start"]).and_then(|start| year_so_far(start, loss)) else {
        return Vec::new();
    };
    let is_earlier =
        |other: &&Recorded| date(&other.claim()["claim"]["loss_date"]).is_some_and(|day| year.contains(day));
    let earlier: Vec<&Recorded> = others.iter().filter(is_earlier).collect();
    let mut found = Vec::new();
    let mut propose = |key: String, typed: &Value, is_days: bool, used: &dyn Fn(&Recorded) -> i128| {
        let total: i128 = earlier.iter().map(|other| used(other)).sum();
        let (exact, value) =
            if is_days { (json!(total), (total as u32).into()) } else { (json!(money(total)), money(total).into()) };
        if total > 0 && *typed != exact {
            let claims = earlier.iter().filter(|other| used(other) > 0);
            let claims = claims.map(|other| text(&other.claim()["claim"]["number"]).to_owned()).collect();
            found.push(Proposal { key, value, claims });
        }
    };
    for (number, item) in (1..).zip(items) {
        if rules.is_used_up_by_payments(text(&item["cover"])) {
            let paid = |other: &Recorded| paid_for(item, items, other).cents();
            propose(format!("item[{number}].paid_this_period"), &item["paid_this_period"], false, &paid);
        }
    }
    let keys = rules.keys();
    let covers: Vec<&str> = items.iter().map(|item| text(&item["cover"])).collect();
    if keys.get("policy.limit_used", &covers).is_some() && !text(&policy["limit"]).trim().is_empty() {
        propose("policy.limit_used".into(), &policy["limit_used"], false, &|other| {
            other.paid_from("interruption").cents()
        });
    }
    if keys.get("policy.days_used", &covers).is_some() {
        propose("policy.days_used".into(), &policy["days_used"], true, &|other| other.days_covered().into());
    }
    found
}

/// The same item has the same cover and name; or another name and the same sum, if each claim has only one of that cover.
fn paid_for(item: &Value, items: &[Value], other: &Recorded) -> Money {
    let has_cover = |own: &&Value| own["cover"] == item["cover"];
    let alike: Vec<(usize, &Value)> =
        (1..).zip(rows(&other.claim()["item"])).filter(|(_, own)| has_cover(own)).collect();
    let is_only = |own: &Value| {
        alike.len() == 1 && items.iter().filter(has_cover).count() == 1 && own["sum_insured"] == item["sum_insured"]
    };
    let same = alike.iter().find(|(_, own)| fold(text(&own["name"])) == fold(text(&item["name"])) || is_only(own));
    same.map_or(Money::ZERO, |(number, _)| other.paid_for_item(*number))
}
