//! What became of each clause in a revision.
//!
//! Clauses are paired by their words first, since a new paragraph shifts every number after it.

use std::{
    cmp::Reverse,
    collections::{HashMap, HashSet},
};

use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::{Clause, Wording, text::squeezed};

/// The likeness of two clauses with the same words, or with none.
const ALIKE: usize = 1000;
/// Two clauses with fewer words in common are not one clause reworded.
const LEAST_LIKENESS: usize = 500;
/// That of the same words, under the same lead-in, with the same number.
const BEST_SCORE: usize = 1210;
/// So many of a clause's words find what it may have become, each in so many clauses on either side of its place.
const RAREST: usize = 24;
const NEAREST: usize = 8;
/// Words in a clause.
const LONG: usize = 2000;

/// One clause that differs between two wordings.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Its id and its own words in the old wording, unless it was added.
    pub old: Option<(String, String)>,
    /// Its id and its own words in the new wording, unless it was removed.
    pub new: Option<(String, String)>,
}

/// What became of a run of words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// They are on both sides.
    Kept(String),
    /// They are in the old wording only.
    Removed(String),
    /// They are in the new wording only.
    Added(String),
}

impl Change {
    /// The words of both sides, in order.
    #[doc(hidden)]
    pub fn edits(&self) -> Vec<Edit> {
        let [before, after] = [&self.old, &self.new]
            .map(|side| side.iter().flat_map(|(_, text)| text.split_whitespace()).collect::<Vec<_>>());
        let mut edits = Vec::new();
        for operation in capture_diff_slices(Algorithm::Myers, &before, &after) {
            let (tag, old, new) = operation.as_tag_tuple();
            let (old, new) = (before[old].join(" "), after[new].join(" "));
            match tag {
                DiffTag::Equal => edits.push(Edit::Kept(old)),
                DiffTag::Delete => edits.push(Edit::Removed(old)),
                DiffTag::Insert => edits.push(Edit::Added(new)),
                DiffTag::Replace => edits.extend([Edit::Removed(old), Edit::Added(new)]),
            }
        }
        edits
    }

    /// `added`, `removed`, or `renumbered`, `reworded` or both.
    pub fn kinds(&self) -> Vec<&'static str> {
        match (&self.old, &self.new) {
            (None, _) => vec!["added"],
            (_, None) => vec!["removed"],
            (Some((from, before)), Some((to, after))) => {
                let kinds = [(from != to).then_some("renumbered"), (before != after).then_some("reworded")];
                kinds.into_iter().flatten().collect()
            }
        }
    }
}

struct Side<'a> {
    clause: Clause<'a>,
    text: String,
    /// Sorted, in lower case. A clause without words of its own is known by those below it.
    words: Vec<String>,
}

impl<'a> Side<'a> {
    fn of(clause: Clause<'a>) -> Self {
        let text = squeezed(&[clause.title().unwrap_or_default(), &clause.own_text()].join(" "));
        let known_by = if text.is_empty() { clause.text() } else { text.clone() }.to_lowercase();
        let mut words: Vec<String> =
            known_by.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(Into::into).collect();
        words.sort();
        Self { clause, text, words }
    }
}

/// The share of their words that two clauses have in common, in thousandths.
fn likeness(one: &Side<'_>, other: &Side<'_>) -> usize {
    let (mut rest, mut common) = (other.words.iter().peekable(), 0);
    for word in &one.words {
        while rest.next_if(|next| *next < word).is_some() {}
        common += usize::from(rest.next_if_eq(&word).is_some());
    }
    (2 * ALIKE * common).checked_div(one.words.len() + other.words.len()).unwrap_or(ALIKE)
}

/// How well two clauses pair. Among equals, the one under the same lead-in wins, and then the one with the same number.
fn score(old: &[Side<'_>], new: &[Side<'_>], (from, to): (usize, usize)) -> Option<usize> {
    let (one, other) = (&old[from], &new[to]);
    let alone = likeness(one, other);
    if alone < LEAST_LIKENESS || one.clause.is_headed() != other.clause.is_headed() {
        return None;
    }
    let parents = one.clause.parent().zip(other.clause.parent());
    let context = parents.map_or(ALIKE, |(above, other)| {
        let (above, other) = (&old[above.position()], &new[other.position()]);
        // A long article without words of its own is known by all its paragraphs, which would be read once for each.
        if above.words.len() > LONG {
            ALIKE * usize::from(above.clause.id() == other.clause.id())
        } else {
            likeness(above, other)
        }
    });
    Some(alone + context / 5 + 10 * usize::from(one.clause.id() == other.clause.id()))
}

/// The new clauses worth comparing with `one`: for each of its rarest words, the nearest that have it.
fn candidates(one: &Side<'_>, near: usize, holders: &HashMap<&str, Vec<usize>>) -> Vec<usize> {
    let mut lists: Vec<&Vec<usize>> = distinct_words(one).filter_map(|word| holders.get(word)).collect();
    lists.sort_by_key(|list| list.len());
    let mut found = Vec::new();
    for list in lists.into_iter().take(RAREST) {
        let middle = list.partition_point(|position| *position < near);
        found.extend_from_slice(&list[middle.saturating_sub(NEAREST)..list.len().min(middle + NEAREST)]);
    }
    found.sort_unstable();
    found.dedup();
    found
}

/// A clause without words gives the empty word, so that it meets the others without any.
fn distinct_words<'a>(side: &'a Side<'_>) -> impl Iterator<Item = &'a str> {
    side.words.chunk_by(|one, next| one == next).map(|same| same[0].as_str()).chain(side.words.is_empty().then_some(""))
}

/// For each old clause, the position of the new one that it became.
fn pair(old: &[Side<'_>], new: &[Side<'_>], revised: &Wording) -> Vec<Option<usize>> {
    let (mut became, mut is_taken) = (vec![None; old.len()], vec![false; new.len()]);
    // Most clauses are as they were, and nothing can pair better.
    for (from, one) in old.iter().enumerate() {
        let to = revised.clause(one.clause.id()).map(Clause::position);
        if let Some(to) = to.filter(|to| score(old, new, (from, *to)) == Some(BEST_SCORE)) {
            (became[from], is_taken[to]) = (Some(to), true);
        }
    }
    let mut holders: HashMap<&str, Vec<usize>> = HashMap::new();
    for (to, other) in new.iter().enumerate().filter(|(to, _)| !is_taken[*to]) {
        distinct_words(other).for_each(|word| holders.entry(word).or_default().push(to));
    }
    let mut scored = Vec::new();
    for (from, one) in old.iter().enumerate().filter(|(from, _)| became[*from].is_none()) {
        for to in candidates(one, from * new.len() / old.len(), &holders) {
            scored.extend(score(old, new, (from, to)).map(|score| (Reverse(score), from, to)));
        }
    }
    scored.sort_unstable();
    for (_, from, to) in scored {
        if became[from].is_none() && !std::mem::replace(&mut is_taken[to], true) {
            became[from] = Some(to);
        }
    }
    // What is left in the same place on both sides was written anew.
    let number = |clause: Clause<'_>| clause.id().rsplit('.').next().map(str::to_owned);
    let left = new.iter().enumerate().rev().filter(|(to, _)| !is_taken[*to]);
    let mut places: HashMap<_, usize> = left
        .map(|(to, side)| ((side.clause.parent().map(|above| Some(above.position())), number(side.clause)), to))
        .collect();
    for (from, one) in old.iter().enumerate() {
        if became[from].is_none() {
            became[from] =
                places.remove(&(one.clause.parent().map(|above| became[above.position()]), number(one.clause)));
        }
    }
    became
}

impl Wording {
    /// Every clause that was added, removed, renumbered or reworded in `revised`, in the order of the text.
    pub fn changes(&self, revised: &Self) -> Vec<Change> {
        let [old, new] = [self, revised].map(|wording| wording.clauses().map(Side::of).collect::<Vec<_>>());
        let became = pair(&old, &new, revised);
        let known = |side: &Side<'_>| (side.clause.id().to_owned(), side.text.clone());
        let preamble = |wording: &Self| {
            let text = squeezed(&wording.preamble().iter().map(ToString::to_string).collect::<Vec<_>>().join(" "));
            (!text.is_empty()).then(|| (crate::metadata::PREAMBLE.to_owned(), text))
        };
        let mut changes = vec![(None, Change { old: preamble(self), new: preamble(revised) })];
        let mut place = None;
        for (side, to) in old.iter().zip(&became) {
            // A removed clause is listed after the last one that stayed.
            place = to.or(place);
            changes.push((place, Change { old: Some(known(side)), new: to.map(|to| known(&new[to])) }));
        }
        let taken: HashSet<usize> = became.iter().flatten().copied().collect();
        let added = (0..new.len()).filter(|to| !taken.contains(to));
        changes.extend(added.map(|to| (Some(to), Change { old: None, new: Some(known(&new[to])) })));
        changes.sort_by_key(|(place, _)| *place);
        changes.into_iter().map(|(_, change)| change).filter(|change| change.old != change.new).collect()
    }
}
