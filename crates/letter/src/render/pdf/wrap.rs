//! The breaking of a paragraph into lines.

use std::ops::Range;

use hypher::Lang;
use klauzula_values::Language;

use super::shape::{Glyph, Style};
use crate::render::breaks::clings_to_next;

/// Lines are ragged, so a word is hyphenated only if moving it down would leave this much of the line empty.
const GAP_WORTH_A_HYPHEN: f32 = 0.25;

pub(super) struct Break {
    /// The line's text, with the space after it.
    pub(super) range: Range<usize>,
    pub(super) hyphenated: bool,
}

pub(super) fn wrap(text: &str, style: Style, width: f32, language: Language) -> Vec<Break> {
    let words: Vec<&str> = text.split_inclusive(' ').collect();
    let space = style.width(" ");
    let (mut lines, mut start, mut next, mut used) = (Vec::new(), 0, 0, 0.0);
    for group in words.chunk_by(|word, after| clings_to_next(word.trim_end(), after.trim_end(), language)) {
        let end = next + group.iter().map(|word| word.len()).sum::<usize>();
        while next < end {
            let (rest, room) = (&text[next..end], width - used);
            let length = style.width(rest);
            if length - if rest.ends_with(' ') { space } else { 0.0 } <= room + 0.01 {
                (used, next) = (used + length, end);
                continue;
            }
            let hyphen =
                (room > width * GAP_WORTH_A_HYPHEN).then(|| syllables_in(rest, style, room, language)).flatten();
            next += hyphen.unwrap_or_else(|| if next == start { forced_cut(rest, style, room) } else { 0 });
            lines.push(Break { range: start..next, hyphenated: hyphen.is_some() });
            (start, used) = (next, 0.0);
        }
    }
    lines.extend((start < text.len()).then_some(Break { range: start..text.len(), hyphenated: false }));
    lines
}

/// How much of a long word fits before a hyphen. Names, figures and anything in quotes stay whole.
#[deny(clippy::wildcard_enum_match_arm)]
fn syllables_in(text: &str, style: Style, room: f32, language: Language) -> Option<usize> {
    let word = text.trim_end().trim_end_matches([',', '.', ';', ':']);
    if !(10..40).contains(&word.chars().count()) || !word.chars().all(char::is_lowercase) {
        return None;
    }
    let patterns = match language {
        Language::Sk => Lang::Slovak,
        Language::Cs => Lang::Czech,
        Language::Sl => Lang::Slovenian,
        Language::En | _ => Lang::English,
    };
    let ends = hypher::hyphenate_bounded(word, patterns, 3, 3).scan(0, |end, syllable| {
        *end += syllable.len();
        Some(*end)
    });
    ends.take_while(|end| *end < word.len() && style.width(&word[..*end]) + style.width("-") <= room).last()
}

/// Cuts what is wider than a whole line: after a space or a hyphen if there is one, and after one letter at least.
fn forced_cut(text: &str, style: Style, room: f32) -> usize {
    let (mut used, glyphs) = (0.0, style.shape(text));
    let fitting = glyphs.iter().take_while(|glyph| {
        used += f32::from(glyph.advance) / Glyph::EM * style.size;
        used <= room
    });
    let end = fitting.last().or(glyphs.first()).map_or(text.len(), |glyph| glyph.end);
    text[..end].rfind([' ', '-', '/', '@']).map_or(end, |sign| sign + 1)
}
