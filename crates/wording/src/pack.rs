//! The files of a pack, as text.

use std::{borrow::Cow, collections::BTreeMap, fmt, sync::Arc};

use klauzula_values::Message;

use crate::PackError;

/// The files of one pack, unparsed. Clones share the text.
#[derive(Clone)]
pub struct PackFiles {
    id: String,
    files: Arc<BTreeMap<String, Cow<'static, str>>>,
    pub(crate) related: Vec<Self>,
    /// Why one of its files could not be read.
    unreadable: Option<PackError>,
}

impl PackFiles {
    /// The packs that are compiled in, sorted by id.
    pub fn built_in() -> Vec<Self> {
        klauzula_packs::PACKS.iter().map(|(id, files)| Self::new(*id, files.iter().copied())).collect()
    }

    /// A pack from its id, which is its folder's name, and the name and text of each file.
    pub fn new(
        id: impl Into<String>,
        files: impl IntoIterator<Item = (impl Into<String>, impl Into<Cow<'static, str>>)>,
    ) -> Self {
        let files = files.into_iter().map(|(name, text)| (name.into(), text.into())).collect();
        Self { id: id.into(), files: Arc::new(files), related: Vec::new(), unreadable: None }
    }

    /// The same pack, which will fail to load with this fault. The packs beside it can still be used.
    #[doc(hidden)]
    #[must_use]
    pub fn with_fault(self, fault: PackError) -> Self {
        Self { unreadable: Some(fault), ..self }
    }

    /// The pack's id, such as `sk-opppp-2018`.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The text of a file, without the byte order mark that Windows editors put first.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.files.get(name).map(|text| text.trim_start_matches('\u{feff}'))
    }

    /// The names of the files, sorted. A file in a sub-folder has `/` in its name.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.files.keys().map(String::as_str)
    }

    pub(crate) fn require(&self, name: &str) -> Result<&str, PackError> {
        if let Some(fault) = self.unreadable.as_ref().filter(|_| name == crate::metadata::METADATA_FILE) {
            return Err(fault.clone());
        }
        self.get(name).ok_or_else(|| PackError::saying(name, None, Message::new("pack-file-missing")))
    }
}

impl fmt::Debug for PackFiles {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PackFiles").field("id", &self.id).field("files", &self.files.keys()).finish()
    }
}
