//! The reading of one file, of pasted cells, or of a file that the desk keeps.

use axum::body::Bytes;
use klauzula_claim::{Ledger, LedgerOptions, Severity};
use klauzula_values::{Currency, Question};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::preview::Preview;
use crate::{
    labels,
    local::HalfTyped,
    problem::{Answer, LocatedFault, describe},
    routes::{Request, parameters},
};

const MOST_FAULTS: usize = 5;

/// The answers to the reader's questions stand beside these parameters, as `LedgerOptions` names them.
#[derive(Deserialize, JsonSchema)]
pub(crate) struct LedgerFile {
    name: String,
    list: List,
    currency: Option<Currency>,
    /// That of a file which the desk keeps, in place of the body.
    digest: Option<String>,
}

#[derive(PartialEq, Deserialize, JsonSchema, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
enum List {
    Turnover,
    Expected,
    Losses,
}

#[derive(Serialize, JsonSchema)]
#[serde(untagged)]
pub(crate) enum Reading {
    Read { preview: Preview, rows: HalfTyped, source: HalfTyped, warnings: Vec<FileWarning>, digest: Option<String> },
    Refused { preview: Preview, faults: Vec<LocatedFault>, question: Option<Question> },
}

/// Stored drafts hold these under `#files`, so their keys must stay.
#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub(crate) struct FileWarning {
    text: String,
    code: String,
    is_doubt: bool,
    question: Option<Question>,
}

pub(crate) fn read(request: &Request<'_>, file: LedgerFile, body: Bytes) -> Answer<Reading> {
    let Request { state, locale, .. } = *request;
    let bytes = match &file.digest {
        Some(digest) => state.desk()?.file(digest)?.into(),
        None => body,
    };
    let options = for_list(parameters(request)?, &file);
    let mut preview = Preview::of(&bytes, &options);
    let ledger = match Ledger::read(&file.name, &bytes, &options) {
        Ok(ledger) => ledger,
        Err(faults) => {
            let question = faults.iter().find_map(|fault| fault.message.question.as_deref().cloned());
            let faults = describe(&faults[..faults.len().min(MOST_FAULTS)], Some(locale.language()));
            return Ok(Reading::Refused { preview, faults, question });
        }
    };
    preview.mark(&bytes, &ledger);
    let path = format!("item.{}", file.list);
    let warnings = ledger.raised.iter().map(|warning| FileWarning {
        text: labels::in_place_of_keys(locale, &locale.text(&labels::pointing_below(locale, &warning.message)), &path),
        code: warning.kind.code().into(),
        is_doubt: warning.kind.severity() == Severity::Doubt,
        question: warning.message.question.as_deref().cloned(),
    });
    let (warnings, mut read) = (warnings.collect(), ledger.to_json());
    let digest = state.desk.as_ref().map(|desk| desk.keep_file(&bytes)).transpose()?;
    let [rows, source] = ["rows", "source"].map(|key| HalfTyped(read[key].take()));
    Ok(Reading::Read { preview, rows, source, warnings, digest })
}

fn for_list(mut options: LedgerOptions, file: &LedgerFile) -> LedgerOptions {
    let several = |names: Option<String>| {
        names.iter().flat_map(|names| names.split(';')).map(|name| name.trim().to_owned()).collect()
    };
    (options.more_sheets, options.more_columns) = (several(options.sheet.take()), several(options.column.take()));
    options.currency = file.currency;
    (options.losses, options.is_forecast) = (file.list == List::Losses, file.list == List::Expected);
    options
}
