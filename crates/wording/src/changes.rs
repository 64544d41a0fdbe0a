//! What became of each clause in a revision?
//!
//! Clauses are paired by their words first, since a new paragraph shifts every number after it.

use std::cmp::Reverse;

use crate::{Clause, Wording, text::squeezed};

/// In thousandths: two clauses with fewer words in common are not one clause reworded.
const LEAST_LIKENESS: usize = 500;

/// One clause that differs between two wordings.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Its id and its own words in the old wording, unless it was added.
    pub old: Option<(String, String)>,
    /// Its id and its own words in the new wording, unless it was removed.
    pub new: Option<(String, String)>,
}

impl Change {
    /// `added`, `removed`, or `renumbered`, `reworded` or both.
    pub fn kinds(&self) -> Vec<&'static str> {
        match (&self.old, &self.new) {
            (None, _) => vec!["added"],
            (_, None) => vec!["removed"],
            (Some(old), Some(new)) => [(old.0 != new.0, "renumbered"), (old.1 != new.1, "reworded")]
                .iter()
                .filter(|kind| kind.0)
                .map(|kind| kind.1)
                .collect(),
        }
    }
}

struct Side<'a> {
    clause: Clause<'a>,
    text: String,
    /// Sorted, in lower case. A clause without words of its own is known by those below it.
    words: Vec<String>,
}

fn sides(wording: &Wording) -> Vec<Side<'_>> {
    let side = |clause: Clause<'_>| {
        let text = squeezed(&[clause.title().unwrap_or_default(), &clause.own_text()].join(" "));
        let known_by = if text.is_empty() { clause.text() } else { text.clone() }.to_lowercase();
        let mut words: Vec<String> =
            known_by.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(Into::into).collect();
        words.sort();
        (text, words)
    };
    wording
        .clauses()
        .zip(wording.clauses().map(side))
        .map(|(clause, (text, words))| Side { clause, text, words })
        .collect()
}

/// The share of their words that two clauses have in common, in thousandths.
fn likeness(one: &Side<'_>, other: &Side<'_>) -> usize {
    let (mut rest, mut common) = (other.words.iter().peekable(), 0);
    for word in &one.words {
        while rest.next_if(|next| *next < word).is_some() {}
        common += usize::from(rest.next_if_eq(&word).is_some());
    }
    (2000 * common).checked_div(one.words.len() + other.words.len()).unwrap_or(1000)
}

/// For each old clause, the position of the new one that it became.
fn pair(old: &[Side<'_>], new: &[Side<'_>]) -> Vec<Option<usize>> {
    let mut candidates = Vec::new();
    for (from, one) in old.iter().enumerate() {
        for (to, other) in new.iter().enumerate() {
            let own = likeness(one, other);
            if own >= LEAST_LIKENESS && one.clause.is_headed() == other.clause.is_headed() {
                // Among equals, the clause under the same lead-in wins, and then the one with the same number.
                let parents = one.clause.parent().zip(other.clause.parent());
                let context =
                    parents.map_or(1000, |(above, other)| likeness(&old[above.position()], &new[other.position()]));
                candidates.push((
                    Reverse(own + context / 5 + 10 * usize::from(one.clause.id() == other.clause.id())),
                    from,
                    to,
                ));
            }
        }
    }
    candidates.sort_unstable();
    let (mut became, mut is_taken) = (vec![None; old.len()], vec![false; new.len()]);
    for (_, from, to) in candidates {
        if became[from].is_none() && !std::mem::replace(&mut is_taken[to], true) {
            became[from] = Some(to);
        }
    }
    // What is left in the same place on both sides was written anew.
    for (from, one) in old.iter().enumerate() {
        let place = |clause: Clause<'_>| clause.id().rsplit('.').next().map(str::to_owned);
        let parent = one.clause.parent().map(|above| became[above.position()]);
        let is_successor = |to: &usize| {
            !is_taken[*to]
                && place(new[*to].clause) == place(one.clause)
                && parent == new[*to].clause.parent().map(|above| Some(above.position()))
        };
        if let Some(to) = (0..new.len()).filter(|_| became[from].is_none()).find(is_successor) {
            (became[from], is_taken[to]) = (Some(to), true);
        }
    }
    became
}

impl Wording {
    /// Every clause that was added, removed, renumbered or reworded in `revised`, in the order of the text.
    pub fn changes(&self, revised: &Self) -> Vec<Change> {
        let (old, new) = (sides(self), sides(revised));
        let became = pair(&old, &new);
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
        let added = (0..new.len()).filter(|to| !became.contains(&Some(*to)));
        changes.extend(added.map(|to| (Some(to), Change { old: None, new: Some(known(&new[to])) })));
        changes.sort_by_key(|(place, _)| *place);
        changes.into_iter().map(|(_, change)| change).filter(|change| change.old != change.new).collect()
    }
}
