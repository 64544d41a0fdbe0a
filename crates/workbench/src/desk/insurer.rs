//! The insurer's page: a letterhead that is saved as it is typed, sound or not.

use axum::{body::Bytes, response::IntoResponse};
use klauzula_desk::{Draft, Error, Insurer};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::claims::today;
use crate::{
    files::type_of,
    form::FormField,
    local::HalfTyped,
    problem::{Answer, LocatedFault, describe},
    routes::{File, Nothing, Request},
};

#[derive(Serialize, JsonSchema)]
pub(super) struct Letterhead {
    version: u32,
    typed: HalfTyped,
    faults: Vec<LocatedFault>,
    fields: Vec<FormField>,
}

fn shown(request: &Request<'_>, Insurer { version, typed }: Insurer) -> Answer<Letterhead> {
    let faults = match request.state.desk()?.letterhead() {
        Ok(_) => Vec::new(),
        Err(Error::Faulty(faults)) => describe(&faults, Some(request.locale.language())),
        Err(other) => return Err(other.into()),
    };
    Ok(Letterhead { version, typed: HalfTyped(typed), faults, fields: FormField::of_letterhead(request.locale) })
}

pub(super) fn load(request: &Request<'_>, _: Nothing) -> Answer<Letterhead> {
    shown(request, request.state.desk()?.insurer()?)
}

#[derive(Deserialize, JsonSchema)]
pub(super) struct Seen {
    seen: u32,
}

pub(super) fn save(request: &Request<'_>, Seen { seen }: Seen, Draft(typed): Draft) -> Answer<Letterhead> {
    let (desk, today, mut insurer) = (request.state.desk()?, today(request)?, Insurer { version: seen, typed });
    let earlier = desk.insurer()?;
    insurer.version = desk.save_insurer(&insurer)?;
    if insurer.typed["readings"] != earlier.typed["readings"] {
        desk.relist_open(&request.state.library, today)?;
    }
    shown(request, insurer)
}

#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct Logo {
    digest: String,
}

/// As plain text, which no browser runs.
pub(super) fn logo(request: &Request<'_>, Logo { digest }: Logo) -> Answer<File> {
    Ok(File((type_of("logo.txt"), request.state.desk()?.file(&digest)?).into_response()))
}

pub(super) fn save_logo(request: &Request<'_>, _: Nothing, picture: Bytes) -> Answer<Logo> {
    Ok(Logo { digest: request.state.desk()?.keep_logo(&picture)? })
}
