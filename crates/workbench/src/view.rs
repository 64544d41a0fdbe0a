//! What does the page show beside the form?

use std::collections::BTreeMap;

use klauzula_calculator::{Case, Warning};
use klauzula_claim::Document;
use klauzula_i18n::Locale;
use klauzula_letter::Working;
use klauzula_values::{Money, Period};
use serde_json::{Value, json};

use crate::{
    draft::{exact_amount, exact_date},
    labels,
    problem::describe,
    state::State,
};

/// The settlement or the faults, and a chart for each ledger either way.
pub(crate) fn of(state: &State, mut document: Document, locale: Locale) -> Value {
    let language = Some(locale.language());
    let charts = charts(&document.tidy(), locale);
    let case = match state.library.settle(&mut document) {
        Ok(case) => case,
        Err(faults) => return json!({ "faults": describe(&faults, language), "charts": charts }),
    };
    let (letter_warnings, letter_faults) = match state.options.check(&case) {
        Ok(warnings) => (warnings, Vec::new()),
        Err(faults) => (Vec::new(), faults),
    };
    let told = |warning: &Warning| {
        let text = labels::in_place_of_keys(locale, &case.warning_with_keys(warning, locale.language()), "item");
        json!({ "text": text, "code": warning.code(), "isDoubt": warning.is_doubt() })
    };
    let warnings = case.settlement.warnings.iter().chain(&letter_warnings).map(told).collect();
    json!({ "faults": describe(&letter_faults, language), "charts": charts, "settlement": settlement(&case, locale, warnings) })
}

fn settlement(case: &Case<'_>, locale: Locale, warnings: Value) -> Value {
    let (settlement, working) = (&case.settlement, Working::of(case, locale.language()));
    let tables = working.tables.iter().map(|table| {
        let rows = table.rows.iter().map(|row| {
            json!({
                "step": row.step, "label": row.label, "operation": row.operation, "amount": row.amount,
                "operands": row.operands, "citation": row.citation, "isTotal": row.is_total,
            })
        });
        json!({ "caption": table.caption, "rows": rows.collect::<Value>() })
    });
    json!({
        "decision": settlement.decision,
        "heading": locale.word(&format!("workbench-decision-{}", settlement.decision.key())),
        "payable": locale.with_currency(case.claim.policy.currency).money(settlement.amount(settlement.payable).abs()),
        "tables": tables.collect::<Value>(),
        "sentences": working.sentences,
        "warnings": warnings,
    })
}

/// For each ledger, by its key, a bar a month: its name and amount, and its top and height in thousandths.
fn charts(claim: &Value, locale: Locale) -> BTreeMap<String, Vec<Value>> {
    let mut charts = BTreeMap::new();
    for (number, item) in (1..).zip(claim["item"].as_array().into_iter().flatten()) {
        for key in ["turnover", "expected", "losses"] {
            let mut months: BTreeMap<Period, i128> = BTreeMap::new();
            for row in item[key].as_array().into_iter().flatten().filter_map(Value::as_object) {
                let day = |name: &str, suffix: &str| exact_date(&format!("{}{suffix}", row.get(name)?.as_str()?));
                let Some(first) = day("month", "-01").or_else(|| day("from", "")) else { continue };
                let month = Period::month_of(first);
                let days = day("to", "").filter(|last| *last > month.to()).and_then(|last| Period::new(first, last));
                let amounts = row.values().filter_map(|value| exact_amount(value.as_str()?));
                *months.entry(days.unwrap_or(month)).or_default() += amounts.map(Money::cents).sum::<i128>();
            }
            let (least, most) =
                months.values().fold((0, 1), |(least, most), cents| (least.min(*cents), most.max(*cents)));
            let bar = |(days, cents): (&Period, &i128)| {
                let amount = Money::from_cents(*cents).map(|amount| locale.money(amount));
                let [top, height] =
                    [most - cents.max(&0), cents.abs()].map(|length| (length * 1000 / (most - least)) as i64);
                json!({ "period": locale.period(*days), "amount": amount, "top": top, "height": height })
            };
            charts.extend(
                (!months.is_empty()).then(|| (format!("item[{number}].{key}"), months.iter().map(bar).collect())),
            );
        }
    }
    charts
}
