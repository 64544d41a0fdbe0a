//! `klauzula diff`

use std::path::PathBuf;

use klauzula::Klauzula;

use crate::output::{Destination, Outcome};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The earlier pack: its id or its folder
    old: PathBuf,
    /// The revised pack: its id or its folder. Its rules need not match its text yet
    new: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula) -> Outcome {
        let diff = klauzula.diff(&self.old, &self.new)?;
        let inputs = klauzula.inputs().with(diff.files_read());
        if self.json || self.destination.asks_for_json() {
            return self.destination.value(&diff.to_json(), &inputs);
        }
        self.destination.text(&diff.to_string(), &inputs)
    }
}
