//! The files that a command has read, known under any name or link.

use std::{collections::HashSet, path::Path};

use crate::refusal::{Refusal, is_input};

/// The files that must not be written over.
#[derive(Clone, Debug, Default)]
pub struct Inputs(HashSet<Identity>);

#[cfg(unix)]
type Identity = (u64, u64);
#[cfg(not(unix))]
type Identity = std::path::PathBuf;

#[cfg(unix)]
fn identity(path: &Path) -> Option<Identity> {
    use std::os::unix::fs::MetadataExt;
    path.metadata().ok().map(|file| (file.dev(), file.ino()))
}

#[cfg(not(unix))]
fn identity(path: &Path) -> Option<Identity> {
    path.canonicalize().ok()
}

impl Inputs {
    /// Notes that these files were read.
    pub fn add(&mut self, paths: impl IntoIterator<Item = impl AsRef<Path>>) {
        self.0.extend(paths.into_iter().filter_map(|path| identity(path.as_ref())));
    }

    /// These inputs, and the files at `paths`.
    #[must_use]
    pub fn with(&self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let mut all = self.clone();
        all.add(paths);
        all
    }

    /// Whether the file was read.
    pub fn holds(&self, path: &Path) -> bool {
        identity(path).is_some_and(|file| self.0.contains(&file))
    }

    /// Refuses a path that leads to an input.
    ///
    /// # Errors
    /// If it does.
    pub fn spare(&self, path: &Path) -> Result<(), Refusal> {
        if self.holds(path) {
            return Err(is_input(path));
        }
        Ok(())
    }
}
