//! `klauzula wordings`

use klauzula::{Klauzula, Language, Pack};
use serde_json::json;

use crate::output::{self, Destination, Outcome};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    destination: Destination,
}

fn covers(pack: &Pack) -> Vec<&str> {
    pack.rules.iter().flat_map(|rules| rules.keys().covers()).collect()
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let packs = output::sound_packs(klauzula, language);
        if self.json || self.destination.asks_for_json() {
            let entry = |pack: &&Pack| {
                let wording = &pack.wording;
                json!({
                    "id": wording.id(), "title": wording.title(), "language": wording.language(),
                    "country": wording.country(), "effective": wording.effective(), "covers": covers(pack),
                    "digest": pack.digest(),
                })
            };
            return self.destination.value(&packs.iter().map(entry).collect(), klauzula.inputs());
        }
        let width = packs.iter().map(|pack| pack.wording.id().len()).max().unwrap_or(0);
        let entry = |pack: &&Pack| {
            let (wording, covers) = (&pack.wording, covers(pack).join(", "));
            let covers = if covers.is_empty() { "no rules".into() } else { format!("covers: {covers}") };
            let (id, language, title) = (wording.id(), wording.language(), wording.title());
            format!("{id:width$}  {language}  {title}\n{:width$}      {covers}\n", "")
        };
        self.destination.text(&packs.iter().map(entry).collect::<String>(), klauzula.inputs())
    }
}
