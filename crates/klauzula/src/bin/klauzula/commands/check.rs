//! `klauzula check`

use std::path::PathBuf;

use klauzula::{Checked, Klauzula, Language};

use crate::output::{self, Failure, Outcome, ReportLanguage};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A pack's folder or id, or a folder of packs [default: the built-in packs, and those of --wordings]
    #[arg(value_name = "PACK_DIR")]
    pack: Option<PathBuf>,
    #[command(flatten)]
    pub(super) language: ReportLanguage,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let packs = match &self.pack {
            Some(name) => klauzula.check(name)?,
            None => klauzula.check_all(),
        };
        let printed = output::print(&packs.iter().map(|checked| checked.report(language)).collect::<String>());
        if packs.iter().all(Checked::is_sound) { printed } else { Err(Failure::Found) }
    }
}
