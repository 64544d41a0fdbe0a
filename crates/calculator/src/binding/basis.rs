//! What does a rule rest on?

use serde::Deserialize;

use crate::outcome::{ClauseId, Source, Statute};

/// A clause, and the words in it that a rule rests on. Loading checks that the clause still holds them.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Basis {
    pub(crate) clause: ClauseId,
    #[serde(rename = "rests_on")]
    _rests_on: String,
    /// Set where the clause only lets the schedule in.
    #[serde(default)]
    source: Source,
    /// Set where the clause only lets a statute in.
    pub(crate) statute: Option<Statute>,
}

impl Basis {
    /// A clause that a finding or another step names.
    pub(crate) fn of(clause: &str) -> Self {
        Self { clause: clause.into(), _rests_on: String::new(), source: Source::Wording, statute: None }
    }

    pub(crate) fn source(&self) -> Source {
        if self.statute.is_some() { Source::Statute } else { self.source }
    }
}
