//! `klauzula check`

use std::path::PathBuf;

use klauzula_calculator::{Checked, Library, Pack};
use klauzula_i18n::Locale;
use klauzula_wording::PackFiles;

use crate::{
    failure::{Failure, Outcome, in_one_line},
    output, packs,
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A pack's folder or id, or a folder of packs [default: the built-in packs, and those of --wordings]
    #[arg(value_name = "PACK_DIR")]
    pack: Option<PathBuf>,
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let packs = match &self.pack {
            Some(path) if path.is_dir() => packs::in_folder(path)?,
            Some(name) => vec![packs::named(library, name)?],
            None => library.files().cloned().collect(),
        };
        if packs.is_empty() {
            return Err(Failure::refused(
                "the folder holds no pack",
                "A pack is a folder with wording.md and wording.toml.",
            ));
        }
        let (mut report, mut is_sound) = (String::new(), true);
        for pack in &packs {
            let (id, checked) = (pack.id(), Checked::of(pack));
            let refusals = checked.refused.iter().map(in_one_line);
            let faults: Vec<String> =
                checked.faults.iter().map(ToString::to_string).chain(unnamed(pack)).chain(refusals).collect();
            report.extend(faults.iter().map(|fault| format!("{id}/{fault}\n")));
            report += &match faults.len() {
                0 => format!("{id}: ok\n  {}\n", checked.summary.join("\n  ")),
                count => format!("{id}: faults: {count}\n"),
            };
            is_sound &= faults.is_empty();
        }
        let printed = output::print(&report);
        if is_sound { printed } else { Err(Failure::Found) }
    }
}

/// A letter would print the bare id of a peril or a cover that has no name. Most often the id is misspelt.
fn unnamed(files: &PackFiles) -> Vec<String> {
    let Ok(Pack { rules: Some(rules), wording, .. }) = Pack::load(files) else { return Vec::new() };
    let (locale, mut faults) = (Locale::new(wording.language()), Vec::new());
    for (kind, key) in [("peril", "claim.peril"), ("cover", "item.cover")] {
        let ids = rules.keys().get(key, &[""]).into_iter().flat_map(|used| &used.choices);
        for id in ids.filter(|id| rules.name(id).is_none() && !locale.has(&format!("{kind}-{id}"))) {
            faults.push(format!(
                "rules.toml: the {kind} `{id}` has no name; correct its spelling, or name it under [names]"
            ));
        }
    }
    faults
}
