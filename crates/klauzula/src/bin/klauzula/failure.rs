//! The ways in which a command fails. `main` gives each its exit code.

use klauzula::Error;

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
