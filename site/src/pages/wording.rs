//! A wording's page.

use askama::Template;
use klauzula_values::Language;
use klauzula_wording::{Clause, ClauseKind, Wording};

use crate::{
    File,
    frame::{Frame, Site},
    pages::changes::Revision,
    paths,
    remarks::Remarks,
    text::{Mark, Turn},
    volume::Volume,
};

#[derive(Template)]
#[template(path = "wording.html")]
struct Page<'a> {
    frame: &'a Frame<'a>,
    volume: &'a Volume<'a>,
    wording: &'a Wording,
    remarks: Remarks<'a>,
    /// The published wordings that replace it.
    later: Vec<&'a Wording>,
}

pub(crate) fn page(site: &Site<'_>, volume: &Volume<'_>, revisions: &[Revision<'_>], language: Language) -> File {
    let (wording, frame) = (volume.wording, &Frame::new(site, language, &paths::wording(volume.wording)));
    let later = revisions.iter().filter(|revision| revision.old.id() == wording.id()).map(|revision| revision.new);
    frame.file(&Page { frame, volume, wording, remarks: Remarks::new(volume.pack, frame), later: later.collect() })
}

impl Page<'_> {
    fn outline(&self) -> Vec<Clause<'_>> {
        self.wording.clauses().filter(|clause| clause.is_headed()).collect()
    }

    /// The level of its heading, and of the sub-headings above it.
    fn level(&self, clause: &Clause<'_>) -> usize {
        (2 + clause.upwards().skip(1).filter(|above| above.is_headed()).count()).min(6)
    }

    /// A title printed in capitals stays so, and is set smaller.
    fn class(&self, clause: &Clause<'_>) -> &'static str {
        let is_capitals = clause.title().is_some_and(|title| !title.contains(char::is_lowercase));
        match clause.kind() {
            ClauseKind::Section => "section",
            ClauseKind::Article if is_capitals => "article capitals",
            ClauseKind::Article => "article",
            _ => "item",
        }
    }

    fn number<'c>(&self, clause: &Clause<'c>) -> &'c str {
        clause.id().rsplit('.').next().unwrap_or_default()
    }

    fn marker(&self, clause: &Clause<'_>) -> String {
        if clause.is_inferred() { format!("[{}]", clause.marker()) } else { clause.marker().to_owned() }
    }

    fn citation(&self, clause: &Clause<'_>) -> String {
        format!("{} {}", clause.citation(self.frame.language), self.wording.short_name())
    }

    /// The clauses above it that say something, outermost first. A link to it shows them, since they may be far up.
    fn context<'c>(&self, clause: &Clause<'c>) -> Vec<Clause<'c>> {
        let has_words = |above: &Clause<'_>| above.title().is_some() || !above.opening().is_empty();
        let mut above: Vec<_> =
            clause.upwards().skip(1).filter(|above| above.is_headed() || has_words(above)).collect();
        above.reverse();
        above
    }

    /// The words by which a clause leads into those below it. A section's do not.
    fn lead_in(&self, clause: &Clause<'_>) -> String {
        let paragraphs = if clause.kind() == ClauseKind::Section { &[] } else { clause.opening() };
        paragraphs.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    }

    fn is_published(&self, id: &str) -> bool {
        self.wording.clause(id).is_some_and(|clause| self.frame.site.has(clause.wording().id()))
    }

    /// A bare anchor where it will do, since the page may be served under another name.
    fn link(&self, id: &str) -> String {
        if id.contains(':') { self.frame.clause(self.wording, id) } else { format!("#{}", paths::encode(id)) }
    }

    fn has_inferred_numbers(&self) -> bool {
        self.wording.clauses().any(Clause::is_inferred)
    }
}
