//! `klauzula verify`

use std::path::PathBuf;

use klauzula::{Klauzula, Language};
use klauzula_i18n::Locale;
use klauzula_values::Message;

use super::ReportLanguage;
use crate::{
    failure::{Failure, Outcome},
    output,
};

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
        lines.extend(found.differences.iter().map(|text| output::line("verify-line", text, language)));
        lines.extend(found.notes.iter().map(|text| output::line("line-note", text, language)));
        lines.push(Locale::new(language).text(&match found.differences.len() {
            0 => Message::new("verify-agrees"),
            count => Message::new("verify-disagrees").with("count", count),
        }));
        let printed = output::print(&(lines.join("\n") + "\n"));
        if found.differences.is_empty() { printed } else { Err(Failure::Found) }
    }
}
