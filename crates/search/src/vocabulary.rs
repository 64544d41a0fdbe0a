//! The words that the wordings have, and the known words near one that was typed.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use klauzula_values::Language;

use serde::{Deserialize, Serialize};

use crate::{
    settings::SETTINGS,
    stem::{fold, root, stem},
};

const SHORTEST_WITH_TYPO: usize = 4;
const MOST_COMPLETIONS: usize = 12;
const SHORTEST_ROOT: usize = 4;
const SHORTEST_PART: usize = 5;

/// The words of one language.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Vocabulary {
    /// Each word as printed, with its position in `forms`.
    printed: HashMap<String, usize>,
    pub(crate) forms: Vec<Form>,
    stems: BTreeSet<String>,
    /// The stems of each root.
    roots: BTreeMap<String, BTreeSet<String>>,
}

#[derive(Serialize, Deserialize)]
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
        if self.stems.insert(form.stem.clone()) {
            self.roots.entry(root(&form.stem, language)).or_default().insert(form.stem.clone());
        }
        self.printed.insert(word.to_owned(), self.forms.len());
        self.forms.push(form);
        self.forms.len() - 1
    }

    pub(crate) fn stem_of(&self, printed: &str) -> Option<&str> {
        self.printed.get(printed).map(|form| self.forms[*form].stem.as_str())
    }

    pub(crate) fn has(&self, stem: &str) -> bool {
        self.stems.contains(stem)
    }

    /// Longer stems that begin with this one: derived words, or a word that is still being typed.
    pub(crate) fn completions<'a>(&'a self, stem: &'a str) -> impl Iterator<Item = &'a str> {
        let following = self.stems.range::<str, _>((std::ops::Bound::Excluded(stem), std::ops::Bound::Unbounded));
        following.map(String::as_str).take_while(move |longer| longer.starts_with(stem)).take(MOST_COMPLETIONS)
    }

    /// The other stems of the same root. A root that has none is tried without a verb's prefix.
    pub(crate) fn relatives(&self, stem: &str, language: Language) -> Vec<&str> {
        let root = root(stem, language);
        let bare = SETTINGS.verb_prefixes.split(' ').filter_map(|prefix| root.strip_prefix(prefix));
        let mut roots = [root.as_str()].into_iter().chain(bare).filter(|root| root.len() >= SHORTEST_ROOT);
        let family = roots.find_map(|root| self.roots.get(root)).into_iter().flatten();
        family.map(String::as_str).filter(|relative| *relative != stem).collect()
    }

    /// The last resort: stems that lie within this one or hold it, else those that start as it does.
    pub(crate) fn sharing_a_part(&self, stem: &str) -> Vec<&str> {
        let holds = |whole: &str, part: &str| part.len() >= SHORTEST_PART && whole.contains(part);
        let with = |test: &dyn Fn(&str) -> bool| -> Vec<&str> {
            self.stems.iter().map(String::as_str).filter(|known| test(known)).take(MOST_COMPLETIONS).collect()
        };
        let nested = with(&|known| holds(stem, known) || holds(known, stem));
        match stem.get(..SHORTEST_PART) {
            Some(start) if nested.is_empty() => with(&|known| known.starts_with(start)),
            _ => nested,
        }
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
