//! `klauzula serve`

use std::io::{Error, ErrorKind};

use klauzula::{Klauzula, Language};
use klauzula_i18n::Locale;
use klauzula_values::Message;
use klauzula_workbench::Workbench;

use super::letter::LetterArgs;
use crate::{failure::Outcome, output};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The port on 127.0.0.1; 0 takes any free one
    #[arg(long, value_name = "N", default_value_t = 8737)]
    port: u16,
    /// Open the page in the browser
    #[arg(long)]
    open: bool,
    #[command(flatten)]
    letter: LetterArgs,
}

impl Args {
    /// Unless the handler has `chosen` a language, the browser knows better than the system.
    pub(super) fn run(self, klauzula: Klauzula, language: Language, chosen: Option<Language>) -> Outcome {
        let (options, locale) = (self.letter.options()?, Locale::new(language));
        klauzula.packs()?;
        let refuse = |error: Error| {
            let id = if error.kind() == ErrorKind::AddrInUse { "fault-port-in-use" } else { "fault-port" };
            Message::new(id).with("port", self.port.to_string()).with("cause", klauzula_files::cause(&error))
        };
        let mut workbench = Workbench::bind(self.port).map_err(refuse)?;
        if let Some(language) = chosen {
            workbench = workbench.in_language(language);
        }
        // Programs wait for this line, so it is the same in every language.
        output::print(&format!("Klauzula is at {}\n", workbench.url()))?;
        output::note(&locale.word("serve-stop"));
        if self.open && open::that_detached(workbench.url()).is_err() {
            output::warn(&locale.word("serve-no-browser"), language);
        }
        Ok(workbench.serve(klauzula.into_library(), options).map_err(refuse)?)
    }
}
