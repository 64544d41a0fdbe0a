//! A query's words, and the ways to find each. `script/query.js` is its twin.
//! Any string is a query: it has no operators but quotes.

use std::{collections::BTreeSet, ops::Range};

use klauzula_values::Language;

use crate::{
    Concept, Index, glossary,
    settings::{SETTINGS, lists},
    stem::{fold, stem, words},
    vocabulary::one_edit_apart,
};

const MOST_WORDS: usize = 32;
const SHORTEST_COMPLETED: usize = 5;
const SHORTEST_TYPED: usize = 3;

pub(crate) struct Word {
    /// In lower case.
    typed: String,
    pub(crate) folded: String,
    /// By language, in the order of `Language::ALL`.
    stems: Vec<String>,
    /// Which pair of quotes it stands in.
    phrase: Option<usize>,
}

/// One way to find some of the query's words in one language.
pub(crate) struct Way {
    pub(crate) language: Language,
    /// Stems that must stand side by side.
    pub(crate) stems: Vec<String>,
    /// The query's words that it accounts for.
    pub(crate) words: Range<usize>,
    route: Route,
}

#[derive(Clone, Copy)]
enum Route {
    Typed,
    Glossary,
    /// The same root, or a longer word.
    Related,
    /// A typo, or a part of a word.
    Guessed,
}

impl Way {
    pub(crate) fn weight(&self) -> f32 {
        match self.route {
            Route::Typed => 1.0,
            Route::Glossary => SETTINGS.weights.glossary,
            Route::Related => SETTINGS.weights.related,
            Route::Guessed => SETTINGS.weights.guessed,
        }
    }

    /// Whether it surely means what was typed.
    pub(crate) fn is_certain(&self) -> bool {
        matches!(self.route, Route::Typed | Route::Glossary)
    }
}

pub(crate) struct Query {
    pub(crate) words: Vec<Word>,
    /// A bit for each word that counts, and for each that is in quotes.
    pub(crate) counted: u32,
    pub(crate) quoted: u32,
    pub(crate) ways: Vec<Way>,
}

impl Word {
    pub(crate) fn stem(&self, language: Language) -> &String {
        &self.stems[language as usize]
    }
}

pub(crate) fn bits(words: Range<usize>) -> u32 {
    words.fold(0, |bits, word| bits | 1 << word)
}

impl Query {
    pub(crate) fn parse(text: &str, index: &Index) -> Self {
        let words = split(text);
        let with = |test: &dyn Fn(&Word) -> bool| {
            (0..words.len()).filter(|word| test(&words[*word])).fold(0, |bits, word| bits | 1 << word)
        };
        let meaningful = with(&|word| word.phrase.is_some() || !lists(&SETTINGS.stop_words, &word.folded));
        let counted = if meaningful == 0 { with(&|_| true) } else { meaningful };
        let quoted = with(&|word| word.phrase.is_some());
        let phrases = words.chunk_by(|one, next| one.phrase.is_some() && one.phrase == next.phrase);
        let lengths: Vec<usize> = phrases.map(<[_]>::len).collect();
        let (mut query, mut start) = (Self { counted, quoted, words, ways: Vec::new() }, 0);
        for length in lengths {
            if counted & 1 << start != 0 {
                query.add_direct(index, start..start + length);
            }
            start += length;
        }
        let translated = query.add_concepts(index);
        for position in (0..query.words.len()).filter(|position| counted & !quoted & 1 << position != 0) {
            query.add_near(index, position, translated & 1 << position != 0);
        }
        query
    }

    fn add_direct(&mut self, index: &Index, words: Range<usize>) {
        for (&language, vocabulary) in &index.contents.vocabularies {
            let stems: Vec<String> = self.words[words.clone()].iter().map(|word| word.stem(language).clone()).collect();
            if stems.iter().all(|stem| vocabulary.has(stem)) {
                self.ways.push(Way { language, stems, words: words.clone(), route: Route::Typed });
            }
        }
    }

    fn add_concept(&mut self, index: &Index, concept: &Concept, words: Range<usize>) {
        for (&language, vocabulary) in &index.contents.vocabularies {
            let present = concept.stems(language).iter().filter(|stems| stems.iter().all(|stem| vocabulary.has(stem)));
            let way = |stems| Way { language, stems, words: words.clone(), route: Route::Glossary };
            self.ways.extend(present.cloned().map(way));
        }
    }

    /// Follows each run of words that is a glossary term in any language. Returns the words that were.
    fn add_concepts(&mut self, index: &Index) -> u32 {
        let mut translated = 0;
        for concept in glossary() {
            let mut runs = BTreeSet::new();
            for &language in Language::ALL {
                for term in concept.stems(language) {
                    let is_term = |words: &[Word]| words.iter().map(|word| word.stem(language)).eq(term);
                    let starts = self.words.windows(term.len()).enumerate().filter(|(_, words)| is_term(words));
                    runs.extend(starts.map(|(start, _)| (start, start + term.len())));
                }
            }
            let typed = self.words.iter().enumerate().filter(|(_, word)| concept.ambiguous().contains(&word.typed));
            runs.extend(typed.map(|(position, _)| (position, position + 1)));
            // Words in quotes are wanted as they are.
            let quoted = self.quoted;
            for run in runs.into_iter().map(|(start, end)| start..end).filter(|run| bits(run.clone()) & quoted == 0) {
                translated |= bits(run.clone());
                self.add_concept(index, concept, run);
            }
        }
        translated
    }

    /// Adds words of the same root and longer ones. Only if no wording has the word: those one typo away and,
    /// failing all that, those that share a part with it.
    fn add_near(&mut self, index: &Index, position: usize, is_translated: bool) {
        let (word, vocabularies, before) = (&self.words[position], &index.contents.vocabularies, self.ways.len());
        let is_known =
            is_translated || vocabularies.iter().any(|(language, vocabulary)| vocabulary.has(word.stem(*language)));
        let way = |language, route| {
            move |stem: &str| Way { language, stems: vec![stem.to_owned()], words: position..position + 1, route }
        };
        for (&language, vocabulary) in vocabularies {
            let stem = word.stem(language);
            let mut related: BTreeSet<&str> = vocabulary.relatives(stem, language).into_iter().collect();
            if stem.len() >= if is_known { SHORTEST_COMPLETED } else { SHORTEST_TYPED } {
                related.extend(vocabulary.completions(stem));
            }
            let is_stranger =
                |other: &&str| SETTINGS.strangers.iter().any(|family| lists(family, stem) && lists(family, other));
            self.ways
                .extend(related.into_iter().filter(|other| !is_stranger(other)).map(way(language, Route::Related)));
            if !is_known {
                let corrections = vocabulary.corrections(&word.folded, stem).into_iter();
                self.ways.extend(corrections.filter(|other| !is_stranger(other)).map(way(language, Route::Guessed)));
            }
        }
        if !is_known && self.ways.len() == before {
            for (&language, vocabulary) in vocabularies {
                let sharing = vocabulary.sharing_a_part(word.stem(language));
                self.ways.extend(sharing.into_iter().map(way(language, Route::Guessed)));
            }
        }
        let is_misspelt = |concept: &&Concept| {
            Language::ALL.iter().any(|&language| {
                let typed = word.stem(language);
                let is_near = |term: &Vec<String>| matches!(&term[..], [stem] if one_edit_apart(typed.as_bytes(), stem.as_bytes()));
                typed.len() > SHORTEST_COMPLETED && concept.stems(language).iter().any(is_near)
            })
        };
        for concept in glossary().iter().filter(|_| !is_known).filter(is_misspelt).collect::<Vec<_>>() {
            self.add_concept(index, concept, position..position + 1);
        }
    }
}

/// A quote that is never closed is no quote.
fn split(text: &str) -> Vec<Word> {
    let parts: Vec<&str> = text.split(['"', '„', '“', '”', '»', '«']).collect();
    let mut found = Vec::new();
    for (number, part) in parts.iter().enumerate() {
        let phrase = (number % 2 == 1 && number + 1 < parts.len()).then_some(number);
        let word = |range: Range<usize>| {
            let (typed, folded) = (part[range.clone()].to_lowercase(), fold(&part[range]));
            let stems = Language::ALL.iter().map(|language| stem(&folded, *language)).collect();
            Word { typed, folded, stems, phrase }
        };
        found.extend(words(part).map(word).filter(|word| !word.folded.is_empty()).take(MOST_WORDS - found.len()));
    }
    found
}
