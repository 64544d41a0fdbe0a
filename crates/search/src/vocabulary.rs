//! Which words are known, and which known word was meant?

use std::collections::{BTreeMap, BTreeSet, HashMap};

use klauzula_values::Language;

use crate::stem::{fold, stem};

const SHORTEST_WITH_TYPO: usize = 4;
const MOST_COMPLETIONS: usize = 12;

/// The words of one language.
#[derive(Default)]
pub(crate) struct Vocabulary {
    /// Each word as printed, with its position in `forms`.
    printed: HashMap<String, usize>,
    pub(crate) forms: Vec<Form>,
    stems: BTreeMap<String, BTreeSet<usize>>,
}

pub(crate) struct Form {
    pub(crate) printed: String,
    pub(crate) folded: String,
    pub(crate) stem: String,
}

impl Vocabulary {
    /// Stems each distinct word once.
    pub(crate) fn learn(&mut self, word: &str, language: Language) -> usize {
        if let Some(known) = self.printed.get(word) {
            return *known;
        }
        let form = Form { printed: word.to_lowercase(), folded: fold(word), stem: stem(word, language) };
        self.stems.entry(form.stem.clone()).or_default().insert(self.forms.len());
        self.printed.insert(word.to_owned(), self.forms.len());
        self.forms.push(form);
        self.forms.len() - 1
    }

    pub(crate) fn stem_of(&self, printed: &str) -> Option<&str> {
        self.printed.get(printed).map(|form| self.forms[*form].stem.as_str())
    }

    pub(crate) fn has(&self, stem: &str) -> bool {
        self.stems.contains_key(stem)
    }

    /// Longer stems that begin with this one: derived words, or a word that is still being typed.
    pub(crate) fn completions<'a>(&'a self, stem: &'a str) -> impl Iterator<Item = &'a str> {
        let following = self.stems.range::<str, _>((std::ops::Bound::Excluded(stem), std::ops::Bound::Unbounded));
        following
            .map(|(longer, _)| longer.as_str())
            .take_while(move |longer| longer.starts_with(stem))
            .take(MOST_COMPLETIONS)
    }

    /// The stems of the words that are one typo away, as a whole or in their stem.
    pub(crate) fn corrections(&self, folded: &str, stem: &str) -> BTreeSet<&str> {
        let is_near = |typed: &str, known: &str| {
            typed.len() >= SHORTEST_WITH_TYPO && one_edit_apart(typed.as_bytes(), known.as_bytes())
        };
        let near = self.forms.iter().filter(|form| is_near(folded, &form.folded) || is_near(stem, &form.stem));
        near.map(|form| form.stem.as_str()).collect()
    }
}

/// One letter added, dropped, changed, or swapped with the next. It runs on every known word, so it allocates nothing.
pub(crate) fn one_edit_apart(one: &[u8], other: &[u8]) -> bool {
    let same = one.iter().zip(other).take_while(|(a, b)| a == b).count();
    match (&one[same..], &other[same..]) {
        ([a, b, rest @ ..], [c, d, others @ ..]) if (a, b) == (d, c) && rest == others => true,
        (one, other) => {
            one.get(1..) == Some(other)
                || other.get(1..) == Some(one)
                || (!one.is_empty() && one.get(1..) == other.get(1..))
        }
    }
}
