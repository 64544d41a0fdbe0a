//! What does the page show beside the form?

use std::collections::BTreeMap;

use klauzula_calculator::{Case, Warning};
use klauzula_desk::{Draft, LEDGERS, exact_date, rows};
use klauzula_i18n::Locale;
use klauzula_letter::Working;
use klauzula_values::{Date, Money, Period};
use serde_json::{Value, json};

use crate::{labels, ledger, problem::describe, turns::Turn};

/// The settlement or the faults; and either way a chart for each ledger, and what the form must ask and say.
pub(crate) fn of(state: &Turn, draft: &Draft, today: Option<Date>, locale: Locale) -> Value {
    let extras = draft.keys(&state.library).map_or_else(Vec::new, |keys| draft.extras_entered(keys));
    let mut view = json!({ "extras": extras.iter().map(|(key, _)| key).collect::<Vec<_>>() });
    view["charts"] = charts(&draft.0, locale);
    view["year"] = json!(draft.0["claim"]["loss_date"].as_str().and_then(exact_date).map(Date::year));
    let faults = match draft.settle(&state.library, today) {
        Ok(case) => {
            let checked = state.letter_options().map_err(|error| error.into_faults()).and_then(|own| own.check(&case));
            view["settlement"] = settlement(&case, locale, warnings(&case, checked.as_deref().unwrap_or(&[]), locale));
            checked.err().unwrap_or_default()
        }
        Err(faults) => faults,
    };
    view["faults"] = json!(describe(&faults, Some(locale.language())));
    view
}

fn warnings(case: &Case<'_>, of_letter: &[Warning], locale: Locale) -> Value {
    let told = |warning: &Warning| {
        let text = labels::in_place_of_keys(locale, &case.warning_with_keys(warning, locale.language()), "item");
        let is_confirmed = warning.is_confirmed();
        json!({ "text": text, "code": warning.code(), "isDoubt": warning.is_doubt(), "isConfirmed": is_confirmed })
    };
    case.settlement.warnings.iter().chain(of_letter).map(told).collect()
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
        Value::from_iter([("caption", json!(table.caption)), ("rows", rows.collect())])
    });
    let mut shown = json!({
        "decision": settlement.decision,
        "heading": locale.word(&format!("workbench-decision-{}", settlement.decision.key())),
        "payable": locale.with_currency(case.claim.policy.currency).money(settlement.amount(settlement.payable).abs()),
        "sentences": working.sentences,
    });
    // The macro would copy them.
    (shown["tables"], shown["warnings"]) = (tables.collect(), warnings);
    shown
}

/// For each ledger, by its key, a bar a month: its name and amount, and its top and height in thousandths.
fn charts(claim: &Value, locale: Locale) -> Value {
    let mut charts = json!({});
    for (number, item) in (1..).zip(rows(&claim["item"])) {
        for key in LEDGERS {
            let mut months: BTreeMap<Period, i128> = BTreeMap::new();
            for row in rows(&item[key]) {
                let Some(days) = ledger::days_of(row) else { continue };
                let month = Period::month_of(days.from());
                *months.entry(if days.to() > month.to() { days } else { month }).or_default() += ledger::cents_of(row);
            }
            let (least, most) =
                months.values().fold((0, 1), |(least, most), cents| (least.min(*cents), most.max(*cents)));
            let bar = |(days, cents): (&Period, &i128)| {
                let amount = Money::from_cents(*cents).map(|amount| locale.money(amount));
                let [top, height] =
                    [most - cents.max(&0), cents.abs()].map(|length| (length * 1000 / (most - least)) as i64);
                json!({ "period": locale.period(*days), "amount": amount, "top": top, "height": height })
            };
            if !months.is_empty() {
                charts[format!("item[{number}].{key}")] = months.iter().map(bar).collect();
            }
        }
    }
    charts
}
