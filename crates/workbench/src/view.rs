//! What the page shows beside the form: the settlement or the faults, worked out again after each change.

use std::collections::BTreeMap;

use klauzula_calculator::{Case, Decision};
use klauzula_claim::{Field, Keys};
use klauzula_desk::{Draft, Error, LEDGERS, exact_date, rows};
use klauzula_i18n::Locale;
use klauzula_letter::{Cited, Working, WorkingRow};
use klauzula_values::{Date, Period};
use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    chart::{Bar, Scale},
    labels,
    ledger::{cents_of, days_of},
    problem::{Answer, LocatedFault, describe},
    routes::{Nothing, Request},
};

#[derive(Serialize, JsonSchema)]
pub(crate) struct View {
    /// The keys of the extras that have an amount, so that the form must ask whether they are insured.
    extras: Vec<String>,
    /// The keys that an item's cover requires, but that it can do without since a finding defeats it.
    waived: Vec<String>,
    /// By the ledgers' keys.
    charts: BTreeMap<String, Vec<Bar>>,
    /// That of the loss.
    year: Option<i16>,
    settlement: Option<Settlement>,
    /// Beside a settlement, they stand only in the letter's way.
    faults: Vec<LocatedFault>,
}

#[derive(Serialize, JsonSchema)]
struct Settlement {
    decision: Decision,
    heading: String,
    payable: String,
    sentences: Vec<Cited>,
    /// Each with its caption.
    tables: Vec<(String, Vec<Row>)>,
    warnings: Vec<Warning>,
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
struct Row {
    step: String,
    label: String,
    operation: String,
    operands: Vec<String>,
    amount: String,
    citation: Cited,
    is_total: bool,
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Warning {
    pub(crate) text: String,
    pub(crate) code: String,
    pub(crate) is_doubt: bool,
    pub(crate) is_confirmed: bool,
}

pub(crate) fn settle(&Request { state, locale, today, .. }: &Request<'_>, _: Nothing, draft: Draft) -> Answer<View> {
    let extras = draft.keys(&state.library).map_or_else(Vec::new, |keys| draft.extras_entered(keys));
    let insurer = state.readings().map_err(Error::into_faults);
    let options = state.letter_options().map(|options| draft.letter_options(options)).map_err(Error::into_faults);
    let (settlement, faults) = match insurer.and_then(|insurer| draft.settle(&state.library, &insurer, today)) {
        Ok(case) => match options.and_then(|options| options.check(&case)) {
            Ok(of_letter) => (Some(settlement(&case, &of_letter, locale)), Vec::new()),
            Err(faults) => (Some(settlement(&case, &[], locale)), faults),
        },
        Err(faults) => (None, faults),
    };
    Ok(View {
        extras: extras.into_iter().map(|(key, _)| key).collect(),
        waived: draft.keys(&state.library).map_or_else(Vec::new, |keys| waived(&draft, keys)),
        charts: charts(&draft, locale),
        year: draft.0["claim"]["loss_date"].as_str().and_then(exact_date).map(Date::year),
        settlement,
        faults: describe(&faults, Some(locale.language())),
    })
}

fn waived(draft: &Draft, keys: &Keys) -> Vec<String> {
    let of_item = keys.fields().iter().filter(|field| field.path == "item").flat_map(Field::children);
    let mut waived = Vec::new();
    for (index, item) in rows(&draft.0["item"]).iter().enumerate().filter(|(at, _)| draft.is_declined(*at, keys)) {
        let cover = item["cover"].as_str();
        let figures = of_item.clone().filter(|field| !field.required && keys.requires(field, cover.as_slice()));
        waived.extend(figures.map(|field| format!("item[{}].{}", index + 1, field.name)));
    }
    waived
}

fn settlement(case: &Case<'_>, of_letter: &[klauzula_calculator::Warning], locale: Locale) -> Settlement {
    let (settled, working) = (&case.settlement, Working::of(case, locale.language()));
    let row = |row: WorkingRow| {
        let WorkingRow { step, label, operation, operands, amount, citation, is_total, .. } = row;
        Row { step, label, operation, operands, amount, citation, is_total }
    };
    let tables = working.tables.into_iter().map(|table| (table.caption, table.rows.into_iter().map(row).collect()));
    let warnings = settled.warnings.iter().chain(of_letter).map(|warning| {
        let text = labels::in_place_of_keys(locale, &case.warning_with_keys(warning, locale.language()), "item");
        let (is_doubt, is_confirmed) = (warning.is_doubt(), warning.is_confirmed());
        Warning { text, code: warning.code().into(), is_doubt, is_confirmed }
    });
    Settlement {
        decision: settled.decision,
        heading: locale.word(&format!("workbench-decision-{}", settled.decision.key())),
        payable: locale.with_currency(case.claim.policy.currency).money(settled.amount(settled.payable).abs()),
        sentences: working.sentences,
        tables: tables.collect(),
        warnings: warnings.collect(),
    }
}

/// A bar for each month, or for each row that reaches past its month.
fn charts(draft: &Draft, locale: Locale) -> BTreeMap<String, Vec<Bar>> {
    let mut charts = BTreeMap::new();
    for (number, item) in (1..).zip(rows(&draft.0["item"])) {
        for key in LEDGERS {
            let mut months: BTreeMap<Period, i128> = BTreeMap::new();
            for row in rows(&item[key]) {
                let Some(days) = days_of(row) else { continue };
                let month = Period::month_of(days.from());
                *months.entry(if days.to() > month.to() { days } else { month }).or_default() += cents_of(row);
            }
            let scale = Scale::of(months.values().copied());
            let bars = months.into_iter().map(|(days, cents)| scale.bar(days, cents, locale));
            charts.insert(format!("item[{number}].{key}"), bars.collect());
        }
    }
    charts
}
