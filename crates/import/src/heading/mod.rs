//! The division of the lines into sections and articles.

mod bare;
mod contents;
mod inline;
mod named;
mod title;
mod unnumbered;

use klauzula_values::Language;

use crate::{flow::Flow, guess::Guesses, head::Head, line::Line, word::Word};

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
        heads.extend(bare::find(&lines, &heads, flow, language, guesses));
    } else {
        heads.extend(bare::in_gaps(&lines, &heads, guesses));
    }
    heads.sort_by_key(|head| head.at);

    let mut heads = unnumbered::add(heads, &lines, language, guesses);

    // From the end, so that each part can take its lines and its sub-headings off the rest.
    let mut parts = Vec::new();
    while let Some(mut head) = heads.pop() {
        let mut below = lines.split_off(head.at);
        if !head.is_inferred {
            title::take_heading(&mut head, &mut below, flow, guesses);
        } else if !head.title.is_empty() {
            head.words = below.remove(0).words;
        }
        let above = title::take_subheadings(&mut lines, heads.last(), guesses);
        parts.push(Part { above, head, lines: below });
    }
    parts.reverse();
    let title = title::take_printed(&mut lines);
    (!parts.is_empty()).then_some(Parts { title, preamble: lines, parts })
}
