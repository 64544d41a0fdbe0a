//! `klauzula schema`

use klauzula::Klauzula;

use crate::output::{Destination, Outcome};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A wording's id, to describe the inputs that its pack declares too
    wording: Option<String>,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula) -> Outcome {
        let pack = self.wording.as_deref().map(|id| klauzula.pack(id)).transpose()?;
        let rules = pack.and_then(|pack| pack.rules.as_ref());
        self.destination
            .value(&rules.map_or_else(klauzula_claim::schema, |rules| rules.keys().schema()), klauzula.inputs())
    }
}
