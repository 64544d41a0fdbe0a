//! `klauzula settle`

use std::path::PathBuf;

use klauzula::{Klauzula, Language};
use klauzula_letter::summary;

use super::ReportLanguage;
use crate::{failure::Outcome, output::Destination};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The claim file, TOML or JSON
    claim: PathBuf,
    /// Print the settlement record as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    pub(super) language: ReportLanguage,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let settled = klauzula.settle_file(&self.claim)?;
        if self.json || self.destination.asks_for_json() {
            return self.destination.json(&settled.record().json(), settled.inputs());
        }
        self.destination.text(&summary(settled.case(), Some(language)), settled.inputs())
    }
}
