//! The order of the hits. `script/rank.js` is its twin, and must change with it.
//!
//! BM25 scores each word in a clause's own words and in its everyday ones. The sum counts for as much of the query as
//! the clause holds, a rare word being more of the query than a common one.

use std::collections::BTreeMap;

use crate::{
    Index,
    entry::ancestors,
    index::Zone,
    query::{Query, bits},
    settings::SETTINGS,
};

/// With this many clauses that hold every word, those that hold only some are left out, unless they are as good.
const ENOUGH: usize = 3;

/// By entry.
pub(crate) type Matches = BTreeMap<usize, Match>;

/// How one clause matches. Each `u32` has a bit for each word of the query.
#[derive(Default)]
pub(crate) struct Match {
    /// The best score of each word: in what is printed, and in the everyday words.
    scores: Vec<[f32; 2]>,
    bonus: f32,
    found: u32,
    /// Found in the clause's own words, title or everyday words.
    own: u32,
    /// Found in the wording's text: the clause's own, its lead-in's or its sub-clauses'.
    pub(crate) printed: u32,
}

impl Match {
    fn relevance(&self) -> f32 {
        self.scores.iter().flatten().sum::<f32>() + self.bonus
    }
}

impl Index {
    pub(crate) fn matches(&self, query: &Query) -> Matches {
        let weights = &SETTINGS.weights;
        let zones = [
            (Zone::Own, weights.own),
            (Zone::Title, weights.title),
            (Zone::Everyday, weights.everyday),
            (Zone::Above, weights.above),
            (Zone::Below, weights.below),
            (Zone::EverydayAbove, weights.everyday_above),
        ];
        let mut matches = Matches::new();
        for way in &query.ways {
            let words = bits(way.words.clone());
            for (zone, weight) in zones {
                let is_everyday = matches!(zone, Zone::Everyday | Zone::EverydayAbove);
                let is_own = matches!(zone, Zone::Own | Zone::Title | Zone::Everyday);
                // A phrase lies within one clause, and words in quotes are wanted as printed.
                if (way.stems.len() > 1 && !is_own) || (is_everyday && words & query.quoted != 0) {
                    continue;
                }
                self.find(zone, way.language, &way.stems, |entry, score| {
                    let found = matches
                        .entry(entry)
                        .or_insert_with(|| Match { scores: vec![[0.0; 2]; query.words.len()], ..Match::default() });
                    let is_foreign = way.language != self.contents.entries[entry].language;
                    let factor = way.weight() * if is_foreign { weights.foreign } else { 1.0 };
                    let share = score * weight * factor / way.words.len() as f32;
                    for best in &mut found.scores[way.words.clone()] {
                        best[usize::from(is_everyday)] = best[usize::from(is_everyday)].max(share);
                    }
                    found.found |= words;
                    found.own |= if is_own { words } else { 0 };
                    found.printed |= if is_everyday || !way.is_certain() { 0 } else { words };
                });
            }
        }
        self.reward_typed_words(query, &mut matches);
        matches
    }

    /// Adds to the clauses that have the very forms that were typed, or two of the words side by side.
    fn reward_typed_words(&self, query: &Query, matches: &mut Matches) {
        let weights = &SETTINGS.weights;
        for (&language, vocabulary) in &self.contents.vocabularies {
            let mut reward = |zone, words: &[String], weight: f32| {
                self.find(zone, language, words, |entry, score| {
                    if let Some(found) = matches.get_mut(&entry) {
                        found.bonus += score * weight;
                    }
                });
            };
            for (_, word) in query.words.iter().enumerate().filter(|(position, _)| query.counted & 1 << position != 0) {
                reward(Zone::Exact, std::slice::from_ref(&word.folded), weights.exact);
            }
            for (position, pair) in query.words.windows(2).enumerate() {
                let stems = [pair[0].stem(language).clone(), pair[1].stem(language).clone()];
                if query.counted & bits(position..position + 2) != 0 && stems.iter().all(|stem| vocabulary.has(stem)) {
                    reward(Zone::Own, &stems, weights.adjacent);
                    reward(Zone::Title, &stems, weights.adjacent);
                    reward(Zone::Everyday, &stems, weights.everyday_adjacent);
                }
            }
        }
    }

    pub(crate) fn rank(&self, query: &Query, matches: &Matches) -> Vec<(usize, f32)> {
        let entries = &self.contents.entries;
        let mut shadowed = vec![false; entries.len()];
        // The relevance of each sub-clause that matches.
        let mut below: BTreeMap<usize, Vec<f32>> = BTreeMap::new();
        // A clause gives way to a sub-clause that holds as much, unless it has all of that in its own words.
        for (entry, found) in matches.iter().filter(|(_, found)| found.own != 0) {
            for above in ancestors(entries, *entry) {
                let holds_less = |outer: &Match| {
                    outer.found & !found.found == 0 && outer.own & query.counted != outer.found & query.counted
                };
                shadowed[above] |= matches.get(&above).is_some_and(holds_less);
                below.entry(above).or_default().push(found.relevance());
            }
        }
        let rarities = self.rarities(query, matches);
        let rarity_of = |words: u32| -> f32 {
            rarities.iter().enumerate().filter(|(word, _)| words & 1 << word != 0).map(|(_, rarity)| rarity).sum()
        };
        let is_whole = |entry: usize| matches[&entry].found & query.counted == query.counted;
        let mut ranked = Vec::new();
        for (&entry, found) in matches {
            let points = below.get(&entry).map_or(&[][..], Vec::as_slice);
            // Without a word of its own, it answers only by joining words that lie in different points below it.
            let joins_points = query.counted.count_ones() > 1
                && points.len() > 1
                && is_whole(entry)
                && ancestors(entries, entry).next().is_some();
            if !shadowed[entry] && found.found & query.quoted == query.quoted && (found.own != 0 || joins_points) {
                let share = rarity_of(found.found & query.counted) / rarity_of(query.counted);
                let relevance =
                    if found.own == 0 { points.iter().copied().fold(0.0, f32::max) } else { found.relevance() };
                ranked.push((entry, relevance * share));
            }
        }
        ranked.sort_by(|one, other| other.1.total_cmp(&one.1));
        if let Some(last_needed) = ranked.iter().filter(|(entry, _)| is_whole(*entry)).nth(ENOUGH - 1).copied() {
            ranked.retain(|(entry, score)| is_whole(*entry) || *score > last_needed.1);
        }
        ranked
    }

    /// How much each word tells clauses apart. One that no clause has tells nothing.
    fn rarities(&self, query: &Query, matches: &Matches) -> Vec<f32> {
        let rarity = |word: usize| match matches.values().filter(|found| found.own & 1 << word != 0).count() {
            0 => 0.0,
            count => (1.0 + self.contents.entries.len() as f32 / count as f32).ln(),
        };
        (0..query.words.len()).map(rarity).collect()
    }
}
