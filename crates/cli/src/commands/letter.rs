//! `klauzula letter`

use std::path::PathBuf;

use klauzula_calculator::Library;
use klauzula_claim::Document;
use klauzula_letter::{Letter, Options, warning_text};
use klauzula_values::Language;

use crate::{
    failure::{Failure, Outcome},
    output,
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The claim file, TOML or JSON
    claim: PathBuf,
    /// The letter's language: sk, cs, sl or en [default: the claim's, or else the wording's]
    #[arg(long)]
    lang: Option<Language>,
    /// The file to write: .txt or .html [default: text on standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let mut document = Document::open(&self.claim)?;
        let case = library.settle(&mut document)?;
        let mut options = Options::default();
        options.language = self.lang;
        let letter = Letter::compose(&case, &options).map_err(|faults| document.locate(faults))?;
        for warning in case.settlement.warnings.iter().chain(letter.warnings()) {
            output::note(&format!("warning: {}", warning_text(&case, warning, self.lang)));
        }
        let Some(path) = &self.output else { return output::print(&letter.text()) };
        match path.extension().map(|extension| extension.to_ascii_lowercase()).as_ref().and_then(|e| e.to_str()) {
            Some("txt") => output::write_file(path, letter.text().as_bytes()),
            Some("html" | "htm") => output::write_file(path, letter.html().as_bytes()),
            _ => Err(Failure::refused(
                format!("cannot tell the format of {}", path.display()),
                "End the name with .txt or .html.",
            )),
        }
    }
}
