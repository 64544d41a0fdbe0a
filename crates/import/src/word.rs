//! A word of the source, and what the words at the ends of a line tell.

use std::ops::Range;

/// Abbreviations that call for a number or a letter, which then only looks like a marker.
const ABBREVIATIONS: [&str; 16] =
    ["ods", "odst", "písm", "čl", "č", "št", "tč", "art", "no", "para", "par", "str", "resp", "napr", "např", "npr"];

/// What follows a number that only refers to a clause: "(1) odstavka", "a) tohto článku".
const REFERRING: &str = "odstavka odstavku odstavkom odstavek točke točki točko točka člena členu členom alineje \
    alineji tega tohto tohoto až";

/// Text between white space.
#[derive(Clone, Debug, Default)]
pub(crate) struct Word {
    pub(crate) text: String,
    /// The bytes of `text` that are bold.
    pub(crate) bold: Option<Range<usize>>,
    /// What the source has in its place, if that needs an erratum.
    pub(crate) scanned: Option<String>,
}

impl Word {
    pub(crate) fn new(text: &str) -> Self {
        Self { text: text.to_owned(), ..Self::default() }
    }

    pub(crate) fn as_scanned(&self) -> &str {
        self.scanned.as_deref().unwrap_or(&self.text)
    }

    pub(crate) fn embolden(&mut self) {
        self.bold = Some(0..self.text.len());
    }

    pub(crate) fn is_abbreviation(&self) -> bool {
        let bare = self.text.trim_start_matches('(').strip_suffix('.');
        bare.is_some_and(|bare| ABBREVIATIONS.contains(&bare.to_lowercase().as_str()))
    }

    /// The punctuation that closes it, inside any quotation marks. An abbreviation's dot closes nothing.
    pub(crate) fn stop(&self) -> Option<char> {
        if let Some(word) = self.without_footnote() {
            return word.stop();
        }
        let last = self.text.trim_end_matches(['“', '”', '"', '«', '»', ')']).chars().next_back();
        last.filter(|c| ".!?:;,".contains(*c) && !self.is_abbreviation())
    }

    /// The number of the footnote that it calls: "predpisu.12)" or "predpisu12)".
    pub(crate) fn footnote(&self) -> Option<&str> {
        let called = self.text.trim_end_matches(['.', ',', ';']).strip_suffix(')')?;
        let word = called.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_word = word.len() > 3 && word.trim_end_matches(['.', ',', '^']).ends_with(char::is_alphabetic);
        Some(&called[word.len()..]).filter(|number| is_word && !number.is_empty())
    }

    /// Statutes call a footnote after the stop: "predpisu.12)".
    fn without_footnote(&self) -> Option<Self> {
        let called = self.text.strip_suffix(')')?;
        let word = called.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_word = word.strip_suffix(['.', ',', ';', ':'])?.ends_with(char::is_alphabetic);
        (is_word && word.len() < called.len()).then(|| Self::new(word))
    }
}

/// What can be asked of a run of words.
pub(crate) trait Words {
    fn text(&self) -> String;
    /// The first words.
    fn excerpt(&self) -> String;
    fn stop(&self) -> Option<char>;
    fn starts_upper(&self) -> bool;
    fn starts_lower(&self) -> bool;
    fn is_bold(&self) -> bool;
    fn is_capitals(&self) -> bool;
}

impl Words for [Word] {
    fn text(&self) -> String {
        self.iter().map(|word| word.text.as_str()).collect::<Vec<_>>().join(" ")
    }

    fn excerpt(&self) -> String {
        const SHOWN: usize = 6;
        format!("{}{}", self[..self.len().min(SHOWN)].text(), if self.len() > SHOWN { "…" } else { "" })
    }

    fn stop(&self) -> Option<char> {
        self.last()?.stop()
    }

    fn starts_upper(&self) -> bool {
        initial(self).is_some_and(char::is_uppercase)
    }

    fn starts_lower(&self) -> bool {
        initial(self).is_some_and(char::is_lowercase)
    }

    fn is_bold(&self) -> bool {
        !self.is_empty() && self.iter().all(|word| word.bold.is_some())
    }

    fn is_capitals(&self) -> bool {
        let letters = || self.iter().flat_map(|word| word.text.chars()).filter(|c| c.is_alphabetic());
        letters().all(char::is_uppercase) && letters().count() > 3
    }
}

/// Whether these words make a reference of the number before them.
pub(crate) fn refers(text: &[Word]) -> bool {
    let first = text.first().map(|word| word.text.trim_end_matches(['.', ',', ';', ')']));
    REFERRING.split(' ').any(|word| Some(word) == first)
}

fn initial(words: &[Word]) -> Option<char> {
    const SEARCHED: usize = 8;
    words.iter().take(SEARCHED).flat_map(|word| word.text.chars()).find(|c| c.is_alphanumeric())
}
