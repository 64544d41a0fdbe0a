//! The uses of a defined term in a text, in whatever case.
//!
//! Stems are made for search, and merge related words: poistenie and poistený, požar and požarni. A wrong link misleads
//! and a missing one does not, so the words must also differ by no more than a case ending.

use std::{cmp::Reverse, collections::HashMap, ops::Range};

use klauzula_search::{stem, words};
use klauzula_wording::{Clause, ClauseKind, Term, Wording};

const VOWELS: &str = "aáäeéěiíoóôuúůyý";
/// The consonants that a case ending can have, as in -ami, -ách, -ih, -ov, -ej, -ega, and the English plural.
const IN_ENDINGS: [&str; 8] = ["", "m", "ch", "h", "v", "j", "g", "s"];

pub(crate) struct Terms<'a> {
    wording: &'a Wording,
    /// The longest first.
    phrases: Vec<Phrase<'a>>,
    /// A wording repeats its words, so each is stemmed once.
    stems: HashMap<String, String>,
}

struct Phrase<'a> {
    /// Its place among the wording's terms.
    number: usize,
    words: Vec<Word>,
    clause: &'a str,
    section: Option<Clause<'a>>,
}

struct Word {
    range: Range<usize>,
    form: String,
    stem: String,
    /// What stands between it and the word before, without white space.
    gap: String,
}

impl<'a> Terms<'a> {
    pub(crate) fn new(wording: &'a Wording, defined: &'a [Term]) -> Self {
        let mut terms = Self { wording, phrases: Vec::new(), stems: HashMap::new() };
        for (number, term) in defined.iter().enumerate() {
            let (words, section) = (terms.words(&term.words), wording.clause(&term.clause).and_then(section_of));
            if !words.is_empty() {
                terms.phrases.push(Phrase { number, words, clause: &term.clause, section });
            }
        }
        terms.phrases.sort_by_key(|phrase| Reverse(phrase.words.len()));
        terms
    }

    /// Each use of a term in `text`, with the term's number. A term inside a longer one does not count.
    pub(crate) fn find(&mut self, text: &str) -> Vec<(Range<usize>, usize)> {
        let words = self.words(text);
        let (mut found, mut next) = (Vec::new(), 0);
        while next < words.len() {
            let term = self.phrases.iter().position(|phrase| phrase.starts(&words[next..]));
            let length = term.map_or(1, |term| self.phrases[term].words.len());
            found.extend(term.map(|term| (words[next].range.start..words[next + length - 1].range.end, term)));
            next += length;
        }
        found
    }

    /// The clause to link a term to from `clause`, and the term's place among the wording's: none inside the definition
    /// itself, and none from a section that has definitions of its own to another section's.
    pub(crate) fn definition(&self, term: usize, clause: Clause<'_>) -> Option<(&'a str, usize)> {
        let (phrase, section) = (self.phrases.get(term)?, section_of(clause));
        let is_inside = clause.upwards().any(|above| above.id() == phrase.clause);
        let is_borrowed = section.is_some() && phrase.section.is_some() && phrase.section != section;
        let has_own = || self.phrases.iter().any(|other| other.section == section);
        (!(is_inside || is_borrowed && has_own())).then_some((phrase.clause, phrase.number))
    }

    fn words(&mut self, text: &str) -> Vec<Word> {
        let (language, mut end) = (self.wording.language(), 0);
        let word = |range: Range<usize>| {
            let form = text[range.clone()].to_lowercase();
            let stem = self.stems.entry(form.clone()).or_insert_with(|| stem(&form, language)).clone();
            let gap = text[end..range.start].split_whitespace().collect();
            end = range.end;
            Word { range, form, stem, gap }
        };
        words(text).map(word).collect()
    }
}

impl Phrase<'_> {
    fn starts(&self, text: &[Word]) -> bool {
        let is_alike = |(index, (defined, other)): (usize, (&Word, &Word))| {
            defined.stem == other.stem
                && (index == 0 || defined.gap == other.gap)
                && !are_twins(&defined.form, &other.form)
        };
        if text.len() < self.words.len() || !self.words.iter().zip(text).enumerate().all(is_alike) {
            return false;
        }
        match (self.words.as_slice(), text) {
            ([defined], [other, rest @ ..]) if ends_in(&defined.form, &["ý", "ým"]) => is_noun(other, rest.first()),
            ([defined], [other, ..]) => inflects(&defined.form, &other.form),
            // Several stems in a row are evidence enough.
            _ => true,
        }
    }
}

fn ends_in(word: &str, endings: &[&str]) -> bool {
    endings.iter().any(|ending| word.ends_with(ending))
}

/// Whether two words of one stem differ by no more than a case ending.
fn inflects(one: &str, other: &str) -> bool {
    // Vowels come and go inside a word, as in zavarovalec and zavarovalca.
    let [ours, theirs] = [one, other].map(|word| word.chars().filter(|&c| !VOWELS.contains(c)).collect::<String>());
    let shared: usize = ours.chars().zip(theirs.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
    [ours, theirs].iter().all(|consonants| IN_ENDINGS.contains(&&consonants[shared..]))
}

/// Whether one is a verbal noun and the other its participle, as prerušenie and prerušenej are.
fn are_twins(one: &str, other: &str) -> bool {
    // A word that ends in its n or t, such as událost, is neither.
    let is_verbal_noun = |word: &str| Some("ií".contains(word.rsplit_once(['n', 't'])?.1.chars().next()?));
    let is_telling = |word| ends_in(word, &["ie", "í", "ím", "ý", "ým"]);
    (is_telling(one) || is_telling(other))
        && is_verbal_noun(one).zip(is_verbal_noun(other)).is_some_and(|(a, b)| a != b)
}

/// Whether an adjective stands for a person, as pojištěný does before a comma or "je", but not before "stroj".
fn is_noun(word: &Word, next: Option<&Word>) -> bool {
    ends_in(&word.form, &["ý", "ého", "ému", "ém", "om", "ým"])
        && next.is_none_or(|next| !next.gap.is_empty() || next.form.chars().count() <= 2)
}

fn section_of(clause: Clause<'_>) -> Option<Clause<'_>> {
    clause.upwards().last().filter(|top| top.kind() == ClauseKind::Section)
}

#[cfg(test)]
mod tests {
    use super::{are_twins, inflects};

    #[test]
    fn case_endings_count_and_derived_words_do_not() {
        for (one, other) in [("obrat", "obratom"), ("zavarovalec", "zavarovalca"), ("poistenie", "poistením")] {
            assert!(inflects(one, other) && !are_twins(one, other), "{other}");
        }
        assert!(!inflects("požar", "požarnega") && !are_twins("událostí", "událost"));
        for (one, other) in [("poistenie", "poisteného"), ("pojištěným", "pojištěním"), ("prerušením", "prerušenej")]
        {
            assert!(are_twins(one, other), "{other}");
        }
    }
}
