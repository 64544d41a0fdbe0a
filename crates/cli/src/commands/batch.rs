//! `klauzula batch`

use std::{num::NonZeroU16, path::PathBuf};

use klauzula_calculator::Library;
use klauzula_letter::Format;

use super::letter::LetterArgs;
use crate::{
    batch::Batch,
    failure::{Failure, Outcome},
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A folder of claim files, JSON Lines, or a sheet with a row for each item
    input: PathBuf,
    /// The folder for the letters and the register
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// The letters' format; `none` writes the register only
    #[arg(long, default_value = "pdf", value_parser = ["pdf", "docx", "html", "txt", "xlsx", "none"])]
    format: String,
    /// How many claims to work on at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroU16>,
    #[command(flatten)]
    letter: LetterArgs,
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let (format, letterhead) = (Format::from_extension(&self.format), self.letter.letterhead.as_deref());
        let batch = Batch { library, folder: &self.output, format, options: self.letter.options()?, letterhead };
        let threads =
            rayon::ThreadPoolBuilder::new().num_threads(self.jobs.map_or(0, |jobs| jobs.get().min(256).into())).build();
        let threads =
            threads.map_err(|error| Failure::refused(format!("cannot start threads: {error}"), "Lower --jobs."))?;
        threads.install(|| batch.run(&self.input))
    }
}
