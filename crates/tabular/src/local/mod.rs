//! Amounts, dates and units as people write them in Slovak, Czech, Slovenian and English.

pub mod amount;
pub mod date;
pub mod unit;

use unicode_normalization::char::{decompose_compatible, is_combining_mark};

/// Small letters without accents, which exports and typists often drop.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let mut folded = String::with_capacity(text.len());
    for character in text.chars() {
        decompose_compatible(character, |part| {
            if part.is_ascii() {
                folded.push(part.to_ascii_lowercase());
            } else if !is_combining_mark(part) && !is_invisible(part) {
                folded.extend(part.to_lowercase());
            }
        });
    }
    folded
}

fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}')
}

/// The runs of letters and the runs of digits.
pub fn words(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        text = &text[text.find(char::is_alphanumeric)?..];
        let is_number = text.starts_with(char::is_numeric);
        let end = text.find(|c: char| !c.is_alphanumeric() || c.is_numeric() != is_number).unwrap_or(text.len());
        let (word, rest) = text.split_at(end);
        text = rest;
        Some(word)
    })
}

/// Whether `word` is in a list that spaces separate. An entry that ends in `*` takes any ending.
pub fn is_among(word: &str, list: &str) -> bool {
    // This runs for each word of a journal, and bytes are several times faster than text here.
    let word = word.as_bytes();
    list.as_bytes().split(|byte| *byte == b' ').any(|entry| match entry {
        [stem @ .., b'*'] => word.first() == stem.first() && word.starts_with(stem),
        _ => entry == word,
    })
}

pub fn yes_or_no(text: &str) -> Option<bool> {
    let word = fold(text);
    let is_yes = is_among(&word, "true yes ano da pravda");
    (is_yes || is_among(&word, "false no nie ne nepravda")).then_some(is_yes)
}
