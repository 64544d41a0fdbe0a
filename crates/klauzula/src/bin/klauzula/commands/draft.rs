//! `klauzula draft`

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use klauzula::{Klauzula, Language};
use klauzula_files::Staged;
use klauzula_i18n::Locale;
use klauzula_values::Message;

use crate::output::{self, Outcome};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The pack's folder. It must not have rules or roles yet
    #[arg(value_name = "PACK_DIR")]
    pack: PathBuf,
    /// The kind of cover
    #[arg(long, value_parser = PossibleValuesParser::new(klauzula::drafting::covers()))]
    cover: String,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let drafted = klauzula::drafting::draft(klauzula, &self.pack, &self.cover, language)?;
        let mut ready = Vec::new();
        for (name, text) in [("rules.toml", &drafted.rules), ("roles.toml", &drafted.roles)] {
            let path = self.pack.join(name);
            if path.exists() {
                return Err(Message::new("fault-draft-exists").with("file", path.display().to_string()).into());
            }
            ready.push(Staged::new(&path, klauzula.inputs(), |file| std::io::Write::write_all(file, text.as_bytes()))?);
        }
        ready.into_iter().try_for_each(Staged::publish)?;
        let done = Message::new("draft-done").with("found", drafted.found).with("missed", drafted.missed);
        output::print(&(Locale::new(language).text(&done.with("pack", self.pack.display().to_string())) + "\n"))
    }
}
