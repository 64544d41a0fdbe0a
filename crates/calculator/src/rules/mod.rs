//! What does a pack's `rules.toml` hold?

mod basis;
mod load;
mod numbers;
mod reading;
mod sentence;
mod uses;

use indexmap::IndexMap;
use klauzula_claim::{KeyUse, Keys};
use klauzula_values::{Currency, Translated};
use serde::Deserialize;

pub(crate) use basis::Basis;
pub use basis::Statute;
pub(crate) use reading::Occasion;
pub use reading::Reading;
pub use uses::RuleUse;

use crate::{
    ClauseId, Section, blocks::Rule, cover::CoverTests, payment::Payment, perils::Perils, period::IndemnityPeriod,
    section::SectionRules,
};

/// The rule blocks of one wording, bound to its clauses.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    #[serde(rename = "format")]
    _format: u32,
    pub(crate) currency: Currency,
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
    keys: Keys,
    #[serde(skip)]
    uses: Vec<RuleUse>,
}

/// One kind of insured item.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Cover {
    pub(crate) section: Section,
    pub(crate) sum_insured: Basis,
    pub(crate) limit: Limit,
    #[serde(rename = "rule")]
    pub(crate) rules: Vec<Rule>,
}

/// The most that an item pays.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Limit {
    #[serde(flatten)]
    pub(crate) basis: Basis,
    pub(crate) reduced_by_payments: Option<Basis>,
    pub(crate) unchanged_by_payments: Option<Basis>,
}

impl Rules {
    /// The claim keys that these rules read.
    pub fn keys(&self) -> &Keys {
        &self.keys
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

    /// The clause that names the bodies that hear objections, if the wording has one.
    pub fn objections_clause(&self) -> Option<&ClauseId> {
        self.payment.objections.as_ref().map(|basis| &basis.clause)
    }
}

/// Where a rule declares the claim keys that it reads.
pub(crate) struct KeyList<'a> {
    keys: &'a mut Keys,
    cover: Option<&'a str>,
}

impl KeyList<'_> {
    pub(crate) fn optional(&mut self, path: &str, basis: &Basis) -> &mut KeyUse {
        let used = self.keys.allow(self.cover, path);
        used.clause = Some(basis.clause.to_string());
        used
    }

    pub(crate) fn required(&mut self, path: &str, basis: &Basis) -> &mut KeyUse {
        let used = self.optional(path, basis);
        used.required = true;
        used
    }
}
