//! What a rule rests on: a clause, and words in it.

use klauzula_values::Message;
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
    /// Set by `klauzula draft`. Loading refuses it.
    #[serde(default, rename = "unconfirmed")]
    _unconfirmed: bool,
}

impl Basis {
    /// A clause that a finding or another step names.
    pub(crate) fn of(clause: &str) -> Self {
        Self {
            clause: clause.into(),
            _rests_on: String::new(),
            source: Source::Wording,
            statute: None,
            _unconfirmed: false,
        }
    }

    /// The statute as a citation in a message, under the law of `country`.
    pub(crate) fn statute_in(&self, country: &str) -> Option<Message> {
        self.statute.as_ref().map(|statute| statute.cited(country))
    }

    /// The same clause, as it lets in this statute.
    pub(crate) fn letting_in(&self, statute: Option<&Statute>) -> Self {
        Self { statute: statute.cloned(), source: Source::Statute, ..self.clone() }
    }

    pub(crate) fn source(&self) -> Source {
        if self.statute.is_some() { Source::Statute } else { self.source }
    }
}

/// A rule that applies where one of some other clauses does.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct UnderClauses {
    #[serde(flatten)]
    pub(crate) basis: Basis,
    under: Vec<String>,
}

impl UnderClauses {
    pub(crate) fn holds(&self, clause: &str) -> bool {
        lies_in(clause, &self.under)
    }
}

/// Whether a clause is one of `outer`, or lies inside one.
pub(crate) fn lies_in(clause: &str, outer: &[String]) -> bool {
    outer.iter().any(|outer| clause.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.')))
}
