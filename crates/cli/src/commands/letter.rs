//! `klauzula letter`

use std::path::{Path, PathBuf};

use klauzula_calculator::Library;
use klauzula_claim::Document;
use klauzula_letter::{Format, Letterhead, Options, SiteUrl, warning_text};
use klauzula_values::Language;

use crate::{
    failure::{Failure, Outcome},
    output,
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The claim file, TOML or JSON
    claim: PathBuf,
    /// The file to write: .pdf, .docx, .html or .txt, or .xlsx for the working [default: text on standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    letter: LetterArgs,
}

/// The options of every command that writes letters.
#[derive(Debug, clap::Args)]
pub(super) struct LetterArgs {
    /// The letter's language: sk, cs, sl or en [default: the claim's, or else the wording's]
    #[arg(long)]
    lang: Option<Language>,
    /// A file with the insurer's details, logo and colour
    #[arg(long, value_name = "FILE")]
    pub(super) letterhead: Option<PathBuf>,
    /// Link citations to the clauses on a published site instead of to the annex
    #[arg(long, value_name = "URL")]
    site_url: Option<SiteUrl>,
}

impl LetterArgs {
    pub(super) fn options(&self) -> Outcome<Options> {
        let mut options = Options::default();
        options.language = self.lang;
        options.site_url.clone_from(&self.site_url);
        options.letterhead = self.letterhead.as_deref().map(Letterhead::open).transpose()?.unwrap_or_default();
        Ok(options)
    }
}

fn format_of(path: &Path) -> Outcome<Format> {
    path.extension().and_then(|extension| Format::from_extension(extension.to_str()?)).ok_or_else(|| {
        Failure::refused(
            format!("cannot tell the format of {}", path.display()),
            "End the name with .pdf, .docx, .xlsx, .html or .txt.",
        )
    })
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let format = self.output.as_deref().map_or(Ok(Format::Text), format_of)?;
        let options = self.letter.options()?;
        let mut document = Document::open(&self.claim)?;
        let case = library.settle(&mut document)?;
        let written = format.write(&case, &options).map_err(|faults| document.locate(faults))?;
        for warning in case.settlement.warnings.iter().chain(&written.warnings) {
            output::note(&format!("warning: {}", warning_text(&case, warning, options.language)));
        }
        match &self.output {
            Some(path) => output::write_file(path, &written.bytes),
            None => output::print(&String::from_utf8_lossy(&written.bytes)),
        }
    }
}
