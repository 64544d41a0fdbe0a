//! `klauzula site`

use std::path::PathBuf;

use klauzula_calculator::{Library, Pack};
use klauzula_site::Error;

use super::pack;
use crate::{
    failure::{Failure, Outcome},
    output,
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The folder to write into. Files that an earlier run did not write are never touched
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let packs: Vec<&Pack> = library.ids().into_iter().map(|id| pack(library, id)).collect::<Outcome<_>>()?;
        let files = klauzula_site::build(&packs)?;
        klauzula_site::write(&files, &self.output)?;
        output::print(&format!("The site is ready. Open {}\n", self.output.join("index.html").display()))
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::Example(faults) => Self::Faults(faults),
            other => Self::refused(other.to_string(), other.hint()),
        }
    }
}
