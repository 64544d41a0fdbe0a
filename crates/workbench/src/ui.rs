//! What does the page ask?

use axum::{
    Form as Posted, Json,
    extract::{Query, rejection::FormRejection},
    http::header,
    response::IntoResponse,
};
use klauzula_claim::{Document, Field, Ledger, LedgerOptions, Severity, Syntax};
use klauzula_i18n::Locale;
use klauzula_values::{Currency, Language};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::{
    api::{Body, Parameters, posted, written},
    draft,
    files::media_type,
    form::Form,
    labels,
    problem::{Answer, Problem},
    state::{Shared, State, work},
    view,
};

/// The parameters of every request from the page. Each route reads those that it needs.
#[derive(Deserialize)]
pub(crate) struct Asked {
    page: Language,
    #[serde(default)]
    wording: String,
    /// A clause's id, an example's or a file's name, a query, or a format.
    #[serde(default)]
    what: String,
    /// The claim key that the request is about.
    #[serde(default)]
    key: String,
    lang: Option<Language>,
    currency: Option<Currency>,
}

/// Answers away from the serving thread, with any fault in the page's language.
async fn answer<T: Send + 'static>(
    state: Shared,
    query: Parameters<Asked>,
    job: impl FnOnce(&State, &Asked, Locale) -> Answer<T> + Send + 'static,
) -> Answer<T> {
    let Query(asked) = query?;
    work(state, move |state| job(state, &asked, Locale::new(asked.page)).map_err(|problem| problem.on_page(asked.page)))
        .await
}

fn for_form(document: &Document, locale: Locale) -> Json<Value> {
    let mut claim = document.tidy();
    draft::localise(&mut claim, None, Field::of_claim(), locale);
    Json(claim)
}

pub(crate) async fn form(state: Shared, query: Parameters<Asked>) -> Answer<Json<Form>> {
    answer(state, query, |state, asked, locale| {
        let pack = state.pack(&asked.wording)?;
        Ok(Json(Form::of(pack, pack.rules.as_ref().ok_or_else(Problem::not_found)?, locale)))
    })
    .await
}

pub(crate) async fn example(state: Shared, query: Parameters<Asked>) -> Answer<Json<Value>> {
    answer(state, query, |state, asked, locale| {
        let text = state.pack(&asked.wording)?.files.get(&asked.what).ok_or_else(Problem::not_found)?;
        let mut claim = for_form(&posted(text.as_bytes(), None)?, locale);
        claim["wording"] = asked.wording.as_str().into();
        Ok(claim)
    })
    .await
}

/// A claim opens with its faults, so that they can be corrected in the form; but it must name a wording that is here.
pub(crate) async fn open(state: Shared, query: Parameters<Asked>, body: Body) -> Answer<Json<Value>> {
    answer(state, query, |state, _, locale| {
        let document = posted(&body?, None)?;
        let wording = document.wording(&state.library.ids())?;
        let mut claim = for_form(&document, locale);
        claim["wording"] = wording.into();
        Ok(claim)
    })
    .await
}

pub(crate) async fn save(state: Shared, query: Parameters<Asked>, body: Body) -> Answer {
    answer(state, query, |_, _, _| {
        let text = posted(&body?, Some(Syntax::Json))?.tidy().as_object().map(draft::to_toml).unwrap_or_default();
        Ok(([(header::CONTENT_TYPE, media_type("toml"))], text).into_response())
    })
    .await
}

pub(crate) async fn settle(state: Shared, query: Parameters<Asked>, body: Body) -> Answer<Json<Value>> {
    answer(state, query, |state, _, locale| Ok(Json(view::of(state, posted(&body?, Some(Syntax::Json))?, locale))))
        .await
}

pub(crate) async fn letter(state: Shared, query: Parameters<Asked>, body: Body) -> Answer {
    answer(state, query, |state, asked, _| written(state, posted(&body?, Some(Syntax::Json))?, &asked.what, asked.lang))
        .await
}

#[derive(Deserialize)]
pub(crate) struct Previewed {
    claim: String,
}

/// The preview is a form posted into a frame, so that the letter has a page and a policy of its own.
pub(crate) async fn preview(
    state: Shared,
    query: Parameters<Asked>,
    form: Result<Posted<Previewed>, FormRejection>,
) -> Answer {
    answer(state, query, |state, asked, _| {
        written(state, posted(form?.claim.as_bytes(), Some(Syntax::Json))?, "html", asked.lang)
    })
    .await
}

pub(crate) async fn clause(state: Shared, query: Parameters<Asked>) -> Answer<Json<Value>> {
    answer(state, query, |state, asked, _| {
        let wording = &state.pack(&asked.wording)?.wording;
        let clause = wording.clause(&asked.what).ok_or_else(Problem::not_found)?;
        let lines = wording.quote(&[clause.id()]).into_iter().map(|line| json!({ "depth": line.depth, "marker": line.marker, "text": line.text }));
        let title = clause.article().unwrap_or(clause).title();
        Ok(Json(json!({ "citation": clause.citation(asked.page), "title": title, "language": wording.language(), "lines": lines.collect::<Value>() })))
    })
    .await
}

/// The clauses that a finding may cite: those that a search finds or, without a query, all.
pub(crate) async fn clauses(state: Shared, query: Parameters<Asked>) -> Answer<Json<Value>> {
    answer(state, query, |state, asked, _| {
        let pack = state.pack(&asked.wording)?;
        let allowed = pack.rules.as_ref().and_then(|rules| rules.keys().get(&asked.key, &[""])).map_or(&[][..], |used| &used.choices);
        let found = state.index(Some(&asked.wording))?.search(&asked.what, 200).hits.into_iter().map(|hit| hit.clause);
        let inside = |id: String| allowed.iter().filter(move |own| **own == id || own.strip_prefix(&id).is_some_and(|rest| rest.starts_with('.')));
        let mut ids: Vec<&String> = if asked.what.trim().is_empty() { allowed.iter().collect() } else { found.flat_map(inside).collect() };
        let mut seen = std::collections::HashSet::new();
        ids.retain(|id| seen.insert(*id));
        let option = |id: &String| {
            let clause = pack.wording.clause(id)?;
            let mut text = clause.text();
            if let Some((end, _)) = text.char_indices().nth(160) {
                text.replace_range(end.., "…");
            }
            Some(json!({ "id": id, "citation": clause.citation(asked.page), "text": text, "language": pack.wording.language() }))
        };
        Ok(Json(ids.into_iter().filter_map(option).collect()))
    })
    .await
}

/// Reads a dropped file or pasted cells. Its own parameters are the ways out of a refusal.
pub(crate) async fn ledger(
    state: Shared,
    query: Parameters<Asked>,
    options: Parameters<LedgerOptions>,
    body: Body,
) -> Answer<Json<Value>> {
    answer(state, query, |_, asked, locale| {
        let Query(mut options) = options?;
        (options.currency, options.losses) = (asked.currency, asked.key.ends_with("losses"));
        let several = |names: Option<String>| {
            names.iter().flat_map(|names| names.split(';')).map(|name| name.trim().to_owned()).collect()
        };
        (options.more_sheets, options.more_columns) = (several(options.sheet.take()), several(options.column.take()));
        options.is_forecast = asked.key.ends_with("expected");
        let ledger = Ledger::read(&asked.what, &body?, &options)?;
        let mut read = ledger.to_json();
        let told = |warning| {
            let text = labels::in_place_of_keys(locale, &locale.text(warning), &asked.key);
            json!({ "text": text, "isDoubt": Severity::of(warning) == Severity::Doubt })
        };
        read["warnings"] = ledger.warnings.iter().map(told).collect();
        let item = Field::of_claim().iter().filter(|field| field.name == "item").flat_map(Field::children);
        let row = item.filter(|field| asked.key.ends_with(&format!(".{}", field.name))).map(Field::children).next();
        draft::localise(&mut read["rows"], None, row.unwrap_or_default(), locale);
        Ok(Json(read))
    })
    .await
}
