//! Where does a reader come in?

use askama::Template;
use klauzula_values::Language;

use crate::{
    File, Options,
    book::Book,
    frame::{Frame, Site},
    paths,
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
    books: &'a [Book<'a>],
}

/// The choice of language.
pub(crate) fn entrance(site: &Site<'_>) -> File {
    let frames = Language::ALL.iter().map(|&language| Frame::new(site, language, paths::HOME)).collect();
    File::new(paths::HOME, Entrance { options: site.options, frames }.to_string())
}

/// The list of wordings.
pub(crate) fn page(site: &Site<'_>, books: &[Book<'_>], language: Language) -> File {
    let frame = &Frame::new(site, language, paths::HOME);
    frame.file(&Page { frame, books })
}
