//! A wording's text, divided into plain words and links.

use std::{collections::HashSet, ops::Range};

use klauzula_wording::{Clause, Paragraph, Target, Term, Wording};

use crate::{frame::Site, paths, terms::Terms};

pub(crate) struct LinkedText<'a> {
    pub(crate) preamble: Vec<Line>,
    /// The clause tree, flattened for a template that cannot call itself.
    pub(crate) turns: Vec<Turn<'a>>,
}

pub(crate) enum Turn<'a> {
    /// A clause starts, with its opening words.
    Open(Clause<'a>, Vec<Line>),
    /// The innermost open clause ends, with its closing words.
    Close(Vec<Line>),
}

/// One paragraph.
pub(crate) type Line = Vec<Span>;

pub(crate) struct Span {
    pub(crate) text: String,
    pub(crate) bold: bool,
    pub(crate) mark: Option<Mark>,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Mark {
    /// A reference to the clause of this id.
    Reference(String),
    /// A term that the clause of this id defines, and its number.
    Term(String, usize),
    /// The address of another wording's page, or of a clause on it.
    Related(String),
    Elsewhere,
    Missing,
}

impl<'a> LinkedText<'a> {
    pub(crate) fn new(wording: &'a Wording, terms: &[Term], site: &Site<'_>) -> Self {
        let preamble = wording.preamble().iter().map(|paragraph| spans(paragraph, &[])).collect();
        let (mut text, mut terms) = (Self { preamble, turns: Vec::new() }, Terms::new(wording, terms));
        for clause in wording.clauses().filter(|clause| clause.parent().is_none()) {
            text.add(clause, &mut terms, site);
        }
        text
    }

    pub(crate) fn has(&self, mark: Mark) -> bool {
        let lines = self.turns.iter().flat_map(|(Turn::Open(_, lines) | Turn::Close(lines))| lines);
        lines.flatten().any(|span| span.mark.as_ref() == Some(&mark))
    }

    fn add(&mut self, clause: Clause<'a>, terms: &mut Terms<'_>, site: &Site<'_>) {
        let mut linked = HashSet::new();
        let [opening, closing] = [clause.opening(), clause.closing()].map(|paragraphs| {
            let line = |paragraph: &Paragraph| {
                spans(paragraph, &marks(&paragraph.to_string(), clause, terms, &mut linked, site))
            };
            paragraphs.iter().map(line).collect()
        });
        self.turns.push(Turn::Open(clause, opening));
        clause.children().for_each(|child| self.add(child, terms, site));
        self.turns.push(Turn::Close(closing));
    }
}

/// The references in a paragraph, and the terms that are not yet `linked` in its clause, in order.
fn marks(
    text: &str,
    clause: Clause<'_>,
    terms: &mut Terms<'_>,
    linked: &mut HashSet<usize>,
    site: &Site<'_>,
) -> Vec<(Range<usize>, Mark)> {
    let references = clause.references(text).into_iter().map(|reference| {
        let mark = match reference.target {
            Target::Clause(id) => Mark::Reference(id),
            Target::Related { wording, clause } if site.has(&wording) => {
                let anchor = clause.map(|id| format!("#{}", paths::encode(&id))).unwrap_or_default();
                Mark::Related(format!("{}.html{anchor}", paths::encode(&wording)))
            }
            Target::Missing => Mark::Missing,
            _ => Mark::Elsewhere,
        };
        (reference.range, mark)
    });
    let mut marks: Vec<_> = references.collect();
    for (range, term) in terms.find(text) {
        let is_free = marks.iter().all(|(taken, _)| taken.end <= range.start || range.end <= taken.start);
        if let Some((id, number)) = terms.definition(term, clause).filter(|_| is_free && linked.insert(term)) {
            marks.push((range, Mark::Term(id.to_owned(), number)));
        }
    }
    marks.sort_by_key(|(range, _)| range.start);
    marks
}

/// Cuts a paragraph wherever its weight changes, or a mark starts or ends.
fn spans(paragraph: &Paragraph, marks: &[(Range<usize>, Mark)]) -> Line {
    let (mut spans, mut position) = (Vec::new(), 0);
    for run in paragraph.runs() {
        let mut rest = run.text.as_str();
        while !rest.is_empty() {
            let (end, mark) = match marks.iter().find(|(range, _)| range.end > position) {
                Some((range, mark)) if range.start <= position => (range.end, Some(mark.clone())),
                Some((range, _)) => (range.start, None),
                None => (usize::MAX, None),
            };
            let (text, after) = rest.split_at_checked(end - position).unwrap_or((rest, ""));
            spans.push(Span { text: text.to_owned(), bold: run.bold, mark });
            (position, rest) = (position + text.len(), after);
        }
    }
    spans
}
