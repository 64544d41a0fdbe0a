//! What a rule rests on: a clause, and words in it.

use klauzula_values::{Date, text};
use serde::Deserialize;

use crate::{
    law::{Law, Subject},
    outcome::{ClauseId, Source, Statute},
};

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
    statute: Option<Cited>,
    /// Set by `klauzula draft`. Loading refuses it.
    #[serde(default, rename = "unconfirmed")]
    _unconfirmed: bool,
}

/// A statute by its subject, which follows the country's dated law; or spelt out, which stays as it is.
#[derive(Clone, Debug, Deserialize)]
#[serde(untagged, expecting = "a subject such as \"advance\", or a table such as { section = 797, paragraph = 3 }")]
enum Cited {
    On(Subject),
    Fixed(Statute),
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

    /// The statute for a loss on this day, under the law of `country`.
    pub(crate) fn statute(&self, country: &str, loss: Date) -> Option<&Statute> {
        match self.statute.as_ref()? {
            Cited::On(subject) => Law::of(country).statute(*subject, loss),
            Cited::Fixed(statute) => Some(statute),
        }
    }

    /// The same clause, as it lets in the statute on this subject.
    pub(crate) fn letting_in(&self, subject: Subject) -> Self {
        Self { statute: Some(Cited::On(subject)), ..self.clone() }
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
    outer.iter().any(|outer| text::lies_in(clause, outer))
}
