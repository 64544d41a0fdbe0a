//! A text as words and signs, for the grammar of references.

use std::ops::Range;

use klauzula_values::Language;

use crate::Wording;

struct Token {
    bytes: Range<usize>,
    lower: String,
    /// Whether it is a `)` that closes a `(`, unlike that of "bod 1)".
    closes: bool,
}

/// The tokens of a text of `wording`. Past the end every token is empty, so that looking ahead needs no check.
pub(super) struct Tokens<'a> {
    pub(super) wording: &'a Wording,
    text: &'a str,
    tokens: Vec<Token>,
}

impl<'a> Tokens<'a> {
    /// "7.4" and "89/2012" are one token each; any other sign stands alone.
    pub(super) fn of(text: &'a str, wording: &'a Wording) -> Self {
        let (mut tokens, mut depth) = (Vec::new(), 0_usize);
        let mut chars = text.char_indices().peekable();
        while let Some((start, first)) = chars.next() {
            if first.is_whitespace() {
                continue;
            }
            let (mut end, mut last) = (start + first.len_utf8(), first);
            while let Some(&(at, next)) = chars.peek().filter(|_| first.is_alphanumeric()) {
                let joins_digits = matches!(next, '.' | '/')
                    && last.is_ascii_digit()
                    && text[at + 1..].starts_with(|c: char| c.is_ascii_digit());
                if !next.is_alphanumeric() && !joins_digits {
                    break;
                }
                (end, last) = (at + next.len_utf8(), next);
                chars.next();
            }
            let closes = first == ')' && depth > 0;
            depth = depth + usize::from(first == '(') - usize::from(closes);
            tokens.push(Token { bytes: start..end, lower: text[start..end].to_lowercase(), closes });
        }
        Self { wording, text, tokens }
    }

    pub(super) fn len(&self) -> usize {
        self.tokens.len()
    }

    pub(super) fn language(&self) -> Language {
        self.wording.language()
    }

    pub(super) fn printed(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |token| &self.text[token.bytes.clone()])
    }

    pub(super) fn lower(&self, at: usize) -> &str {
        self.tokens.get(at).map_or("", |token| &token.lower)
    }

    pub(super) fn is(&self, at: usize, words: &[&str]) -> bool {
        words.contains(&self.lower(at))
    }

    pub(super) fn starts(&self, at: usize, stems: &[&str]) -> bool {
        stems.iter().any(|stem| self.lower(at).starts_with(stem))
    }

    /// The position after the token, if it is one of `words`; otherwise its own.
    pub(super) fn skip(&self, at: usize, words: &[&str]) -> usize {
        at + usize::from(self.is(at, words))
    }

    pub(super) fn is_capitalised(&self, at: usize) -> bool {
        self.printed(at).starts_with(char::is_uppercase)
    }

    pub(super) fn opens_sentence(&self, at: usize) -> bool {
        self.is_capitalised(at) && at.checked_sub(1).is_none_or(|before| self.is(before, &["."]))
    }

    pub(super) fn closes(&self, at: usize) -> bool {
        self.tokens.get(at).is_some_and(|token| token.closes)
    }

    /// Whether no space parts it from the token before.
    pub(super) fn is_attached(&self, at: usize) -> bool {
        let before = at.checked_sub(1).and_then(|before| self.tokens.get(before));
        before.zip(self.tokens.get(at)).is_some_and(|(before, token)| before.bytes.end == token.bytes.start)
    }

    /// Where a run of tokens lies in the text. A dot that may end the sentence is left out.
    pub(super) fn bytes(&self, span: Range<usize>) -> Range<usize> {
        let ends_sentence = span.end >= self.len() || self.is_capitalised(span.end);
        let end = span.end - usize::from(span.len() > 1 && ends_sentence && self.is(span.end - 1, &["."]));
        let run = self.tokens.get(span.start..end).unwrap_or_default();
        run.first().zip(run.last()).map_or(0..0, |(first, last)| first.bytes.start..last.bytes.end)
    }
}
