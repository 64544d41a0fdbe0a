//! Which other documents does a wording go with, and how is a clause in one of them named?
//!
//! Such a clause's id is its pack's id, a colon, and its id there: `vpp-2026:5.2`.

use klauzula_values::{Language, Message};

use crate::{
    PackError, PackFiles, Wording,
    metadata::{METADATA_FILE, Metadata},
};

impl Metadata {
    fn related_ids(&self) -> impl Iterator<Item = &String> {
        self.builds_on.iter().chain(&self.endorsements)
    }
}

impl PackFiles {
    /// The same pack, with the others that its `wording.toml` names and those that they build on, as `find` gives them.
    #[must_use]
    pub fn linked(&self, find: impl Fn(&str) -> Option<Self>) -> Self {
        let metadata = |files: &Self| files.require(METADATA_FILE).and_then(Metadata::parse).ok();
        let mut wanted: Vec<String> = metadata(self).iter().flat_map(Metadata::related_ids).cloned().collect();
        let mut linked = self.clone();
        linked.related.clear();
        while !wanted.is_empty() {
            let id = wanted.remove(0);
            let is_new = id != self.id() && linked.related.iter().all(|known| known.id() != id);
            if is_new && let Some(found) = find(&id) {
                wanted.extend(metadata(&found).into_iter().flat_map(|metadata| metadata.builds_on));
                linked.related.push(found);
            }
        }
        linked
    }

    /// Those that [`linked`](Self::linked) found.
    pub fn related(&self) -> &[Self] {
        &self.related
    }
}

pub(crate) fn load_related(pack: &PackFiles, metadata: &Metadata) -> Result<Vec<Wording>, Vec<PackError>> {
    let fault = |id, pack: &str| PackError::saying(METADATA_FILE, None, Message::new(id).with("pack", pack));
    let missing = metadata.related_ids().filter(|id| pack.related.iter().all(|other| other.id() != *id));
    let mut errors: Vec<PackError> = missing.map(|id| fault("pack-related-missing", id)).collect();
    if metadata.revises.as_deref() == Some(pack.id()) {
        errors.push(fault("pack-revises-itself", pack.id()));
    }
    let mut related = Vec::new();
    for other in &pack.related {
        match Wording::load_text(other) {
            Ok(wording) if wording.language() == metadata.language => related.push(wording),
            Ok(_) => errors.push(fault("pack-related-language", other.id())),
            Err(_) => errors.push(fault("pack-related-faulty", other.id())),
        }
    }
    if errors.is_empty() { Ok(related) } else { Err(errors) }
}

impl Wording {
    /// Itself, then the documents that it builds on and its endorsements.
    pub fn documents(&self) -> impl Iterator<Item = &Self> {
        [self].into_iter().chain(&self.related)
    }

    /// One of those others, by its pack's id.
    pub fn document(&self, id: &str) -> Option<&Self> {
        self.related.iter().find(|other| other.id() == id)
    }

    /// The ids of the packs that a policy may add to it.
    pub fn endorsements(&self) -> &[String] {
        &self.metadata.endorsements
    }

    /// The id of the pack whose text it replaces. That pack need not be here.
    pub fn revises(&self) -> Option<&str> {
        self.metadata.revises.as_deref()
    }

    /// The id by which this wording knows a clause of one of its documents.
    pub fn qualified(&self, document: &Self, clause: &str) -> String {
        if document.id() == self.id() { clause.to_owned() } else { format!("{}:{clause}", document.id()) }
    }

    /// A clause's citation. Where there are several documents, it names its own.
    pub fn cite(&self, id: &str, language: Language) -> Option<String> {
        let clause = self.clause(id)?;
        let citation = clause.citation(language);
        Some(if self.related.is_empty() { citation } else { format!("{citation} {}", clause.wording.short_name()) })
    }
}
