//! The search index in the user's cache, with a stamp that tells when it is stale.

use std::{
    fs::{self, Metadata},
    hash::{DefaultHasher, Hash, Hasher},
    path::{Path, PathBuf},
};

use klauzula::{Language, search::Index};
use klauzula_files::Inputs;

/// The place of one folder's index. Nothing here can fail: without the file, the index is built anew.
pub(crate) struct KeptIndex {
    path: PathBuf,
    /// Taken before the packs are read, so that a change during the reading makes the index stale.
    stamp: String,
}

impl KeptIndex {
    /// For the built-in wordings and those in `folder`, or only those of them in `language`.
    pub(crate) fn of(folder: Option<&Path>, language: Option<Language>) -> Option<Self> {
        let (mut name, mut stamp) = (DefaultHasher::new(), DefaultHasher::new());
        language.hash(&mut name);
        // The program holds the built-in packs and the stemming rules.
        stamp_file(&std::env::current_exe().ok()?.metadata().ok()?, &mut stamp);
        if let Some(folder) = folder {
            folder.canonicalize().ok()?.hash(&mut name);
            stamp_folder(folder, 1, &mut stamp)?;
        }
        let path = dirs::cache_dir()?.join("klauzula").join(format!("search-{:016x}.index", name.finish()));
        Some(Self { path, stamp: format!("{:016x}", stamp.finish()) })
    }

    pub(crate) fn read(&self) -> Option<Index> {
        Index::from_bytes(&fs::read(&self.path).ok()?, &self.stamp)
    }

    pub(crate) fn write(&self, index: &Index) -> Option<()> {
        let folder = self.path.parent()?;
        fs::create_dir_all(folder).ok()?;
        klauzula_files::remove_abandoned(folder);
        klauzula_files::write(&self.path, &index.to_bytes(&self.stamp)?, &Inputs::default()).ok()
    }
}

/// Each file in `folder`, and in the folders down to `depth` below it.
fn stamp_folder(folder: &Path, depth: u8, stamp: &mut DefaultHasher) -> Option<()> {
    for path in klauzula_files::entries(folder).ok()? {
        let metadata = path.metadata().ok()?;
        path.file_name().hash(stamp);
        if !metadata.is_dir() {
            stamp_file(&metadata, stamp);
        } else if depth > 0 {
            stamp_folder(&path, depth - 1, stamp)?;
        }
    }
    Some(())
}

fn stamp_file(metadata: &Metadata, stamp: &mut DefaultHasher) {
    (metadata.len(), metadata.modified().ok(), metadata.created().ok()).hash(stamp);
    // A copy can bring its old time of modification along, but not this one.
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        (metadata.ino(), metadata.ctime(), metadata.ctime_nsec()).hash(stamp);
    }
}
