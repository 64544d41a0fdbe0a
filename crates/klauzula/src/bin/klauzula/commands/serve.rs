//! `klauzula serve`

use std::io::{Error, ErrorKind};

use klauzula::{Klauzula, Language, letter::Options};
use klauzula_i18n::Locale;
use klauzula_values::Message;
use klauzula_workbench::Workbench;

use super::letter::LetterArgs;
use crate::{
    language,
    output::{self, Outcome},
};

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
    pub(super) fn run(self, klauzula: Klauzula, chosen: Option<Language>) -> Outcome {
        let (options, language) = (self.letter.options()?, language::of_handler(chosen));
        output::sound_packs(&klauzula, language);
        let workbench = Workbench::bind(self.port).map_err(|error| refused_port(self.port, &error))?;
        announce(&workbench.url(), self.open, language)?;
        serve(workbench, klauzula, options, chosen)
    }
}

pub(super) fn refused_port(port: u16, error: &Error) -> Message {
    let id = if error.kind() == ErrorKind::AddrInUse { "fault-port-in-use" } else { "fault-port" };
    Message::new(id).with("port", port.to_string()).with("cause", klauzula_files::cause(error))
}

pub(super) fn announce(url: &str, opens_browser: bool, language: Language) -> Outcome {
    // Programs wait for this line, so it is the same in every language.
    output::print(&format!("Klauzula is at {url}\n"))?;
    if opens_browser && open::that_detached(url).is_err() {
        output::warn(&Locale::new(language).word("serve-no-browser"), language);
    }
    Ok(())
}

/// Unless the handler has `chosen` a language, the browser knows better than the system.
pub(super) fn serve(workbench: Workbench, klauzula: Klauzula, options: Options, chosen: Option<Language>) -> Outcome {
    let workbench = match chosen {
        Some(language) => workbench.in_language(language),
        None => workbench,
    };
    output::note(&Locale::new(language::of_handler(chosen)).word("serve-stop"));
    Ok(workbench.serve(klauzula.into_library(), options).map_err(|error| refused_port(0, &error))?)
}
