//! Markers such as `4.` and `(i)`, and the places in a series that each can stand for.

use klauzula_wording::source::is_marker;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Series {
    Arabic,
    /// `7.4`, with the number of its parts.
    Decimal(usize),
    Letter {
        capital: bool,
    },
    /// `aa)`, `ab)`
    TwoLetters,
    Roman {
        capital: bool,
    },
}

/// One sense of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub(crate) series: Series,
    pub(crate) value: u32,
    /// Above 0 for what is put in after `value`: `4a`, and the letters č and ch.
    pub(crate) insert: u32,
}

impl Place {
    /// Every sense of a bare number. `i` has two.
    pub(crate) fn senses(number: &str) -> Vec<Self> {
        let place = |series, value, insert| Self { series, value, insert };
        let lower = number.to_lowercase();
        let capital = lower != number;
        let letters = lower.trim_start_matches(|c: char| c.is_ascii_digit());
        let position = |letter: u8| u32::from(letter - b'a') + 1;
        if let Ok(value @ ..10_000) = lower[..lower.len() - letters.len()].parse() {
            let insert = letters.bytes().filter(u8::is_ascii_lowercase).map(position).sum();
            return vec![place(Series::Arabic, value, insert)];
        }
        let letter = match (lower.as_str(), lower.as_bytes()) {
            ("č", _) => Some(place(Series::Letter { capital }, 3, 1)),
            ("ch", _) => Some(place(Series::Letter { capital }, 8, 1)),
            ("š", _) => Some(place(Series::Letter { capital }, 19, 1)),
            ("ž", _) => Some(place(Series::Letter { capital }, 26, 1)),
            (_, &[letter @ b'a'..=b'z']) => Some(place(Series::Letter { capital }, position(letter), 0)),
            (_, &[b'a'..=b'z', last @ b'a'..=b'z']) if !capital => Some(place(Series::TwoLetters, position(last), 0)),
            _ => None,
        };
        let is_roman = lower.len() <= 8 && lower.chars().all(|c| "ivxl".contains(c));
        let roman = is_roman.then(|| (1..90).find(|&value| roman(value).eq_ignore_ascii_case(number))).flatten();
        let mut senses: Vec<Self> =
            letter.into_iter().chain(roman.map(|value| place(Series::Roman { capital }, value, 0))).collect();
        // Out of sequence, the lower sense is the likelier.
        senses.sort_by_key(|sense| sense.value);
        senses
    }

    pub(crate) fn is_first(self) -> bool {
        (self.value, self.insert) == (1, 0)
    }

    pub(crate) fn follows(self, before: Self) -> bool {
        let next = [(before.value + 1, 0), (before.value, before.insert + 1)];
        // The Slovenian alphabet has no q, w, x or y.
        let skips =
            matches!(self.series, Series::Letter { .. }) && [(16, 18), (22, 26)].contains(&(before.value, self.value));
        self.series == before.series && (skips || next.contains(&(self.value, self.insert)))
    }

    pub(crate) fn is_numeric(self) -> bool {
        matches!(self.series, Series::Arabic | Series::Decimal(_))
    }
}

/// The punctuation round a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Dot,
    Bracket,
    Brackets,
    /// None at all.
    Plain,
}

/// A word that has the form of a paragraph's or a point's marker.
#[derive(Clone, Debug)]
pub(crate) struct Marker {
    pub(crate) shape: Shape,
    /// The `7` of `7.4`.
    pub(crate) prefix: Option<String>,
    pub(crate) number: String,
    /// Never empty.
    pub(crate) senses: Vec<Place>,
}

impl Marker {
    pub(crate) fn read(word: &str) -> Option<Self> {
        // Some Slovenian insurers print [1]. A pack takes that for an inferred number, and shows it as printed.
        if let Some(number) = word.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            return number.parse::<u8>().ok().and_then(|_| Self::read(&format!("({number})")));
        }
        let inner = word.strip_prefix('(').unwrap_or(word);
        let closed = inner.strip_suffix([')', '/']);
        let shape = match (inner.len() < word.len(), closed.is_some()) {
            (true, true) => Shape::Brackets,
            (false, true) => Shape::Bracket,
            (false, false) => Shape::Dot,
            (true, false) => return None,
        };
        let bare = closed.unwrap_or(inner);
        let bare = bare.strip_suffix('.').unwrap_or(bare);
        // Dates and amounts have a leading zero or a long part.
        let is_part =
            |part: &str| !part.is_empty() && !part.starts_with('0') && part.chars().all(char::is_alphanumeric);
        if !is_marker(word) || !bare.split('.').all(is_part) {
            return None;
        }
        let (prefix, number) = bare.rsplit_once('.').map_or((None, bare), |(prefix, number)| (Some(prefix), number));
        let mut senses = Place::senses(number);
        senses.retain(|sense| sense.value < if prefix.is_some() { 100 } else { 1000 });
        if prefix.is_some() {
            senses.iter_mut().for_each(|sense| sense.series = Series::Decimal(bare.split('.').count()));
        }
        let (prefix, number) = (prefix.map(str::to_owned), number.to_owned());
        (!senses.is_empty()).then_some(Self { shape, prefix, number, senses })
    }

    pub(crate) fn is_numeric(&self) -> bool {
        self.senses[0].is_numeric()
    }

    pub(crate) fn after(&self, before: Place) -> Option<Place> {
        self.senses.iter().copied().find(|sense| sense.follows(before))
    }
}

/// Where the text starts in `(1)Text`, `10/text` or `Čl.5`.
pub(crate) fn glued(word: &str) -> Option<usize> {
    word.match_indices(['.', ')', '/', ']']).map(|(at, _)| at + 1).take(4).find(|&at| {
        let (marker, rest) = word.split_at(at);
        let is_word = rest.chars().take(2).filter(|c| c.is_alphabetic()).count() == 2;
        let is_plain = marker.ends_with([')', ']']) || marker.starts_with(|c: char| c.is_ascii_digit());
        (is_word && is_plain && Marker::read(marker).is_some()) || (marker.to_lowercase() == "čl." && !rest.is_empty())
    })
}

pub(crate) fn roman(value: u32) -> String {
    const ONES: [&str; 10] = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
    const TENS: [&str; 10] = ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"];
    const HUNDREDS: [&str; 10] = ["", "C", "CC", "CCC", "CD", "D", "DC", "DCC", "DCCC", "CM"];
    let value = value as usize;
    "M".repeat(value / 1000) + HUNDREDS[value / 100 % 10] + TENS[value / 10 % 10] + ONES[value % 10]
}

/// a to z, then aa, ab and so on.
pub(crate) fn letters(value: u32) -> String {
    let Some(index) = value.checked_sub(1) else { return String::new() };
    format!("{}{}", letters(index / 26), char::from(b'a' + (index % 26) as u8))
}
