//! A pack's `rules.toml`.

mod bind;
mod load;
mod malformed;
mod numbers;
mod pack_file;
pub(crate) mod roles;
mod sentence;
mod uses;

use indexmap::IndexMap;
use klauzula_claim::Keys;
use klauzula_values::{Currency, Translated};
use serde::Deserialize;

pub(crate) use numbers::stray_numbers;
pub use uses::RuleUse;

use crate::{
    binding::Reading,
    formula::Inputs,
    outcome::{ClauseId, Section, Source},
    terms::{Cover, CoverTests, IndemnityPeriod, Payment, Perils, SectionRules},
};

/// The rule blocks of one wording, bound to its clauses.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    #[serde(rename = "format")]
    _format: u32,
    pub(crate) currency: Currency,
    #[serde(default, rename = "input")]
    inputs: Inputs,
    pub(crate) perils: Perils,
    #[serde(rename = "test")]
    pub(crate) tests: CoverTests,
    pub(crate) period: Option<IndemnityPeriod>,
    #[serde(rename = "cover")]
    pub(crate) covers: IndexMap<String, Cover>,
    #[serde(rename = "section")]
    pub(crate) sections: IndexMap<Section, SectionRules>,
    pub(crate) payment: Payment,
    #[serde(rename = "reading", default)]
    pub(crate) readings: Vec<Reading>,
    #[serde(default)]
    names: IndexMap<String, Translated>,
    #[serde(skip)]
    pub(crate) country: String,
    #[serde(skip)]
    keys: Keys,
    #[serde(skip)]
    uses: Vec<RuleUse>,
}

impl Rules {
    /// The claim keys that these rules read.
    pub fn keys(&self) -> &Keys {
        &self.keys
    }

    /// Every place where a rule rests on a clause, in the order of `rules.toml`.
    pub fn uses(&self) -> &[RuleUse] {
        &self.uses
    }

    /// The currency of the wording's country.
    pub fn currency(&self) -> Currency {
        self.currency
    }

    /// How the pack reads the places where the wording is silent or doubtful.
    pub fn readings(&self) -> &[Reading] {
        &self.readings
    }

    /// The pack's own name for one of its covers or perils.
    pub fn name(&self, id: &str) -> Option<&Translated> {
        self.names.get(id)
    }

    /// Whether a clause does no more than let the schedule or a statute in, so that a customer finds no ground in it.
    #[doc(hidden)]
    pub fn only_lets_in(&self, clause: &str) -> bool {
        let mut uses = self.uses.iter().filter(|used| *used.clause == *clause).peekable();
        uses.peek().is_some() && uses.all(|used| !used.is_from_wording)
    }

    /// Whether what earlier claims were paid comes off the sum insured of this cover.
    #[doc(hidden)]
    pub fn is_used_up_by_payments(&self, cover: &str) -> bool {
        self.covers.get(cover).is_some_and(|cover| cover.reduced_by_payments().is_some())
    }

    /// The names of the pack's own inputs that the schedule gives, for the claim or for a cover.
    #[doc(hidden)]
    pub fn scheduled_inputs(&self, cover: Option<&str>) -> Vec<&str> {
        let inputs = cover.map_or(Some(&self.inputs), |cover| Some(&self.covers.get(cover)?.inputs));
        let scheduled = inputs.into_iter().flatten().filter(|(_, input)| input.basis.source() == Source::Schedule);
        scheduled.map(|(name, _)| name.as_str()).collect()
    }

    /// The clause that lets experts establish disputed facts, if the wording has one.
    #[doc(hidden)]
    pub fn experts_clause(&self) -> Option<&ClauseId> {
        self.payment.experts.as_ref().map(|basis| &basis.clause)
    }

    /// The clause that names the bodies that hear objections, if the wording has one.
    pub fn objections_clause(&self) -> Option<&ClauseId> {
        self.payment.objections.as_ref().map(|basis| &basis.clause)
    }
}
