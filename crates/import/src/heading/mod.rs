//! Where does each section and article begin?

mod bare;
mod contents;
mod inline;
mod named;
mod title;
mod unnumbered;

use klauzula_values::Language;

use crate::{
    flow::Flow,
    guess::Guesses,
    line::Line,
    marker::{Marker, Place},
    word::{Word, Words},
};

/// The rank of an article that is headed by a bare number, or by nothing.
const BARE: u8 = u8::MAX;

/// A numbered heading.
#[derive(Clone, Debug, Default)]
pub(crate) struct Head {
    /// Its place among the lines that have words.
    at: usize,
    pub(crate) line: usize,
    pub(crate) rank: u8,
    pub(crate) is_article: bool,
    pub(crate) is_inferred: bool,
    /// Its number is a word, so the id must be spelled out.
    pub(crate) is_spelled: bool,
    pub(crate) marker: String,
    pub(crate) number: String,
    /// The `2` of `Článek 2.1`, which is the number of its section.
    pub(crate) prefix: Option<String>,
    pub(crate) title: String,
    /// The words of marker and title, for their errata.
    pub(crate) words: Vec<Word>,
}

impl Head {
    pub(crate) fn follows(&self, before: &Self) -> bool {
        let earlier = Place::readings(&before.number);
        Place::readings(&self.number).iter().any(|place| earlier.iter().any(|before| place.follows(*before)))
    }

    pub(crate) fn is_first(&self) -> bool {
        Place::readings(&self.number).iter().any(|place| place.is_first())
    }
}

/// A heading and the lines up to the next.
pub(crate) struct Part {
    /// Sub-headings above it.
    pub(crate) above: Vec<Vec<Word>>,
    pub(crate) head: Head,
    pub(crate) lines: Vec<Line>,
}

pub(crate) struct Parts {
    pub(crate) title: Vec<Word>,
    pub(crate) preamble: Vec<Line>,
    pub(crate) parts: Vec<Part>,
}

/// `None` if nothing in the text is numbered or headed.
pub(crate) fn divide(mut lines: Vec<Line>, flow: &Flow, language: Language, guesses: &mut Guesses) -> Option<Parts> {
    contents::mark(&mut lines, guesses);
    inline::set_apart(&mut lines, guesses);
    let mut heads = named::find(&lines, flow, guesses);
    if !heads.iter().any(|head| head.is_article) {
        let articles = bare::find(&lines, &heads, flow, language, guesses);
        heads.extend(articles);
    } else {
        heads.extend(bare::in_gaps(&lines, &heads, guesses));
    }
    heads.sort_by_key(|head| head.at);

    let mut heads = unnumbered::add(heads, &lines, language, guesses);

    // From the end, so that each part can take its lines and its sub-headings off the rest.
    let mut parts = Vec::new();
    while let Some(mut head) = heads.pop() {
        let mut own = lines.split_off(head.at);
        if !head.is_inferred {
            title::take(&mut head, &mut own, flow, guesses);
        } else if !head.title.is_empty() {
            head.words = own.remove(0).words;
        }
        let floor = heads.last().map_or(1, |before| before.at + 1);
        parts.push(Part { above: title::take_subheadings(&mut lines, floor, heads.last(), guesses), head, lines: own });
    }
    parts.reverse();
    let title = title::take_printed(&mut lines);
    (!parts.is_empty()).then_some(Parts { title, preamble: lines, parts })
}

/// Whether a text starts as a heading that names its unit does.
pub(crate) fn is_named(text: &str) -> bool {
    let words: Vec<Word> = text.split_whitespace().take(4).map(Word::new).collect();
    named::read(&Line { words, ..Line::default() }, 0).is_some()
}

fn is_item(line: &Line) -> bool {
    line.bullet.is_some() || Marker::read(&line.words[0].text).is_some()
}

/// Whether a line carries on a sentence.
fn goes_on(line: &Line) -> bool {
    line.words.starts_lower() && !is_item(line) && named::read(line, 0).is_none()
}
