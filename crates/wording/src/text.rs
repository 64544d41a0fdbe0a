//! A paragraph of text, as plain and bold runs.

use std::fmt;

/// A paragraph in the printer's sense: one block of text. It displays as plain text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Paragraph {
    runs: Vec<Run>,
}

/// A stretch of text in one weight.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// Plain text. `<` and `&` mean themselves, so escape it for HTML.
    pub text: String,
    /// Whether it is bold, as a defined term is.
    pub bold: bool,
}

impl Paragraph {
    /// The runs in order. None is empty, and neighbours differ in weight.
    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    pub(crate) fn bold(text: &str) -> Self {
        let mut paragraph = Self::default();
        paragraph.push(text, true);
        paragraph
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    pub(crate) fn is_all_bold(&self) -> bool {
        matches!(self.runs.as_slice(), [Run { bold: true, .. }])
    }

    /// Appends text, with each stretch of ordinary white space as one space and none at the start.
    pub(crate) fn push(&mut self, text: &str, bold: bool) {
        for (index, word) in text.split([' ', '\t', '\r', '\n']).enumerate() {
            if index > 0 && self.runs.last().is_some_and(|run| !run.text.ends_with(' ')) {
                self.append(" ", bold);
            }
            if !word.is_empty() {
                self.append(word, bold);
            }
        }
    }

    fn append(&mut self, text: &str, bold: bool) {
        match self.runs.last_mut() {
            Some(run) if run.bold == bold => run.text.push_str(text),
            _ => self.runs.push(Run { text: text.to_owned(), bold }),
        }
    }

    pub(crate) fn trim_end(&mut self) {
        if let Some(run) = self.runs.last_mut() {
            run.text.truncate(run.text.trim_end().len());
        }
        self.runs.retain(|run| !run.text.is_empty());
    }

    /// Removes and returns the first word, whatever runs it lies in.
    pub(crate) fn take_first_word(&mut self) -> String {
        let mut word = String::new();
        let mut word_ended = false;
        for run in &mut self.runs {
            if !word_ended {
                let end = run.text.find(char::is_whitespace);
                word_ended = end.is_some();
                word.extend(run.text.drain(..end.unwrap_or(run.text.len())));
            }
            run.text.drain(..run.text.len() - run.text.trim_start().len());
            if !run.text.is_empty() {
                break;
            }
        }
        self.runs.retain(|run| !run.text.is_empty());
        word
    }
}

impl fmt::Display for Paragraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.runs.iter().try_for_each(|run| f.write_str(&run.text))
    }
}

/// The text with each run of white space as one space.
pub(crate) fn squeezed(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
