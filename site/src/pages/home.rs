//! The entrance, and the list of wordings.

use askama::Template;
use klauzula_values::Language;

use crate::{
    File, Options,
    frame::{Frame, Site},
    paths,
    volume::Volume,
};

#[derive(Template)]
#[template(path = "entrance.html")]
struct Entrance<'a> {
    options: &'a Options,
    frames: Vec<Frame<'a>>,
}

#[derive(Template)]
#[template(path = "home.html")]
struct Page<'a> {
    frame: &'a Frame<'a>,
    volumes: &'a [Volume<'a>],
}

/// The choice of language.
pub(crate) fn entrance(site: &Site<'_>) -> File {
    let frames = Language::ALL.iter().map(|&language| Frame::new(site, language, paths::HOME)).collect();
    File::new(paths::HOME, Entrance { options: site.options, frames }.to_string())
}

/// The list of wordings.
pub(crate) fn page(site: &Site<'_>, volumes: &[Volume<'_>], language: Language) -> File {
    let frame = &Frame::new(site, language, paths::HOME);
    frame.file(&Page { frame, volumes })
}
