//! `klauzula verify`

use std::path::PathBuf;

use klauzula_calculator::Library;

use crate::{
    failure::{Failure, Outcome},
    output,
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A record from `settle --json`, or a PDF letter
    file: PathBuf,
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let name = self.file.display().to_string();
        let unreadable = |error| Failure::refused(format!("cannot read {name}: {error}"), "Check the file's name.");
        let found = klauzula_letter::verify(&name, &std::fs::read(&self.file).map_err(unreadable)?, library)?;
        let verdict = match found.differences.len() {
            0 => "Every figure and clause agrees.".to_owned(),
            count => format!("The record does not agree. Differences: {count}."),
        };
        let notes = found.notes.iter().map(|note| format!("note: {note}\n"));
        let details: String = found.differences.iter().map(|line| format!("differs: {line}\n")).chain(notes).collect();
        let printed = output::print(&format!("{name}: {}\n{details}{verdict}\n", found.subject));
        if found.differences.is_empty() { printed } else { Err(Failure::Found) }
    }
}
