//! The routes under `/ui`, which every page has, and those of them that carry a claim in and out of the form.

use axum::{body::Bytes, response::IntoResponse};
use klauzula_claim::Document;
use klauzula_desk::{Draft, to_toml};
use klauzula_letter::find_record;
use klauzula_values::Language;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::{
    api::{letter_as, letter_file, posted},
    clauses,
    files::type_of,
    form,
    lanes::Lane,
    ledger,
    local::{self, HalfTyped},
    problem::{Answer, Problem},
    routes::{File, Nothing, Request, Routes},
    standards, view,
};

pub(crate) fn routes() -> Routes {
    Routes::default()
        .get("/ui/form", Lane::Quick, form::of_wording)
        .get("/ui/example", Lane::Quick, example)
        .get("/ui/clause", Lane::Quick, clauses::quote)
        .get("/ui/clauses", Lane::Quick, clauses::find)
        .post("/ui/open", Lane::for_file, open)
        .post("/ui/save", Lane::for_claim, save)
        .post("/ui/ledger", Lane::for_file, ledger::read)
        .post("/ui/join", Lane::for_claim, ledger::join)
        .post("/ui/standards", Lane::for_letter, standards::compare)
        .post("/ui/settle", Lane::for_claim, view::settle)
        .post("/ui/letter", Lane::for_letter, letter)
        .post("/ui/preview", Lane::for_letter, preview)
}

fn for_form(request: &Request<'_>, document: &Document, wording: &str) -> HalfTyped {
    let mut claim = local::claim(Draft::of(document).0, request.locale);
    claim.0["wording"] = wording.into();
    claim
}

#[derive(Deserialize, JsonSchema)]
struct PackFile {
    wording: String,
    file: String,
}

fn example(request: &Request<'_>, PackFile { wording, file }: PackFile) -> Answer<HalfTyped> {
    let text = request.state.pack(&wording)?.files.get(&file).ok_or_else(Problem::not_found)?;
    Ok(for_form(request, &posted(text.as_bytes(), None)?, &wording))
}

/// Opens a claim file, or the claim in a record or in one of our PDFs. It opens with its faults, so that they can be
/// corrected in the form; but it must name a wording that is here.
fn open(request: &Request<'_>, _: Nothing, file: Bytes) -> Answer<HalfTyped> {
    let document = match find_record(&file) {
        Ok(record) => posted(record["claim"].to_string().as_bytes(), None)?,
        Err(message) if file.starts_with(b"%PDF") => return Err(vec![message.into()].into()),
        Err(_) if klauzula_files::desk::has_mark(&file) => {
            return Err(Problem::plain(axum::http::StatusCode::UNPROCESSABLE_ENTITY, "fault-desk-as-claim"));
        }
        Err(_) => posted(&file, None)?,
    };
    Ok(for_form(request, &document, &document.wording(&request.state.library.ids())?))
}

fn save(request: &Request<'_>, _: Nothing, draft: Draft) -> Answer<File> {
    Ok(File((type_of("claim.toml"), to_toml(&draft.claim(request.today))).into_response()))
}

#[derive(Deserialize, JsonSchema)]
struct WhichLetter {
    format: String,
    lang: Option<Language>,
    /// The delay notice, in place of the settlement.
    #[serde(default)]
    notice: bool,
}

fn letter(&Request { state, today, .. }: &Request<'_>, which: WhichLetter, draft: Draft) -> Answer<File> {
    let (format, options) = letter_as(state, &which.format, which.lang)?;
    let written = if which.notice {
        format.write_notice(&state.library.open(&Document::of_tidy(&draft.claim(None)))?, &options)?
    } else {
        format.write(&draft.settle(&state.library, &options.letterhead, today)?, &draft.letter_options(options))?
    };
    Ok(File(letter_file(format, written.bytes)))
}

/// An HTML form of one field is posted into a frame, so that the letter has a page and a policy of its own.
fn preview(request: &Request<'_>, which: WhichLetter, form: Bytes) -> Answer<File> {
    let (_, claim) = form_urlencoded::parse(&form).next().ok_or_else(|| Problem::bad_request("`claim` is needed"))?;
    letter(request, which, Draft::parse(claim.as_bytes())?)
}
