//! The page of what a revision changed.

use askama::Template;
use klauzula_values::Language;
use klauzula_wording::{Edit, Wording};

use crate::{
    File,
    frame::{Frame, Site},
    paths,
};

/// A wording and the one that it replaces, with the changes that `klauzula diff` finds.
pub(crate) struct Revision<'a> {
    pub(crate) old: &'a Wording,
    pub(crate) new: &'a Wording,
    changes: Vec<Changed<'a>>,
    /// The old and the new id of each clause that keeps its words.
    renumbered: Vec<(String, String)>,
}

struct Changed<'a> {
    /// `added`, `removed` or `reworded`.
    kind: &'static str,
    /// Where the clause can be read: in the new wording, unless it was removed.
    wording: &'a Wording,
    clause: String,
    /// Its id in the old wording, if that was another.
    formerly: Option<String>,
    edits: Vec<Edit>,
}

#[derive(Template)]
#[template(path = "changes.html")]
struct Page<'a> {
    frame: &'a Frame<'a>,
    revision: &'a Revision<'a>,
    /// The two wordings, each after the id of its label.
    sides: [(&'static str, &'a Wording); 2],
}

impl<'a> Revision<'a> {
    pub(crate) fn all(site: &Site<'a>, wordings: &[&'a Wording]) -> Vec<Self> {
        wordings.iter().filter_map(|new| Some(Self::between(site.earlier(new)?, new))).collect()
    }

    fn between(old: &'a Wording, new: &'a Wording) -> Self {
        let mut revision = Self { old, new, changes: Vec::new(), renumbered: Vec::new() };
        for change in old.changes(new) {
            let edits = change.edits();
            let (kind, wording, clause, formerly) = match (change.old, change.new) {
                (Some((from, before)), Some((to, after))) if before == after => {
                    revision.renumbered.push((from, to));
                    continue;
                }
                (Some((from, _)), Some((to, _))) => ("reworded", new, to.clone(), (from != to).then_some(from)),
                (None, Some((id, _))) => ("added", new, id, None),
                (Some((id, _)), None) => ("removed", old, id, None),
                (None, None) => continue,
            };
            revision.changes.push(Changed { kind, wording, clause, formerly, edits });
        }
        revision
    }

    pub(crate) fn page(&self, site: &Site<'_>, language: Language) -> File {
        let frame = &Frame::new(site, language, &paths::changes(self.new));
        let sides = [("site-changes-earlier", self.old), ("site-changes-later", self.new)];
        frame.file(&Page { frame, revision: self, sides })
    }
}

impl Changed<'_> {
    fn article_title(&self) -> Option<&str> {
        self.wording.clause(&self.clause)?.article()?.title()
    }
}
