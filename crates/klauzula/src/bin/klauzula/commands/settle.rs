//! `klauzula settle`

use std::path::PathBuf;

use klauzula::{Klauzula, Language};
use klauzula_letter::{Record, summary};

use super::letter::LetterheadArg;
use crate::output::{self, Destination, Failure, Outcome, ReportLanguage};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The claim file, TOML or JSON
    claim: PathBuf,
    /// Print the settlement record as JSON
    #[arg(long)]
    json: bool,
    /// With a doubt that the claim does not confirm, exit with 1
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    letterhead: LetterheadArg,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    pub(super) language: ReportLanguage,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let settled = klauzula.for_insurer(&self.letterhead.open()?).settle_file(&self.claim)?;
        let (out, inputs) = (&self.destination, settled.inputs());
        let is_json = self.json || out.asks_for_json();
        let is_held = self.strict && settled.has_doubts();
        // The printed table begins with them.
        if out.is_file() || (is_json && is_held) {
            output::tell(&settled, settled.warnings().iter().filter(|warning| warning.is_doubt()), language);
        }
        let written = if is_json {
            let json = output::escaped(settled.record().json());
            Record::within_limit(json.len())?;
            out.text(&json, inputs)
        } else {
            out.text(&summary(settled.case(), Some(language)), inputs)
        };
        match written {
            Ok(()) | Err(Failure::PipeClosed) if is_held => Err(Failure::Found),
            other => other,
        }
    }
}
