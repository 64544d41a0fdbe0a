//! The word lists and the weights in `data/query.json`.

use std::sync::LazyLock;

use serde::Deserialize;

pub(crate) const SOURCE: &str = include_str!("../data/query.json");

pub(crate) static SETTINGS: LazyLock<Settings> =
    LazyLock::new(|| serde_json::from_str(SOURCE).expect("the built-in settings are valid"));

/// Each list is words parted by spaces, and all but the ambiguous terms are folded.
#[derive(Deserialize)]
pub(crate) struct Settings {
    pub(crate) stop_words: String,
    /// What verbs take in front, and their nouns lack.
    pub(crate) verb_prefixes: String,
    /// Glossary terms whose stem is a stranger's too. They count only as typed, and are never looked for.
    pub(crate) ambiguous_terms: String,
    /// Stems that look alike and are not related.
    pub(crate) strangers: Vec<String>,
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
    pub(crate) range: String,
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
    /// A stem in its everyday words.
    pub(crate) everyday: f32,
    /// A stem in the everyday words of its lead-in or its article.
    pub(crate) everyday_above: f32,
    /// Added for two words that stand side by side in its everyday words.
    pub(crate) everyday_adjacent: f32,
    /// The factor on everyday words in another language than the wording's.
    pub(crate) foreign: f32,
    /// The factor on a match through the glossary.
    pub(crate) glossary: f32,
    /// The factor on a word of the same root.
    pub(crate) related: f32,
    /// The factor on a match through a typo or a part of a word.
    pub(crate) guessed: f32,
}

pub(crate) fn lists(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}
