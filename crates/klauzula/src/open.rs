//! What can be done with a claim that is not finished?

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

    #[doc(hidden)]
    pub fn inputs(&self) -> &Inputs {
        &self.inputs
    }
}

#[cfg(feature = "letter")]
mod notices {
    use std::path::Path;

    use klauzula_letter::{Format, Options, Written};

    use crate::{Error, Open, Warning, settled::letters::write};

    impl Open<'_> {
        /// The letter that says why the claim cannot be settled yet.
        ///
        /// # Errors
        /// If the claim lacks `delay`, its number, or a name or an address; and for XLSX.
        pub fn notice(&self, format: Format, options: &Options) -> Result<Written, Error> {
            Ok(format.write_notice(&self.claim, options).map_err(|faults| self.document.locate(faults))?)
        }

        /// Writes it in the format of the file's extension, whole or not at all, and returns the warnings about it.
        ///
        /// # Errors
        /// As for [`notice`](Self::notice), and if the file cannot be written.
        pub fn write_notice(&self, path: impl AsRef<Path>, options: &Options) -> Result<Vec<Warning>, Error> {
            write(path.as_ref(), &self.inputs.with(options.letterhead.files_read()), |format| {
                self.notice(format, options)
            })
        }
    }
}
