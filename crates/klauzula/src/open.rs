//! A claim that is not finished, and its deadlines.

use klauzula_calculator::{Deadline, Duty, OpenClaim};
use klauzula_claim::{Document, Outline};
use klauzula_files::Inputs;
use klauzula_values::Message;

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

    /// What to tell the handler if a day to act by is too long after the law was checked. The limitation always is.
    #[doc(hidden)]
    pub fn doubt_on_deadlines(&self) -> Option<Message> {
        let mut to_act_by = self.deadlines().into_iter().filter(|it| it.duty != Duty::Limitation && !it.is_met);
        let mut message = to_act_by.find_map(|deadline| self.claim.doubt_on_law(deadline.due))?.message;
        // The doubt's own sentence speaks of a letter.
        message.id = "deadlines-law-unchecked".into();
        Some(message)
    }
}
