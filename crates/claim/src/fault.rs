//! A reason to refuse an input, with its place and the way out.

use std::fmt;

use klauzula_books::FileFlaw;
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, text::printable};

use crate::labels;

/// A reason to refuse an input. Its message's `hint` attribute gives the way out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// The file, as the user named it.
    pub file: Option<String>,
    /// The line or row, from 1.
    pub line: Option<u32>,
    /// The key, with rows counted from 1: `item[2].costs[1].amount`. Empty if the fault is in the file as a whole.
    pub key: String,
    /// The cause.
    pub message: Message,
    /// A pack's keys get no names beside them: they are not a claim's, although some are spelt alike.
    pub(crate) is_in_pack: bool,
}

impl Fault {
    /// A fault at a key, whose file and line are not yet known.
    pub fn new(key: impl Into<String>, message: Message) -> Self {
        Self { file: None, line: None, key: key.into(), message, is_in_pack: false }
    }

    /// A fault in a file as a whole, or on one of its lines.
    pub fn in_file(file: &str, line: Option<u32>, message: Message) -> Self {
        Self { file: Some(file.to_owned()), line, ..message.into() }
    }

    /// A fault at a key, on a row of a sheet.
    pub(crate) fn on_row(file: &str, row: u32, key: &str, message: Message) -> Self {
        Self { key: key.to_owned(), ..Self::in_file(file, Some(row), message) }
    }

    /// A fault in the pack that is named at a key.
    #[doc(hidden)]
    pub fn in_pack(key: &str, message: Message) -> Self {
        Self { is_in_pack: true, ..Self::new(key, message) }
    }

    /// `file:line: key: cause`. Keys and ids have their names beside them.
    pub fn cause(&self, language: Language) -> String {
        let locale = Locale::new(language);
        let line = self.line.map_or(String::new(), |line| format!(":{line}"));
        let mut parts = Vec::from_iter(self.file.as_ref().map(|file| format!("{file}{line}")));
        match labels::of_key(locale, &self.key) {
            // The keys are English words already.
            Some(label) if language != Language::En => parts.push(format!("{} ({label})", self.key)),
            _ if self.key.is_empty() => {}
            _ => parts.push(self.key.clone()),
        }
        parts.push(self.with_names(locale, &locale.text(&self.message)));
        printable(&parts.join(": ")).replace('\n', " ")
    }

    /// The way out.
    pub fn hint(&self, language: Language) -> String {
        let locale = Locale::new(language);
        printable(&self.with_names(locale, &locale.attribute(&self.message, "hint").unwrap_or_default()))
    }

    /// The cause and the way out, for a report that gives each fault a line.
    pub fn in_one_line(&self, language: Language) -> String {
        format!("{} {}", self.cause(language), self.hint(language))
    }

    fn with_names(&self, locale: Locale, text: &str) -> String {
        if self.is_in_pack { text.to_owned() } else { labels::beside_keys(locale, text, &self.key) }
    }
}

/// In English, on one line.
impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.in_one_line(Language::En))
    }
}

impl std::error::Error for Fault {}

impl From<Message> for Fault {
    fn from(message: Message) -> Self {
        Self::new("", message)
    }
}

/// What is wrong with a ledger's files, as faults.
pub(crate) fn faults(flaws: Vec<FileFlaw>) -> Vec<Fault> {
    flaws.into_iter().map(|FileFlaw { file, row, message }| Fault { file, line: row, ..message.into() }).collect()
}
