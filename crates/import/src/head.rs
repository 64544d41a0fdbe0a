//! A numbered heading, and the reading of one that names its unit: "Článok 7", "Časť prvá".

use klauzula_wording::source::Heading;

use crate::{
    marker::{Place, roman},
    word::{Word, Words},
};

/// The stems of the ordinals in Slovak, Czech and Slovenian, and the English numbers.
const NUMBER_WORDS: [&[&str]; 12] = [
    &["prv", "prvn", "one", "first"],
    &["druh", "drug", "two", "second"],
    &["tret", "třet", "tretj", "three", "third"],
    &["štvrt", "čtvrt", "četrt", "four", "fourth"],
    &["piat", "pát", "pet", "five", "fifth"],
    &["šiest", "šest", "six", "sixth"],
    &["siedm", "sedm", "seven", "seventh"],
    &["ôsm", "osm", "eight", "eighth"],
    &["deviat", "devát", "devet", "nine", "ninth"],
    &["desiat", "desát", "deset", "ten", "tenth"],
    &["jedenást", "jedenáct", "enajst", "eleven"],
    &["dvanást", "dvanáct", "dvanajst", "twelve"],
];
/// The rank of an article that is headed by a bare number, or by nothing.
pub(crate) const BARE: u8 = u8::MAX;

/// A numbered heading.
#[derive(Clone, Debug, Default)]
pub(crate) struct Head {
    /// Its place among the lines that have words.
    pub(crate) at: usize,
    pub(crate) line: usize,
    pub(crate) rank: u8,
    pub(crate) is_article: bool,
    pub(crate) is_inferred: bool,
    /// Its number is a word, so the id must be spelled out.
    pub(crate) is_spelled: bool,
    pub(crate) marker: String,
    pub(crate) number: String,
    /// The `2` of `Článek 2.1`, which is the number of its section.
    pub(crate) prefix: Option<String>,
    pub(crate) title: String,
    /// The words of marker and title, for their errata.
    pub(crate) words: Vec<Word>,
}

impl Head {
    pub(crate) fn follows(&self, before: &Self) -> bool {
        let earlier = Place::senses(&before.number);
        Place::senses(&self.number).iter().any(|place| earlier.iter().any(|before| place.follows(*before)))
    }

    pub(crate) fn is_first(&self) -> bool {
        Place::senses(&self.number).iter().any(|place| place.is_first())
    }
}

/// Whether a text starts as a heading that names its unit does.
pub(crate) fn is_named(text: &str) -> bool {
    let words: Vec<Word> = text.split_whitespace().take(4).map(Word::new).collect();
    named(&words).is_some()
}

/// The heading that a line's words would be, if they name its unit. It has no place yet.
pub(crate) fn named(words: &[Word]) -> Option<Head> {
    let text = words.text();
    let spelled = || {
        let value = words.iter().take(2).find_map(|word| number_word(&word.text))?;
        let heading = Heading::read(&text, Some(&value.to_string()))?;
        let number = if heading.is_article { heading.number.clone() } else { roman(value) };
        Some((heading, Some(number)))
    };
    // Slovenian puts "2.a člen" in after "2. člen".
    let inserted = || {
        let (digits, letter) = words.first()?.text.split_once('.')?;
        let number = format!("{}{letter}", digits.parse::<u16>().ok()?);
        let heading = Heading::read(&text, Some(&number)).filter(|_| matches!(letter.as_bytes(), [b'a'..=b'z']))?;
        Some((heading, Some(number)))
    };
    let decimal = words.get(1).and_then(|word| word.text.trim_end_matches(['.', ':']).split_once('.'));
    let decimal = decimal.filter(|(prefix, number)| prefix.parse::<u8>().is_ok() && number.parse::<u8>().is_ok());
    let in_section = || {
        let (_, number) = decimal?;
        Some((Heading::read(&text, Some(number)).filter(|heading| heading.is_article)?, Some(number.to_owned())))
    };
    let is_named = |heading: &Heading| heading.marker.contains([' ', '§']);
    let numbered = Heading::read(&text, None).filter(is_named).map(|heading| (heading, None));
    let (heading, spelled) =
        numbered.or_else(spelled).or_else(inserted).or_else(in_section).filter(|(heading, _)| is_named(heading))?;
    Some(Head {
        rank: heading.rank,
        is_article: heading.is_article,
        is_spelled: spelled.is_some(),
        prefix: decimal.map(|(prefix, _)| prefix.to_owned()),
        marker: heading.marker,
        number: spelled.unwrap_or(heading.number),
        title: heading.title.unwrap_or_default(),
        ..Head::default()
    })
}

fn number_word(word: &str) -> Option<u32> {
    let word = word.strip_suffix([':', '.']).unwrap_or(word).to_lowercase();
    let stem = word.trim_end_matches(['a', 'á', 'e', 'é', 'i', 'í', 'o', 'y', 'ý']);
    let index = NUMBER_WORDS.iter().position(|names| names.contains(&stem) || names.contains(&word.as_str()))?;
    Some(index as u32 + 1)
}
