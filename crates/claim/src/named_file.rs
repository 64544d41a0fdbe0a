//! Finds a file that a claim or a letterhead names, and remembers it, so that no output replaces it.

use std::path::PathBuf;

use klauzula_values::Message;

/// The folder that names are counted from, and the files that have been read.
#[derive(Clone, Debug, Default)]
pub(crate) struct NamedFiles {
    /// Without it the document cannot name a file.
    pub(crate) folder: Option<PathBuf>,
    pub(crate) read: Vec<PathBuf>,
}

impl NamedFiles {
    /// The path of a file that is about to be read.
    pub(crate) fn find(&mut self, name: &str) -> Result<PathBuf, Message> {
        let folder = self.folder.as_deref().ok_or_else(|| Message::new("fault-no-files"))?;
        if name.is_empty() {
            return Err(Message::new("fault-empty"));
        }
        // In "books\turnover.csv" TOML and JSON take \t for a tab.
        if name.contains(char::is_control) && !folder.join(name).exists() {
            return Err(Message::new("fault-backslash"));
        }
        // A claim that was written on Windows opens elsewhere too.
        let (as_typed, with_slashes) = (folder.join(name), folder.join(name.replace('\\', "/")));
        let path = if !as_typed.exists() && with_slashes.exists() { with_slashes } else { as_typed };
        self.read.push(path.clone());
        Ok(path)
    }
}
