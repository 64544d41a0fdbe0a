//! The letter of a settled claim and the notice of an open one, as bytes or in a file.

use std::path::Path;

use klauzula_files::Inputs;
use klauzula_letter::{Format, Options, Record, Written};
use klauzula_values::Message;

use crate::{Error, Open, Settled, Warning};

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
        write(path.as_ref(), &self.inputs, options, |format| self.letter(format, options))
    }
}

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
        write(path.as_ref(), &self.inputs, options, |format| self.notice(format, options))
    }
}

fn write(
    path: &Path,
    inputs: &Inputs,
    options: &Options,
    letter: impl FnOnce(Format) -> Result<Written, Error>,
) -> Result<Vec<Warning>, Error> {
    let inputs = &inputs.with(options.letterhead.files_read());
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
