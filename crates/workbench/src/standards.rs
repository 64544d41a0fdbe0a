//! What would each kind of standard turnover give? The claim is settled once for each.

use axum::Json;
use klauzula_calculator::Case;
use klauzula_desk::{Draft, rows};
use klauzula_i18n::Locale;
use klauzula_values::{Argument, Message, Money, Percent, Period};
use serde_json::{Value, json};

use crate::{
    api::{Body, Parameters},
    ledger::days_of,
    problem::{Answer, Problem, describe},
    state::Shared,
    turns::Lane,
    ui::{Asked, answer_post},
};

/// The item's keys that steer its standard. A kind sets some of them, and clears the rest.
const STEERING: [&str; 4] = ["baseline", "trend_months", "trend_percent", "expected"];

fn kinds(item: &Value, locale: Locale) -> Vec<(String, Value)> {
    let baseline = if item["baseline"] == "same-weekdays" { "same-weekdays" } else { "same-dates" };
    let named = |id, days: &str, trend: &Value| {
        let percent = trend.as_str().and_then(|typed| typed.parse::<Percent>().ok());
        let trend = percent.map_or_else(|| trend.to_string().into(), Argument::from);
        let basis = Message::new("standard-plain").with("days", days);
        locale.text(&Message::new(id).with("days", days).with("basis", basis).with("trend", trend))
    };
    let mut kinds = Vec::new();
    // A month has all the days of the week, so only a ledger by days can tell the two apart.
    let is_daily = rows(&item["turnover"]).iter().filter_map(days_of).any(|days| days.days() < 7);
    for days in ["same-dates", "same-weekdays"].into_iter().filter(|days| is_daily || *days == baseline) {
        kinds.push((named("standard-plain", days, &Value::Null), json!({ "baseline": days })));
    }
    let mut months = vec![json!(3), json!(6), json!(12)];
    if item["trend_months"].is_number() && !months.contains(&item["trend_months"]) {
        months.push(item["trend_months"].clone());
    }
    for months in months {
        kinds.push((
            named("standard-months", baseline, &months),
            json!({ "baseline": baseline, "trend_months": months }),
        ));
    }
    if let percent @ Value::String(_) = &item["trend_percent"] {
        kinds.push((
            named("standard-percent", baseline, percent),
            json!({ "baseline": baseline, "trend_percent": percent }),
        ));
    }
    if !item["expected"].is_null() {
        kinds.push((locale.word("key-expected"), json!({ "expected": item["expected"] })));
    }
    for (_, settings) in kinds.iter_mut().filter(|(_, settings)| settings["baseline"] == "same-dates") {
        settings["baseline"] = Value::Null;
    }
    kinds
}

/// Each month's days, its standard and what was reached.
fn months(case: &Case<'_>, item: usize) -> Vec<(Period, Money, Money)> {
    let own = case.settlement.months.iter().filter(|month| month.item == item);
    own.map(|month| (month.days, case.settlement.amount(month.standard), case.settlement.amount(month.actual)))
        .collect()
}

/// `what` is the item's position, from 0.
pub(crate) async fn compare(state: Shared, query: Parameters<Asked>, body: Body) -> Answer<Json<Value>> {
    answer_post(state, Lane::for_letter, query, body, |state, asked, locale, body| {
        let (claim, index) = (Draft::parse(body)?.claim(asked.today), asked.what.parse().unwrap_or(usize::MAX));
        let mut item = claim["item"].get(index).filter(|item| item.is_object()).ok_or_else(Problem::not_found)?.clone();
        if item["baseline"] == "same-dates" {
            item["baseline"] = Value::Null;
        }
        let (mut shown, mut series) = (Vec::new(), Vec::new());
        for (label, mut settings) in kinds(&item, locale) {
            let mut variant = claim.clone();
            STEERING.iter().for_each(|key| variant["item"][index][key] = settings[key].clone());
            let is_chosen = STEERING.iter().all(|key| settings[key] == item[key]);
            settings["expected"] = json!(!settings["expected"].is_null());
            let mut kind = json!({ "label": label, "settings": settings, "isChosen": is_chosen });
            match Draft(variant).settle(&state.library, None) {
                Ok(case) => {
                    let (settlement, locale) = (&case.settlement, locale.with_currency(case.claim.policy.currency));
                    let id = format!("item{}.standard_turnover", index + 1);
                    let total = settlement.steps.iter().find(|step| step.id == id).and_then(|step| step.value.money());
                    kind["total"] = json!(total.map(|total| locale.money(total)));
                    kind["payable"] = locale.money(settlement.amount(settlement.payable)).into();
                    series.push((shown.len(), months(&case, index)));
                }
                Err(faults) => kind["fault"] = json!(describe(&faults[..1], Some(asked.page)).first()),
            }
            shown.push(kind);
        }
        Ok(Json(with_chart(shown, &series, locale)))
    })
    .await
}

type Series = (usize, Vec<(Period, Money, Money)>);

/// Adds each kind's bars, and those of what was reached, with their heights in thousandths.
fn with_chart(mut kinds: Vec<Value>, series: &[Series], locale: Locale) -> Value {
    let amounts =
        series.iter().flat_map(|(_, months)| months).map(|(_, standard, actual)| standard.max(actual).cents());
    let most = amounts.fold(1, i128::max);
    let bar = |days: Period, amount: Money| {
        let height = (amount.cents().max(0) * 1000 / most) as i64;
        json!({ "period": locale.period(days), "amount": locale.money(amount), "top": 1000 - height, "height": height })
    };
    for (kind, months) in series {
        kinds[*kind]["bars"] = months.iter().map(|(days, standard, _)| bar(*days, *standard)).collect();
    }
    let reached = series.first().map_or(&[][..], |(_, months)| months);
    json!({ "kinds": kinds, "reached": reached.iter().map(|(days, _, actual)| bar(*days, *actual)).collect::<Value>() })
}
