//! How does a file that is dropped on the form become a ledger's rows?

mod join;
mod question;

use axum::{Json, extract::Query};
use klauzula_claim::{Ledger, LedgerOptions, Severity};
use klauzula_desk::{exact_amount, exact_date};
use klauzula_i18n::Locale;
use klauzula_values::{Money, Period, warning::RaisedWarning};
use serde_json::{Value, json};

pub(crate) use self::join::join;
use self::question::{Preview, Question};
use crate::{
    api::{Body, Parameters},
    labels,
    problem::{Answer, describe},
    state::Shared,
    turns::Lane,
    ui::{Asked, answer_post},
};

/// The days of a tidy row.
pub(crate) fn days_of(row: &Value) -> Option<Period> {
    let day = |name: &str, suffix: &str| exact_date(&format!("{}{suffix}", row[name].as_str()?));
    day("month", "-01").map(Period::month_of).or_else(|| Period::new(day("from", "")?, day("to", "")?))
}

/// The sum of its amounts.
pub(crate) fn cents_of(row: &Value) -> i128 {
    let values = row.as_object().into_iter().flatten().filter(|(name, _)| !name.starts_with('#'));
    values.filter_map(|(_, value)| exact_amount(value.as_str()?)).map(Money::cents).sum()
}

/// Reads a file, pasted cells, or a file that the desk keeps. Its own parameters are the answers to its questions.
pub(crate) async fn read(
    state: Shared,
    query: Parameters<Asked>,
    options: Parameters<LedgerOptions>,
    body: Body,
) -> Answer<Json<Value>> {
    answer_post(state, Lane::for_file, query, body, |state, asked, locale, body| {
        let kept = asked.digest.as_ref().map(|digest| Answer::Ok(state.desk()?.file(digest)?)).transpose()?;
        let (bytes, options) = (kept.as_deref().unwrap_or(body), for_key(options?, asked));
        let mut preview = Preview::of(bytes, &options);
        let ledger = match Ledger::read(&asked.what, bytes, &options) {
            Ok(ledger) => ledger,
            Err(faults) => {
                let question = faults.iter().find_map(|fault| Question::of(&fault.message, &preview));
                let faults = describe(&faults[..faults.len().min(5)], Some(asked.page));
                return Ok(Json(json!({ "faults": faults, "question": question, "preview": preview })));
            }
        };
        preview.mark(bytes, &ledger);
        let read = ledger.to_json();
        Ok(Json(json!({
            "rows": read["rows"],
            "source": read["source"],
            "warnings": ledger.raised.iter().map(|warning| told(warning, &preview, asked, locale)).collect::<Value>(),
            "preview": preview,
            "digest": state.desk.as_ref().map(|desk| desk.keep_file(bytes)).transpose()?,
        })))
    })
    .await
}

fn for_key(Query(mut options): Query<LedgerOptions>, asked: &Asked) -> LedgerOptions {
    let several = |names: Option<String>| {
        names.iter().flat_map(|names| names.split(';')).map(|name| name.trim().to_owned()).collect()
    };
    (options.more_sheets, options.more_columns) = (several(options.sheet.take()), several(options.column.take()));
    (options.currency, options.losses) = (asked.currency, asked.key.ends_with("losses"));
    options.is_forecast = asked.key.ends_with("expected");
    options
}

fn told(warning: &RaisedWarning, preview: &Preview, asked: &Asked, locale: Locale) -> Value {
    json!({
        "text": labels::in_place_of_keys(locale, &locale.text(&warning.message), &asked.key),
        "code": warning.kind.code(),
        "isDoubt": warning.kind.severity() == Severity::Doubt,
        "question": Question::of(&warning.message, preview),
    })
}
