//! The formats that a settled claim can be written in.

use klauzula_calculator::{Case, OpenClaim, Warning};
use klauzula_claim::Fault;

use crate::{Letter, Options, render::docx, render::pdf, working::xlsx};

/// A kind of file that a settled claim can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The letter, to post and to archive. It carries the settlement record.
    Pdf,
    /// The letter, to edit.
    Docx,
    /// The letter, as one web page.
    Html,
    /// The letter, as plain text.
    Text,
    /// The working, as a spreadsheet of live formulas.
    Xlsx,
}

/// A finished file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Written {
    /// Its content.
    pub bytes: Vec<u8>,
    /// What the handler should know about it, beyond the settlement's own warnings.
    pub warnings: Vec<Warning>,
}

impl Format {
    /// Every format.
    pub const ALL: &'static [Self] = &[Self::Pdf, Self::Docx, Self::Html, Self::Text, Self::Xlsx];

    /// The format of a file name's extension, in any letter case.
    pub fn from_extension(extension: &str) -> Option<Self> {
        let extension = if extension.eq_ignore_ascii_case("htm") { "html" } else { extension };
        Self::ALL.iter().copied().find(|format| format.extension().eq_ignore_ascii_case(extension))
    }

    /// The extension of its files.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Pdf => "pdf",
            Self::Docx => "docx",
            Self::Html => "html",
            Self::Text => "txt",
            Self::Xlsx => "xlsx",
        }
    }

    /// Writes a settled claim in this format. The same case and options give the same bytes.
    ///
    /// # Errors
    /// If a letter lacks a name or an address, or a PDF would be too long or need a character that its font lacks.
    pub fn write(self, case: &Case<'_>, options: &Options) -> Result<Written, Vec<Fault>> {
        options.go_on()?;
        if self == Self::Xlsx {
            let bytes = xlsx::write(case, options).map_err(|fault| vec![fault])?;
            return Ok(Written { bytes, warnings: Vec::new() });
        }
        let letter = Letter::compose(case, options)?;
        self.render(letter, options, Some(case), &|| case.claim.to_json())
    }

    /// Writes a delay notice in this format.
    ///
    /// # Errors
    /// As for [`Letter::notice`]; if a PDF would need a character that its font does not have; and for XLSX.
    pub fn write_notice(self, claim: &OpenClaim<'_>, options: &Options) -> Result<Written, Vec<Fault>> {
        if self == Self::Xlsx {
            return Err(vec![Fault::new("", klauzula_values::Message::new("fault-notice-format"))]);
        }
        let outline = &claim.outline;
        let fields = || serde_json::json!({ "salutation": outline.salutation, "insured": outline.insured, "insurer": outline.insurer, "delay": outline.delay });
        self.render(Letter::notice(claim, options)?, options, None, &fields)
    }

    /// Only a PDF needs the `case`, to carry its record, and the claim's `fields`, to name one that its font cannot show.
    fn render(
        self,
        letter: Letter,
        options: &Options,
        case: Option<&Case<'_>>,
        fields: &dyn Fn() -> serde_json::Value,
    ) -> Result<Written, Vec<Fault>> {
        options.go_on()?;
        let bytes = match self {
            Self::Pdf => pdf::write(&letter, case, fields, options)?.0,
            Self::Docx => docx::write(&letter).map_err(|fault| vec![fault])?,
            Self::Html => letter.html().into_bytes(),
            Self::Text | Self::Xlsx => letter.text().into_bytes(),
        };
        Ok(Written { bytes, warnings: letter.warnings })
    }
}
