//! Which packs are there, and how does a claim reach its own?

mod case;
mod open_claim;

use std::{iter, sync::OnceLock};

use klauzula_claim::{Document, Fault, Severity};
use klauzula_values::{
    Message,
    warning::{Doubt, Note},
};
use klauzula_wording::{PackError, PackFiles, Wording, finding};
use sha2::{Digest, Sha256};

pub use self::{
    case::Case,
    open_claim::{Deadline, OpenClaim},
};
use crate::{
    outcome::Warning,
    rules::{
        RuleUse, Rules,
        roles::{self, Roles},
        stray_numbers,
    },
    settle::settle,
};

/// The packs that a program knows. Each is parsed when it is first used.
#[derive(Debug)]
pub struct Library {
    shelves: Vec<Shelf>,
}

#[derive(Debug)]
struct Shelf {
    files: PackFiles,
    pack: OnceLock<Result<Pack, Vec<PackError>>>,
}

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

    /// Settles a claim under this pack, whatever wording it names. A pack's own claims thus survive a copy of its folder.
    ///
    /// # Errors
    /// Every fault in the claim, each with its file and line.
    pub fn settle(&self, document: &mut Document) -> Result<Case<'_>, Vec<Fault>> {
        let id = self.wording.id();
        let no_rules = || vec![Fault::new("wording", Message::new("fault-no-rules").with("wording", id))];
        let rules = self.rules.as_ref().ok_or_else(|| document.locate(no_rules()))?;
        let mut claim = document.read(rules.keys())?;
        id.clone_into(&mut claim.wording);
        let mut settlement = settle(&claim, rules).map_err(|faults| document.locate(faults))?;
        let too_early = self.wording.effective().filter(|effective| claim.policy.start < *effective);
        let too_early =
            too_early.map(|date| Note::BeforeEffective.with("start", claim.policy.start).with("effective", date));
        settlement.warnings.extend(too_early.into_iter().chain(document.raised().iter().cloned()).map(Warning::from));
        settlement.warnings.extend_from_slice(self.stray_numbers(rules));
        settlement.warnings.extend_from_slice(self.unaccepted_findings());
        for warning in &mut settlement.warnings {
            if claim.event.confirmed.iter().any(|code| code == warning.code()) {
                warning.severity = Severity::Note;
            }
        }
        settlement.warnings.sort_by_key(|warning| warning.severity);
        Ok(Case { claim, pack: self, rules, settlement })
    }

    /// A half-revised pack would quote one number and apply another, so the handler is told without running a check.
    fn stray_numbers(&self, rules: &Rules) -> &[Warning] {
        let warning = |(used, number): (&RuleUse, String)| Warning {
            clause: Some(used.clause.clone()),
            ..Doubt::StrayNumber.with("number", number).into()
        };
        self.stray_numbers.get_or_init(|| stray_numbers(rules.uses(), self.wording.language()).map(warning).collect())
    }

    /// A letter may cite any of the pack's documents, so each one whose import left findings open is named.
    fn unaccepted_findings(&self) -> &[Warning] {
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

impl Library {
    /// The packs that the program carries.
    pub fn built_in() -> Self {
        Self::new(PackFiles::built_in())
    }

    /// These packs only.
    pub fn new(packs: impl IntoIterator<Item = PackFiles>) -> Self {
        Self { shelves: packs.into_iter().map(|files| Shelf { files, pack: OnceLock::new() }).collect() }
    }

    /// The packs' ids.
    pub fn ids(&self) -> Vec<&str> {
        self.shelves.iter().map(|shelf| shelf.files.id()).collect()
    }

    /// The packs' files, whether or not they load.
    pub fn files(&self) -> impl Iterator<Item = &PackFiles> {
        self.shelves.iter().map(|shelf| &shelf.files)
    }

    /// A pack's files, with those of the packs here that it names.
    pub fn linked(&self, files: &PackFiles) -> PackFiles {
        files.linked(|id| self.files().find(|other| other.id() == id).cloned())
    }

    /// The pack of this id, or what is wrong with it.
    pub fn get(&self, id: &str) -> Option<Result<&Pack, &[PackError]>> {
        let shelf = self.shelves.iter().find(|shelf| shelf.files.id() == id)?;
        Some(shelf.pack.get_or_init(|| Pack::load(&self.linked(&shelf.files))).as_ref().map_err(Vec::as_slice))
    }

    /// Reads a claim under the wording that it names, and settles it.
    ///
    /// ```
    /// # use klauzula_calculator::{Decision, Library};
    /// # use klauzula_claim::Document;
    /// let claim = br#"
    ///     format = 1
    ///     wording = "si-ozp-2005"
    ///     policy = { number = "77", currency = "EUR", start = 2026-01-01 }
    ///     item = [{ cover = "fixed-costs", name = "Saw", sum_insured = 9000, basis = "actual", losses = [{ fixed_costs = 3600 }] }]
    ///     [claim]
    ///     number = "12"
    ///     peril = "fire"
    ///     loss_date = 2026-03-14
    ///     interruption_end = 2026-03-17
    ///     damage_covered = true
    ///     settled = 2026-04-01
    /// "#;
    /// let library = Library::built_in();
    /// let settlement = library.settle(&mut Document::parse("saw.toml", claim, None).unwrap()).unwrap().settlement;
    /// assert_eq!(settlement.decision, Decision::Paid);
    /// assert_eq!(settlement.amount(settlement.payable).to_string(), "3240.00");
    /// ```
    ///
    /// # Errors
    /// Every fault in the claim, each with its file and line.
    pub fn settle(&self, document: &mut Document) -> Result<Case<'_>, Vec<Fault>> {
        let id = document.wording(&self.ids())?;
        let faulty = |errors| document.locate(pack_faults("wording", &id, errors));
        let pack = self.get(&id).unwrap_or(Err(&[])).map_err(faulty)?;
        pack.settle(document)
    }
}

/// What is wrong with the pack `id`, as faults at `key`.
#[doc(hidden)]
pub fn pack_faults(key: &str, id: &str, errors: &[PackError]) -> Vec<Fault> {
    let message = |error: &PackError| Message::new("fault-pack").with("wording", id).with("cause", error.to_message());
    errors.iter().map(|error| Fault::in_pack(key, message(error))).collect()
}
