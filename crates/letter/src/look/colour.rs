//! The colours of a letter.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Colour(pub(crate) [u8; 3]);

impl Colour {
    pub(crate) const INK: Self = Self([0x1a, 0x1a, 0x1a]);
    pub(crate) const QUIET: Self = Self([0x55, 0x55, 0x55]);
    pub(crate) const RULE: Self = Self([0xd0, 0xd4, 0xd9]);
    pub(crate) const PANEL: Self = Self([0xf2, 0xf4, 0xf7]);

    /// `#rrggbb` or `#rgb`, with or without the `#`.
    pub(crate) fn parse(typed: &str) -> Option<Self> {
        let digits = typed.strip_prefix('#').unwrap_or(typed).chars().map(|digit| Some(digit.to_digit(16)? as u8));
        match digits.collect::<Option<Vec<u8>>>()?[..] {
            [r, g, b] => Some(Self([r * 17, g * 17, b * 17])),
            [r1, r2, g1, g2, b1, b2] => Some(Self([r1 * 16 + r2, g1 * 16 + g2, b1 * 16 + b2])),
            _ => None,
        }
    }

    /// The colour, darkened until it has a contrast of 5:1 with paper, in grey too.
    pub(crate) fn legible(self) -> Self {
        let linear = |channel: u8| ((f32::from(channel) / 255.0 + 0.055) / 1.055).powf(2.4);
        let [r, g, b] = self.0.map(linear);
        let contrast = 1.05 / (0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
        if contrast >= 5.0 { self } else { Self(self.0.map(|channel| channel - channel.div_ceil(16))).legible() }
    }
}

impl Default for Colour {
    fn default() -> Self {
        Self([0x1f, 0x3a, 0x5f])
    }
}

/// Six hexadecimal digits, without a `#`.
impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|channel| write!(f, "{channel:02x}"))
    }
}
