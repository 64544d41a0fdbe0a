//! Which fixed files are served? The page, its assets and the reference site, all from memory.

use askama::Template;
use axum::{
    extract::{Path, Query},
    http::{HeaderMap, header},
    response::{AppendHeaders, Html, IntoResponse, Redirect},
};
use klauzula_calculator::Pack;
use klauzula_i18n::Locale;
use klauzula_values::Language;
use serde::Deserialize;

use crate::{
    api::Parameters,
    guard::letter_policy,
    problem::{Answer, Problem},
    state::{Shared, work},
};

macro_rules! embedded {
    ($($folder:literal / $name:literal),*) => { &[$(($name, include_str!(concat!("../", $folder, "/", $name)))),*] };
}

const ASSETS: &[(&str, &str)] = embedded![
    "assets" / "workbench.css",
    "script" / "app.js",
    "script" / "clauses.js",
    "script" / "controls.js",
    "script" / "dom.js",
    "script" / "draft.js",
    "script" / "faults.js",
    "script" / "form.js",
    "script" / "ledger.js",
    "script" / "result.js",
    "script" / "server.js"
];

pub(crate) fn media_type(extension: &str) -> &'static str {
    match extension {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "json" => "application/json",
        "toml" => "application/toml",
        "svg" => "image/svg+xml",
        "pdf" => "application/pdf",
        "docx" => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "text/plain; charset=utf-8",
    }
}

fn type_of(name: &str) -> [(header::HeaderName, &'static str); 1] {
    [(header::CONTENT_TYPE, media_type(name.rsplit('.').next().unwrap_or_default()))]
}

#[derive(Deserialize)]
pub(crate) struct PageParameters {
    lang: Option<Language>,
}

#[derive(Template)]
#[template(path = "page.html")]
struct Page<'a> {
    locale: Locale,
    packs: Vec<&'a Pack>,
}

impl Page<'_> {
    /// The sentences that the script needs.
    const SCRIPT_WORDS: &'static [&'static str] = &[
        "add",
        "remove",
        "remove-key",
        "required",
        "yes",
        "no",
        "choose",
        "more",
        "rows",
        "to-fill-in",
        "to-correct",
        "for-letter",
        "ledger-file",
        "ledger-paste",
        "ledger-pasted",
        "ledger-clear",
        "ledger-replace",
        "ledger-sheet",
        "ledger-column",
        "ledger-year",
        "ledger-decimal",
        "ledger-dates",
        "ledger-period",
        "ledger-head",
        "ledger-entries",
        "ledger-accounts",
        "ledger-date_column",
        "ledger-from",
        "ledger-to",
        "ledger-running",
        "ledger-scale",
        "ledger-thousands",
        "ledger-millions",
        "ledger-turned",
        "ledger-options",
        "ledger-day-first",
        "ledger-month-first",
        "ledger-one-day",
        "ledger-whole-month",
        "ledger-named",
        "ledger-chart",
        "ledger-retry",
        "clause-search",
        "clause-pick",
        "operands",
        "given",
        "replace",
        "offline",
        "not-kept",
        "not-ready",
        "warnings",
        "doubts",
        "confirm",
        "open-on-site",
        "preview",
        "row",
    ];

    fn word(&self, id: &str) -> String {
        self.locale.word(&format!("workbench-{id}"))
    }

    fn own_name(language: Language) -> String {
        Locale::new(language).word("workbench-language-name")
    }
}

pub(crate) async fn page(state: Shared, headers: HeaderMap, query: Parameters<PageParameters>) -> Answer<Html<String>> {
    let accepted = headers.get(header::ACCEPT_LANGUAGE).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let preferred = accepted.split(',').find_map(|tag| tag.trim().split(['-', ';']).next()?.parse().ok());
    let Query(query) = query?;
    let locale =
        Locale::new(query.lang.or(state.language).or(state.options.language).or(preferred).unwrap_or(Language::En));
    let packs = state.packs().into_iter().filter(|pack| pack.rules.is_some()).collect();
    Ok(Html(Page { locale, packs }.to_string()))
}

pub(crate) async fn asset(Path(name): Path<String>) -> Answer {
    let (_, text) = ASSETS.iter().find(|(own, _)| *own == name).ok_or_else(Problem::not_found)?;
    Ok((type_of(&name), *text).into_response())
}

pub(crate) async fn site_entrance() -> Redirect {
    Redirect::to("/site/index.html")
}

pub(crate) async fn site(state: Shared, Path(path): Path<String>) -> Answer {
    work(state, move |state| {
        let bytes = state.site_file(&path)?;
        let policy = path.ends_with(".html").then(|| letter_policy(bytes)).flatten();
        Ok((type_of(&path), AppendHeaders(policy), bytes.to_vec()).into_response())
    })
    .await
}
