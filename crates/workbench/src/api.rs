//! The routes under `/api`, for claims systems. Their parameters and keys are promised, unlike the page's.

use axum::{
    Json,
    extract::Query,
    http::{HeaderMap, StatusCode, header},
    response::{AppendHeaders, IntoResponse, Response},
};
use klauzula_claim::{Document, Syntax};
use klauzula_letter::{Format, Options, Record};
use klauzula_search::Hit;
use klauzula_values::Language;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::{
    connections::Received,
    files::media_type,
    guard::letter_policy,
    lanes::Lane,
    problem::{Answer, Parameters, Problem},
    state::Shared,
    turns::{Turn, work},
};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct LetterParameters {
    /// `pdf` by default.
    #[schemars(extend("enum" = Format::ALL.iter().map(|format| format.extension()).collect::<Vec<_>>()))]
    format: Option<String>,
    /// By default the claim's language, or else the wording's.
    lang: Option<Language>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct SearchParameters {
    /// Words in any form, a phrase in quotes, or a citation.
    #[serde(alias = "query")]
    q: String,
    /// Search this wording only.
    wording: Option<String>,
    /// The most hits to give; 10 by default.
    limit: Option<usize>,
}

/// A posted claim has no folder, so it cannot name a file.
pub(crate) fn posted(body: &[u8], syntax: Option<Syntax>) -> Answer<Document> {
    Ok(Document::parse("claim", body, syntax)?)
}

fn syntax(headers: &HeaderMap) -> Answer<Syntax> {
    let declared = headers.get(header::CONTENT_TYPE).and_then(|value| value.to_str().ok()?.split(';').next());
    match declared.map(|kind| kind.trim().to_lowercase()).as_deref() {
        Some("application/json") => Ok(Syntax::Json),
        Some("application/toml") => Ok(Syntax::Toml),
        _ => Err(Problem::plain(StatusCode::UNSUPPORTED_MEDIA_TYPE, "fault-media-type")),
    }
}

pub(crate) async fn settle(state: Shared, headers: HeaderMap, body: Received) -> Answer {
    let (body, syntax) = (body.0?, syntax(&headers)?);
    work(state, Lane::for_claim(body.len()), move |state| {
        let mut document = posted(&body, Some(syntax))?;
        state.readings()?.lend_readings(&mut document);
        let case = state.library.settle(&mut document)?;
        Ok(([(header::CONTENT_TYPE, media_type("json"))], Record::of(&case).json()).into_response())
    })
    .await
}

pub(crate) async fn letter(
    state: Shared,
    query: Parameters<LetterParameters>,
    headers: HeaderMap,
    body: Received,
) -> Answer {
    let (body, syntax, Query(query)) = (body.0?, syntax(&headers)?, query?);
    work(state, Lane::for_letter(body.len()), move |state| {
        let (format, options) = letter_as(state, query.format.as_deref().unwrap_or("pdf"), query.lang)?;
        let mut document = posted(&body, Some(syntax))?;
        options.letterhead.lend_readings(&mut document);
        let case = state.library.settle(&mut document)?;
        Ok(letter_file(format, format.write(&case, &options).map_err(|faults| document.locate(faults))?.bytes))
    })
    .await
}

pub(crate) fn letter_as(state: &Turn, format: &str, language: Option<Language>) -> Answer<(Format, Options)> {
    let format = Format::from_extension(format)
        .ok_or_else(|| Problem::bad_request("`format` is pdf, docx, html, txt or xlsx"))?;
    let mut options = state.letter_options()?;
    options.language = language.or(options.language);
    Ok((format, options))
}

pub(crate) fn letter_file(format: Format, bytes: Vec<u8>) -> Response {
    let extension = format.extension();
    let disposition =
        format!("{}; filename=\"letter.{extension}\"", if format == Format::Html { "inline" } else { "attachment" });
    let headers =
        [(header::CONTENT_TYPE, media_type(extension).to_owned()), (header::CONTENT_DISPOSITION, disposition)];
    let policy = (format == Format::Html).then(|| letter_policy(&bytes)).flatten();
    (headers, AppendHeaders(policy), bytes).into_response()
}

pub(crate) async fn search(state: Shared, query: Parameters<SearchParameters>) -> Answer<Json<Vec<Hit>>> {
    let Query(query) = query?;
    work(state, Lane::Quick, move |state| {
        Ok(Json(state.index(query.wording.as_deref())?.search(&query.q, query.limit.unwrap_or(10)).hits))
    })
    .await
}
