//! Which words does each line hold, and how is it set?

use klauzula_wording::source::{Heading, is_bullet, is_marker, visible};

use crate::{
    guess::Guesses,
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
        if let Some(sign) = words.iter().flat_map(|word| word.text.chars()).find(|c| is_unprintable(*c)) {
            guesses.add(
                number,
                format!("kept U+{:04X}, which cannot be printed; the line may be damaged", u32::from(sign)),
            );
        }
        if let Some(whole) = close_up(&mut words) {
            guesses.add(number, format!("joined the spaced letters of “{whole}”"));
        }
        let indent = margin.chars().filter(|c| *c != '\u{c}').map(|c| if c == '\t' { 4 } else { 1 }).sum();
        lines.push(Line {
            number,
            indent,
            width: indent + visible(rest).trim_end().chars().count(),
            is_headed: signs.iter().any(|sign| sign.text.starts_with('#')),
            bullet: signs.into_iter().map(|sign| sign.text).rfind(|sign| !sign.starts_with('#')).or(lone_bullet.take()),
            starts_cleanly: !unglue(&mut words),
            words,
            after_blank,
            after_page,
            ends_in_soft_hyphen: rest
                .trim_end()
                .strip_suffix('\u{ad}')
                .is_some_and(|rest| rest.ends_with(char::is_alphabetic)),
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

/// Parts `(1)Text`, `1.člen`, `Čl.5` and `Článok 5-Title`. Tells whether it did.
fn unglue(words: &mut Vec<Word>) -> bool {
    let first = words[0].text.as_str();
    let after_marker = first.match_indices(['.', ')']).map(|(at, _)| at + 1).take(4).find(|&at| {
        let (marker, rest) = first.split_at(at);
        let is_word = rest.chars().take(2).filter(|c| c.is_alphabetic()).count() == 2;
        let is_plain = marker.ends_with(')') || marker.starts_with(|c: char| c.is_ascii_digit());
        (is_word && is_plain && is_marker(marker)) || (marker.to_lowercase() == "čl." && !rest.is_empty())
    });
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
