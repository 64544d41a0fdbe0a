//! A source and a wording as words and signs, for comparing them. Some are only layout, which the other may lack.

use crate::{
    Clause, Wording,
    marker::{Marker, TITLE_SEPARATORS},
    metadata::PREAMBLE,
    source::{is_bullet, visible},
};

/// A word, a number or a single sign, and where it stands: a line of the source or a clause of the wording.
pub(crate) struct Token<Place> {
    pub(crate) text: String,
    pub(crate) role: Role,
    pub(crate) place: Place,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// The other text must have it.
    Content,
    /// The other text may lack it: a bullet, a bold mark, the brackets of a marker.
    Layout,
    /// In the source, a marker at the start of a line. In the wording, an inferred marker, which may replace one.
    Numbering,
}

/// Runs of letters and digits, and every other sign alone. White space only separates.
pub(crate) fn split(text: &str) -> Vec<String> {
    let mut pieces: Vec<String> = Vec::new();
    let mut in_word = false;
    for c in visible(text).chars() {
        match pieces.last_mut() {
            Some(word) if in_word && c.is_alphanumeric() => word.push(c),
            _ if c.is_whitespace() => {}
            _ => pieces.push(c.into()),
        }
        in_word = c.is_alphanumeric();
    }
    pieces
}

pub(crate) fn of_source(source: &str) -> Vec<Token<usize>> {
    let mut tokens = Vec::new();
    for (line, place) in source.lines().zip(1..) {
        let mut at_start = true;
        for word in visible(line).split_whitespace() {
            let is_bullet = at_start && is_bullet(word);
            let role = match at_start {
                true if is_bullet => Role::Layout,
                true if Marker::of_item(word).is_some() => Role::Numbering,
                _ => Role::Content,
            };
            at_start = is_bullet;
            // A star on its own may multiply; one that clings to a word is emphasis.
            let role_of = |piece: &str| if piece == "*" && word != "*" { Role::Layout } else { role };
            tokens.extend(split(word).into_iter().map(|text| Token { role: role_of(&text), text, place }));
        }
    }
    tokens
}

pub(crate) fn of_wording(wording: &Wording) -> Vec<Token<&str>> {
    let mut tokens = Vec::new();
    push(&mut tokens, &wording.tree.title, Role::Content, PREAMBLE);
    push(&mut tokens, wording.preamble(), Role::Content, PREAMBLE);
    for clause in wording.clauses().filter(|clause| clause.parent().is_none()) {
        push_clause(&mut tokens, clause);
    }
    tokens
}

fn push_clause<'a>(tokens: &mut Vec<Token<&'a str>>, clause: Clause<'a>) {
    let id = clause.id();
    push(tokens, clause.headings_above(), Role::Content, id);
    if clause.is_inferred() {
        tokens.push(Token { text: String::new(), role: Role::Numbering, place: id });
    } else {
        // The number must be in the source; how it is punctuated there does not matter.
        push(tokens, ["("], Role::Layout, id);
        push(tokens, [clause.marker().trim_matches(['(', '.', ')'])], Role::Content, id);
        push(tokens, [".", ")"], Role::Layout, id);
    }
    if clause.is_headed() {
        push(tokens, TITLE_SEPARATORS, Role::Layout, id);
    }
    if let Some(title) = clause.title() {
        push(tokens, ["("], Role::Layout, id);
        push(tokens, [title], Role::Content, id);
        push(tokens, [")"], Role::Layout, id);
    }
    push(tokens, clause.opening(), Role::Content, id);
    for child in clause.children() {
        push_clause(tokens, child);
    }
    push(tokens, clause.closing(), Role::Content, id);
}

fn push<'a>(tokens: &mut Vec<Token<&'a str>>, texts: impl IntoIterator<Item: ToString>, role: Role, place: &'a str) {
    for text in texts {
        tokens.extend(split(&text.to_string()).into_iter().map(|text| Token { text, role, place }));
    }
}
