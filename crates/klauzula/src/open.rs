//! A claim that is not finished, and its deadlines.

use klauzula_calculator::{Deadline, OpenClaim};
use klauzula_claim::{Document, Outline};
use klauzula_files::Inputs;

/// A claim of which only the parties and the dates are read.
#[derive(Clone, Debug)]
pub struct Open<'a> {
    pub(crate) claim: OpenClaim<'a>,
    /// Gives the faults of a notice their lines.
    #[cfg_attr(not(feature = "letter"), expect(dead_code))]
    pub(crate) document: Document,
    #[cfg_attr(not(feature = "letter"), expect(dead_code))]
    pub(crate) inputs: Inputs,
}

impl Open<'_> {
    /// What was read of it.
    pub fn outline(&self) -> &Outline {
        &self.claim.outline
    }

    /// What the law has the insurer do, and by when, in the order of the days.
    pub fn deadlines(&self) -> Vec<Deadline> {
        self.claim.deadlines()
    }
}
