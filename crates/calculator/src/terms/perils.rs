//! The perils that a wording insures, and the test of the claim's.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use klauzula_claim::{Choice, Claim, Switch};
use klauzula_values::{Doubt, Message};
use serde::Deserialize;

use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{ClauseId, Reason, Refusal},
    sheet::Sheet,
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Perils {
    /// The clause that sets out which perils are insured.
    #[serde(flatten)]
    basis: Basis,
    #[serde(rename = "group")]
    groups: IndexMap<String, Group>,
    #[serde(default)]
    excluded: Vec<Exclusion>,
    #[serde(default)]
    not_offered: Vec<String>,
    /// The clauses that say what single perils are.
    #[serde(default)]
    defined: IndexMap<String, Basis>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    #[serde(flatten)]
    basis: Basis,
    perils: Vec<String>,
    #[serde(default)]
    by_default: bool,
    /// Naming this group in the policy drops the other default groups.
    #[serde(default)]
    narrows_cover: bool,
    /// The clause that refuses a peril that was not named, if not the general one.
    unnamed: Option<Basis>,
    /// The clause that says which perils make up the group, if another one does.
    defined: Option<Basis>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Exclusion {
    #[serde(flatten)]
    basis: Basis,
    perils: Vec<String>,
    #[serde(default)]
    unless_named: bool,
}

impl Perils {
    pub(crate) fn all(&self) -> impl Iterator<Item = &String> {
        let grouped = self.groups.values().flat_map(|group| &group.perils);
        grouped.chain(self.excluded.iter().flat_map(|exclusion| &exclusion.perils)).chain(&self.not_offered)
    }

    pub(crate) fn misfits(&self) -> Vec<Message> {
        let mut seen = BTreeSet::new();
        let twice = self.all().filter(|peril| !seen.insert(*peril)).map(|peril| ("pack-peril-twice", peril));
        let unknown = self.defined.keys().filter(|peril| self.all().all(|known| known != *peril));
        let faults = twice.chain(unknown.map(|peril| ("pack-peril-unknown", peril)));
        faults.map(|(id, peril)| Message::new(id).with("peril", peril)).collect()
    }

    pub(crate) fn keys(&self, keys: &mut KeyList<'_>) {
        keys.required("claim.peril", &self.basis).choices = self.all().cloned().collect();
        keys.switch(Switch::SimilarPeril);
        let named = keys.optional("policy.perils", &self.basis);
        named.required = self.groups.values().all(|group| !group.by_default);
        named.choices = self.groups.keys().cloned().collect();
        named.groups = self.groups.iter().map(|(name, group)| (name.clone(), group.perils.clone())).collect();
        named.choices.extend(self.all().filter(|peril| !self.groups.contains_key(*peril)).cloned());
    }

    pub(crate) fn definition(&self, peril: &String) -> Option<ClauseId> {
        let of_group = || self.groups.values().find(|group| group.perils.contains(peril))?.defined.as_ref();
        Some(self.defined.get(peril).or_else(of_group)?.clause.clone())
    }

    /// Whether the schedule names the claim's peril, or its group.
    pub(crate) fn is_named(&self, claim: &Claim) -> bool {
        let peril = &claim.event.peril;
        let holds_it =
            |name: &String| name == peril || self.groups.get(name).is_some_and(|group| group.perils.contains(peril));
        claim.policy.perils.iter().any(holds_it)
    }

    /// The clause that insures the claim's peril, or the reason that none does.
    pub(crate) fn test(&self, sheet: &mut Sheet<'_>) -> Result<ClauseId, Reason> {
        let (peril, named) = (&sheet.claim.event.peril, &sheet.claim.policy.perils);
        let is_named = named.contains(peril);
        let narrowed = self.groups.iter().find(|(name, group)| group.narrows_cover && named.contains(name));
        let group = self.groups.iter().find(|(_, group)| group.perils.contains(peril));
        let exclusion = self.excluded.iter().find(|exclusion| exclusion.perils.contains(peril));
        let (basis, refusal) = match (exclusion, group, narrowed) {
            (Some(exclusion), ..) if exclusion.unless_named && is_named => return Ok(self.basis.clause.clone()),
            (Some(exclusion), ..) => {
                sheet.turned_on(Switch::SimilarPeril);
                if sheet.reads(Switch::SimilarPeril, Choice::Insured) {
                    return Ok(self.basis.clause.clone());
                }
                sheet.reading_mattered(Occasion::PerilExcluded);
                (&exclusion.basis, Refusal::PerilExcluded)
            }
            (_, Some((name, group)), _) if !group.by_default => match is_named || named.contains(name) {
                true => return Ok(group.basis.clause.clone()),
                false => (group.unnamed.as_ref().unwrap_or(&self.basis), Refusal::PerilNotAgreed),
            },
            (_, Some((name, group)), Some((only, _))) if name == only => return Ok(group.basis.clause.clone()),
            (_, _, Some((_, only))) => (&only.basis, Refusal::PerilOutsideNarrow),
            (_, Some((_, group)), None) if group.narrows_cover => return Ok(self.basis.clause.clone()),
            (_, Some((_, group)), None) => return Ok(group.basis.clause.clone()),
            (None, None, None) => (&self.basis, Refusal::PerilNotOffered),
        };
        if is_named {
            sheet.warn(Some(&basis.clause), Doubt::NamedPerilRefused.with("peril", peril));
        }
        Err(Reason::new(refusal, &basis.clause))
    }
}
