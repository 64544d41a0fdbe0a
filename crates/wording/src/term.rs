//! The words that a wording defines, each with its clause.

use std::collections::HashSet;

use crate::{Clause, Paragraph, Wording, metadata::PREAMBLE};

/// A longer bold run is a stressed sentence.
const LONGEST_TERM: usize = 8;
/// How many words may part a term from the verb that defines it.
const REACH: usize = 8;
/// These define only what opens the sentence.
const COPULAS: [&str; 11] =
    ["je", "sú", "jsou", "so", "sta", "is", "are", "predstavuje", "představuje", "predstavlja", "includes"];
/// The beginnings of verbs that define wherever the term stands.
const DEFINING_VERBS: [&str; 8] = ["rozumie", "rozumej", "rozumí", "považuj", "znamen", "šteje", "pomeni", "mean"];
/// The beginnings of the words that title a list of definitions.
const GLOSSARY_TITLES: [&str; 6] = ["pojm", "pojem", "defin", "izraz", "výklad", "interpretation"];

/// A word or phrase that a wording defines.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// As the definition prints it, and so not always in the nominative: "Hrubým ziskom".
    pub words: String,
    /// The id of the clause that defines it, or `preamble`.
    pub clause: String,
}

impl Wording {
    /// The terms that it defines, in document order, each with its first definition.
    ///
    /// A term is a bold run that its sentence defines, or words of a paragraph's title that a sentence below defines.
    pub fn terms(&self) -> Vec<Term> {
        let mut terms = Vec::new();
        let mut seen: HashSet<String> = self.metadata.not_terms.iter().map(|words| words.to_lowercase()).collect();
        let mut add = |phrase: &str, clause: &str| {
            for words in alternatives(phrase).filter(|words| seen.insert(words.to_lowercase())) {
                terms.push(Term { words: words.to_owned(), clause: clause.to_owned() });
            }
        };
        for paragraph in self.preamble() {
            bold_terms(paragraph, || false).for_each(|phrase| add(phrase, PREAMBLE));
        }
        for clause in self.clauses() {
            if let Some(title) = item_title(clause).filter(|_| is_in_glossary(clause)) {
                add(title, clause.id());
            }
            let title = item_title(clause).or_else(|| clause.parent().and_then(item_title));
            for paragraph in clause.opening().iter().chain(clause.closing()) {
                bold_terms(paragraph, || is_in_glossary(clause)).for_each(|phrase| add(phrase, clause.id()));
                if let Some((title, run)) = title.zip(paragraph.runs().first()) {
                    title_terms(title, &run.text).iter().for_each(|phrase| add(phrase, clause.id()));
                }
            }
        }
        terms
    }
}

fn item_title(clause: Clause<'_>) -> Option<&str> {
    clause.title().filter(|_| !clause.is_headed())
}

fn is_in_glossary(clause: Clause<'_>) -> bool {
    let title = clause.article().and_then(Clause::title).unwrap_or_default().to_lowercase();
    title.split_whitespace().any(|word| GLOSSARY_TITLES.iter().any(|start| word.starts_with(start)))
}

/// "Povodňou, záplavou" names two terms.
fn alternatives(phrase: &str) -> impl Iterator<Item = &str> {
    let parts = phrase.split([',', '(', ')']).map(|part| part.trim_matches(|c: char| !c.is_alphanumeric()));
    parts.filter(|part| part.chars().any(char::is_alphabetic))
}

fn bold_terms(paragraph: &Paragraph, is_in_glossary: impl Fn() -> bool) -> impl Iterator<Item = &str> {
    let runs = paragraph.runs();
    let text_at = |index: Option<usize>| index.and_then(|index| runs.get(index)).map_or("", |run| run.text.trim());
    let bold = runs.iter().enumerate().filter(|(_, run)| run.bold);
    bold.filter_map(move |(index, run)| {
        let (before, phrase, after) = (text_at(index.checked_sub(1)), run.text.trim(), text_at(Some(index + 1)));
        let is_quoted = before.ends_with(['„', '“', '"', '»', '‚', '‘']) || phrase.starts_with(['„', '“', '"', '»']);
        let opens_sentence = before.is_empty() || before.ends_with(['.', ';']);
        let is_defined = if opens_sentence {
            after.starts_with(['-', '–', '—'])
                || first_words(after, REACH).any(|word| COPULAS.contains(&word) || is_defining(word))
                || (!after.is_empty() && is_in_glossary())
        } else {
            first_words(after, 2).any(is_defining)
        };
        ((is_quoted || is_defined) && phrase.split_whitespace().count() <= LONGEST_TERM).then_some(phrase)
    })
}

/// What `text` defines among the words of `title`: "Talna voda je…", "Za visoko vodo se šteje…".
fn title_terms(title: &str, text: &str) -> Vec<String> {
    let words: Vec<_> = first_words(text, REACH).collect();
    let (words, is_verb): (_, fn(&str) -> bool) = match words.as_slice() {
        ["Za", rest @ ..] => (rest, is_defining),
        all => (all, |word| COPULAS.contains(&word) || is_defining(word)),
    };
    let Some(verb) = words.iter().position(|word| is_verb(word)) else { return Vec::new() };
    let title = title.to_lowercase();
    let is_in_title = |word: &&str| {
        let word = word.to_lowercase();
        // The last letter may be a case ending.
        let stem = word.strip_suffix(char::is_alphabetic).unwrap_or(&word);
        stem.len() > 2 && title.split(|c: char| !c.is_alphabetic()).any(|titled| titled.starts_with(stem))
    };
    if !words.first().is_some_and(is_in_title) {
        return Vec::new();
    }
    words[..verb].split(|word| !is_in_title(word)).filter(|run| !run.is_empty()).map(|run| run.join(" ")).collect()
}

fn is_defining(word: &str) -> bool {
    DEFINING_VERBS.iter().any(|start| word.starts_with(start))
}

/// At most `count` words, and none past the end of the sentence.
fn first_words(text: &str, count: usize) -> impl Iterator<Item = &str> {
    let sentence = text.split(['.', ';']).next().unwrap_or_default();
    sentence.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(count)
}
