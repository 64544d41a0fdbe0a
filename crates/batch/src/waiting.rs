//! The hidden folder where new letters wait until the batch is done. A run that was stopped leaves them for the next.

use std::{
    collections::HashMap,
    fs,
    path::{Path, PathBuf},
};

use klauzula_files::unwritable;
use klauzula_values::Message;

use crate::{
    Outcome,
    journal::{JournalLine, digest},
};

const NAME: &str = ".klauzula-waiting";

/// A hidden folder of letters, each named by the digests of its inputs and its content.
pub(crate) struct Waiting {
    folder: PathBuf,
    /// The digest of the content, by [`origin`].
    left_over: HashMap<String, String>,
}

/// The digest of its name and its inputs.
fn origin(letter: &JournalLine) -> String {
    digest(format!("{}\t{}", letter.name, letter.inputs).as_bytes())
}

impl Waiting {
    pub(crate) fn open(parent: &Path) -> Outcome<Self> {
        let folder = parent.join(NAME);
        if folder.is_symlink() {
            return Err(Message::new("fault-batch-link").with("file", folder.display().to_string()).into());
        }
        let mut builder = fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(&folder).map_err(|error| unwritable(&folder, error))?;
        let mut left_over = HashMap::new();
        for path in klauzula_files::entries(&folder)? {
            if let Some((origin, content)) = path.file_name().and_then(|name| name.to_str()?.split_once('-')) {
                left_over.insert(origin.to_owned(), content.to_owned());
            }
        }
        Ok(Self { folder, left_over })
    }

    pub(crate) fn path(&self, letter: &JournalLine) -> PathBuf {
        self.folder.join(format!("{}-{}", origin(letter), letter.content))
    }

    /// The digest of this letter, if a stopped run wrote it whole.
    pub(crate) fn left_over(&self, letter: &JournalLine) -> Option<String> {
        let content = self.left_over.get(&origin(letter))?;
        let bytes = fs::read(self.folder.join(format!("{}-{content}", origin(letter)))).ok()?;
        (digest(&bytes) == *content).then(|| content.clone())
    }

    /// A torn file does no harm here: it does not match the digest in its name.
    pub(crate) fn put(&self, letter: &JournalLine, bytes: &[u8]) -> Outcome {
        let named = self.folder.with_file_name(&letter.name);
        Ok(fs::write(self.path(letter), bytes).map_err(|error| unwritable(&named, error))?)
    }

    pub(crate) fn clear(&self) {
        let _ = fs::remove_dir_all(&self.folder);
    }
}

impl Drop for Waiting {
    /// This fails, as it should, while a letter waits.
    fn drop(&mut self) {
        let _ = fs::remove_dir(&self.folder);
    }
}
