//! How does a command fail, and with which exit code?

use std::process::ExitCode;

use klauzula::{Error, Language};

use crate::output::note;

#[derive(Debug)]
pub(crate) enum Failure {
    /// Bad input, or an output that cannot be written.
    Refused(Error),
    /// A check found faults, and has reported them.
    Found,
    /// Whoever read the output has seen enough.
    PipeClosed,
}

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

impl<T: Into<Error>> From<T> for Failure {
    fn from(error: T) -> Self {
        Self::Refused(error.into())
    }
}

impl Failure {
    pub(crate) fn report(self, language: Language) -> ExitCode {
        match self {
            Self::PipeClosed => ExitCode::SUCCESS,
            Self::Found => ExitCode::FAILURE,
            Self::Refused(error) => {
                note(&error.in_language(language).to_string());
                ExitCode::from(2)
            }
        }
    }
}
