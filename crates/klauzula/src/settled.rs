//! What can be done with a settled claim?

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

#[cfg(feature = "letter")]
pub(crate) mod letters {
    use std::path::Path;

    use klauzula_files::Inputs;
    use klauzula_letter::{Format, Options, Record, Written};
    use klauzula_values::Message;

    use crate::{Error, Settled, Warning};

    impl Settled<'_> {
        /// The settlement as it is stored, and as other programs read it.
        pub fn record(&self) -> Record {
            Record::of(&self.case)
        }

        /// The letter, or for XLSX the working. The same claim and options give the same bytes.
        ///
        /// # Errors
        /// If a name or an address is missing, or a PDF would need a character that its font lacks.
        pub fn letter(&self, format: Format, options: &Options) -> Result<Written, Error> {
            Ok(format.write(&self.case, options).map_err(|faults| self.document.locate(faults))?)
        }

        /// Writes the letter in the format of the file's extension, and returns the warnings about it. The file is
        /// written whole or not at all, and never over the claim, a ledger, a pack or the letterhead.
        ///
        /// # Errors
        /// As for [`letter`](Self::letter), and if the file cannot be written.
        pub fn write_letter(&self, path: impl AsRef<Path>, options: &Options) -> Result<Vec<Warning>, Error> {
            write(path.as_ref(), &self.inputs.with(options.letterhead.files_read()), |format| {
                self.letter(format, options)
            })
        }
    }

    pub(crate) fn write(
        path: &Path,
        inputs: &Inputs,
        letter: impl FnOnce(Format) -> Result<Written, Error>,
    ) -> Result<Vec<Warning>, Error> {
        inputs.spare(path)?;
        let Some(format) = path.extension().and_then(|extension| Format::from_extension(extension.to_str()?)) else {
            let choices: Vec<String> = Format::ALL.iter().map(|format| format!(".{}", format.extension())).collect();
            let message = Message::new("fault-output-format").with("file", path.display().to_string());
            return Err(message.with("choices", choices.join(", ")).into());
        };
        let written = letter(format)?;
        klauzula_files::write(path, &written.bytes, inputs)?;
        Ok(written.warnings)
    }
}
