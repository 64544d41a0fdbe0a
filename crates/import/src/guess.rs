//! Guesses: what the import decided without proof, each with its line and its rank.

use std::fmt;

use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use klauzula_wording::finding::{self, Finding, Kind};

/// A decision that a person should review.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Guess {
    /// The line of `source.txt`, from 1.
    pub line: usize,
    /// What was decided, in English.
    pub what: String,
    pub(crate) page: Option<usize>,
    pub(crate) rank: Rank,
    said: Message,
}

/// How much a guess matters, the most first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Rank {
    /// The printed numbers speak against the result.
    Finding(Finding),
    /// It decides an id, or which clause has some words.
    Doubt,
    /// It decides a title, a hyphen or what is no part of the text.
    Routine,
}

impl Guess {
    /// Whether `klauzula check` fails on it until a person has accepted it.
    pub fn needs_accepting(&self) -> bool {
        self.finding().is_some()
    }

    pub(crate) fn finding(&self) -> Option<&Finding> {
        if let Rank::Finding(finding) = &self.rank { Some(finding) } else { None }
    }

    pub(crate) fn told(&self, language: Language) -> String {
        let locale = Locale::new(language);
        format!("{}: {}", locale.text(&finding::place(self.line, self.page)), locale.text(&self.said))
    }
}

impl fmt::Display for Guess {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.told(Language::En))
    }
}

/// The message `import-{id}` about some words of the source.
pub(crate) fn said(id: &str, text: impl AsRef<str>) -> Message {
    Message::new(format!("import-{id}")).with("text", printable(text.as_ref()))
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Guesses(Vec<Guess>);

impl Guesses {
    pub(crate) fn routine(&mut self, line: usize, said: Message) {
        self.add(line, Rank::Routine, said);
    }

    pub(crate) fn doubt(&mut self, line: usize, said: Message) {
        self.add(line, Rank::Doubt, said);
    }

    pub(crate) fn finding(&mut self, line: usize, kind: Kind, printed: impl AsRef<str>, clause: &str) {
        let printed = printable(printed.as_ref());
        let finding = Finding { kind, line, page: None, printed, clause: clause.to_owned(), accepted: false };
        let said = finding.to_message();
        self.add(line, Rank::Finding(finding), said);
    }

    fn add(&mut self, line: usize, rank: Rank, said: Message) {
        let what = printable(&Locale::new(Language::En).text(&said));
        self.0.push(Guess { line, what, page: None, rank, said });
    }

    /// In the order of the lines. `pages` has the page of each line, if the source has pages.
    pub(crate) fn sorted(mut self, pages: &[usize]) -> Vec<Guess> {
        for guess in &mut self.0 {
            guess.page = guess.line.checked_sub(1).and_then(|index| pages.get(index).copied());
            if let Rank::Finding(finding) = &mut guess.rank {
                finding.page = guess.page;
            }
        }
        self.0.sort_by_key(|guess| guess.line);
        self.0
    }
}
