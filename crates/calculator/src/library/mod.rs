//! The packs that a program knows, and the way from a claim to the one that it names.

mod case;
mod open_claim;
mod pack;

use std::sync::OnceLock;

use klauzula_claim::{Document, Fault};
use klauzula_wording::{PackError, PackFiles};

pub use self::{
    case::{Case, Stage, in_sentence},
    open_claim::{Deadline, OpenClaim},
    pack::{Pack, pack_faults},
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
        self.named_in(document)?.settle(document)
    }

    fn named_in(&self, document: &Document) -> Result<&Pack, Vec<Fault>> {
        let id = document.wording(&self.ids())?;
        self.get(&id).unwrap_or(Err(&[])).map_err(|errors| document.locate(pack_faults("wording", &id, errors)))
    }
}
