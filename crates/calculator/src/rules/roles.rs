//! The part that each clause plays in a settlement, and the clauses that a finding may cite.

use std::collections::{HashMap, HashSet};

use klauzula_values::Translated;
use klauzula_wording::{Clause, ClauseKind, PackError, Wording};
use serde::Deserialize;
use strum::{IntoStaticStr, VariantNames};

use super::pack_file::PackFile;

pub(crate) const FILE: &str = "roles.toml";

/// The part that a clause plays in a settlement.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, IntoStaticStr, VariantNames)]
#[serde(tag = "is", rename_all = "kebab-case", deny_unknown_fields)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Role {
    /// A rule applies it.
    Computed {},
    /// The adjuster decides it, through claim keys.
    Input {
        /// Those keys, as dotted paths.
        keys: Vec<String>,
    },
    /// The adjuster decides it, through a finding that cites it.
    Finding {},
    /// It has no effect on the amount.
    NoEffect {
        /// Why not.
        why: Translated,
    },
}

/// A pack's `roles.toml`.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Roles {
    #[serde(rename = "format")]
    _format: u32,
    #[serde(default)]
    pub(crate) findings_may_also_cite: HashSet<String>,
    #[serde(default, rename = "role")]
    pub(crate) groups: Vec<Group>,
    /// Each clause's group.
    #[serde(skip)]
    by_clause: HashMap<String, usize>,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Group {
    pub(crate) clauses: Vec<String>,
    /// Set by `klauzula draft`. `check` fails on it.
    #[serde(default)]
    pub(crate) unconfirmed: bool,
    #[serde(flatten)]
    pub(crate) role: Role,
}

impl Role {
    /// The name of each role, in the order that totals list them.
    pub const KEYS: &'static [&'static str] = Self::VARIANTS;

    /// Its name in `roles.toml`.
    pub fn key(&self) -> &'static str {
        self.into()
    }
}

/// Paragraphs and points need a role, and so does an article that has neither.
pub(crate) fn needs_role(clause: Clause<'_>) -> bool {
    match clause.kind() {
        ClauseKind::Section => false,
        ClauseKind::Article => clause.children().len() == 0,
        _ => true,
    }
}

impl Roles {
    pub(crate) fn load(text: &str) -> Result<Self, Vec<PackError>> {
        let file = PackFile { name: FILE, text };
        let mut roles: Self = file.read(file.parse()?)?;
        for (position, group) in roles.groups.iter().enumerate() {
            roles.by_clause.extend(group.clauses.iter().map(|clause| (clause.clone(), position)));
        }
        Ok(roles)
    }

    /// A clause's role, if it has one.
    pub fn of(&self, clause: &str) -> Option<&Role> {
        self.by_clause.get(clause).map(|group| &self.groups[*group].role)
    }

    /// Whether a finding may cite the clause. A whole article may be cited if each of its paragraphs may.
    pub fn may_be_found(&self, clause: Clause<'_>) -> bool {
        matches!(self.of(clause.id()), Some(Role::Finding {}))
            || self.findings_may_also_cite.contains(clause.id())
            || (clause.kind() == ClauseKind::Article
                && !needs_role(clause)
                && clause.children().all(|inner| self.may_be_found(inner)))
    }

    /// How many of the wording's clauses have each role, in the order of [`Role::KEYS`].
    pub fn totals(&self, wording: &Wording) -> Vec<(&'static str, usize)> {
        let keys: Vec<&str> = wording.clauses().filter_map(|clause| self.of(clause.id())).map(Role::key).collect();
        Role::KEYS.iter().map(|key| (*key, keys.iter().filter(|own| *own == key).count())).collect()
    }
}
