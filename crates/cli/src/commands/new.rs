//! `klauzula new`

use klauzula_calculator::Library;

use super::{pack, unknown};
use crate::{
    failure::{Failure, Outcome},
    output,
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The wording's id
    wording: String,
    /// The item's cover [default: the wording's first]
    #[arg(long)]
    cover: Option<String>,
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let pack = pack(library, &self.wording)?;
        let no_rules = || Failure::refused(format!("{} has no rules", self.wording), "Add a rules.toml to the pack.");
        let keys = pack.rules.as_ref().ok_or_else(no_rules)?.keys();
        let covers: Vec<&str> = keys.covers().collect();
        let cover = self.cover.as_deref().or(covers.first().copied()).unwrap_or_default();
        if !covers.contains(&cover) {
            return Err(unknown("cover", cover, &covers));
        }
        let wording = &pack.wording;
        let cite = |id: &str| wording.clause(id).map(|clause| clause.citation(wording.language())).unwrap_or_default();
        output::print(&klauzula_claim::template(wording.id(), cover, keys, &cite))
    }
}
