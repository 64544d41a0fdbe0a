//! The detection of a table of contents, whose lines are neither headings nor clauses.

use crate::{
    guess::{Guesses, said},
    line::Line,
    word::Words,
};

const SHORTEST_SENTENCE: usize = 8;
const CLAUSES_BEGUN: usize = 10;

pub(super) fn mark(lines: &mut [Line], guesses: &mut Guesses) {
    let keys: Vec<(usize, Key)> = (0..lines.len()).filter_map(|at| Some((at, Key::of(lines, at)?))).collect();
    // Once the clauses have begun, leaders belong to a table of rates.
    let is_clause =
        |line: &Line| line.words.len() > SHORTEST_SENTENCE && line.words.stop() == Some('.') && line.marker().is_some();
    let begun = (0..lines.len()).filter(|&at| is_clause(&lines[at])).nth(CLAUSES_BEGUN).unwrap_or(lines.len());
    for &(at, _) in &keys {
        lines[at].is_entry = has_leader(&lines[at]) && (at < begun || lines[at].head(0).is_some());
    }
    // Without leaders: the first headings have no sentence between them, and then come again.
    let again = keys.first().and_then(|(_, first)| keys.iter().skip(2).position(|(_, key)| key == first));
    if let Some(last) = again.map(|index| keys[index + 1].0) {
        let entries = &mut lines[keys[0].0..=last];
        let is_sentence = |line: &&Line| {
            line.words.stop().is_some() && (line.words.len() > 3 || (!line.is_item() && line.head(0).is_none()))
        };
        if entries.iter().filter(is_sentence).count() * 5 < entries.len() {
            entries.iter_mut().for_each(|line| line.is_entry = true);
        }
    }
    for run in lines.chunk_by(|a, b| a.is_entry == b.is_entry).filter(|run| run[0].is_entry) {
        let last = run[run.len() - 1].number;
        guesses.doubt(run[0].number, said("contents", last.to_string()));
    }
}

/// What an entry shares with its heading.
#[derive(PartialEq)]
struct Key {
    marker: String,
    first_word: String,
}

impl Key {
    fn of(lines: &[Line], at: usize) -> Option<Self> {
        let line = &lines[at];
        let first = &line.words[0].text;
        let is_numbered = line.marker().is_some() || first.bytes().all(|byte| byte.is_ascii_digit());
        let (marker, title) = match line.head(at) {
            // The contents may shorten "Článok" to "Čl.".
            Some(head) => (format!("{} {} {}", head.rank, head.prefix.unwrap_or_default(), head.number), head.title),
            None if is_numbered && line.words[1..].starts_upper() => (first.clone(), line.words[1..].text()),
            None => return None,
        };
        let title = if title.is_empty() { lines.get(at + 1)?.words.text() } else { title };
        let first_word = title.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty())?.to_lowercase();
        Some(Self { marker: marker.trim_end_matches('.').to_lowercase(), first_word })
    }
}

/// "Výluky ....... 3". A list of limits has leaders too, but larger numbers or a unit.
fn has_leader(line: &Line) -> bool {
    let text = line.words.text();
    let before = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_page = (1..=3).contains(&(text.len() - before.len()));
    is_page && ["...", ". . .", "…", "___"].iter().any(|leader| before.trim_end().ends_with(leader))
}
