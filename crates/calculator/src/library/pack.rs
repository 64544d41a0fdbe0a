//! A pack: a wording with its rules, and what any claim under it must be warned of.

use std::{iter, sync::OnceLock};

use klauzula_claim::Fault;
use klauzula_values::{Doubt, Message};
use klauzula_wording::{PackError, PackFiles, Wording, finding};
use sha2::{Digest, Sha256};

use crate::{
    outcome::Warning,
    rules::{
        RuleUse, Rules,
        roles::{self, Roles},
        stray_numbers,
    },
};

/// A wording with its rules.
#[derive(Debug)]
#[non_exhaustive]
pub struct Pack {
    /// The files that it was read from.
    pub files: PackFiles,
    /// The clauses.
    pub wording: Wording,
    /// The rules. A pack without them can be read, but settles nothing.
    pub rules: Option<Rules>,
    /// The part that each clause plays. Without them a finding may cite any clause.
    pub roles: Option<Roles>,
    digest: OnceLock<String>,
    stray_numbers: OnceLock<Vec<Warning>>,
    unaccepted_findings: OnceLock<Vec<Warning>>,
}

impl Pack {
    /// Parses a pack's files.
    ///
    /// # Errors
    /// If the wording or the rules are malformed, or do not match.
    pub fn load(files: &PackFiles) -> Result<Self, Vec<PackError>> {
        let wording = Wording::load(files)?;
        let roles_of = |files: &PackFiles| files.get(roles::FILE).map(Roles::load).transpose();
        let (mut rules, roles) =
            match (files.get("rules.toml").map(|text| Rules::load(text, &wording)).transpose(), roles_of(files)) {
                (Ok(rules), Ok(roles)) => (rules, roles),
                (rules, roles) => return Err([rules.err(), roles.err()].into_iter().flatten().flatten().collect()),
            };
        if let Some(rules) = &mut rules {
            let others: Vec<_> = files.related().iter().map(|other| roles_of(other).ok().flatten()).collect();
            let all: Vec<Option<&Roles>> = [&roles].into_iter().chain(&others).map(Option::as_ref).collect();
            rules.hold_findings_to(&wording, &all);
        }
        Ok(Self {
            files: files.clone(),
            wording,
            rules,
            roles,
            digest: OnceLock::new(),
            stray_numbers: OnceLock::new(),
            unaccepted_findings: OnceLock::new(),
        })
    }

    /// A half-revised pack would quote one number and apply another, so the handler is told without running a check.
    pub(super) fn stray_numbers(&self, rules: &Rules) -> &[Warning] {
        let warning = |(used, number): (&RuleUse, String)| Warning {
            clause: Some(used.clause.clone()),
            ..Doubt::StrayNumber.with("number", number).into()
        };
        self.stray_numbers.get_or_init(|| stray_numbers(rules.uses(), self.wording.language()).map(warning).collect())
    }

    /// A letter may cite any of the pack's documents, so each one whose import left findings open is named.
    pub(super) fn unaccepted_findings(&self) -> &[Warning] {
        let warning = |files: &PackFiles| {
            let count = finding::unaccepted(files).len();
            let message = Doubt::ImportFindings.with("count", count);
            (count > 0).then(|| message.with("file", format!("{}/{}", files.id(), finding::FILE)).into())
        };
        let documents = iter::once(&self.files).chain(self.files.related());
        self.unaccepted_findings.get_or_init(|| documents.filter_map(warning).collect())
    }

    /// `sha256:` and the digest of `wording.md`, `wording.toml` and `rules.toml`, whatever their line ends; and of
    /// the first two in each related pack.
    pub fn digest(&self) -> &str {
        self.digest.get_or_init(|| {
            let mut hasher = Sha256::new();
            let related =
                self.files.related().iter().flat_map(|other| [(other, "wording.md"), (other, "wording.toml")]);
            for (files, name) in
                ["wording.md", "wording.toml", "rules.toml"].map(|name| (&self.files, name)).into_iter().chain(related)
            {
                hasher.update(files.get(name).unwrap_or_default().replace('\r', ""));
                hasher.update([0]);
            }
            hasher.finalize().iter().fold("sha256:".to_owned(), |text, byte| format!("{text}{byte:02x}"))
        })
    }
}

/// What is wrong with the pack `id`, as faults at `key`.
#[doc(hidden)]
pub fn pack_faults(key: &str, id: &str, errors: &[PackError]) -> Vec<Fault> {
    let message = |error: &PackError| Message::new("fault-pack").with("wording", id).with("cause", error.to_message());
    errors.iter().map(|error| Fault::in_pack(key, message(error))).collect()
}
