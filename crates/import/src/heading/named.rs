//! The choice, among lines that start with "Článok 7", of the headings. The others only refer to one.

use super::title;
use crate::{
    flow::Flow,
    guess::{Guesses, said},
    head::Head,
    line::Line,
    marker::Marker,
    word::Words,
};

/// How many candidates ahead a better heading of the same number is looked for.
const LOOKAHEAD: usize = 8;

pub(super) fn find(lines: &[Line], flow: &Flow, guesses: &mut Guesses) -> Vec<Head> {
    let heads = lines.iter().enumerate().filter(|(_, line)| !line.is_entry).filter_map(|(at, line)| line.head(at));
    let candidates: Vec<(usize, Head)> = heads.map(|head| (doubts(&head, lines, flow), head)).collect();
    // A wording of articles may quote a statute's §, and the other way round.
    let sure_articles = |rank| candidates.iter().filter(|(doubts, head)| *doubts == 0 && head.rank == rank).count();
    let mut ranks: Vec<u8> = candidates.iter().filter(|(_, head)| head.is_article).map(|(_, head)| head.rank).collect();
    ranks.sort_unstable_by(|a, b| b.cmp(a));
    ranks.dedup();
    let usual = ranks.into_iter().max_by_key(|&rank| sure_articles(rank));

    let mut found: Vec<Head> = Vec::new();
    for (index, (doubts, head)) in candidates.iter().enumerate() {
        let line = &lines[head.at];
        let before = found.iter().rfind(|before| before.rank == head.rank);
        let opens_section = found.last().is_some_and(|last| last.rank < head.rank && !last.is_article);
        let in_sequence = before.is_some_and(|before| head.follows(before))
            || (head.is_first() && (before.is_none() || opens_section));
        let later = || candidates[index + 1..].iter().take(LOOKAHEAD).filter(|(_, later)| later.rank == head.rank);
        let has_better =
            later().find(|(other, _)| other < doubts).is_some_and(|(_, later)| later.number == head.number);
        let interrupts = before.zip(later().next()).is_some_and(|(before, (_, next))| next.follows(before));
        let is_foreign = head.is_article && Some(head.rank) != usual;
        let is_heading = match doubts {
            _ if line.is_headed => true,
            _ if is_foreign => false,
            0 => in_sequence || !interrupts || is_sure_of_itself(head, lines),
            1 => (in_sequence || (before.is_none() && later().any(|(_, next)| next.follows(head)))) && !has_better,
            _ => false,
        };
        if !is_heading {
            guesses.doubt(line.number, said("no-heading", line.words.excerpt()));
            continue;
        }
        if let Some(before) = before.filter(|_| !in_sequence && !head.is_article && !head.is_first()) {
            guesses.doubt(line.number, said("section-gap", &head.marker).with("before", &before.marker));
        } else if *doubts > 0 {
            guesses.doubt(line.number, said("heading", line.words.excerpt()));
        }
        found.push(head.clone());
    }
    found
}

/// Whether it is a heading even where its number is out of turn: it is bold, or a first paragraph follows it.
fn is_sure_of_itself(head: &Head, lines: &[Line]) -> bool {
    let next = lines.get(head.at + 1).and_then(Line::marker);
    let opens = next.is_some_and(|marker| marker.number == "1") && lines[head.at].words.stop().is_none();
    opens || lines[head.at].words.is_bold()
}

/// How many signs there are that the line is part of a sentence.
fn doubts(head: &Head, lines: &[Line], flow: &Flow) -> usize {
    let line = &lines[head.at];
    if line.is_headed || line.words.is_bold() {
        return 0;
    }
    let opens_paragraph =
        head.title.split(' ').next().and_then(Marker::read).is_some_and(|marker| marker.senses[0].is_first());
    let is_set_off = !line.words.text()[head.marker.len()..].trim_start().starts_with(char::is_alphanumeric);
    if head.title.starts_with(char::is_lowercase) && !is_set_off {
        return 2;
    }
    let broken_into = head.at.checked_sub(1).map(|at| &lines[at]).is_some_and(|before| {
        let is_open = matches!(before.words.stop(), None | Some(',')) && !before.stands_out();
        let is_sentence = flow.is_wrap(before, line)
            || (!line.after_blank && before.words.len() > 3 && before.words[before.words.len() - 1..].starts_lower());
        is_open && is_sentence && before.head(0).is_none()
    });
    let stop = line.words.stop();
    let ends_sentence = !head.title.is_empty() && !opens_paragraph && !title::ends_well(&line.words);
    let runs_on = !opens_paragraph && !ends_sentence && lines.get(head.at + 1).is_some_and(Line::goes_on);
    let closes_reference = broken_into && head.title.is_empty() && stop.is_some();
    let is_small = head.marker.starts_with(char::is_lowercase);
    [broken_into, ends_sentence, runs_on, closes_reference, is_small].into_iter().filter(|sign| *sign).count()
}
