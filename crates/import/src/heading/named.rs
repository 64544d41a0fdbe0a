//! Which lines that start with "Článok 7" or "Časť prvá" are headings, and which only refer to one?

use klauzula_wording::source::Heading;

use super::{Head, goes_on};
use crate::{
    flow::Flow,
    guess::{Guesses, said},
    line::Line,
    marker::{Marker, roman},
    word::Words,
};

/// The stems of the ordinals in Slovak, Czech and Slovenian, and the English numbers.
const NUMBER_WORDS: [&[&str]; 12] = [
    &["prv", "prvn", "one", "first"],
    &["druh", "drug", "two", "second"],
    &["tret", "třet", "tretj", "three", "third"],
    &["štvrt", "čtvrt", "četrt", "four", "fourth"],
    &["piat", "pát", "pet", "five", "fifth"],
    &["šiest", "šest", "six", "sixth"],
    &["siedm", "sedm", "seven", "seventh"],
    &["ôsm", "osm", "eight", "eighth"],
    &["deviat", "devát", "devet", "nine", "ninth"],
    &["desiat", "desát", "deset", "ten", "tenth"],
    &["jedenást", "jedenáct", "enajst", "eleven"],
    &["dvanást", "dvanáct", "dvanajst", "twelve"],
];
/// How many candidates ahead a better heading of the same number is looked for.
const LOOKAHEAD: usize = 8;

/// The heading that a line would be, if it names its unit.
pub(super) fn read(line: &Line, at: usize) -> Option<Head> {
    let text = line.words.text();
    let spelled = || {
        let value = line.words.iter().take(2).find_map(|word| number_word(&word.text))?;
        let heading = Heading::read(&text, Some(&value.to_string()))?;
        let number = if heading.is_article { heading.number.clone() } else { roman(value) };
        Some((heading, Some(number)))
    };
    // Slovenian puts "2.a člen" in after "2. člen".
    let inserted = || {
        let (digits, letter) = line.words.first()?.text.split_once('.')?;
        let number = format!("{}{letter}", digits.parse::<u16>().ok()?);
        let heading = Heading::read(&text, Some(&number)).filter(|_| matches!(letter.as_bytes(), [b'a'..=b'z']))?;
        Some((heading, Some(number)))
    };
    let decimal = line.words.get(1).and_then(|word| word.text.trim_end_matches(['.', ':']).split_once('.'));
    let decimal = decimal.filter(|(prefix, number)| prefix.parse::<u8>().is_ok() && number.parse::<u8>().is_ok());
    let in_section = || {
        let (_, number) = decimal?;
        Some((Heading::read(&text, Some(number)).filter(|heading| heading.is_article)?, Some(number.to_owned())))
    };
    let is_named = |heading: &Heading| heading.marker.contains([' ', '§']);
    let numbered = Heading::read(&text, None).filter(is_named).map(|heading| (heading, None));
    let (heading, spelled) =
        numbered.or_else(spelled).or_else(inserted).or_else(in_section).filter(|(heading, _)| is_named(heading))?;
    Some(Head {
        at,
        line: line.number,
        rank: heading.rank,
        is_article: heading.is_article,
        is_spelled: spelled.is_some(),
        prefix: decimal.map(|(prefix, _)| prefix.to_owned()),
        marker: heading.marker,
        number: spelled.unwrap_or(heading.number),
        title: heading.title.unwrap_or_default(),
        ..Head::default()
    })
}

fn number_word(word: &str) -> Option<u32> {
    let word = word.strip_suffix([':', '.']).unwrap_or(word).to_lowercase();
    let stem = word.trim_end_matches(['a', 'á', 'e', 'é', 'i', 'í', 'o', 'y', 'ý']);
    NUMBER_WORDS
        .iter()
        .zip(1..)
        .find(|(names, _)| names.contains(&stem) || names.contains(&word.as_str()))
        .map(|(_, value)| value)
}

pub(super) fn find(lines: &[Line], flow: &Flow, guesses: &mut Guesses) -> Vec<Head> {
    let heads = lines.iter().enumerate().filter(|(_, line)| !line.is_entry).filter_map(|(at, line)| read(line, at));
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
    let next = lines.get(head.at + 1).and_then(|next| Marker::read(&next.words[0].text));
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
        head.title.split(' ').next().and_then(Marker::read).is_some_and(|marker| marker.readings[0].is_first());
    let is_set_off = !line.words.text()[head.marker.len()..].trim_start().starts_with(char::is_alphanumeric);
    if head.title.starts_with(char::is_lowercase) && !is_set_off {
        return 2;
    }
    let broken_into = head.at.checked_sub(1).map(|at| &lines[at]).is_some_and(|before| {
        let is_open = matches!(before.words.stop(), None | Some(',')) && !before.stands_out();
        let is_sentence = flow.is_wrap(before, line)
            || (!line.after_blank && before.words.len() > 3 && before.words[before.words.len() - 1..].starts_lower());
        is_open && is_sentence && read(before, 0).is_none()
    });
    let stop = line.words.stop();
    let ends_sentence = !head.title.is_empty() && !opens_paragraph && !super::title::ends_well(&line.words);
    let runs_on = !opens_paragraph && !ends_sentence && lines.get(head.at + 1).is_some_and(goes_on);
    let closes_reference = broken_into && head.title.is_empty() && stop.is_some();
    let is_small = head.marker.starts_with(char::is_lowercase);
    [broken_into, ends_sentence, runs_on, closes_reference, is_small].into_iter().filter(|sign| *sign).count()
}
