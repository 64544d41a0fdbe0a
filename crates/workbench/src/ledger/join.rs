//! The joining of a further file to a ledger. Its rows take the place of those on the same days.

use std::collections::HashMap;

use klauzula_desk::{Draft, LEDGERS, exact_amount, rows};
use klauzula_values::{Money, Period};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::rows::{cents_of, days_of};
use crate::{
    local::{self, HalfTyped},
    problem::{Answer, Problem},
    routes::Request,
};

#[derive(Deserialize, JsonSchema)]
pub(crate) struct WhichLedger {
    list: String,
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct Joined {
    /// The ledger and its `sources`.
    item: HalfTyped,
    /// The days whose rows gave way.
    replaced: Option<String>,
}

/// Takes a draft of two items, each with the ledger and its sources: the rows so far, and the new ones.
pub(crate) fn join(request: &Request<'_>, WhichLedger { list }: WhichLedger, draft: Draft) -> Answer<Joined> {
    let ([old, new], true) = (rows(&draft.0["item"]), LEDGERS.contains(&list.as_str())) else {
        return Err(Problem::not_found());
    };
    let mut taken: Vec<Period> = rows(&new[&list]).iter().filter_map(days_of).collect();
    taken.sort();
    let gives_way = |row: &&Value| {
        days_of(row).is_some_and(|days| {
            let next = taken.get(taken.partition_point(|other| other.to() < days.from()));
            next.is_some_and(|next| next.from() <= days.to())
        })
    };
    let (replaced, mut all): (Vec<&Value>, Vec<&Value>) = rows(&old[&list]).iter().partition(gives_way);
    let mut sources = sources_left(rows(&old["sources"]), &all, &replaced);
    sources.extend_from_slice(rows(&new["sources"]));
    all.extend(rows(&new[&list]));
    // Rows without days go last.
    all.sort_by_cached_key(|row| days_of(row).ok_or(()));
    let mut joined = local::claim(json!({ "item": { list: all, "sources": sources } }), request.locale);
    let days = replaced.into_iter().filter_map(days_of).reduce(Period::join);
    Ok(Joined { item: HalfTyped(joined.0["item"].take()), replaced: days.map(|days| request.locale.period(days)) })
}

/// A source's total proves that its rows are as they were read, so it loses what they lose. One that cannot be read
/// stays as it is, for the claim's reader to refuse.
fn sources_left(sources: &[Value], kept: &[&Value], replaced: &[&Value]) -> Vec<Value> {
    // Rows that came in a claim file do not name their source, but then there is only one.
    let file_of = |row: &Value| row["#file"].as_str().or(sources.first()?["file"].as_str()).map(str::to_owned);
    let mut lost: HashMap<Option<String>, i128> = HashMap::new();
    for row in replaced {
        *lost.entry(file_of(row)).or_default() += cents_of(row);
    }
    let mut left = Vec::new();
    for mut source in sources.iter().cloned() {
        let file = source["file"].as_str().map(str::to_owned);
        if let (Some(total), Some(lost)) = (source["total"].as_str().and_then(exact_amount), lost.get(&file)) {
            source["total"] = json!(Money::from_cents(total.cents() - lost));
        }
        if kept.iter().any(|row| file_of(row) == file) {
            left.push(source);
        }
    }
    left
}
