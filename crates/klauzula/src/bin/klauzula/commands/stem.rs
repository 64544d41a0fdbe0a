//! `klauzula stem`

use std::io::Read;

use klauzula_claim::Fault;
use klauzula_search::stem;
use klauzula_values::Language;

use crate::output::{self, Outcome};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The words' language: sk, cs, sl or en
    #[arg(long)]
    lang: Language,
}

impl Args {
    pub(super) fn run(self) -> Outcome {
        let mut bytes = Vec::new();
        let unreadable = |error| klauzula_files::unreadable("-".as_ref(), &error);
        std::io::stdin().read_to_end(&mut bytes).map_err(unreadable)?;
        let text = klauzula_claim::decode_text(&bytes)
            .map_err(|message| vec![Fault::in_file("standard input", None, message)])?;
        output::print(&text.lines().map(|word| stem(word.trim(), self.lang) + "\n").collect::<String>())
    }
}
