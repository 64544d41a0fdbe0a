//! `klauzula settle`

use std::path::PathBuf;

use klauzula_calculator::Library;
use klauzula_claim::Document;
use klauzula_letter::{Record, summary};
use klauzula_values::Language;

use crate::{failure::Outcome, output};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The claim file, TOML or JSON
    claim: PathBuf,
    /// Print the settlement record as JSON
    #[arg(long)]
    json: bool,
    /// The language of the table and the warnings: sk, cs, sl or en
    #[arg(long, conflicts_with = "json")]
    lang: Option<Language>,
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let case = library.settle(&mut Document::open(&self.claim)?)?;
        output::print(&if self.json { Record::of(&case).json() } else { summary(&case, self.lang) })
    }
}
