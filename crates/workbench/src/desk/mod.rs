//! What does the page ask of the desk?

mod history;
mod shown;

use std::{fs, sync::Arc, time::Duration};

use axum::{
    Json, Router,
    body::Bytes,
    extract::Query,
    response::IntoResponse,
    routing::{get, post},
};
use klauzula_desk::{Asking, Desk, Draft, Error, Insurer, Issue, State as ClaimState};
use klauzula_i18n::Locale;
use klauzula_values::Message;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::{
    api::{Body, Parameters, letter_as},
    connections::Received,
    files::type_of,
    form::FormField,
    local,
    problem::{Answer, Problem, describe},
    state::{Shared, State},
    turns::{Lane, Turn},
    ui::{Asked, answer},
};

/// The desk's own parameters, beside the page's.
#[derive(Default, Deserialize)]
#[serde(default)]
struct About {
    id: String,
    /// The version that the page last saw.
    seen: u32,
    tab: String,
    /// That of a version or a letter, or the count of claims to skip.
    number: Option<u32>,
    state: Option<ClaimState>,
}

struct Request<'a> {
    state: &'a Turn,
    desk: &'a Desk,
    asking: Asking<'a>,
    asked: &'a Asked,
    about: &'a About,
    body: &'a [u8],
    locale: Locale,
}

type Queries = (Parameters<Asked>, Parameters<About>);

async fn handle<T: Send + 'static>(
    state: Shared,
    (asked, about): Queries,
    Received(body): Body,
    lane: Lane,
    job: fn(Request<'_>) -> Answer<T>,
) -> Answer<T> {
    answer(state, lane, asked, move |state, asked, locale| {
        let (Query(about), body): (_, Bytes) = (about?, body?);
        let today = asked.today.filter(|_| !about.tab.is_empty());
        let today = today.ok_or_else(|| Problem::bad_request("`today` and `tab` are needed"))?;
        let asking = Asking { library: &state.library, id: &about.id, seen: about.seen, tab: &about.tab, today };
        job(Request { state, desk: state.desk()?, asking, asked, about: &about, body: &body, locale })
    })
    .await
}

pub(crate) fn routes() -> Router<Arc<State>> {
    macro_rules! on {
        ($lane:ident, $job:expr) => {
            |state: Shared, queries: Queries, body: Body| handle(state, queries, body, Lane::$lane, $job)
        };
    }
    Router::new()
        .route("/list", get(on!(Store, list)))
        .route("/claim", get(on!(Store, load)).post(on!(Store, save)))
        .route("/history", get(on!(Store, history::page)))
        .route("/restore", post(on!(Store, restore)))
        .route("/close", post(on!(Store, close)))
        .route("/on-policy", get(on!(Store, on_policy)))
        .route("/issue", post(on!(Letter, issue)))
        .route("/take-in", post(on!(Letter, take_in)))
        .route("/letter", get(on!(Store, letter)))
        .route("/export", get(on!(Long, export)))
        .route("/insurer", get(on!(Store, insurer)).post(on!(Store, save_insurer)))
        .route("/logo", get(on!(Store, logo)).post(on!(Store, save_logo)))
        .route("/backup", post(on!(Long, back_up)))
        .route("/quit", post(quit))
}

fn list(Request { desk, asked, about, asking, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    let listing = desk.list(&asked.what, about.state, about.number.unwrap_or(0))?;
    let claims: Value = listing.claims.iter().map(|claim| shown::listed(claim, asking, locale)).collect();
    let has_insurer = desk.insurer()?.typed["name"].as_str().is_some_and(|name| !name.trim().is_empty());
    Ok(Json(json!({ "count": listing.count, "claims": claims, "hasInsurer": has_insurer })))
}

fn load(Request { desk, asking, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    Ok(shown::opened(desk.load(asking)?, asking, locale))
}

fn save(Request { desk, asking, body, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    let draft = Draft::parse(body)?;
    Ok(Json(shown::standing(&desk.save(asking, &draft)?, asking, locale)))
}

fn restore(Request { desk, asking, about, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    Ok(shown::opened(desk.restore(asking, about.number.unwrap_or(0))?, asking, locale))
}

fn close(Request { desk, asking, about, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    Ok(Json(shown::standing(&desk.set_closed(asking, about.state == Some(ClaimState::Closed))?, asking, locale)))
}

fn on_policy(Request { desk, asking, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    Ok(Json(local::claim(desk.new_on_policy(asking)?.0, locale)))
}

fn issue(Request { state, desk, asking, asked, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    let (_, options) = letter_as(state, "pdf", asked.lang)?;
    let what = if asked.notice { Issue::Notice } else { Issue::Settlement };
    Ok(shown::opened(desk.issue(asking, what, &options)?, asking, locale))
}

fn take_in(Request { desk, asking, body, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    Ok(shown::opened(desk.take_in(asking, body)?, asking, locale))
}

fn letter(Request { desk, asked, about, .. }: Request<'_>) -> Answer {
    Ok((type_of(&asked.what), desk.letter_file(&about.id, about.number.unwrap_or(0), &asked.what)?).into_response())
}

fn export(Request { desk, asking, .. }: Request<'_>) -> Answer {
    Ok((type_of("claim.zip"), desk.export(asking)?).into_response())
}

fn insurer_faults(desk: &Desk, locale: Locale) -> Answer<Value> {
    match desk.letterhead() {
        Ok(_) => Ok(json!([])),
        Err(Error::Faulty(faults)) => Ok(json!(describe(&faults, Some(locale.language())))),
        Err(other) => Err(other.into()),
    }
}

fn insurer(Request { desk, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    let (Insurer { version, typed }, faults) = (desk.insurer()?, insurer_faults(desk, locale)?);
    Ok(Json(
        json!({ "version": version, "typed": typed, "faults": faults, "fields": FormField::of_letterhead(locale) }),
    ))
}

fn save_insurer(Request { desk, asking, body, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    let version = desk.save_insurer(&Insurer { version: asking.seen, typed: Draft::parse(body)?.0 })?;
    Ok(Json(json!({ "version": version, "faults": insurer_faults(desk, locale)? })))
}

/// As plain text, which no browser runs.
fn logo(Request { desk, asked, .. }: Request<'_>) -> Answer {
    Ok((type_of("logo.txt"), desk.file(asked.digest.as_deref().unwrap_or_default())?).into_response())
}

fn save_logo(Request { desk, body, .. }: Request<'_>) -> Answer<Json<String>> {
    Ok(Json(desk.keep_file(body)?))
}

/// It goes beside the desk's file: a download would be readable by other users.
fn back_up(Request { desk, asking, locale, .. }: Request<'_>) -> Answer<Json<String>> {
    let (folder, name) = (desk.path().with_file_name("backups"), desk.path().file_stem().unwrap_or_default());
    fs::create_dir_all(&folder).map_err(|error| Error::from(klauzula_files::unwritable(&folder, error)))?;
    let named = |number: u32| folder.join(format!("{}-{}-{number}.sqlite", name.display(), asking.today));
    let copy = (1..).map(named).find(|copy| !copy.exists()).unwrap_or_default();
    desk.back_up(&copy)?;
    Ok(Json(locale.text(&Message::new("desk-backed-up").with("file", copy.display().to_string()))))
}

/// A handler who started it from the desktop has no terminal to stop it in.
async fn quit(state: Shared) {
    tokio::spawn(async move {
        // The answer goes out first.
        tokio::time::sleep(Duration::from_millis(200)).await;
        state.quit.notify_one();
    });
}
