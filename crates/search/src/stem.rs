//! Words and their stems, by the rules in `data/`. `script/words.js` is its twin, and must change with it.

use std::{
    collections::{BTreeMap, HashMap},
    ops::Range,
    sync::LazyLock,
};

use klauzula_values::Language;
use serde::Deserialize;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

pub(crate) const RULES: &str = include_str!("../data/stemming.json");
pub(crate) const ROOT_RULES: &str = include_str!("../data/roots.json");

/// Rewrites the longest ending that it knows, if enough of the word is left.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Pass {
    /// The pass applies only after this prefix, and drops it.
    #[serde(default)]
    prefix: String,
    #[serde(default)]
    keep: usize,
    #[serde(default)]
    after_consonant: bool,
    #[serde(default)]
    whole_word: bool,
    /// For each replacement, the endings that it replaces.
    endings: BTreeMap<String, String>,
    /// Endings with their replacements, the longest first.
    #[serde(skip)]
    rewrites: Vec<(String, String)>,
}

type Passes = HashMap<Language, Vec<Pass>>;

static PASSES: LazyLock<Passes> = LazyLock::new(|| passes(RULES));
static ROOT_PASSES: LazyLock<Passes> = LazyLock::new(|| passes(ROOT_RULES));

fn passes(rules: &str) -> Passes {
    let mut passes: Passes = serde_json::from_str(rules).expect("the built-in rules are valid");
    for pass in passes.values_mut().flatten() {
        for (replacement, endings) in &pass.endings {
            pass.rewrites.extend(endings.split(' ').map(|ending| (ending.to_owned(), replacement.clone())));
        }
        pass.rewrites.sort_by_key(|(ending, _)| std::cmp::Reverse(ending.len()));
    }
    passes
}

/// Where each run of letters and digits lies in `text`.
pub fn words(text: &str) -> impl Iterator<Item = Range<usize>> {
    let runs = text.split(|c: char| !c.is_alphanumeric() && !is_combining_mark(c)).filter(|run| !run.is_empty());
    runs.map(|run| {
        let start = run.as_ptr().addr() - text.as_ptr().addr();
        start..start + run.len()
    })
}

/// Lower case, without diacritics.
pub(crate) fn fold(word: &str) -> String {
    word.to_lowercase().nfd().filter(|c| !is_combining_mark(*c)).collect()
}

/// What the forms of a noun or an adjective have in common, with or without diacritics.
///
/// ```
/// # use klauzula_search::stem;
/// # use klauzula_values::Language;
/// assert_eq!(stem("podmienok", Language::Sk), stem("Podmienkami", Language::Sk));
/// ```
pub fn stem(word: &str, language: Language) -> String {
    rewrite(fold(word), &PASSES, language)
}

/// What the stems of a verb, its participles and its nouns have in common.
pub(crate) fn root(stem: &str, language: Language) -> String {
    rewrite(stem.to_owned(), &ROOT_PASSES, language)
}

fn rewrite(mut word: String, passes: &Passes, language: Language) -> String {
    for pass in passes.get(&language).into_iter().flatten() {
        let Some(rest) = word.strip_prefix(&pass.prefix) else { continue };
        let is_blocked = |left: &str| pass.after_consonant && left.ends_with(['a', 'e', 'i', 'o', 'u', 'y']);
        let is_enough = |left: &&str| match pass.whole_word {
            true => left.is_empty(),
            false => left.chars().count() >= pass.keep && !is_blocked(left),
        };
        let rewritten = |(ending, replacement): &(String, String)| {
            Some(rest.strip_suffix(ending.as_str()).filter(is_enough)?.to_owned() + replacement)
        };
        let mut likely = pass.rewrites.iter().filter(|(ending, _)| ending.as_bytes().last() == rest.as_bytes().last());
        if let Some(shorter) = likely.find_map(rewritten) {
            word = shorter;
        }
    }
    word
}

pub(crate) fn stems(text: &str, language: Language) -> Vec<String> {
    words(text).map(|word| stem(&text[word], language)).collect()
}
