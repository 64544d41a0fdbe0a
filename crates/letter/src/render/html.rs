//! The letter as one self-contained web page.

use askama::Template;

use klauzula_claim::Window;

use crate::{Letter, chart, document::Block};

#[derive(Template)]
#[template(path = "letter.html")]
struct Page<'a> {
    letter: &'a Letter,
}

impl Letter {
    /// The letter as one HTML file that loads nothing and prints on A4.
    pub fn html(&self) -> String {
        Page { letter: self }.to_string()
    }
}
