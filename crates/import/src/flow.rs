//! Wrapped lines: the signs that one carries on the line before, and the joining of the two.

use std::collections::HashSet;

use crate::{
    guess::{Guesses, said},
    line::Line,
    word::{Word, Words},
};

/// Lines wider than this are whole paragraphs.
const WIDEST_COLUMN: usize = 160;
/// In bytes. What is longer is not a word that a line broke.
const LONGEST_WORD: usize = 200;
/// After "dvoj-" these start a new word: "dvoj- a trojročné".
const CONJUNCTIONS: [&str; 9] = ["a", "i", "alebo", "nebo", "či", "in", "ali", "and", "or"];

/// How the whole text is set.
pub(crate) struct Flow {
    /// The width at which lines are wrapped, if they are.
    column: Option<usize>,
    /// The words that have a hyphen in the middle of a line.
    hyphenated: HashSet<String>,
}

impl Flow {
    pub(crate) fn of(lines: &[Line]) -> Self {
        let is_wrap = |pair: &&[Line]| {
            let next = &pair[1];
            pair[0].words.stop().is_none() && next.words.starts_lower() && !next.after_blank && !next.is_item()
        };
        let mut widths: Vec<usize> = lines.windows(2).filter(is_wrap).map(|pair| pair[0].width).collect();
        widths.sort_unstable();
        let column = widths.get(widths.len() / 2).copied().filter(|&column| {
            let wider = lines.iter().filter(|line| line.width > column * 3 / 2).count();
            column <= WIDEST_COLUMN && wider <= widths.len() / 2
        });
        let words = lines.iter().flat_map(|line| &line.words);
        Self { column, hyphenated: hyphenated(words.map(|word| word.text.as_str())) }
    }

    /// Whether `line` is where it is because its first word did not fit on the line before.
    pub(crate) fn is_wrap(&self, before: &Line, line: &Line) -> bool {
        let needed = before.width + 1 + line.words[0].text.chars().count();
        (!line.after_blank || line.after_page) && self.column.is_some_and(|column| needed * 10 > column * 9)
    }

    /// Whether `line`, which has no marker, belongs to the paragraph of `before`.
    pub(crate) fn continues(&self, before: &Line, line: &Line) -> bool {
        if before.stands_alone() || line.stands_alone() || before.is_headed || line.is_headed {
            return false;
        }
        let last = &before.words[before.words.len() - 1..];
        match before.words.stop() {
            Some(':' | ';') => self.is_wrap(before, line),
            Some('.' | '!' | '?') => line.words.starts_lower() || (self.is_wrap(before, line) && !line.after_blank),
            Some(_) => !line.words.starts_upper() || !line.after_blank || line.after_page,
            None if line.words.starts_lower() || last[0].is_abbreviation() => true,
            None if before.stands_out() => false,
            None => {
                let dangles = last.starts_lower() && (last[0].text.chars().count() <= 2 || line.after_page);
                dangles || self.is_wrap(before, line) || (last.starts_lower() && !line.words.starts_upper())
            }
        }
    }

    /// Appends a line's words to a paragraph, and mends a word that the line broke.
    pub(crate) fn join(&self, text: &mut Vec<Word>, before: &Line, line: &Line, guesses: &mut Guesses) {
        let mut words = line.words.iter().cloned();
        let first = &line.words[0];
        if let Some(last) = text.last_mut()
            && let Some(whole) = mend(&last.text, &first.text, before.ends_in_soft_hyphen, &self.hyphenated)
        {
            let broken = format!("{} {}", last.text, first.text);
            guesses.routine(line.number, said("joined-word", broken).with("whole", &whole));
            let scanned = format!("{} {}", last.as_scanned(), first.as_scanned());
            let has_seam = !last.text.ends_with(char::is_alphabetic) || first.text.starts_with('-');
            let keeps_signs = has_seam && whole.len() == last.text.len() + first.text.len();
            let needs_erratum = !keeps_signs || last.scanned.is_some() || first.scanned.is_some();
            let bold = last.bold.as_ref().map(|_| 0..whole.len());
            *last = Word { text: whole, bold, scanned: needs_erratum.then_some(scanned) };
            words.next();
        } else if !text.is_empty() && (line.after_page || !self.is_wrap(before, line)) {
            guesses.routine(line.number, said("joined-line", line.words.excerpt()));
        }
        text.extend(words);
    }
}

/// Those of the words that have a hyphen.
pub(crate) fn hyphenated<'a>(words: impl Iterator<Item = &'a str>) -> HashSet<String> {
    words.filter(|word| word.contains('-')).map(bare).collect()
}

/// The whole word, if `last` ends a line with its start and `end` opens the next.
pub(crate) fn mend(last: &str, end: &str, is_soft: bool, hyphenated: &HashSet<String>) -> Option<String> {
    let start = if is_soft { Some(last) } else { last.strip_suffix(['-', '‐', '¬']) };
    let start = start.filter(|start| start.ends_with(char::is_alphabetic) && start.len() < LONGEST_WORD)?;

    // Czech and Slovak repeat a true hyphen on the next line.
    if end.strip_prefix('-').is_some_and(|end| end.starts_with(char::is_alphabetic)) {
        return Some(format!("{start}{end}"));
    }
    if !end.starts_with(char::is_alphabetic) || (CONJUNCTIONS.contains(&end) && !is_soft) {
        return None;
    }
    let compound = format!("{last}{end}");
    let changes_case = start.ends_with(char::is_lowercase) != end.starts_with(char::is_lowercase);
    let is_compound = changes_case || bare(end) == "li" || hyphenated.contains(&bare(&compound));
    Some(if is_compound { compound } else { format!("{start}{end}") })
}

fn bare(word: &str) -> String {
    word.trim_matches(|c: char| !c.is_alphanumeric()).to_lowercase()
}
