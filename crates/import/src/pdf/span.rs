//! Glyphs as words, and words that stand in a row as spans.

use std::collections::{BTreeMap, HashSet};

use klauzula_pdf::{Glyph, REGULAR};
use klauzula_wording::source::{is_bullet, is_marker};

/// A gap parts two words from this share of the type's size. Kerning is narrower.
const SPACE: f32 = 0.13;
/// A gap of this many sizes may be a gutter, or lie between cells.
const WIDE_GAP: f32 = 1.0;
/// A row with this many letters is likely running text.
const PROSE_LETTERS: usize = 20;
const LIGATURES: [(char, &str); 5] = [('ﬀ', "ff"), ('ﬁ', "fi"), ('ﬂ', "fl"), ('ﬃ', "ffi"), ('ﬄ', "ffl")];

#[derive(Clone, Copy, Debug)]
pub(super) struct Style {
    pub(super) size: f32,
    pub(super) weight: u16,
}

impl Style {
    /// The size and the weight in which most letters are set.
    pub(super) fn commonest<'a>(spans: impl IntoIterator<Item = &'a Span>) -> Self {
        let (mut tenths, mut weights) = (BTreeMap::new(), BTreeMap::new());
        for word in spans.into_iter().flat_map(|span| &span.words) {
            *tenths.entry((word.style.size * 10.0).round() as u16).or_insert(0) += word.text.len();
            *weights.entry(word.style.weight).or_insert(0) += word.text.len();
        }
        let most =
            |counts: BTreeMap<u16, usize>| counts.into_iter().max_by_key(|(_, count)| *count).map(|(key, _)| key);
        Self { size: f32::from(most(tenths).unwrap_or(100)) / 10.0, weight: most(weights).unwrap_or(REGULAR) }
    }

    pub(super) fn is_bolder_than(self, body: Self) -> bool {
        self.weight.saturating_sub(body.weight) >= 200
    }
}

#[derive(Clone, Debug)]
pub(super) struct Word {
    pub(super) text: String,
    pub(super) left: f32,
    pub(super) right: f32,
    /// That of its first letter or digit.
    pub(super) style: Style,
}

/// Words that are drawn one after another on one baseline. It has at least one.
#[derive(Clone, Debug)]
pub(super) struct Span {
    pub(super) words: Vec<Word>,
    pub(super) baseline: f32,
    /// That of its largest word.
    pub(super) size: f32,
    /// Its place in the order of drawing.
    pub(super) order: usize,
}

impl Span {
    pub(super) fn left(&self) -> f32 {
        self.words[0].left
    }

    pub(super) fn right(&self) -> f32 {
        self.words[self.words.len() - 1].right
    }

    pub(super) fn text(&self) -> String {
        self.words.iter().map(|word| word.text.as_str()).collect::<Vec<_>>().join(" ")
    }

    /// A marker or a bullet, and nothing else.
    pub(super) fn is_label(&self) -> bool {
        self.words.len() == 1 && (is_marker(&self.words[0].text) || is_bullet(&self.words[0].text))
    }

    pub(super) fn is_prose(&self) -> bool {
        self.words.iter().flat_map(|word| word.text.chars()).filter(|sign| sign.is_alphabetic()).count()
            >= PROSE_LETTERS
    }

    pub(super) fn is_level_with(&self, other: &Self) -> bool {
        (self.baseline - other.baseline).abs() < self.size.max(other.size) / 2.0
    }
}

pub(super) fn of(glyphs: &[Glyph]) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    let mut after_space = false;
    // Old printers make bold type by drawing it twice.
    let mut seen = HashSet::new();
    for (at, glyph) in glyphs.iter().enumerate() {
        // A soft hyphen is only seen where a line ends in it, or it has room of its own.
        let is_covered =
            |next: &Glyph| (next.baseline - glyph.baseline).abs() < 1.0 && next.left < glyph.left + SPACE * glyph.size;
        if glyph.text == "\u{ad}" && glyphs.get(at + 1).is_some_and(is_covered) {
            continue;
        }
        if glyph.is_space() {
            after_space = true;
            continue;
        }
        if !seen.insert((&glyph.text, (glyph.left * 2.0) as i32, (glyph.baseline * 2.0) as i32)) {
            continue;
        }
        let style = Style { size: glyph.size, weight: glyph.weight };
        let word = Word { text: spelled(&glyph.text), left: glyph.left, right: glyph.right, style };
        let follows = |span: &&mut Span| {
            let size = span.size.max(glyph.size);
            (glyph.baseline - span.baseline).abs() < size / 2.0
                && glyph.left > span.words[span.words.len() - 1].left - size / 2.0
                && glyph.left - span.right() < WIDE_GAP * size
        };
        if let Some(span) = spans.last_mut().filter(follows) {
            if glyph.size > span.size {
                (span.size, span.baseline) = (glyph.size, glyph.baseline);
            }
            append(span, word, after_space);
        } else if !word.text.is_empty() {
            spans.push(Span { words: vec![word], baseline: glyph.baseline, size: glyph.size, order: spans.len() });
        }
        after_space = false;
    }
    for span in &mut spans {
        close_marker(span);
        unglue(span);
    }
    spans
}

/// Makes `[1]` of `[1 ]`.
fn close_marker(span: &mut Span) {
    if let [first, second, ..] = &mut span.words[..]
        && ["]", ")", "."].contains(&second.text.as_str())
        && crate::marker::Marker::read(&format!("{}{}", first.text, second.text)).is_some()
    {
        first.text += &second.text;
        first.right = second.right;
        span.words.remove(1);
    }
}

/// A marker of two digits may fill the room that was meant for one and a tab.
fn unglue(span: &mut Span) {
    let first = &mut span.words[0];
    let Some(at) = crate::marker::glued(&first.text) else { return };
    let seam = first.left + (first.right - first.left) * at as f32 / first.text.len() as f32;
    let text = Word { text: first.text.split_off(at), left: seam, ..*first };
    first.right = seam - first.style.size;
    span.words.insert(1, text);
}

fn append(span: &mut Span, glyph: Word, after_space: bool) {
    let Some(last) = span.words.last_mut() else { return };
    let gap = (glyph.left - last.right) / glyph.style.size;
    // Some layout programs draw a space inside a word, and step back over it.
    let is_apart = gap > SPACE || (after_space && gap > SPACE / 4.0) || last.text == "•";
    if is_apart && !glyph.text.is_empty() {
        span.words.push(glyph);
        return;
    }
    if last.text.len() < 4 && !last.text.contains(char::is_alphanumeric) {
        last.style = glyph.style;
    }
    last.text.push_str(&glyph.text);
    last.right = last.right.max(glyph.right);
}

/// Without ligatures and control codes. A soft hyphen that is drawn is a hyphen.
fn spelled(text: &str) -> String {
    let mut spelled = String::new();
    for sign in text.chars().filter(|sign| !sign.is_control() && !sign.is_whitespace()) {
        match (LIGATURES.iter().find(|(ligature, _)| *ligature == sign), sign) {
            (Some((_, letters)), _) => spelled.push_str(letters),
            (None, '\u{ad}' | '\u{2010}' | '\u{2011}') => spelled.push('-'),
            (None, '\u{200b}' | '\u{feff}') => {}
            (None, _) => spelled.push(sign),
        }
    }
    spelled
}

/// Lengths are in points, from the top left corner.
pub(super) struct Page {
    pub(super) width: f32,
    pub(super) height: f32,
    /// In the order in which they are drawn.
    pub(super) spans: Vec<Span>,
}
