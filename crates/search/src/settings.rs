//! Which words mean nothing or cite something, and what weighs how much?

use std::sync::LazyLock;

use serde::Deserialize;

pub(crate) const SOURCE: &str = include_str!("../data/query.json");

pub(crate) static SETTINGS: LazyLock<Settings> =
    LazyLock::new(|| serde_json::from_str(SOURCE).expect("the built-in settings are valid"));

/// Each list is folded words, parted by spaces.
#[derive(Deserialize)]
pub(crate) struct Settings {
    pub(crate) stop_words: String,
    pub(crate) citation_words: CitationWords,
    pub(crate) weights: Weights,
}

#[derive(Deserialize)]
pub(crate) struct CitationWords {
    pub(crate) section: String,
    pub(crate) article: String,
    pub(crate) paragraph: String,
    pub(crate) point: String,
    pub(crate) subpoint: String,
}

#[derive(Deserialize)]
pub(crate) struct Weights {
    /// A stem in the clause's own words.
    pub(crate) own: f32,
    /// Added for the very form that was typed, since stems merge related words.
    pub(crate) exact: f32,
    /// A stem in its title, or in a term that it defines.
    pub(crate) title: f32,
    /// A stem in its lead-in or its article's title.
    pub(crate) above: f32,
    /// A stem in its sub-clauses.
    pub(crate) below: f32,
    /// Added for two words that stand side by side, as typed.
    pub(crate) adjacent: f32,
    /// The factor on a match through the glossary, a typo or the start of a word.
    pub(crate) inexact: f32,
}

pub(crate) fn lists(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}
