//! Where does a reader come in?

use askama::Template;
use klauzula_values::Language;

use crate::{File, book::Book, frame::Frame, paths};

#[derive(Template)]
#[template(path = "entrance.html")]
struct Entrance {
    frames: Vec<Frame>,
}

#[derive(Template)]
#[template(path = "home.html")]
struct Page<'a> {
    frame: &'a Frame,
    books: &'a [Book<'a>],
}

/// The choice of language.
pub(crate) fn entrance() -> File {
    let frames = Language::ALL.iter().map(|&language| Frame::new(language, paths::HOME)).collect();
    File::new(paths::HOME, Entrance { frames }.to_string())
}

/// The list of wordings.
pub(crate) fn page(books: &[Book<'_>], language: Language) -> File {
    let frame = &Frame::new(language, paths::HOME);
    frame.file(&Page { frame, books })
}
