//! A fault in a pack, with its file and line.

use std::fmt;

use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};

/// A fault in one of a pack's files.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PackError {
    /// The file's name inside the pack.
    pub file: String,
    /// The line, counted from 1, if the fault has one.
    pub line: Option<usize>,
    /// What is wrong and, where it can be said, how to mend it. It is in English.
    pub message: String,
    said: Message,
}

impl PackError {
    /// A fault in `file`.
    pub fn new(file: impl Into<String>, line: Option<usize>, message: impl Into<String>) -> Self {
        Self::saying(file, line, Message::new("verbatim").with("text", message.into()))
    }

    /// A fault that can be told in any language.
    #[doc(hidden)]
    pub fn saying(file: impl Into<String>, line: Option<usize>, said: Message) -> Self {
        Self { file: file.into(), line, message: Locale::new(Language::En).text(&said), said }
    }

    /// The place and the fault, to be told in the handler's language.
    pub fn to_message(&self) -> Message {
        let place = self.line.map_or_else(|| self.file.clone(), |line| format!("{}:{line}", self.file));
        Message::new("pack-fault").with("place", place).with("fault", self.said.clone())
    }
}

impl fmt::Display for PackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        write!(f, "{}{line}: {}", self.file, self.message)
    }
}

impl std::error::Error for PackError {}

/// Turns byte offsets into line numbers.
pub(crate) struct Lines {
    breaks: Vec<usize>,
}

impl Lines {
    pub(crate) fn of(text: &str) -> Self {
        Self { breaks: text.match_indices('\n').map(|(offset, _)| offset).collect() }
    }

    pub(crate) fn at(&self, offset: usize) -> usize {
        self.breaks.partition_point(|&line_break| line_break < offset) + 1
    }
}
