//! The other documents that a wording goes with, and the ids of their clauses.
//!
//! Such a clause's id is its pack's id, a colon, and its id there: `vpp-2026:5.2`.

use crate::{
    PackFiles, Wording,
    metadata::{METADATA_FILE, Metadata},
};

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
}
