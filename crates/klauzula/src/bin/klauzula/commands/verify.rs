//! `klauzula verify`

use std::path::PathBuf;

use klauzula::{Klauzula, Language};

use crate::output::{self, Failure, Outcome, ReportLanguage};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A record from `settle --json`, or a PDF letter
    file: PathBuf,
    #[command(flatten)]
    pub(super) language: ReportLanguage,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let found = klauzula.verify(&self.file, language)?;
        let mut lines = vec![format!("{}: {}", self.file.display(), found.subject)];
        lines.extend(found.payments);
        let kinds =
            [("verify-line", &found.differences), ("line-note", &found.notes), ("verify-unchecked", &found.unchecked)];
        for (kind, texts) in kinds {
            lines.extend(texts.iter().map(|text| output::line(kind, text, language)));
        }
        lines.push(found.conclusion);
        // A record's own texts must not pass for lines of this report.
        let lines: Vec<String> = lines.iter().map(|line| line.replace('\n', " ")).collect();
        let printed = output::print(&(lines.join("\n") + "\n"));
        if found.differences.is_empty() { printed } else { Err(Failure::Found) }
    }
}
