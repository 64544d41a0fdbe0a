//! The reading of a text as received. The importer and [`Wording::departures`](crate::Wording::departures) must agree.

use unicode_normalization::UnicodeNormalization;

use crate::marker::{Marker, NumberedHeading};
pub use crate::markup::without_markup;

/// A numbered heading, as `wording.md` would read it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Heading {
    /// Headings that use the same word have the same rank, and a part's is lower than a chapter's.
    pub rank: u8,
    /// Whether it heads an article, and not a section.
    pub is_article: bool,
    /// As printed: `Článok 7.`
    pub marker: String,
    /// The bare number: `7`.
    pub number: String,
    /// What follows the marker and its dash or colon.
    pub title: Option<String>,
}

impl Heading {
    /// `None` unless the text starts with a printed marker. `id` stands in for a number that is written as a word.
    pub fn read(text: &str, id: Option<&str>) -> Option<Self> {
        let NumberedHeading { unit, marker, title } = NumberedHeading::read(text, id)?;
        let Marker { printed, number, inferred } = marker;
        (!inferred).then_some(Self { rank: unit as u8, is_article: unit.is_article(), marker: printed, number, title })
    }
}

/// Whether a word has the form of a printed marker: `4.`, `(a)`, `7.4`.
pub fn is_marker(word: &str) -> bool {
    Marker::of_item(word).is_some_and(|marker| !marker.inferred)
}

/// Whether a word is only layout when it opens a line. The last three signs are Word's symbol-font bullets.
pub fn is_bullet(word: &str) -> bool {
    word.chars().all(|c| "#-–—−•·▪*+●○◦■□‣⁃➢►▶▸▷➤➔→❯◆♦✓✔\u{f0b7}\u{f0a7}\u{f02d}".contains(c))
}

/// The text with composed accents, and without bold marks, soft hyphens and signs of no width.
pub fn visible(text: &str) -> String {
    text.replace(['\u{ad}', '\u{200b}', '\u{feff}'], "").replace("**", "").nfc().collect()
}
