//! `klauzula notice`

use std::path::PathBuf;

use klauzula::{Klauzula, Language, letter::Format};
use klauzula_i18n::Locale;

use super::letter::LetterArgs;
use crate::output::{self, Outcome};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The claim file, with a table `delay`. It needs no figures
    claim: PathBuf,
    /// The file to write: .pdf, .docx, .html or .txt [default: text on standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    letter: LetterArgs,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let (options, claim) = (self.letter.options()?, klauzula.open_file(&self.claim)?);
        let (warnings, text) = match &self.output {
            Some(path) => (claim.write_notice(path, &options)?, Vec::new()),
            None => claim.notice(Format::Text, &options).map(|written| (written.warnings, written.bytes))?,
        };
        warnings.iter().for_each(|warning| output::warn(&Locale::new(language).text(&warning.message), language));
        output::print(&String::from_utf8_lossy(&text))
    }
}
