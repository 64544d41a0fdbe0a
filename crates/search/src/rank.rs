//! Which clauses come first?
//!
//! Those that hold every word as typed; then those that hold every word by way of the glossary, a typo or a longer
//! word; then, if those are few, the ones that hold some. Within a tier BM25 decides.

use std::collections::BTreeMap;

use crate::{
    Answer, Hit, Index, citation,
    entry::ancestors,
    index::Zone,
    query::{Query, Way, bits},
    settings::SETTINGS,
    snippet,
    stem::{fold, stem, words},
};

/// With this many clauses that hold every word, those that hold only some are left out.
const ENOUGH: usize = 3;

/// How one clause matches. Each `u32` has a bit for each word of the query.
#[derive(Default)]
struct Match {
    /// The best score of each word.
    scores: Vec<f32>,
    bonus: f32,
    found: u32,
    direct: u32,
    /// Found in the clause's own words or title.
    own: u32,
}

impl Index {
    /// The clauses that answer `query`: words, phrases in quotes, or a citation.
    pub fn search(&self, query: &str, limit: usize) -> Answer {
        let cited = self.cited(query);
        if !cited.is_empty() {
            return Answer {
                hits: cited.into_iter().take(limit).map(|(entry, score)| self.hit(entry, score, &[])).collect(),
                suggestion: None,
            };
        }
        let query = Query::parse(query, self);
        let ranked = self.rank(&query);
        let suggestion = if ranked.is_empty() { snippet::suggestion(self, &query) } else { None };
        Answer {
            hits: ranked.into_iter().take(limit).map(|(entry, score)| self.hit(entry, score, &query.ways)).collect(),
            suggestion,
        }
    }

    pub(crate) fn matches_nothing(&self, query: &str) -> bool {
        self.rank(&Query::parse(query, self)).is_empty()
    }

    fn hit(&self, position: usize, score: f32, ways: &[Way]) -> Hit {
        let entry = &self.entries[position];
        let (snippet, marks) = snippet::snippet(self, position, ways);
        let (wording, title) = (self.wordings[entry.wording].clone(), entry.article_title.clone());
        Hit { wording, clause: entry.clause.clone(), citation: entry.citation.clone(), title, snippet, marks, score }
    }

    /// A wording that cites in the query's own words comes first.
    fn cited(&self, query: &str) -> Vec<(usize, f32)> {
        let named = query.split_once(':').filter(|(wording, _)| self.wordings.iter().any(|id| id == wording.trim()));
        let query = named.map_or(query, |(_, clause)| clause);
        let Some(id) = citation::cited_id(query) else { return Vec::new() };
        let letters = |text: &str| fold(text).replace(|c: char| !c.is_alphanumeric(), "");
        let mut found = Vec::new();
        for (position, entry) in self.entries.iter().enumerate() {
            let is_meant = named.is_none_or(|(wording, _)| wording.trim() == self.wordings[entry.wording]);
            if let Some(fit) = citation::fit(&id, &entry.clause).filter(|_| is_meant) {
                let is_own_word =
                    |word: &str| word.len() > 4 && self.vocabularies[&entry.language].has(&stem(word, entry.language));
                let is_own_style = letters(&entry.citation).ends_with(&letters(query))
                    || words(query).any(|word| is_own_word(&fold(&query[word])));
                found.push((position, 300.0 + f32::from(fit) + if is_own_style { 2.0 } else { 0.0 }));
            }
        }
        found.sort_by(|one, other| other.1.total_cmp(&one.1));
        found
    }

    fn matches(&self, query: &Query) -> BTreeMap<usize, Match> {
        let weights = &SETTINGS.weights;
        let zones = [
            (Zone::Own, weights.own),
            (Zone::Title, weights.title),
            (Zone::Above, weights.above),
            (Zone::Below, weights.below),
        ];
        let mut matches: BTreeMap<usize, Match> = BTreeMap::new();
        for way in &query.ways {
            let (words, factor) = (bits(way.words.clone()), if way.is_direct { 1.0 } else { weights.inexact });
            // A phrase lies within one clause.
            for (zone, weight) in zones.into_iter().take(if way.stems.len() > 1 { 2 } else { 4 }) {
                self.find(zone, way.language, &way.stems, |entry, score| {
                    let found = matches
                        .entry(entry)
                        .or_insert_with(|| Match { scores: vec![0.0; query.words.len()], ..Match::default() });
                    let share = score * weight * factor / way.words.len() as f32;
                    found.scores[way.words.clone()].iter_mut().for_each(|best| *best = best.max(share));
                    found.found |= words;
                    found.direct |= if way.is_direct { words } else { 0 };
                    found.own |= if matches!(zone, Zone::Own | Zone::Title) { words } else { 0 };
                });
            }
        }
        for &language in self.vocabularies.keys() {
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
            for pair in query.words.windows(2) {
                let stems = [pair[0].stem(language).clone(), pair[1].stem(language).clone()];
                reward(Zone::Own, &stems, weights.adjacent);
                reward(Zone::Title, &stems, weights.adjacent);
            }
        }
        matches
    }

    fn rank(&self, query: &Query) -> Vec<(usize, f32)> {
        let matches = self.matches(query);
        let mut shadowed = vec![false; self.entries.len()];
        // A clause gives way to a sub-clause that holds as much, unless it has all of that in its own words.
        for (entry, found) in matches.iter().filter(|(_, found)| found.own != 0) {
            for above in ancestors(&self.entries, *entry) {
                let holds_less = |outer: &Match| {
                    outer.found & !found.found == 0 && outer.own & query.counted != outer.found & query.counted
                };
                shadowed[above] |= matches.get(&above).is_some_and(holds_less);
            }
        }
        let mut ranked = Vec::new();
        for (&entry, found) in
            matches.iter().filter(|(entry, found)| !shadowed[**entry] && found.found & query.quoted == query.quoted)
        {
            let has_all = |words: u32| words & query.counted == query.counted;
            let tier = u8::from(has_all(found.found)) + u8::from(has_all(found.direct));
            // Without a word of its own, it answers only by joining words that lie in different points below it.
            let joins_points = tier > 0 && query.counted.count_ones() > 1 && self.joins_points(entry, &matches);
            if found.own != 0 || joins_points {
                let share = (found.found & query.counted).count_ones() as f32 / query.counted.count_ones() as f32;
                let relevance =
                    (found.scores.iter().sum::<f32>() + found.bonus) * share * if found.own == 0 { 0.5 } else { 1.0 };
                ranked.push((entry, 100.0 * (f32::from(tier) + relevance / (relevance + 20.0))));
            }
        }
        ranked.sort_by(|one, other| other.1.total_cmp(&one.1));
        let whole = ranked.partition_point(|(_, score)| *score >= 100.0);
        ranked.truncate(if whole >= ENOUGH { whole } else { usize::MAX });
        ranked
    }

    fn joins_points(&self, entry: usize, matches: &BTreeMap<usize, Match>) -> bool {
        let below = matches
            .range(entry + 1..)
            .take_while(|(inner, _)| ancestors(&self.entries, **inner).any(|above| above == entry));
        self.entries[entry].parent.is_some_and(|parent| !self.entries[parent].is_section)
            && below.filter(|(_, found)| found.own != 0).count() > 1
    }
}
