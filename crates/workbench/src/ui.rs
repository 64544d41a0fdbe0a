//! What does the page ask?

use axum::{Form as Posted, Json, body::Bytes, extract::Query, http::header, response::IntoResponse};
use klauzula_claim::Document;
use klauzula_desk::{Draft, to_toml};
use klauzula_i18n::Locale;
use klauzula_letter::find_record;
use klauzula_values::{Currency, Date, Language};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::{
    api::{Body, Parameters, letter_as, letter_file, posted},
    connections::Received,
    files::media_type,
    form::Form,
    local,
    problem::{Answer, Problem},
    state::Shared,
    turns::{Lane, Turn, work},
    view,
};

/// The parameters of every request from the page. Each route reads those that it needs.
#[derive(Deserialize)]
pub(crate) struct Asked {
    pub(crate) page: Language,
    /// The browser knows the handler's time zone.
    pub(crate) today: Option<Date>,
    #[serde(default)]
    pub(crate) wording: String,
    /// A clause's id, an example's or a file's name, a query, or a format.
    #[serde(default)]
    pub(crate) what: String,
    /// The claim key that the request is about.
    #[serde(default)]
    pub(crate) key: String,
    pub(crate) lang: Option<Language>,
    pub(crate) currency: Option<Currency>,
    /// Whether the letter is the delay notice.
    #[serde(default)]
    pub(crate) notice: bool,
    /// That of a file which the desk keeps.
    pub(crate) digest: Option<String>,
}

/// Answers away from the serving thread, with any fault in the page's language.
pub(crate) async fn answer<T: Send + 'static>(
    state: Shared,
    lane: Lane,
    query: Parameters<Asked>,
    job: impl FnOnce(&Turn, &Asked, Locale) -> Answer<T> + Send + 'static,
) -> Answer<T> {
    let Query(asked) = query?;
    let page = asked.page;
    work(state, lane, move |state| job(state, &asked, Locale::new(page))).await.map_err(|problem| problem.on_page(page))
}

/// The same for a request with a body, whose size chooses its lane.
pub(crate) async fn answer_post<T: Send + 'static>(
    state: Shared,
    lane: fn(usize) -> Lane,
    query: Parameters<Asked>,
    Received(body): Body,
    job: impl FnOnce(&Turn, &Asked, Locale, &[u8]) -> Answer<T> + Send + 'static,
) -> Answer<T> {
    let lane = lane(body.as_ref().map_or(0, Bytes::len));
    answer(state, lane, query, |state, asked, locale| job(state, asked, locale, &body?)).await
}

pub(crate) async fn form(state: Shared, query: Parameters<Asked>) -> Answer<Json<Form>> {
    answer(state, Lane::Quick, query, |state, asked, locale| {
        let pack = state.pack(&asked.wording)?;
        let has_letterhead = state.desk.is_some() || !state.options.letterhead.files_read().is_empty();
        Ok(Json(Form::of(pack, pack.rules.as_ref().ok_or_else(Problem::not_found)?, has_letterhead, locale)))
    })
    .await
}

fn for_form(document: &Document, wording: &str, locale: Locale) -> Json<Value> {
    let mut claim = local::claim(Draft::of(document).0, locale);
    claim["wording"] = wording.into();
    Json(claim)
}

pub(crate) async fn example(state: Shared, query: Parameters<Asked>) -> Answer<Json<Value>> {
    answer(state, Lane::Quick, query, |state, asked, locale| {
        let text = state.pack(&asked.wording)?.files.get(&asked.what).ok_or_else(Problem::not_found)?;
        Ok(for_form(&posted(text.as_bytes(), None)?, &asked.wording, locale))
    })
    .await
}

/// Opens a claim file, or the claim in a record or in one of our PDFs. It opens with its faults, so that they can be
/// corrected in the form; but it must name a wording that is here.
pub(crate) async fn open(state: Shared, query: Parameters<Asked>, body: Body) -> Answer<Json<Value>> {
    answer_post(state, Lane::for_file, query, body, |state, _, locale, body| {
        let document = match find_record(body) {
            Ok(record) => posted(record["claim"].to_string().as_bytes(), None)?,
            Err(message) if body.starts_with(b"%PDF") => return Err(vec![message.into()].into()),
            Err(_) => posted(body, None)?,
        };
        Ok(for_form(&document, &document.wording(&state.library.ids())?, locale))
    })
    .await
}

pub(crate) async fn save(state: Shared, query: Parameters<Asked>, body: Body) -> Answer {
    answer_post(state, Lane::for_claim, query, body, |_, asked, _, body| {
        let text = to_toml(&Draft::parse(body)?.claim(asked.today));
        Ok(([(header::CONTENT_TYPE, media_type("toml"))], text).into_response())
    })
    .await
}

pub(crate) async fn settle(state: Shared, query: Parameters<Asked>, body: Body) -> Answer<Json<Value>> {
    answer_post(state, Lane::for_claim, query, body, |state, asked, locale, body| {
        Ok(Json(view::of(state, &Draft::parse(body)?, asked.today, locale)))
    })
    .await
}

fn written(state: &Turn, asked: &Asked, format: &str, draft: &[u8]) -> Answer {
    let ((format, options), draft) = (letter_as(state, format, asked.lang)?, Draft::parse(draft)?);
    let written = if asked.notice {
        format.write_notice(&state.library.open(&Document::of_tidy(&draft.claim(None)))?, &options)?
    } else {
        format.write(&draft.settle(&state.library, asked.today)?, &options)?
    };
    Ok(letter_file(format, written.bytes))
}

pub(crate) async fn letter(state: Shared, query: Parameters<Asked>, body: Body) -> Answer {
    answer_post(state, Lane::for_letter, query, body, |state, asked, _, body| written(state, asked, &asked.what, body))
        .await
}

#[derive(Deserialize)]
pub(crate) struct Previewed {
    claim: String,
}

/// The preview is a form posted into a frame, so that the letter has a page and a policy of its own.
pub(crate) async fn preview(state: Shared, query: Parameters<Asked>, form: Received<Posted<Previewed>>) -> Answer {
    let claim = form.0?.0.claim;
    answer(state, Lane::for_letter(claim.len()), query, move |state, asked, _| {
        written(state, asked, "html", claim.as_bytes())
    })
    .await
}

pub(crate) async fn clause(state: Shared, query: Parameters<Asked>) -> Answer<Json<Value>> {
    answer(state, Lane::Quick, query, |state, asked, _| {
        let wording = &state.pack(&asked.wording)?.wording;
        let clause = wording.clause(&asked.what).ok_or_else(Problem::not_found)?;
        let lines = wording.quote(&[&asked.what]).into_iter().map(|line| json!({ "depth": line.depth, "marker": line.marker, "text": line.text }));
        let title = clause.article().unwrap_or(clause).title();
        Ok(Json(json!({ "citation": wording.cite(&asked.what, asked.page), "title": title, "language": wording.language(), "lines": lines.collect::<Value>() })))
    })
    .await
}

/// The clauses that a finding may cite: those that a search finds or, without a query, all.
pub(crate) async fn clauses(state: Shared, query: Parameters<Asked>) -> Answer<Json<Value>> {
    answer(state, Lane::Quick, query, |state, asked, _| {
        let pack = state.pack(&asked.wording)?;
        let allowed = pack.rules.as_ref().and_then(|rules| rules.keys().get(&asked.key, &[""])).map_or(&[][..], |used| &used.choices);
        let mut found = Vec::new();
        for document in pack.wording.documents() {
            let hits = state.index(Some(document.id()))?.search(&asked.what, 200).hits;
            found.extend(hits.iter().map(|hit| pack.wording.qualified(document, &hit.clause)));
        }
        let inside = |id: String| allowed.iter().filter(move |own| **own == id || own.strip_prefix(&id).is_some_and(|rest| rest.starts_with('.')));
        let mut ids: Vec<&String> = if asked.what.trim().is_empty() { allowed.iter().collect() } else { found.into_iter().flat_map(inside).collect() };
        let mut seen = std::collections::HashSet::new();
        ids.retain(|id| seen.insert(*id));
        let option = |id: &String| {
            let clause = pack.wording.clause(id)?;
            let mut text = clause.text();
            if let Some((end, _)) = text.char_indices().nth(160) {
                text.replace_range(end.., "…");
            }
            Some(json!({ "id": id, "citation": pack.wording.cite(id, asked.page), "text": text, "language": pack.wording.language() }))
        };
        Ok(Json(ids.into_iter().filter_map(option).collect()))
    })
    .await
}
