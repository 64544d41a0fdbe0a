//! The bookmarks in the annex that citations lead to.

use crate::document::Annex;

/// The clauses that can be linked to, in the order of the annex.
///
/// A bookmark is named by its number. Word allows a name only 40 letters, digits and underscores, and ignores their
/// case, so two clause ids could come out the same.
pub(super) struct Bookmarks<'a>(Vec<&'a str>);

impl<'a> Bookmarks<'a> {
    pub(super) fn of(annex: &'a Annex) -> Self {
        let mut clauses = Vec::new();
        for article in &annex.articles {
            clauses.push(article.id.as_str());
            clauses.extend(article.lines.iter().filter_map(|line| line.anchor.as_deref()));
        }
        Self(clauses)
    }

    pub(super) fn number(&self, clause: Option<&str>) -> Option<usize> {
        self.0.iter().position(|quoted| Some(*quoted) == clause).map(|index| index + 1)
    }
}
