//! The kinds of standard turnover, side by side. The claim is settled once for each.

use klauzula_calculator::{Case, Part, StepKind};
use klauzula_desk::{Draft, rows};
use klauzula_i18n::Locale;
use klauzula_values::{Argument, Message, Percent};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{
    chart::{Bar, Scale},
    ledger::days_of,
    problem::{Answer, Problem, describe},
    routes::Request,
};

const SAME_DATES: &str = "same-dates";
const SAME_WEEKDAYS: &str = "same-weekdays";

/// An item's keys that steer its standard, as they are typed. A kind sets some of them, and clears the rest.
#[derive(Default, PartialEq, Serialize, JsonSchema)]
struct Steering {
    baseline: Value,
    trend_months: Value,
    trend_percent: Value,
    /// Whether the item's forecast counts.
    expected: bool,
}

impl Steering {
    /// The same dates are the default, and so are not written.
    fn on(baseline: Value) -> Self {
        Self { baseline: if baseline == SAME_DATES { Value::Null } else { baseline }, ..Self::default() }
    }

    fn of(item: &Value) -> Self {
        let [baseline, trend_months, trend_percent] =
            ["baseline", "trend_months", "trend_percent"].map(|key| item[key].clone());
        Self { trend_months, trend_percent, expected: !item["expected"].is_null(), ..Self::on(baseline) }
    }

    fn steer(&self, item: &mut Value) {
        item["baseline"] = self.baseline.clone();
        item["trend_months"] = self.trend_months.clone();
        item["trend_percent"] = self.trend_percent.clone();
        if !self.expected {
            item["expected"] = Value::Null;
        }
    }
}

/// The kinds that are worth comparing for an item, each with its name.
fn kinds(item: &Value, locale: Locale) -> Vec<(String, Steering)> {
    let given = Steering::of(item);
    let baseline = if given.baseline == SAME_WEEKDAYS { SAME_WEEKDAYS } else { SAME_DATES };
    let plain = |days: &str| Message::new("standard-plain").with("days", days);
    let with_trend = |id, trend: &Value| {
        let percent = trend.as_str().and_then(|typed| typed.parse::<Percent>().ok());
        let trend = percent.map_or_else(|| trend.to_string().into(), Argument::from);
        locale.text(&Message::new(id).with("days", baseline).with("basis", plain(baseline)).with("trend", trend))
    };
    let mut kinds = Vec::new();
    // A month has all the days of the week, so only a ledger by days can tell the two apart.
    let is_daily = rows(&item["turnover"]).iter().filter_map(days_of).any(|days| days.days() < 7);
    for days in [SAME_DATES, SAME_WEEKDAYS].into_iter().filter(|days| is_daily || *days == baseline) {
        kinds.push((locale.text(&plain(days)), Steering::on(days.into())));
    }
    let mut spans: Vec<Value> = vec![3.into(), 6.into(), 12.into()];
    if given.trend_months.is_number() && !spans.contains(&given.trend_months) {
        spans.push(given.trend_months);
    }
    for trend_months in spans {
        let name = with_trend("standard-months", &trend_months);
        kinds.push((name, Steering { trend_months, ..Steering::on(baseline.into()) }));
    }
    if given.trend_percent.is_string() {
        let name = with_trend("standard-percent", &given.trend_percent);
        kinds.push((name, Steering { trend_percent: given.trend_percent, ..Steering::on(baseline.into()) }));
    }
    if given.expected {
        kinds.push((locale.word("key-expected"), Steering { expected: true, ..Steering::default() }));
    }
    kinds
}

#[derive(Deserialize, JsonSchema)]
pub(crate) struct WhichItem {
    /// Its position, from 0.
    item: usize,
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct Comparison {
    standards: Vec<Standard>,
    /// The turnover that was reached. It has no bars if no kind can be settled.
    reached: Vec<Bar>,
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
struct Standard {
    label: String,
    steering: Steering,
    is_chosen: bool,
    outcome: Outcome,
}

#[derive(Serialize, JsonSchema)]
#[serde(untagged)]
enum Outcome {
    Settled { total: Option<String>, payable: String, bars: Vec<Bar> },
    Refused { fault: String },
}

pub(crate) fn compare(request: &Request<'_>, WhichItem { item: at }: WhichItem, draft: Draft) -> Answer<Comparison> {
    let (claim, locale) = (draft.claim(request.today), request.locale);
    let item = claim["item"].get(at).filter(|item| item.is_object()).ok_or_else(Problem::not_found)?;
    let kinds = kinds(item, locale);
    let (insurer, mut cases) = (request.state.readings()?, Vec::new());
    for (_, steering) in &kinds {
        let mut variant = draft.clone();
        variant.0["item"] = claim["item"].clone();
        steering.steer(&mut variant.0["item"][at]);
        cases.push(variant.settle(&request.state.library, &insurer, request.today));
    }
    // Each month's days, and the cents of its standard and of what was reached.
    let months = |case: &Case<'_>| -> Vec<_> {
        let cents = |step| case.settlement.amount(step).cents();
        let months = case.settlement.months.iter().filter(|month| month.item == at);
        months.map(|month| (month.days, cents(month.standard), cents(month.actual))).collect()
    };
    let all_months = cases.iter().flatten().flat_map(months);
    let scale = Scale::of(all_months.map(|(_, standard, actual)| standard.max(actual).max(0)));
    let reached = cases.iter().flatten().take(1).flat_map(months);
    let reached = reached.map(|(days, _, actual)| scale.bar(days, actual, locale)).collect();
    let mut standards = Vec::new();
    for ((label, steering), case) in kinds.into_iter().zip(cases) {
        let outcome = match case {
            Ok(case) => {
                let (settlement, priced) = (&case.settlement, locale.with_currency(case.claim.policy.currency));
                let total = settlement.step(&Part::Item(at).step(StepKind::StandardTurnover));
                Outcome::Settled {
                    total: total.and_then(|step| step.value.money()).map(|total| priced.money(total)),
                    payable: priced.money(settlement.amount(settlement.payable)),
                    bars: months(&case).into_iter().map(|(days, cents, _)| scale.bar(days, cents, locale)).collect(),
                }
            }
            Err(faults) => {
                Outcome::Refused { fault: describe(&faults[..1], Some(locale.language())).remove(0).message }
            }
        };
        standards.push(Standard { label, is_chosen: steering == Steering::of(item), steering, outcome });
    }
    Ok(Comparison { standards, reached })
}
