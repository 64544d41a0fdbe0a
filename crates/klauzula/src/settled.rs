//! A settled claim, as a program sees it.

use klauzula_calculator::{Case, Decision, Step, Warning};
use klauzula_claim::{Claim, Document};
use klauzula_files::Inputs;
use klauzula_values::{Language, Money};

/// A claim with its outcome.
#[derive(Clone, Debug)]
pub struct Settled<'a> {
    pub(crate) case: Case<'a>,
    /// Gives the faults of a letter their lines.
    #[cfg_attr(not(feature = "letter"), expect(dead_code))]
    pub(crate) document: Document,
    pub(crate) inputs: Inputs,
}

impl<'a> Settled<'a> {
    /// The claim as it was read, with its ledgers as rows.
    pub fn claim(&self) -> &Claim {
        &self.case.claim
    }

    /// Whether it is paid, comes to nothing, is overpaid or is declined.
    pub fn decision(&self) -> Decision {
        self.case.settlement.decision
    }

    /// What is left to pay; negative if the advances were higher.
    pub fn payable(&self) -> Money {
        self.case.settlement.amount(self.case.settlement.payable)
    }

    /// A figure with its operation and its clauses, by an id such as `item1.loss`.
    pub fn step(&self, id: &str) -> Option<&Step> {
        self.case.settlement.steps.iter().find(|step| step.id == id)
    }

    /// What the handler should look at, the doubts first. It is never for the customer.
    pub fn warnings(&self) -> &[Warning] {
        &self.case.settlement.warnings
    }

    /// Whether a figure is probably wrong, and the claim does not confirm it. Such a letter should not go out unread.
    pub fn has_doubts(&self) -> bool {
        self.warnings().iter().any(Warning::is_doubt)
    }

    /// A warning in words, with its item and its clause.
    pub fn warning_text(&self, warning: &Warning, language: Language) -> String {
        self.case.warning_text(warning, language)
    }

    /// The claim, its pack and the whole settlement.
    pub fn case(&self) -> &Case<'a> {
        &self.case
    }

    #[doc(hidden)]
    pub fn inputs(&self) -> &Inputs {
        &self.inputs
    }
}
