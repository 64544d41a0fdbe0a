//! How does a command fail, and with which exit code?

use std::process::ExitCode;

use klauzula_claim::Fault;
use klauzula_i18n::Locale;
use klauzula_values::Language;

use crate::output::note;

/// More faults than this are counted rather than listed.
const FAULTS_SHOWN: usize = 50;

#[derive(Debug)]
pub(crate) enum Failure {
    /// Located faults in an input.
    Faults(Vec<Fault>),
    /// A cause and the way out.
    Refused(String, String),
    /// A check found faults, and has reported them.
    Found,
    /// Whoever read the output has seen enough.
    PipeClosed,
}

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

impl From<Vec<Fault>> for Failure {
    fn from(faults: Vec<Fault>) -> Self {
        Self::Faults(faults)
    }
}

impl Failure {
    pub(crate) fn refused(cause: impl Into<String>, hint: impl Into<String>) -> Self {
        Self::Refused(cause.into(), hint.into())
    }

    pub(crate) fn report(self) -> ExitCode {
        match self {
            Self::PipeClosed => return ExitCode::SUCCESS,
            Self::Found => return ExitCode::FAILURE,
            Self::Refused(cause, hint) => note(&format!("error: {cause}\n  hint: {hint}")),
            Self::Faults(faults) => {
                for (cause, hint) in faults.iter().take(FAULTS_SHOWN).map(describe) {
                    note(&format!("error: {cause}\n  hint: {hint}"));
                }
                if faults.len() > FAULTS_SHOWN {
                    note(&format!("… and {} more faults", faults.len() - FAULTS_SHOWN));
                }
            }
        }
        ExitCode::from(2)
    }
}

/// A fault and its hint, for a report that gives each a line.
pub(crate) fn in_one_line(fault: &Fault) -> String {
    let (cause, hint) = describe(fault);
    format!("{cause} {hint}")
}

/// `file:line: key: cause`, and the hint.
fn describe(fault: &Fault) -> (String, String) {
    let locale = Locale::new(Language::En);
    let place = fault.file.as_ref().map(|file| fault.line.map_or(file.clone(), |line| format!("{file}:{line}")));
    let key = Some(fault.key.clone()).filter(|key| !key.is_empty());
    let parts: Vec<String> = [place, key, Some(locale.text(&fault.message))].into_iter().flatten().collect();
    (parts.join(": "), locale.attribute(&fault.message, "hint").unwrap_or_default())
}
