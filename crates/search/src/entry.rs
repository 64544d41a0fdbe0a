//! What does search know of a clause?

use klauzula_values::Language;
use klauzula_wording::{Clause, ClauseKind, Wording};

/// One clause. Entries are in document order, so a clause's sub-clauses follow it.
pub(crate) struct Entry {
    /// The wording's position among those searched.
    pub(crate) wording: usize,
    pub(crate) language: Language,
    pub(crate) clause: String,
    pub(crate) citation: String,
    pub(crate) parent: Option<usize>,
    /// Its own title, and the terms that it defines.
    pub(crate) names: Vec<String>,
    /// The title that is shown with a hit: its article's.
    pub(crate) article_title: String,
    /// Its own words, without its sub-clauses.
    pub(crate) text: String,
    pub(crate) is_section: bool,
}

pub(crate) fn entries(wordings: &[&Wording]) -> Vec<Entry> {
    let mut entries = Vec::new();
    for (position, wording) in wordings.iter().enumerate() {
        let (first, terms, language) = (entries.len(), wording.terms(), wording.language());
        let entry = |clause: Clause<'_>| {
            let defined = terms.iter().filter(|term| term.clause == clause.id()).map(|term| term.words.as_str());
            let mut names: Vec<String> = clause.title().into_iter().chain(defined).map(Into::into).collect();
            names.dedup();
            Entry {
                wording: position,
                language,
                clause: clause.id().to_owned(),
                citation: clause.citation(language),
                parent: clause.parent().map(|parent| first + parent.position()),
                names,
                article_title: clause.article().unwrap_or(clause).title().unwrap_or_default().to_owned(),
                text: clause.own_text().replace('\n', " "),
                is_section: clause.kind() == ClauseKind::Section,
            }
        };
        entries.extend(wording.clauses().map(entry));
    }
    entries
}

/// The clauses above an entry, as far as its article.
pub(crate) fn ancestors(entries: &[Entry], entry: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(entries[entry].parent, |above| entries[*above].parent)
        .filter(|above| !entries[*above].is_section)
}
