//! `klauzula site`

use std::path::PathBuf;

use klauzula::{Klauzula, Language};
use klauzula_i18n::Locale;
use klauzula_values::Message;

use crate::{failure::Outcome, output};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The folder to write into. Files that an earlier run did not write are never touched
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let files = klauzula_site::build(&output::sound_packs(klauzula, language))?;
        klauzula_site::write(&files, &self.output)?;
        let ready = Message::new("site-ready").with("file", self.output.join("index.html").display().to_string());
        output::print(&(Locale::new(language).text(&ready) + "\n"))
    }
}
