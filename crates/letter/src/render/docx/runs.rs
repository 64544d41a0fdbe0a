//! What a word processor needs done to a text before it sets it.

use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};

use crate::render::breaks::clings_to_next;

/// The text with a no-break space wherever a line must not end.
pub(super) fn glued(text: &str, language: Language) -> String {
    let mut glued = String::new();
    let mut words = text.split([' ', '\n']).peekable();
    while let Some(word) = words.next() {
        glued.push_str(word);
        glued.extend(words.peek().map(|next| if clings_to_next(word, next, language) { '\u{a0}' } else { ' ' }));
    }
    glued
}

pub(super) enum Piece {
    Words(String),
    /// The name of a field that the word processor fills in.
    Field(String),
}

/// "Page 2 of 4", with fields for its numbers.
pub(super) fn page_count(language: Language) -> Vec<Piece> {
    let message = Message::new("letter-page").with("page", "|PAGE|").with("pages", "|NUMPAGES|");
    let text = Locale::new(language).text(&message);
    let piece = |text: &str| match text {
        "PAGE" | "NUMPAGES" => Piece::Field(text.to_owned()),
        _ => Piece::Words(text.to_owned()),
    };
    text.split('|').filter(|text| !text.is_empty()).map(piece).collect()
}

/// Word picks a spelling dictionary by language and country together.
pub(super) fn tag(language: Language) -> &'static str {
    match language.code() {
        "sk" => "sk-SK",
        "cs" => "cs-CZ",
        "sl" => "sl-SI",
        "en" => "en-GB",
        code => code,
    }
}
