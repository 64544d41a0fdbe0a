//! A rule that applies with an endorsement, or without it.

use std::ops::Deref;

use klauzula_claim::Claim;
use serde::Deserialize;

/// A rule that an endorsement may bring in or put out.
#[derive(Debug, Deserialize)]
pub(crate) struct Endorsed<T> {
    pub(crate) with: Option<String>,
    pub(crate) unless: Option<String>,
    #[serde(flatten)]
    pub(crate) rule: T,
}

impl<T> Endorsed<T> {
    pub(crate) fn is_conditional(&self) -> bool {
        self.with.is_some() || self.unless.is_some()
    }
}

impl<T> Deref for Endorsed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.rule
    }
}

pub(crate) fn in_force<'a, T>(rules: &'a [Endorsed<T>], claim: &'a Claim) -> impl Iterator<Item = &'a T> {
    let is_named = |id: &String| claim.policy.endorsements.contains(id);
    let applies = move |endorsed: &&Endorsed<T>| {
        endorsed.with.as_ref().is_none_or(is_named) && !endorsed.unless.as_ref().is_some_and(is_named)
    };
    rules.iter().filter(applies).map(|endorsed| &endorsed.rule)
}
