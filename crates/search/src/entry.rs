//! What search knows of a clause, and of a topic of the comparison.

use klauzula_values::{Language, Translated};
use klauzula_wording::{Clause, ClauseKind, Everyday, Wording};
use serde::{Deserialize, Serialize};

/// One clause. Entries are in document order, so a clause's sub-clauses follow it.
#[derive(Serialize, Deserialize)]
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
    /// Needed only to build the index, so not stored with it.
    #[serde(skip)]
    pub(crate) everyday: Everyday,
}

/// What the comparison says of one wording on one topic.
#[derive(Serialize, Deserialize)]
pub(crate) struct Topic {
    pub(crate) wording: usize,
    pub(crate) id: String,
    /// The entries that it rests on.
    pub(crate) entries: Vec<usize>,
    pub(crate) text: Translated,
}

/// Everyday words and topics that cannot be read are left out here; `check` reports them.
pub(crate) fn entries(wordings: &[&Wording]) -> (Vec<Entry>, Vec<Topic>) {
    let (mut entries, mut topics) = (Vec::new(), Vec::new());
    for (position, wording) in wordings.iter().enumerate() {
        let (first, terms, language) = (entries.len(), wording.terms(), wording.language());
        let mut everyday = wording.everyday().unwrap_or_default();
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
                everyday: everyday.remove(clause.id()).unwrap_or_default(),
            }
        };
        entries.extend(wording.clauses().map(entry));
        for topic in wording.topics(wording.files()).unwrap_or_default() {
            let cited = topic.clauses.iter().filter_map(|id| wording.clause(id));
            let entries = cited.map(|clause| first + clause.position()).collect();
            topics.push(Topic { wording: position, id: topic.id, entries, text: topic.text });
        }
    }
    (entries, topics)
}

impl Topic {
    /// Its text in each language that it is given in.
    pub(crate) fn texts(&self) -> impl Iterator<Item = (Language, &str)> {
        let given = |language: &Language| Some(self.text.get(*language)).filter(|(found, _)| found == language);
        Language::ALL.iter().filter_map(given)
    }
}

/// The clauses above an entry, as far as its article.
pub(crate) fn ancestors(entries: &[Entry], entry: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(entries[entry].parent, |above| entries[*above].parent)
        .filter(|above| !entries[*above].is_section)
}
