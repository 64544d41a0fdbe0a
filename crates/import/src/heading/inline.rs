//! Headings that stand in the middle or at the end of a line.

use std::collections::HashSet;

use super::title;
use crate::{
    guess::{Guesses, said},
    head::Head,
    line::Line,
    word::Words,
};

/// Gives each a line of its own. It must be the next article, and one that heads no line elsewhere.
pub(super) fn set_apart(lines: &mut Vec<Line>, guesses: &mut Guesses) {
    let article = |line: &Line| line.head(0).filter(|head| head.is_article && !line.is_entry);
    let headed: HashSet<String> = lines.iter().filter_map(article).map(|head| head.number).collect();
    let mut last: Option<Head> = None;
    let mut cuts = Vec::new();
    for (index, line) in lines.iter().enumerate().filter(|(_, line)| !line.stands_alone()) {
        last = article(line).filter(|head| !head.title.starts_with(char::is_lowercase)).or(last);
        for at in 1..line.words.len().saturating_sub(1) {
            let (before, marker, after) = (&line.words[..at], &line.words[at..at + 2], &line.words[at + 2..]);
            let is_placed = match after {
                [] => title::is_title(before) && marker.stop().is_none(),
                _ => after.starts_upper() && (last.is_none() || before.stop() == Some('.')),
            };
            if !is_placed || !marker.starts_upper() {
                continue;
            }
            let is_next = |head: &Head| {
                !headed.contains(&head.number)
                    && last.as_ref().map_or(head.is_first(), |last| last.rank == head.rank && head.follows(last))
            };
            if let Some(head) = article(&Line { words: marker.to_vec(), ..Line::default() }).filter(is_next) {
                last = Some(head);
                cuts.push((index, at));
            }
        }
    }
    // One alone is more likely a reference.
    if cuts.len() + headed.len() < 2 {
        return;
    }
    // From the end, so that each cut moves only its own words.
    let mut parted = Vec::new();
    while let Some(mut line) = lines.pop() {
        let mut words = std::mem::take(&mut line.words);
        while let Some((_, at)) = cuts.pop_if(|(index, _)| *index == lines.len()) {
            let words = words.split_off(at);
            guesses.doubt(line.number, said("inline-heading", words.excerpt()));
            parted.push(Line { words, bullet: None, after_blank: true, starts_cleanly: false, ..line.clone() });
            line.ends_in_soft_hyphen = false;
        }
        parted.push(Line { words, ..line });
    }
    lines.extend(parted.into_iter().rev());
}
