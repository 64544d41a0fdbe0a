//! A clause's number as a reference writes it: "4", "(a)", "I.", "7.4", "4(2)", "prvega".

use klauzula_values::Language;

use super::{
    tokens::Tokens,
    vocabulary::{self, Level},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    Arabic,
    Roman,
    Letter,
    Word,
}

#[derive(Clone, Debug)]
pub(super) struct Label {
    /// The bare number, then those of the clauses below it: `4`, `2` for "4(2)" and for "4.2".
    pub(super) path: Vec<String>,
    pub(super) style: Style,
    /// Whether it is like "7.4", which starts at an article whatever noun it follows.
    pub(super) is_decimal: bool,
    /// The position after it.
    pub(super) end: usize,
}

impl Label {
    /// A label that follows its noun, or an earlier member of a list.
    pub(super) fn after_noun(tokens: &Tokens<'_>, at: usize, level: Level) -> Option<Self> {
        let mut label = Self::marked(tokens, at).or_else(|| Self::bare(tokens, at, level))?;
        let is_quantity = !tokens.is(label.end - 1, &[")", "."]) && vocabulary::is_measure(tokens, label.end);
        // In "odstavka 3. člena" the number belongs to the second noun.
        let is_taken = tokens.language() == Language::Sl
            && tokens.is(label.end - 1, &["."])
            && !tokens.is_capitalised(label.end)
            && vocabulary::noun(tokens, label.end).is_some();
        while let Some(below) = Self::marked(tokens, label.end).filter(|_| tokens.is(label.end, &["("])) {
            label.path.extend(below.path);
            label.end = below.end;
        }
        (!is_quantity && !is_taken).then_some(label)
    }

    /// A label that can stand before its noun: "3.", "12.a", "(1)", "prvega".
    pub(super) fn before_noun(tokens: &Tokens<'_>, at: usize) -> Option<Self> {
        if let Some(number) = vocabulary::ordinal(tokens, at) {
            return Some(Self::new(&number.to_string(), Style::Word, at + 1));
        }
        if let Some(label) = Self::marked(tokens, at) {
            return (tokens.language() == Language::Sl).then_some(label);
        }
        let number = tokens.printed(at);
        let style = style(number).filter(|style| *style != Style::Letter && tokens.is(at + 1, &["."]))?;
        let has_suffix = tokens.is_attached(at + 2) && self::style(tokens.printed(at + 2)) == Some(Style::Letter);
        let suffix = if has_suffix { tokens.printed(at + 2) } else { "" };
        let label = Self::new(&format!("{number}{suffix}"), style, at + 2 + usize::from(has_suffix));
        (tokens.language() != Language::En).then_some(label)
    }

    /// Whether it can follow `earlier` in one list. A number that cannot is part of the sentence.
    pub(super) fn continues(&self, earlier: &Self) -> bool {
        let first = |label: &Self| label.path.first().and_then(|number| value(number));
        self.style == earlier.style && (self.style == Style::Letter || first(self) >= first(earlier))
    }

    fn new(number: &str, style: Style, end: usize) -> Self {
        Self { path: number.split('.').map(str::to_owned).collect(), style, is_decimal: number.contains('.'), end }
    }

    /// "(a)", "a)", "a.)" or "1)".
    fn marked(tokens: &Tokens<'_>, at: usize) -> Option<Self> {
        let inside = tokens.skip(at, &["("]);
        let (number, close) = (tokens.printed(inside), tokens.skip(inside + 1, &["."]));
        let style = style(number)?;
        // The bracket of "(§ 39)" is the sentence's.
        let is_own = inside > at || style == Style::Letter || !tokens.closes(close);
        (tokens.is(close, &[")"]) && is_own).then(|| Self::new(number, style, close + 1))
    }

    fn bare(tokens: &Tokens<'_>, at: usize, level: Level) -> Option<Self> {
        // "časť prvá", "veta druhá"
        if let Some(number) = vocabulary::ordinal(tokens, at) {
            let is_czech_or_slovak = matches!(tokens.language(), Language::Sk | Language::Cs);
            let fits = is_czech_or_slovak && (level.is_section() || level == Level::Sentence);
            return fits.then(|| Self::new(&number.to_string(), Style::Word, at + 1));
        }
        let number = tokens.printed(at);
        let is_pronoun =
            tokens.language() == Language::En && number == "I" && !tokens.is_capitalised(at.saturating_sub(1));
        let style = style(number).filter(|_| !is_pronoun)?;
        // A lone letter is a word, except after "písm." and in "časť B".
        let is_abbreviated = level == Level::Letter && at > 0 && tokens.is(at - 1, &["."]);
        let fits = style != Style::Letter
            || (number.chars().count() == 1 && (is_abbreviated || (level.is_section() && tokens.is_capitalised(at))));
        fits.then(|| Self::new(number, style, tokens.skip(at + 1, &["."])))
    }
}

fn style(word: &str) -> Option<Style> {
    let digits = word.trim_end_matches(|c: char| c.is_ascii_lowercase());
    let is_number = |part: &str| (1..=4).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    if word.len() - digits.len() <= 2 && digits.split('.').all(is_number) {
        Some(Style::Arabic)
    } else if roman(word).is_some() {
        Some(Style::Roman)
    } else {
        let is_short = (1..=2).contains(&word.chars().count()) && word.chars().all(char::is_alphabetic);
        (is_short || roman(&word.to_ascii_uppercase()).is_some()).then_some(Style::Letter)
    }
}

/// The value of an Arabic or a capital Roman number, without the letter of "12a".
pub(super) fn value(number: &str) -> Option<usize> {
    number.trim_end_matches(|c: char| c.is_ascii_lowercase()).parse().ok().or_else(|| roman(number))
}

pub(super) fn roman(word: &str) -> Option<usize> {
    let (mut total, mut largest) = (0_usize, 0);
    for sign in word.chars().rev() {
        let value = [('I', 1), ('V', 5), ('X', 10), ('L', 50)].iter().find(|(known, _)| *known == sign)?.1;
        total = if value < largest { total.checked_sub(value)? } else { total + value };
        largest = largest.max(value);
    }
    (total > 0).then_some(total)
}
