//! Titles: of a heading, of a group of articles and of the whole wording.

use crate::{
    flow::Flow,
    guess::{Guesses, said},
    head::Head,
    line::Line,
    marker::{Marker, Series},
    word::{Word, Words},
};

const MOST_WORDS: usize = 14;

pub(super) fn is_title(words: &[Word]) -> bool {
    words.len() <= MOST_WORDS && words.starts_upper() && ends_well(words)
}

/// A title has no closing punctuation, but may end in a number: "Výklad pojmů k oddílu II."
pub(super) fn ends_well(words: &[Word]) -> bool {
    (matches!(words.stop(), None | Some('?')) && !words.last().is_some_and(Word::is_abbreviation))
        || words.last().is_some_and(is_roman)
}

fn is_roman(word: &Word) -> bool {
    Marker::read(&word.text)
        .is_some_and(|marker| marker.senses.iter().any(|place| place.series == Series::Roman { capital: true }))
}

/// Takes the heading's line off `lines`, and those of its title.
pub(super) fn take_heading(head: &mut Head, lines: &mut Vec<Line>, flow: &Flow, guesses: &mut Guesses) {
    let mut line = lines.remove(0);
    if let Some(start) = start_of_text(head, &line, lines.first(), flow) {
        let text = line.words.split_off(start);
        head.title = strip_words(&head.title, text.len());
        head.words = std::mem::take(&mut line.words);
        guesses.routine(line.number, said("shared-line", text.excerpt()));
        lines.insert(0, Line { words: text, bullet: None, is_headed: false, starts_cleanly: false, ..line });
        return;
    }
    head.words.clone_from(&line.words);
    while let Some(next) = lines.first().filter(|next| !next.is_item() && !next.stands_alone()) {
        let is_open = head.title.starts_with('(') && !head.title.contains(')');
        let wraps = !next.after_blank
            && ends_well(&next.words)
            && next.words.len() <= MOST_WORDS
            && (is_open || next.goes_on() || (!head.title.contains(char::is_lowercase) && next.words.is_capitals()));
        if !(if head.title.is_empty() { is_title_line(head, lines, flow) } else { wraps }) {
            break;
        }
        if !next.stands_out() && !next.words[0].text.starts_with('(') {
            guesses.routine(next.number, said("title", next.words.excerpt()).with("marker", &head.marker));
        }
        line = lines.remove(0);
        head.title = format!("{} {}", head.title, line.words.text()).trim_start().to_owned();
        head.words.extend(line.words.iter().cloned());
    }
    if let Some(inner) = in_brackets(&head.title) {
        head.title = inner.to_owned();
    }
}

fn strip_words(text: &str, count: usize) -> String {
    text.rsplitn(count + 1, ' ').nth(count).unwrap_or_default().to_owned()
}

fn in_brackets(title: &str) -> Option<&str> {
    let inner = title.strip_prefix('(')?.strip_suffix(')')?.trim();
    let closes_early = inner.find(')').is_some_and(|close| inner.find('(').is_none_or(|open| close < open));
    (!closes_early && !inner.is_empty()).then_some(inner)
}

/// Where the article's text starts, if it does so on the heading's line.
fn start_of_text(head: &Head, line: &Line, next: Option<&Line>, flow: &Flow) -> Option<usize> {
    let start = line.words.len().checked_sub(head.title.split_whitespace().count()).filter(|start| *start > 0)?;
    let rest = &line.words[start..];
    if rest.is_empty() || rest.text() != head.title || line.is_headed {
        return None;
    }
    let opens = |at: &usize| {
        let is_first = Marker::read(&rest[*at].text).is_some_and(|marker| marker.number == "1");
        is_first && rest[at + 1..].starts_upper() && rest[..*at].stop().is_none()
    };
    let runs_on = !line.stands_out()
        && next.is_some_and(|next| next.goes_on() && flow.is_wrap(line, next) && !ends_well(&next.words));
    let is_sentence = (!ends_well(rest) && rest.len() > 3 && !rest.is_bold() && !rest.is_capitals()) || runs_on;
    let bold = rest.iter().take_while(|word| word.bold.is_some()).count();
    let at = (0..rest.len().min(MOST_WORDS)).find(opens).or(is_sentence.then_some(bold))?;
    (at < rest.len()).then_some(start + at)
}

/// Whether the first of `lines` is the title of a heading that has none on its own line.
fn is_title_line(head: &Head, lines: &[Line], flow: &Flow) -> bool {
    let line = &lines[0];
    let Some(next) = lines.get(1) else { return !head.is_article && (line.stands_out() || is_title(&line.words)) };
    let is_bracketed = line.words[0].text.starts_with('(')
        && [line, next].iter().any(|line| line.words.text().ends_with(')') && line.words.stop().is_none());
    // "Poistený je povinný" has no colon, but its points start in lower case.
    let first_text = if next.is_item() && next.words.len() == 1 { lines.get(2).unwrap_or(next) } else { next };
    let text = &first_text.words[usize::from(first_text.marker().is_some())..];
    // A long title wraps, but ends without a stop, and a paragraph follows.
    let wraps = next.goes_on()
        && ends_well(&next.words)
        && lines.get(2).is_some_and(|third| third.is_item() && third.words[1..].starts_upper());
    let leads_in = !wraps && (text.starts_lower() || (!next.is_item() && flow.is_wrap(line, next)));
    let is_set_off = line.is_headed || is_bracketed || (ends_well(&line.words) && line.stands_out());
    is_set_off || (is_title(&line.words) && !leads_in)
}

/// Takes the unnumbered headings off the end of `lines`, as far as the heading `before` them.
pub(super) fn take_subheadings(lines: &mut Vec<Line>, before: Option<&Head>, guesses: &mut Guesses) -> Vec<Vec<Word>> {
    let mut above = Vec::new();
    // The line below an untitled heading is its title or its only text.
    let floor = before.map_or(1, |head| head.at + 1 + usize::from(head.is_article || head.title.is_empty()));
    while lines.len() > floor
        && let [.., previous, line] = lines.as_slice()
    {
        let is_apart = previous.words.stop() == Some('.')
            || previous.stands_out()
            || before.is_some_and(|head| head.line == previous.number);
        let is_capitals = line.words.is_capitals() && ends_well(&line.words) && is_apart;
        let is_plain =
            before.is_some() && is_apart && !line.is_item() && is_title(&line.words) && line.words.stop().is_none();
        // "II. pododsek - Nevarnosti" groups articles, by a unit that a pack does not know.
        let is_group =
            is_apart && is_roman(&line.words[0]) && line.words.len() <= MOST_WORDS && line.words.stop().is_none();
        let is_bold = line.is_printed_apart && line.words.is_bold() && ends_well(&line.words);
        if line.stands_alone() || !(line.is_headed || is_capitals || is_plain || is_group || is_bold) {
            break;
        }
        if !line.is_headed {
            guesses.routine(line.number, said("sub-heading", line.words.excerpt()));
        }
        above.extend(lines.pop().map(|line| line.words));
    }
    above.reverse();
    above
}

/// Takes the wording's own title off the top of the preamble.
pub(super) fn take_printed(lines: &mut Vec<Line>) -> Vec<Word> {
    let is_printed_title = |line: &Line| {
        line.is_headed
            || (!line.is_item() && !line.stands_alone() && ends_well(&line.words) && line.words.len() <= 2 * MOST_WORDS)
    };
    if !lines.first().is_some_and(is_printed_title) {
        return Vec::new();
    }
    let wraps = |line: &&Line| {
        let is_alike = line.words.starts_lower() || (line.words.is_capitals() && lines[0].words.is_capitals());
        !line.after_blank && !lines[0].is_headed && is_alike && is_printed_title(line)
    };
    let count = 1 + lines[1..].iter().take(2).take_while(wraps).count();
    lines.drain(..count).flat_map(|line| line.words).collect()
}
