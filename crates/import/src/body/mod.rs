//! The reading of one article's lines as paragraphs and points.

mod item;
mod list;
mod unpunctuated;

use std::mem;

pub(crate) use self::item::{Item, Label, Text};
use self::list::{Context, Level, Lists, Slot};
use crate::{
    flow::Flow,
    guess::{Guesses, said},
    line::Line,
    marker::{Marker, Series, Shape},
    word::{Word, Words, refers},
};

/// How many lines ahead the next bullet of a list is looked for.
const DASH_LOOKAHEAD: usize = 12;
/// How many words of a line are read at a time. It keeps the work linear where a whole wording is one line.
const WINDOW: usize = 1000;
/// These join the last two points of a list.
const CONJUNCTIONS: [&str; 8] = ["alebo", "nebo", "anebo", "či", "ali", "ter", "or", "and"];

/// The body of an article. Where `has_items` is false, as in a preamble, markers stay in the text.
pub(crate) fn read(lines: &[Line], has_items: bool, flow: &Flow, guesses: &mut Guesses) -> Item {
    let (lists, open) = (Lists::default(), vec![Item::default()]);
    let mut reader = Reader { flow, guesses, has_items, lists, open, before: None, above: Vec::new() };
    for (at, line) in lines.iter().enumerate() {
        reader.add(line.clone(), &lines[at + 1..]);
    }
    reader.close_to(0);
    let mut body = reader.open.pop().unwrap_or_default();
    item::finish(&mut body, guesses);
    body
}

struct Reader<'a> {
    flow: &'a Flow,
    guesses: &'a mut Guesses,
    has_items: bool,
    lists: Lists,
    /// The body, then the last item of each open list.
    open: Vec<Item>,
    /// The line before, without its marker; `None` if that leaves no words.
    before: Option<Line>,
    above: Vec<Vec<Word>>,
}

impl Reader<'_> {
    fn add(&mut self, mut line: Line, ahead: &[Line]) {
        let may_part = self.has_items && !line.stands_alone();
        let mut unread = mem::take(&mut line.words).into_iter();
        line.words.extend(unread.by_ref().take(WINDOW));
        loop {
            let start = self.start(&mut line, ahead);
            let mut searched = 1;
            let cut = loop {
                let end = if unread.len() == 0 { line.words.len() } else { line.words.len() - WINDOW / 2 };
                let cut = (searched..end).filter(|_| may_part).find(|&at| self.runs_in(&line.words, at, ahead));
                if cut.is_some() || unread.len() == 0 {
                    break cut;
                }
                searched = end.max(1);
                line.words.extend(unread.by_ref().take(WINDOW));
            };
            let mut rest = cut.map(|at| line.words.split_off(at));
            if let Some(words) = &mut rest {
                words.extend(unread.by_ref().take(WINDOW.saturating_sub(words.len())));
            }
            let Line { number, indent, width, ends_in_soft_hyphen, .. } = line;
            let next = rest.map(|words| Line { words, number, indent, width, ends_in_soft_hyphen, ..Line::default() });
            self.write(line, start, ahead);
            let Some(next) = next else { return };
            self.guesses.doubt(next.number, said("inline-clause", next.words.excerpt()));
            line = next;
        }
    }

    /// Opens an item if the line starts one, and takes its marker off the line.
    fn start(&mut self, line: &mut Line, ahead: &[Line]) -> Start {
        if line.is_entry {
            return Start::Paragraph;
        }
        let context = Context { before: self.before.as_ref(), line, ahead };
        let marker = line.marker().or_else(|| unpunctuated::marker(&self.lists, &context));
        let printed = marker.as_ref().and_then(|marker| self.lists.place_marker(marker, &context));
        if let Some((slot, marker)) = printed.zip(marker.clone()) {
            if let Some(doubt) = slot.doubt.filter(|_| self.has_items) {
                self.guesses.doubt(line.number, said(doubt, &line.words[0].text));
            }
            if !self.has_items {
                self.lists.enter(slot, Level::new(slot, Some(marker.shape), line, &line.words[1..]));
                return Start::Paragraph;
            }
            let word = line.words.remove(0);
            let text = ahead.first().filter(|_| line.words.is_empty()).unwrap_or(line);
            let level = Level::new(slot, Some(marker.shape), line, &text.words);
            self.open_item(slot, level, line, Label::Printed { word, marker, is_replaceable: line.starts_cleanly });
            return Start::Item;
        }
        if marker.is_some() && self.has_items {
            self.guesses.doubt(line.number, said("no-clause", line.words.excerpt()));
        }
        if line.bullet.is_none() {
            return Start::Unknown;
        }
        if self.lists.is_stray_bullet(&context) {
            return Start::Continuation;
        }
        let is_dash = self.is_dash(&context);
        match self.lists.place_bullet(&context).filter(|_| self.has_items && !is_dash) {
            Some(slot) => {
                let label = Label::Lost { is_numeric: slot.place.is_numeric() };
                self.open_item(slot, Level::new(slot, None, line, &line.words), line, label);
                Start::Item
            }
            None => {
                line.words.splice(..0, line.bullet.as_deref().map(Word::new));
                if is_dash { Start::Continuation } else { Start::Paragraph }
            }
        }
    }

    /// A dash in the middle of a sentence may come to open a line. It has no fellows, as a bullet would.
    fn is_dash(&self, &Context { before, line, ahead }: &Context<'_>) -> bool {
        let mut rest = ahead.iter().take(DASH_LOOKAHEAD).take_while(|next| next.marker().is_none());
        let is_alone = !self.lists.has_bullets() && !rest.any(|next| next.bullet.is_some());
        let is_inside = before.is_some_and(|before| {
            before.words.stop().is_none() && (line.words.starts_lower() || self.flow.is_wrap(before, line))
        });
        is_alone && is_inside && line.bullet.as_deref().is_some_and(|sign| "-–—−+".contains(sign))
    }

    fn open_item(&mut self, slot: Slot, level: Level, line: &Line, label: Label) {
        self.close_to(slot.depth);
        let mut above = mem::take(&mut self.above);
        // Only a paragraph of the article can have a heading above it.
        if slot.depth > 0 {
            above.drain(..).for_each(|words| self.paragraph(line, words));
        }
        let parent = &mut self.open[slot.depth];
        let is_second_paragraph = slot.depth == 0 && slot.place.is_numeric() && slot.place.value == 2;
        if is_second_paragraph && parent.children.is_empty() && !parent.opening.is_empty() {
            let opening = mem::take(&mut parent.opening);
            parent.children.push(Item { line: opening[0].line, opening, ..Item::default() });
        }
        self.lists.enter(slot, level);
        self.open.push(Item { line: line.number, indent: line.indent, label, above, ..Item::default() });
    }

    fn close_to(&mut self, depth: usize) {
        while self.open.len() > depth + 1
            && let Some(item) = self.open.pop()
        {
            self.current().children.push(item);
        }
    }

    fn current(&mut self) -> &mut Item {
        let last = self.open.len() - 1;
        &mut self.open[last]
    }

    fn paragraph(&mut self, line: &Line, words: Vec<Word>) {
        let item = self.current();
        let texts = if item.children.is_empty() { &mut item.opening } else { &mut item.closing };
        texts.push(Text { line: line.number, indent: line.indent, words });
    }

    fn write(&mut self, mut line: Line, start: Start, ahead: &[Line]) {
        let before = self.before.take();
        if line.is_headed {
            line.words.iter_mut().for_each(Word::embolden);
        }
        let is_sub_heading = line.is_headed
            || (line.is_printed_apart && line.words.is_bold() && line.words.stop().is_none() && before.is_some());
        let joins = |before: &Line| match start {
            Start::Continuation => true,
            Start::Unknown => self.flow.continues(before, &line) && !self.closes_list(before, &line, ahead),
            Start::Item | Start::Paragraph => false,
        };
        if line.words.is_empty() {
            return;
        } else if let Some(before) = before.filter(joins)
            && let Some(text) = self.open.last_mut().and_then(|item| item.opening.last_mut())
        {
            self.flow.join(&mut text.words, &before, &line, self.guesses);
        } else if is_sub_heading && start == Start::Unknown && self.heads_paragraph(&line, ahead) {
            self.above.push(line.words.clone());
        } else {
            self.paragraph(&line, line.words.clone());
        }
        self.before = Some(line);
    }

    /// Whether the next line is sure to open a paragraph of the article, which a sub-heading can stand above.
    fn heads_paragraph(&self, line: &Line, ahead: &[Line]) -> bool {
        let [next, ahead @ ..] = ahead else { return false };
        let context = Context { before: Some(line), line: next, ahead };
        let slot = next.marker().and_then(|marker| self.lists.place_marker(&marker, &context));
        self.has_items && !next.is_entry && slot.is_some_and(|slot| slot.depth == 0)
    }

    /// After the comma of a list's last point, words that had room on its line speak of the whole list.
    fn closes_list(&self, before: &Line, line: &Line, ahead: &[Line]) -> bool {
        let is_first_text = self.open.last().is_some_and(|item| item.opening.len() == 1);
        let is_outdented = self.open.last().is_some_and(|item| line.indent < item.indent);
        let has_room = !self.flow.is_wrap(before, line) && !line.after_page;
        let follows_comma = before.words.stop() == Some(',');
        follows_comma && is_first_text && (has_room || is_outdented) && self.lists.is_last_point(ahead)
    }

    /// Whether a further clause starts at this word of a line.
    fn runs_in(&self, words: &[Word], at: usize, ahead: &[Line]) -> bool {
        let Some(marker) = Marker::read(&words[at].text).filter(|_| at + 1 < words.len()) else { return false };
        let (before, text) = (&words[at - 1], &words[at + 1..]);
        // "písm. a), b)" refers, and "2. 3. 2026" dates.
        let is_listed =
            Marker::read(before.text.trim_end_matches([',', ';'])).is_some_and(|other| other.shape == marker.shape);
        let is_sentence = marker.shape == Shape::Dot || marker.is_numeric();
        let is_set_off =
            before.stop().is_some() && (!is_sentence || (text.starts_upper() && before.stop() != Some(',')));
        let cites = |word: &Word| word.is_abbreviation() || Marker::read(word.text.trim_end_matches(',')).is_some();
        let follows_conjunction = at > 1 && CONJUNCTIONS.contains(&before.text.as_str());
        let is_joined = !is_sentence && follows_conjunction && !words[at.saturating_sub(4)..at].iter().any(cites);
        let is_initial = marker.shape == Shape::Dot && !marker.is_numeric();
        let is_footnote = words[at].text.starts_with('[');
        if is_listed || is_initial || is_footnote || !(is_set_off || is_joined) || refers(text) {
            return false;
        }
        let later = text.iter().take(WINDOW / 2).chain(ahead.first().map(|next| &next.words[0]));
        let mut later = later.filter_map(|word| Marker::read(&word.text));
        let first = marker.senses.iter().find(|place| place.is_first() && place.series != Series::TwoLetters);
        let opens_list = before.stop() == Some(':')
            && first.is_some_and(|first| later.any(|next| next.shape == marker.shape && next.after(*first).is_some()));
        opens_list || (self.lists.next_in(&marker).next().is_some() && !list::comes_again(&words[at], ahead))
    }
}

/// What a line is, as far as its marker or bullet tells.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Start {
    Item,
    Paragraph,
    Continuation,
    Unknown,
}
