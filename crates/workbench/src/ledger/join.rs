//! How is a second file added to the first? Its rows take the place of those on the same days.

use std::collections::HashMap;

use axum::Json;
use klauzula_desk::{Draft, LEDGERS, exact_amount, rows};
use klauzula_values::{Money, Period};
use serde_json::{Value, json};

use super::{cents_of, days_of};
use crate::{
    api::{Body, Parameters},
    local,
    problem::{Answer, Problem},
    state::Shared,
    turns::Lane,
    ui::{Asked, answer_post},
};

/// Takes a draft of two items, each with the ledger `what` and its sources: the rows so far, and the new ones.
pub(crate) async fn join(state: Shared, query: Parameters<Asked>, body: Body) -> Answer<Json<Value>> {
    answer_post(state, Lane::for_claim, query, body, |_, asked, locale, body| {
        let (draft, list) = (Draft::parse(body)?.0, asked.what.as_str());
        let ([old, new], true) = (rows(&draft["item"]), LEDGERS.contains(&list)) else {
            return Err(Problem::not_found());
        };
        let mut taken: Vec<Period> = rows(&new[list]).iter().filter_map(days_of).collect();
        taken.sort();
        let gives_way = |row: &&Value| {
            days_of(row).is_some_and(|days| {
                let next = taken.get(taken.partition_point(|own| own.to() < days.from()));
                next.is_some_and(|next| next.from() <= days.to())
            })
        };
        let (replaced, mut all): (Vec<&Value>, Vec<&Value>) = rows(&old[list]).iter().partition(gives_way);
        let mut sources = sources_left(rows(&old["sources"]), &all, &replaced);
        sources.extend_from_slice(rows(&new["sources"]));
        all.extend(rows(&new[list]));
        all.sort_by_cached_key(|row| days_of(row).map_or((1, None), |days| (0, Some(days))));
        let mut joined = local::claim(json!({ "item": { list: all, "sources": sources } }), locale)["item"].take();
        let days = replaced.iter().filter_map(|row| days_of(row)).reduce(Period::join);
        joined["replaced"] = json!(days.map(|days| locale.period(days)));
        Ok(Json(joined))
    })
    .await
}

/// A source's total proves that its rows are as they were read, so it loses what they lose.
fn sources_left(sources: &[Value], kept: &[&Value], replaced: &[&Value]) -> Vec<Value> {
    // Rows that came in a claim file do not name their source, but then there is only one.
    let file_of = |row: &Value| row["#file"].as_str().or(sources.first()?["file"].as_str()).map(str::to_owned);
    let mut lost: HashMap<Option<String>, i128> = HashMap::new();
    for row in replaced {
        *lost.entry(file_of(row)).or_default() += cents_of(row);
    }
    let mut left = Vec::new();
    for source in sources {
        let file = source["file"].as_str().map(str::to_owned);
        if kept.iter().any(|row| file_of(row) == file) {
            let total = source["total"].as_str().and_then(exact_amount).unwrap_or_default();
            let mut source = source.clone();
            source["total"] = json!(Money::from_cents(total.cents() - lost.get(&file).unwrap_or(&0)));
            left.push(source);
        }
    }
    left
}
