//! What a handler does with the desk's claims. Each change names the version that the page last saw.

use axum::{body::Bytes, response::IntoResponse};
use klauzula_desk::{Asking, Draft, Issue, State};
use klauzula_values::{Date, Language};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::shown::{Listed, Opened, Standing};
use crate::{
    api::letter_as,
    files::type_of,
    local::{self, HalfTyped},
    problem::{Answer, Problem},
    routes::{File, Nothing, Request},
};

pub(super) fn today(request: &Request<'_>) -> Answer<Date> {
    request.today.ok_or_else(|| Problem::bad_request("`today` is needed"))
}

fn asking<'a>(request: &'a Request<'_>, id: &'a str, seen: u32) -> Answer<Asking<'a>> {
    let tab = request.tab.as_deref().filter(|tab| !tab.is_empty());
    let tab = tab.ok_or_else(|| Problem::bad_request("`tab` is needed"))?;
    Ok(Asking { library: &request.state.library, id, seen, tab, today: today(request)? })
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct ClaimSearch {
    #[serde(default)]
    words: String,
    state: Option<State>,
    #[serde(default)]
    skipped: u32,
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub(super) struct Listing {
    count: u32,
    claims: Vec<Listed>,
    has_insurer: bool,
}

pub(super) fn list(request: &Request<'_>, search: ClaimSearch) -> Answer<Listing> {
    let (desk, today) = (request.state.desk()?, today(request)?);
    let listing = desk.list(&search.words, search.state, search.skipped)?;
    let claims = listing.claims.into_iter().map(|claim| Listed::of(claim, today, request.locale)).collect();
    let has_insurer = desk.insurer()?.typed["name"].as_str().is_some_and(|name| !name.trim().is_empty());
    Ok(Listing { count: listing.count, claims, has_insurer })
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct Seen {
    id: String,
    /// The version that the page last saw; 0 if none.
    seen: u32,
}

pub(super) fn load(request: &Request<'_>, Seen { id, seen }: Seen) -> Answer<Opened> {
    let asking = asking(request, &id, seen)?;
    Ok(Opened::of(request.state.desk()?.load(asking)?, asking.today, request.locale))
}

pub(super) fn save(request: &Request<'_>, Seen { id, seen }: Seen, draft: Draft) -> Answer<Standing> {
    let asking = asking(request, &id, seen)?;
    Ok(Standing::of(request.state.desk()?.save(asking, &draft)?, asking.today, request.locale))
}

pub(super) fn on_policy(request: &Request<'_>, Seen { id, seen }: Seen) -> Answer<HalfTyped> {
    Ok(local::claim(request.state.desk()?.new_on_policy(asking(request, &id, seen)?)?.0, request.locale))
}

pub(super) fn take_in(request: &Request<'_>, Seen { id, seen }: Seen, pdf: Bytes) -> Answer<()> {
    request.state.desk()?.take_in(asking(request, &id, seen)?, &pdf, request.locale.language())?;
    Ok(())
}

pub(super) fn export(request: &Request<'_>, Seen { id, seen }: Seen) -> Answer<File> {
    Ok(File((type_of("claim.zip"), request.state.desk()?.export(asking(request, &id, seen)?)?).into_response()))
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct Restoring {
    id: String,
    seen: u32,
    version: u32,
}

pub(super) fn restore(request: &Request<'_>, Restoring { id, seen, version }: Restoring, _: Nothing) -> Answer<Opened> {
    let asking = asking(request, &id, seen)?;
    Ok(Opened::of(request.state.desk()?.restore(asking, version)?, asking.today, request.locale))
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct Closing {
    id: String,
    seen: u32,
    closed: bool,
}

pub(super) fn close(request: &Request<'_>, Closing { id, seen, closed }: Closing, _: Nothing) -> Answer<Standing> {
    let asking = asking(request, &id, seen)?;
    Ok(Standing::of(request.state.desk()?.set_closed(asking, closed)?, asking.today, request.locale))
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct Issuing {
    id: String,
    seen: u32,
    lang: Option<Language>,
    #[serde(default)]
    notice: bool,
}

pub(super) fn issue(request: &Request<'_>, Issuing { id, seen, lang, notice }: Issuing, _: Nothing) -> Answer<Opened> {
    let (asking, (_, options)) = (asking(request, &id, seen)?, letter_as(request.state, "pdf", lang)?);
    let letter = if notice { Issue::Notice } else { Issue::Settlement };
    Ok(Opened::of(request.state.desk()?.issue(asking, letter, &options)?, asking.today, request.locale))
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct IssuedLetter {
    id: String,
    number: u32,
}

pub(super) fn letter(request: &Request<'_>, IssuedLetter { id, number }: IssuedLetter) -> Answer<File> {
    let name = "letter.pdf";
    Ok(File((type_of(name), request.state.desk()?.letter_file(&id, number, name)?).into_response()))
}
