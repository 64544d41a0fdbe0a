//! `klauzula stem`

use std::io::Read;

use klauzula_claim::Fault;
use klauzula_search::stem;
use klauzula_values::Language;

use crate::{
    failure::{Failure, Outcome},
    output,
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The words' language: sk, cs, sl or en
    #[arg(long)]
    lang: Language,
}

impl Args {
    pub(super) fn run(self) -> Outcome {
        let mut bytes = Vec::new();
        let unreadable =
            |error| Failure::refused(format!("cannot read standard input: {error}"), "Give a word a line.");
        std::io::stdin().read_to_end(&mut bytes).map_err(unreadable)?;
        let text = klauzula_claim::decode_text(&bytes)
            .map_err(|message| vec![Fault::in_file("standard input", None, message)])?;
        output::print(&text.lines().map(|word| stem(word.trim(), self.lang) + "\n").collect::<String>())
    }
}
