//! A paragraph or a point, with its label, its words and its sub-clauses.

use crate::{
    guess::{Guesses, said},
    marker::Marker,
    word::{Word, Words},
};

const LONGEST_TITLE: usize = 6;

/// A paragraph in the printer's sense.
#[derive(Debug)]
pub(crate) struct Text {
    pub(crate) line: usize,
    pub(crate) indent: usize,
    pub(crate) words: Vec<Word>,
}

/// A clause of any level. The outline gives it its `id`, and makes a `marker` of its `label`.
#[derive(Debug, Default)]
pub(crate) struct Item {
    pub(crate) id: String,
    pub(crate) line: usize,
    pub(crate) indent: usize,
    pub(crate) label: Label,
    /// As `wording.md` has it; empty for a section or an article.
    pub(crate) marker: Word,
    /// Sub-headings above it.
    pub(crate) above: Vec<Vec<Word>>,
    pub(crate) opening: Vec<Text>,
    pub(crate) children: Vec<Item>,
    pub(crate) closing: Vec<Text>,
}

#[derive(Debug)]
pub(crate) enum Label {
    Printed {
        word: Word,
        marker: Marker,
        is_replaceable: bool,
    },
    /// Only a bullet was printed, or nothing.
    Lost {
        is_numeric: bool,
    },
}

impl Label {
    pub(crate) fn is_numeric(&self) -> bool {
        match self {
            Self::Printed { marker, .. } => marker.is_numeric(),
            Self::Lost { is_numeric } => *is_numeric,
        }
    }
}

impl Default for Label {
    fn default() -> Self {
        Self::Lost { is_numeric: true }
    }
}

/// Once an article is read whole, finds the words that close a list and those that are a paragraph's title.
pub(super) fn finish(item: &mut Item, guesses: &mut Guesses) {
    for child in &mut item.children {
        finish(child, guesses);
        mark_title(child, guesses);
    }
    // Words that start left of the last point's marker close more than that point's own list.
    if let Some(last) = item.children.last_mut()
        && let Some(at) = last.closing.iter().position(|text| text.indent < last.indent)
    {
        item.closing.splice(..0, last.closing.drain(at..));
    }
    let Some(last) = item.children.last_mut().filter(|last| is_plain_point(last)) else { return };
    if let [text] = last.opening.as_mut_slice() {
        let glued = split_glued(text);
        last.opening.extend(glued);
    }
    if let Some(text) = last.opening.get(1).filter(|text| text.indent <= last.indent) {
        guesses.doubt(text.line, said("closing", text.words.excerpt()));
        item.closing.splice(..0, last.opening.drain(1..));
    }
}

/// A point that announces nothing further.
fn is_plain_point(item: &Item) -> bool {
    let is_plain = |Text { words, .. }: &Text| {
        (!item.label.is_numeric() || words.starts_lower()) && words.stop() != Some(':') && !words.is_bold()
    };
    item.children.is_empty() && item.opening.first().is_some_and(is_plain)
}

/// A converter that loses the line break after a list leaves no space either: "výbuch,v rozsahu…".
fn split_glued(text: &mut Text) -> Option<Text> {
    let seam = |word: &Word| {
        let (before, after) = word.text.split_once(['.', ','])?;
        let is_word = before.chars().count() > 3 && before.chars().all(char::is_lowercase);
        let is_dot = word.text[before.len()..].starts_with('.');
        let opens = after.starts_with(if is_dot { char::is_uppercase } else { char::is_lowercase });
        (is_word && opens && word.scanned.is_none() && word.bold.is_none()).then_some(before.len() + 1)
    };
    let (index, at) = text.words.iter().enumerate().find_map(|(index, word)| Some((index, seam(word)?)))?;
    let mut words = text.words.split_off(index + 1);
    words.insert(0, Word::new(&text.words[index].text.split_off(at)));
    Some(Text { words, ..*text })
}

fn mark_title(item: &mut Item, guesses: &mut Guesses) {
    let next = item.opening.get(1).or(item.children.first().and_then(|child| child.opening.first()));
    let is_followed = next.is_some_and(|text| text.words.starts_upper());
    if let Some(Text { line, words, .. }) = item.opening.first_mut().filter(|_| is_followed)
        && words.len() <= LONGEST_TITLE
        && words.starts_upper()
        && words.stop().is_none()
        && !words.is_bold()
    {
        guesses.routine(*line, said("paragraph-title", words.excerpt()));
        words.iter_mut().for_each(Word::embolden);
    }
}
