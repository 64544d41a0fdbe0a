//! `klauzula wordings`

use klauzula_calculator::{Library, Pack};
use serde_json::json;

use super::pack;
use crate::{failure::Outcome, output};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// Print JSON
    #[arg(long)]
    json: bool,
}

fn covers(pack: &Pack) -> Vec<&str> {
    pack.rules.iter().flat_map(|rules| rules.keys().covers()).collect()
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let packs: Vec<&Pack> = library.ids().into_iter().map(|id| pack(library, id)).collect::<Outcome<_>>()?;
        if self.json {
            let entry = |pack: &&Pack| {
                let wording = &pack.wording;
                json!({
                    "id": wording.id(), "title": wording.title(), "language": wording.language(),
                    "country": wording.country(), "effective": wording.effective(), "covers": covers(pack),
                })
            };
            return output::print_json(&packs.iter().map(entry).collect());
        }
        let width = packs.iter().map(|pack| pack.wording.id().len()).max().unwrap_or(0);
        let entry = |pack: &&Pack| {
            let (wording, covers) = (&pack.wording, covers(pack).join(", "));
            let covers = if covers.is_empty() { "no rules".into() } else { format!("covers: {covers}") };
            format!(
                "{:width$}  {}  {}\n{:width$}      {covers}\n",
                wording.id(),
                wording.language(),
                wording.title(),
                ""
            )
        };
        output::print(&packs.iter().map(entry).collect::<String>())
    }
}
