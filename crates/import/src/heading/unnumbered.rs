//! Parts that have no printed number: an annex, the notes, or a chapter whose articles start again.

use std::{collections::HashSet, ops::Range};

use klauzula_values::Language;
use klauzula_wording::finding::Kind;

use super::title;
use crate::{
    guess::{Guesses, said},
    head::Head,
    line::Line,
    marker::roman,
    word::Words,
};

const ANNEX_WORDS: [&str; 8] = ["príloha", "prílohy", "příloha", "přílohy", "priloga", "priloge", "annex", "appendix"];
const NOTE_TITLES: [&str; 6] =
    ["poznámky", "poznámky pod čiarou", "poznámky pod čarou", "opombe", "footnotes", "notes"];

/// The heads, with an inferred section for each such part.
pub(super) fn add(heads: Vec<Head>, lines: &[Line], language: Language, guesses: &mut Guesses) -> Vec<Head> {
    let used = heads.iter().filter(|head| !head.is_article).map(|head| head.number.clone()).collect();
    let mut parts = Parts { lines, language, guesses, used, chapters: 0, annexes: 0, heads: Vec::new() };
    let starts_again = |pair: &[Head]| {
        // A second first article is a misprint, unless a heading comes between them.
        let is_parted = || lines[pair[0].at..pair[1].at].iter().skip(2).any(|line| line.is_headed);
        pair[0].is_article && pair[1].is_article && pair[1].is_first() && (!pair[0].is_first() || is_parted())
    };
    // A wording with a short appendix of its own keeps its plain numbers.
    let is_chaptered = heads.windows(2).position(starts_again).is_some_and(|last| (last + 1) * 3 < heads.len() * 2);
    for (index, head) in heads.iter().enumerate() {
        let before = index.checked_sub(1).map(|index| &heads[index]);
        let between = before.map_or(1, |before| before.at + 2).min(head.at)..head.at;
        match before {
            None if head.is_article && (is_chaptered || head.prefix.is_some()) => {
                parts.open_chapter(None, between, head)
            }
            Some(before)
                if starts_again(&heads[index - 1..=index])
                    || (before.is_article && head.is_article && before.prefix != head.prefix) =>
            {
                parts.open_chapter(Some(before), between, head);
            }
            Some(before) if before.is_article && !head.is_article => parts.open_annexes(before, between),
            _ => {}
        }
        parts.heads.push(head.clone());
    }
    if let Some(last) = heads.last() {
        parts.open_annexes(last, (last.at + 2).min(lines.len())..lines.len());
    }
    parts.heads
}

struct Parts<'a> {
    lines: &'a [Line],
    language: Language,
    guesses: &'a mut Guesses,
    /// The numbers of the printed sections.
    used: HashSet<String>,
    chapters: u32,
    annexes: u32,
    heads: Vec<Head>,
}

impl Parts<'_> {
    fn open_chapter(&mut self, before: Option<&Head>, between: Range<usize>, article: &Head) {
        let marked = before.and_then(|before| self.chapter_title(before, between.clone()));
        if let Some((before, title)) = before.zip(marked) {
            self.open_annexes(before, between.start..title);
        }
        let above = between.last().filter(|&at| !self.lines[at].is_item() && title::is_title(&self.lines[at].words));
        let number = article.prefix.clone().unwrap_or_else(|| self.free_number());
        let title = marked.or(above);
        let head = self.section(title.unwrap_or(article.at), title.is_some(), number);
        if article.prefix.is_none() {
            self.guesses.finding(head.line, Kind::InferredPart, self.lines[head.at].words.excerpt(), &head.number);
        }
        self.heads.push(head);
    }

    /// The last of the largest headings. Any before it head the annexes of the chapter that has ended.
    fn chapter_title(&self, before: &Head, between: Range<usize>) -> Option<usize> {
        let breaks: Vec<usize> = between.filter(|&at| self.ends_article(before, at)).collect();
        let rank = |at: &usize| (!self.lines[*at].is_headed, self.lines[*at].level);
        let runs = breaks.chunk_by(|a, b| a + 1 == *b && rank(a) == rank(b));
        runs.map(|run| run[0]).rev().min_by_key(rank)
    }

    fn free_number(&mut self) -> String {
        loop {
            self.chapters += 1;
            // The part before the first inferred one counts too.
            let is_taken = self.chapters == 1 && !self.heads.is_empty();
            if !is_taken && !self.used.contains(&roman(self.chapters)) {
                return roman(self.chapters);
            }
        }
    }

    fn open_annexes(&mut self, article: &Head, between: Range<usize>) {
        let is_last = between.end == self.lines.len();
        let notes = is_last.then(|| self.first_note(between.clone())).flatten();
        let text = between.start..notes.unwrap_or(between.end);
        let has_text = |at: &usize| self.lines[*at..text.end].iter().any(|line| !line.stands_out());
        let first = text.clone().find(|&at| self.ends_article(article, at)).filter(has_text);
        let further = first.into_iter().flat_map(|first| first + 1..text.end).filter(|&at| self.heads_annex(at));
        let starts: Vec<usize> = first.into_iter().chain(further).chain(notes).collect();
        for at in starts {
            self.annexes += 1;
            let line = &self.lines[at];
            let is_title = Some(at) != notes || is_notes_title(line);
            let head = self.section(at, is_title, format!("P{}", self.annexes));
            self.guesses.doubt(line.number, said("annex", line.words.excerpt()).with("clause", &head.number));
            self.heads.push(Head { is_spelled: true, ..head });
        }
    }

    fn section(&self, at: usize, is_title: bool, number: String) -> Head {
        #[deny(clippy::wildcard_enum_match_arm)]
        let unit = match self.language {
            Language::Sk => "Časť",
            Language::Cs => "Část",
            Language::Sl => "Del",
            Language::En | _ => "Part",
        };
        let line = &self.lines[at];
        let title = if is_title { line.words.text() } else { String::new() };
        let marker = format!("{unit} {number}");
        Head { at, line: line.number, is_inferred: true, marker, number, title, ..Head::default() }
    }

    /// Whether a line heads an annex, or is set as a heading of the article's rank or a higher one.
    fn ends_article(&self, article: &Head, at: usize) -> bool {
        let (own, line) = (&self.lines[article.at], &self.lines[at]);
        let outranks = if line.is_headed {
            (own.is_headed && line.level <= own.level) || (!own.is_headed && own.words.is_bold())
        } else {
            line.is_printed_apart && !own.is_headed && line.words.is_bold() && line.words.is_capitals()
        };
        let counts_on = || {
            let next = self.lines[at..].iter().take(20).find_map(Line::marker);
            next.is_some_and(|marker| !marker.senses.iter().any(|place| place.is_first()))
        };
        self.heads_annex(at) || (outranks && line.words.stop() != Some('.') && !line.stands_alone() && !counts_on())
    }

    fn heads_annex(&self, at: usize) -> bool {
        let (before, line) = (&self.lines[at - 1], &self.lines[at]);
        let first = line.words[0].text.trim_end_matches(':').to_lowercase();
        let is_apart = line.stands_out() || line.after_blank || before.words.stop() == Some('.');
        let is_title = title::is_title(&line.words) || line.words.len() <= 3 && line.words.starts_upper();
        let runs_on = self.lines.get(at + 1).is_some_and(Line::goes_on) && !line.stands_out() && line.words.len() > 3;
        ANNEX_WORDS.contains(&first.as_str()) && is_title && is_apart && line.bullet.is_none() && !runs_on
    }

    /// Notes start at their title, at a rule above a number, or at a `1)` that the text has called.
    fn first_note(&self, mut between: Range<usize>) -> Option<usize> {
        let words = self.lines[..between.end].iter().flat_map(|line| &line.words);
        let calls_first = words.into_iter().any(|word| word.footnote() == Some("1"));
        let last_first =
            between.clone().rfind(|&at| ["1)", "^1)", "¹", "¹)"].contains(&self.lines[at].words[0].text.as_str()));
        // An article that numbers its own paragraphs `1)` has the first one right below its title.
        let is_own_list = last_first == Some(between.start) && self.lines[between.start - 1].words.stop().is_none();
        between.find(|&at| {
            let (before, line) = (&self.lines[at - 1], &self.lines[at]);
            let is_rule = line.words[0].text.starts_with("___") && line.words.len() == 1;
            let is_note = |next: &Line| {
                next.words[0].text.starts_with(|c: char| c.is_numeric() || c == '*') || next.bullet.is_some()
            };

            let is_apart = before.words.stop() == Some('.') || before.stands_out();
            let is_called = Some(at) == last_first && calls_first && !is_own_list && is_apart;
            let opens_notes = self.lines.get(at + 1).is_some_and(|next| is_note(next) || next.is_printed_apart);
            is_notes_title(line) || (is_rule && opens_notes) || is_called
        })
    }
}

fn is_notes_title(line: &Line) -> bool {
    line.words.len() <= 3
        && line.words.starts_upper()
        && NOTE_TITLES.contains(&line.words.text().trim_end_matches(':').to_lowercase().as_str())
}
