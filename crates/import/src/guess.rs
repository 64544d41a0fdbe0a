//! What was decided without proof, and where?

use std::fmt;

/// A decision that a person should review.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Guess {
    /// The line of `source.txt`, from 1.
    pub line: usize,
    /// What was decided.
    pub what: String,
}

impl fmt::Display for Guess {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "source.txt:{}: {}", self.line, self.what)
    }
}

#[derive(Default)]
pub(crate) struct Guesses(Vec<Guess>);

impl Guesses {
    pub(crate) fn add(&mut self, line: usize, what: impl Into<String>) {
        self.0.push(Guess { line, what: what.into().replace(char::is_control, "\u{fffd}") });
    }

    pub(crate) fn sorted(mut self) -> Vec<Guess> {
        self.0.sort_by_key(|guess| guess.line);
        self.0
    }
}
