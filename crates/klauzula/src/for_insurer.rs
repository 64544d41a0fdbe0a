//! Settling under the readings that an insurer has chosen in its letterhead.

use std::path::Path;

use klauzula_claim::{Claim, Document};
use klauzula_letter::Letterhead;

use crate::{Error, Klauzula, Settled};

/// Settles as [`Klauzula`] does, but gives each claim a letterhead's readings wherever it chooses none of its own.
#[derive(Clone, Copy, Debug)]
pub struct ForInsurer<'a, 'b> {
    klauzula: &'a Klauzula,
    letterhead: &'b Letterhead,
}

impl Klauzula {
    /// For claims whose letters will have this letterhead. One that names another insurer takes nothing from it.
    pub fn for_insurer<'b>(&self, letterhead: &'b Letterhead) -> ForInsurer<'_, 'b> {
        ForInsurer { klauzula: self, letterhead }
    }
}

impl<'a> ForInsurer<'a, '_> {
    /// Settles a claim file.
    ///
    /// # Errors
    /// As for [`Klauzula::settle_file`].
    pub fn settle_file(self, path: impl AsRef<Path>) -> Result<Settled<'a>, Error> {
        self.settle_document(Document::open(path.as_ref())?)
    }

    /// Settles a claim in TOML or JSON.
    ///
    /// # Errors
    /// As for [`Klauzula::settle_str`].
    pub fn settle_str(self, claim: &str) -> Result<Settled<'a>, Error> {
        self.settle_document(Document::parse("claim", claim.as_bytes(), None)?)
    }

    /// Settles a typed claim.
    ///
    /// # Errors
    /// As for [`Klauzula::settle`].
    pub fn settle(self, claim: &Claim) -> Result<Settled<'a>, Error> {
        self.settle_document(Document::of(claim)?)
    }

    fn settle_document(self, mut document: Document) -> Result<Settled<'a>, Error> {
        self.letterhead.lend_readings(&mut document);
        let settled = self.klauzula.settle_document(document)?;
        Ok(Settled { inputs: settled.inputs.with(self.letterhead.files_read()), ..settled })
    }
}
