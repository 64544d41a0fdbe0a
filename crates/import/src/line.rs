//! A line of the source: its words, mended where a converter broke them, and how it is set.

use klauzula_wording::{
    finding::Kind,
    source::{Heading, is_bullet, visible},
};

use crate::{
    guess::{Guesses, said},
    head::{self, Head},
    marker::{self, Marker},
    word::{Word, Words},
};

/// The letters of "Kapitola".
const LONGEST_UNIT: usize = 8;

/// A line that has words.
#[derive(Clone, Debug, Default)]
pub(crate) struct Line {
    pub(crate) number: usize,
    pub(crate) indent: usize,
    /// In characters, with the indent.
    pub(crate) width: usize,
    /// Marked as a heading, by `#` or a style.
    pub(crate) is_headed: bool,
    /// The number of its `#`.
    pub(crate) level: usize,
    /// The printed page shows that it starts a paragraph, and is no wrapped line.
    pub(crate) is_printed_apart: bool,
    pub(crate) bullet: Option<String>,
    pub(crate) words: Vec<Word>,
    pub(crate) after_blank: bool,
    pub(crate) after_page: bool,
    pub(crate) ends_in_soft_hyphen: bool,
    /// Its first word stands alone in the source, so an inferred marker may replace it.
    pub(crate) starts_cleanly: bool,
    /// An entry of a table of contents, which is neither a heading nor a clause.
    pub(crate) is_entry: bool,
}

impl Line {
    /// The heading that it would be at this place among the lines, if it names its unit.
    pub(crate) fn head(&self, at: usize) -> Option<Head> {
        Some(Head { at, line: self.number, ..head::named(&self.words)? })
    }

    /// Its first word as a marker, if it has the form of one.
    pub(crate) fn marker(&self) -> Option<Marker> {
        Marker::read(&self.words[0].text)
    }

    pub(crate) fn is_item(&self) -> bool {
        self.bullet.is_some() || self.marker().is_some()
    }

    /// Whether it carries on a sentence.
    pub(crate) fn goes_on(&self) -> bool {
        self.words.starts_lower() && !self.is_item() && head::named(&self.words).is_none()
    }

    /// A table's row or an entry, which is never part of a sentence.
    pub(crate) fn stands_alone(&self) -> bool {
        self.is_entry || self.words.iter().any(|word| word.text == "|")
    }

    /// Set apart as headings are.
    pub(crate) fn stands_out(&self) -> bool {
        self.is_headed || self.words.is_bold() || self.words.is_capitals()
    }
}

pub(crate) fn read(text: &str, guesses: &mut Guesses) -> Vec<Line> {
    let mut lines = Vec::new();
    let (mut after_blank, mut after_page) = (true, false);
    let mut lone_bullet = None;
    for (raw, number) in text.lines().zip(1..) {
        let mut words = words(raw);
        let signs: Vec<Word> = words.drain(..words.iter().take_while(|word| is_bullet(&word.text)).count()).collect();
        let (margin, rest) = raw.split_at(raw.len() - raw.trim_start().len());
        after_page |= margin.contains('\u{c}');
        if words.is_empty() {
            if let [sign] = &signs[..] {
                lone_bullet = Some(sign.text.clone()).filter(|sign| sign.chars().count() == 1 && !"#*".contains(sign));
            }
            after_blank = true;
            continue;
        }
        // Such a sign may hide a marker, or stand for a digit.
        let lost = words.iter().find_map(|word| Some((word, word.text.chars().find(|c| is_unprintable(*c))?)));
        if let Some((word, sign)) = lost {
            guesses.finding(number, Kind::LostLetter, format!("{} (U+{:04X})", word.text, u32::from(sign)), "");
        }
        if let Some(whole) = close_up(&mut words) {
            guesses.routine(number, said("spaced", whole));
        }
        mend_heading(&mut words);
        let mut words: Vec<Word> = words.into_iter().flat_map(part_paragraphs).collect();
        let indent = margin.chars().filter(|c| *c != '\u{c}').map(|c| if c == '\t' { 4 } else { 1 }).sum();
        let hyphenated = rest.trim_end().strip_suffix('\u{ad}');
        lines.push(Line {
            number,
            indent,
            width: indent + visible(rest).trim_end().chars().count(),
            is_headed: signs.iter().any(|sign| sign.text.starts_with('#')),
            level: signs.iter().find(|sign| sign.text.starts_with('#')).map_or(0, |sign| sign.text.len()),
            is_printed_apart: false,
            bullet: signs.into_iter().map(|sign| sign.text).rfind(|sign| !sign.starts_with('#')).or(lone_bullet.take()),
            starts_cleanly: !unglue(&mut words),
            words,
            after_blank,
            after_page,
            ends_in_soft_hyphen: hyphenated.is_some_and(|start| start.ends_with(char::is_alphabetic)),
            is_entry: false,
        });
        (after_blank, after_page) = (false, rest.contains('\u{c}'));
    }
    lines
}

/// A control code, a letter that a converter lost, or a sign of a private font.
fn is_unprintable(sign: char) -> bool {
    sign.is_control() || matches!(sign, '\u{fffd}' | '\u{e000}'..='\u{f8ff}')
}

fn words(line: &str) -> Vec<Word> {
    // Converters lose the mark that opens a line, and a wrapped line may start inside bold text.
    let mut bold = line.split_once("**").is_some_and(|(before, after)| {
        before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric)
    });
    let mut words = Vec::new();
    for raw in line.split_whitespace() {
        let mut word = Word::new(&visible(raw));
        let mut start = 0;
        for (index, piece) in raw.split("**").enumerate() {
            bold ^= index > 0;
            let end = start + visible(piece).len();
            if bold && end > start && word.text.get(start..end).is_some() {
                word.bold = Some(word.bold.map_or(start, |range| range.start)..end);
            }
            start = end;
        }
        words.extend((!word.text.is_empty()).then_some(word));
    }
    words
}

/// Joins the `Č l á n o k` of a heading, and returns the word.
fn close_up(words: &mut Vec<Word>) -> Option<String> {
    let is_letter = |word: &&Word| word.text.chars().count() == 1 && word.text.starts_with(char::is_alphabetic);
    let letters = words.iter().take(LONGEST_UNIT).take_while(is_letter).count();
    let (count, whole) = (4..=letters).find_map(|count| {
        let whole = words[..count].text().replace(' ', "");
        Heading::read(&format!("{whole} {}", words.get(count)?.text), None).map(|_| (count, whole))
    })?;
    let word = Word { scanned: Some(words[..count].text()), ..Word::new(&whole) };
    words.splice(..count, [word]);
    Some(whole)
}

/// Gives `3 . člen`, `2. a člen`, `Článek 2 a):` and `Článok 1 • Title` the form that a pack reads.
fn mend_heading(words: &mut Vec<Word>) {
    let [first, second, third, rest @ ..] = &words[..] else { return };
    let is_digits = |text: &str| text.parse::<u16>().is_ok();
    let is_letter = |text: &str| matches!(text.as_bytes(), [b'a'..=b'z']);
    let is_heading = |first: &str, second: &str| head::is_named(&format!("{first} {second}"));
    let (first, second, third) = (first.text.as_str(), second.text.as_str(), third.text.as_str());
    let letter = third.strip_suffix("):").or(third.strip_suffix(')').filter(|_| rest.is_empty() || words.is_bold()));
    let letter = letter.filter(|letter| is_letter(letter) && is_digits(second) && words.starts_upper());
    let has_parted_dot = is_digits(first) && second == ".";
    let has_parted_letter = first.strip_suffix('.').is_some_and(is_digits) && is_letter(second);
    let (at, text) = if (has_parted_dot || has_parted_letter) && is_heading("1.", third) {
        (0, format!("{first}{second}"))
    } else if !is_heading(first, second) {
        return;
    } else if let Some(letter) = letter {
        (1, format!("{second}{letter}"))
    } else if ["•", "·", "|"].contains(&third) && !rest.is_empty() {
        (1, second.to_owned())
    } else {
        return;
    };
    let mut word = Word { scanned: (at == 1).then(|| words[1..3].text()), ..Word::new(&text) };
    if words[at].bold.is_some() {
        word.embolden();
    }
    words.splice(at..at + 2, [word]);
}

/// Parts `stroji.(2)Vozila`, where a converter lost the line break before a paragraph.
fn part_paragraphs(word: Word) -> Vec<Word> {
    let mut parts = Vec::new();
    let mut start = 0;
    for (at, _) in word.text.match_indices('(').filter(|_| word.bold.is_none()) {
        let digits = word.text[at + 1..].bytes().take_while(u8::is_ascii_digit).count();
        let is_paragraph = (1..=2).contains(&digits) && word.text[at + 1 + digits..].starts_with(')');
        let end = at + digits + 2;
        let follows_stop = word.text[..at].ends_with(['.', ';', ':']);
        if is_paragraph && follows_stop && word.text[end..].chars().next().is_none_or(char::is_uppercase) {
            parts.extend([Word::new(&word.text[start..at]), Word::new(&word.text[at..end])]);
            start = end;
        }
    }
    if parts.is_empty() {
        return vec![word];
    }
    parts.extend((start < word.text.len()).then(|| Word::new(&word.text[start..])));
    parts
}

/// Parts `(1)Text`, `1.člen`, `Čl.5` and `Článok 5-Title`. Tells whether it did.
fn unglue(words: &mut Vec<Word>) -> bool {
    let after_marker = marker::glued(&words[0].text);
    let after_number = || {
        let second = &words.get(1)?.text;
        let at = second.find(|c: char| !c.is_ascii_digit()).filter(|at| *at > 0)?;
        let title = second[at..].strip_prefix(['.', '-', '–']).filter(|title| title.starts_with(char::is_uppercase))?;
        Some((1, if second[at..].starts_with('.') { second.len() - title.len() } else { at }))
    };
    let Some((index, at)) = after_marker.map(|at| (0, at)).or_else(after_number) else { return false };
    let mut rest = Word::new(&words[index].text.split_off(at));
    if words[index].bold.is_some() {
        words[index].embolden();
        rest.embolden();
    }
    words.insert(index + 1, rest);
    true
}
