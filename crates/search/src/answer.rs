//! The answer to a query: cited clauses, or ranked ones and what the comparison adds.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    Answer, Hit, Index, Silence,
    citation::Citation,
    index::Zone,
    query::{Query, Way, bits},
    rank::Matches,
    snippet,
};

/// More would bury the hits.
const MOST_SILENCES: usize = 3;

impl Index {
    /// The clauses that answer `query`: words, phrases in quotes, or a citation.
    pub fn search(&self, query: &str, limit: usize) -> Answer {
        let hits = |scored: Vec<(usize, f32)>, ways: &[Way]| {
            scored.into_iter().take(limit).map(|(entry, score)| self.hit(entry, score, ways)).collect()
        };
        if let Some(Citation { entries, missing }) = self.cited(query) {
            return Answer { hits: hits(entries, &[]), missing, ..Answer::default() };
        }
        let query = Query::parse(query, self);
        let matches = self.matches(&query);
        let mut ranked = self.rank(&query, &matches);
        let topics = self.silent_topics(&query, &matches);
        if let [topic] = topics[..]
            && self.contents.wordings.len() == 1
        {
            lift(&mut ranked, &self.contents.topics[topic].entries);
        }
        let suggestion = if ranked.is_empty() && topics.is_empty() { snippet::suggestion(self, &query) } else { None };
        let silences = topics.into_iter().map(|topic| self.silence(topic)).collect();
        Answer { hits: hits(ranked, &query.ways), suggestion, missing: None, silences }
    }

    fn hit(&self, position: usize, score: f32, ways: &[Way]) -> Hit {
        let entry = &self.contents.entries[position];
        let (snippet, marks) = snippet::snippet(self, position, ways);
        let (wording, title) = (self.contents.wordings[entry.wording].clone(), entry.article_title.clone());
        Hit { wording, clause: entry.clause.clone(), citation: entry.citation.clone(), title, snippet, marks, score }
    }

    /// For each wording in which no clause prints all of the query's words, the best topic that has them all.
    fn silent_topics(&self, query: &Query, matches: &Matches) -> Vec<usize> {
        let (entries, topics) = (&self.contents.entries, &self.contents.topics);
        let printing = matches.iter().filter(|(_, found)| found.printed & query.counted == query.counted);
        let speaking: BTreeSet<usize> = printing.map(|(entry, _)| entries[*entry].wording).collect();
        let mut found: BTreeMap<usize, (u32, f32)> = BTreeMap::new();
        for way in query.ways.iter().filter(|way| way.is_certain() && query.quoted == 0) {
            self.find(Zone::Topic, way.language, &way.stems, |document, score| {
                let (words, sum) = found.entry(document - entries.len()).or_default();
                (*words, *sum) = (*words | bits(way.words.clone()), *sum + score);
            });
        }
        let mut best: BTreeMap<usize, (usize, f32)> = BTreeMap::new();
        for (topic, (words, score)) in found {
            let wording = topics[topic].wording;
            let is_better = best.get(&wording).is_none_or(|(_, other)| score > *other);
            if words & query.counted == query.counted && !speaking.contains(&wording) && is_better {
                best.insert(wording, (topic, score));
            }
        }
        best.into_values().map(|(topic, _)| topic).take(MOST_SILENCES).collect()
    }

    fn silence(&self, topic: usize) -> Silence {
        let topic = &self.contents.topics[topic];
        Silence {
            wording: self.contents.wordings[topic.wording].clone(),
            topic: topic.id.clone(),
            text: topic.text.clone(),
            clauses: topic.entries.iter().map(|entry| self.contents.entries[*entry].clause.clone()).collect(),
        }
    }
}

/// Puts first the first clause that a topic rests on.
fn lift(ranked: &mut Vec<(usize, f32)>, cited: &[usize]) {
    let Some(&first) = cited.first() else { return };
    let best = ranked.first().map_or(0.0, |(_, score)| *score);
    ranked.retain(|(entry, _)| *entry != first);
    ranked.insert(0, (first, best));
}
