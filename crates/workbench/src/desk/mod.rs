//! The routes under `/desk`, which only a page with a desk has.

mod claims;
mod history;
mod insurer;
mod shown;

use std::fs;

use klauzula_desk::Error;
use klauzula_values::Message;

use crate::{
    lanes::Lane,
    problem::Answer,
    routes::{Nothing, Request, Routes},
};

pub(crate) fn routes() -> Routes {
    Routes::default()
        .get("/desk/list", Lane::Store, claims::list)
        .get("/desk/claim", Lane::Store, claims::load)
        .post("/desk/claim", |_| Lane::Store, claims::save)
        .get("/desk/history", Lane::Store, history::page)
        .post("/desk/restore", |_| Lane::Store, claims::restore)
        .post("/desk/close", |_| Lane::Store, claims::close)
        .get("/desk/on-policy", Lane::Store, claims::on_policy)
        .post("/desk/issue", |_| Lane::Letter, claims::issue)
        .post("/desk/take-in", |_| Lane::Letter, claims::take_in)
        .get("/desk/letter", Lane::Store, claims::letter)
        .get("/desk/export", Lane::Long, claims::export)
        .get("/desk/insurer", Lane::Store, insurer::load)
        .post("/desk/insurer", |_| Lane::Store, insurer::save)
        .get("/desk/logo", Lane::Store, insurer::logo)
        .post("/desk/logo", |_| Lane::Store, insurer::save_logo)
        .post("/desk/backup", |_| Lane::Long, back_up)
        .post("/desk/quit", |_| Lane::Quick, quit)
}

/// Says where the copy is. It goes beside the desk's file: a download would be readable by other users.
fn back_up(request: &Request<'_>, _: Nothing, _: Nothing) -> Answer<String> {
    let (desk, today) = (request.state.desk()?, claims::today(request)?);
    let (folder, name) = (desk.path().with_file_name("backups"), desk.path().file_stem().unwrap_or("desk".as_ref()));
    fs::create_dir_all(&folder).map_err(|error| Error::from(klauzula_files::unwritable(&folder, error)))?;
    let named = |number: usize| folder.join(format!("{}-{today}-{number}.sqlite", name.display()));
    let copy = named((1..).take_while(|number| named(*number).exists()).count() + 1);
    desk.back_up(&copy)?;
    Ok(request.locale.text(&Message::new("desk-backed-up").with("file", copy.display().to_string())))
}

/// A handler who started it from the desktop has no terminal to stop it in.
fn quit(request: &Request<'_>, _: Nothing, _: Nothing) -> Answer<()> {
    request.state.quit.notify_one();
    Ok(())
}
