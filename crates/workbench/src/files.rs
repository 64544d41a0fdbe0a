//! The fixed files: the page, its assets and the reference site, all served from memory.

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
    guard::letter_policy,
    lanes::Lane,
    problem::{Answer, Parameters, Problem},
    state::Shared,
    turns::work,
};

macro_rules! with_scripts {
    ($($name:ident)*) => {&[
        ("workbench.css", include_str!("../assets/workbench.css")),
        $((concat!(stringify!($name), ".js"), include_str!(concat!("../script/", stringify!($name), ".js")))),*
    ]};
}

const ASSETS: &[(&str, &str)] = with_scripts! {
    answers app bench charts clauses controls desk dom draft faults fields form history insurer ledger letter list perils
    reading result saver server standards standing state tab
};

pub(crate) fn media_type(extension: &str) -> &'static str {
    match extension {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "json" => "application/json",
        "toml" => "application/toml",
        "zip" => "application/zip",
        "svg" => "image/svg+xml",
        "pdf" => "application/pdf",
        "docx" => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "text/plain; charset=utf-8",
    }
}

pub(crate) fn type_of(name: &str) -> [(header::HeaderName, &'static str); 1] {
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
    is_desk: bool,
}

impl Page<'_> {
    /// The sentences that the script may need, each with the end of its id.
    fn script_words(&self) -> impl Iterator<Item = (&'static str, String)> {
        let ids = Locale::ids_in("page").filter_map(|id| id.strip_prefix("workbench-"));
        ids.map(|id| (id, self.word(id)))
    }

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
    work(state, Lane::Quick, move |state| {
        let mut remembered = None;
        if let Some(desk) = &state.desk {
            remembered = desk.setting("language")?.and_then(|code| code.parse().ok());
            if let Some(chosen) = query.lang.filter(|chosen| Some(*chosen) != remembered) {
                desk.set("language", chosen.code())?;
            }
        }
        let language = query.lang.or(state.language).or(remembered).or(state.options.language).or(preferred);
        let packs = state.packs().into_iter().filter(|pack| pack.rules.is_some()).collect();
        let locale = Locale::new(language.unwrap_or(Language::En));
        Ok(Html(Page { locale, packs, is_desk: state.desk.is_some() }.to_string()))
    })
    .await
}

pub(crate) async fn asset(Path(name): Path<String>) -> Answer {
    let (_, text) = ASSETS.iter().find(|(asset, _)| *asset == name).ok_or_else(Problem::not_found)?;
    Ok((type_of(&name), *text).into_response())
}

pub(crate) async fn site_entrance(state: Shared) -> Redirect {
    Redirect::to(&format!("{}site/index.html", state.base))
}

pub(crate) async fn site(state: Shared, Path(path): Path<String>) -> Answer {
    work(state, Lane::Letter, move |state| {
        let bytes = state.site_file(&path)?;
        let policy = path.ends_with(".html").then(|| letter_policy(bytes)).flatten();
        Ok((type_of(&path), AppendHeaders(policy), bytes.to_vec()).into_response())
    })
    .await
}
