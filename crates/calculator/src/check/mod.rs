//! Do a pack's text, rules, roles and worked claims agree?

mod cases;
mod roles;

use klauzula_claim::Fault;
use klauzula_wording::{Departure, PackError, PackFiles, Target, Wording};

use crate::library::Pack;

/// What checking a pack found.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Checked {
    /// Each fault in the pack's own files. Its message names the clause.
    pub faults: Vec<PackError>,
    /// The faults of worked claims that no longer settle at all.
    pub refused: Vec<Fault>,
    /// What was checked, and what could not be.
    pub summary: Vec<String>,
}

impl Checked {
    /// Checks as much as can be: the text also when the rules do not load.
    pub fn of(files: &PackFiles) -> Self {
        let mut checked = Self::default();
        match Pack::load(files) {
            Err(faults) => {
                if let Ok(wording) = Wording::load(files) {
                    checked.text(files, &wording);
                }
                checked.faults.extend(faults);
            }
            Ok(pack) => {
                checked.text(files, &pack.wording);
                checked.numbers(&pack);
                checked.summary.push(
                    pack.rules
                        .as_ref()
                        .map_or("no rules".into(), |rules| format!("{} rules rest on their words", rules.uses().len())),
                );
                roles::check(&pack, &mut checked);
                cases::check(&pack, &mut checked);
            }
        }
        checked
    }

    fn fault(&mut self, file: &str, message: String) {
        self.faults.push(PackError::new(file, None, message));
    }

    fn numbers(&mut self, pack: &Pack) {
        for (used, number) in pack.rules.iter().flat_map(|rules| rules.stray_numbers(pack.wording.language())) {
            let (clause, key, words) = (&used.clause, &used.key, &used.rests_on);
            let message = format!(
                "clause {clause}: the rule `{key}` uses {number}, which is not in “{words}”; correct the number or `rests_on`"
            );
            self.faults.push(PackError::new("rules.toml", Some(used.line), message));
        }
    }

    fn text(&mut self, files: &PackFiles, wording: &Wording) {
        let source = files.get("source.txt");
        let proof = if source.is_some() { "compared with their source" } else { "with no source.txt to compare" };
        self.summary.push(format!("{} clauses, {proof}", wording.clauses().len()));
        for departure in source.map(|source| wording.departures(source)).unwrap_or_default() {
            let (file, way_out) = match departure {
                Departure::UnusedErratum(_) => ("errata.toml", "remove or correct it"),
                _ => ("wording.md", "restore the text, or record the change in errata.toml"),
            };
            self.fault(file, format!("clause {departure}; {way_out}"));
        }
        for clause in wording.clauses() {
            for text in clause.opening().iter().chain(clause.closing()).map(ToString::to_string) {
                for reference in
                    clause.references(&text).into_iter().filter(|reference| reference.target == Target::Missing)
                {
                    let (id, words) = (clause.id(), &text[reference.range]);
                    self.fault(
                        "wording.md",
                        format!("clause {id}: the cross-reference “{words}” leads nowhere; check the numbering"),
                    );
                }
            }
        }
        self.faults.extend(wording.topics(files).err().unwrap_or_default());
    }
}
