//! Backups, and the way back from one. Neither may lose anything, whichever file is named and wherever it is killed.

use std::{
    fs,
    path::{Path, PathBuf},
};

use klauzula_files::{
    Staged,
    desk::{JOURNALS, LOCK, companion},
    folder_of, sync_folder,
};
use klauzula_values::Message;

use crate::{Desk, Error, Result, store::file};

impl Desk {
    /// Writes a whole copy, also while the desk runs. It replaces only an earlier copy of which nothing would be lost.
    pub fn back_up(&self, backup: &Path) -> Result<()> {
        let copy = file::copy(&self.path, backup).map_err(|error| error.in_file(&self.path))?;
        let refusal = |id| Message::new(id).with("file", backup.display().to_string());
        let mut companions = JOURNALS.iter().chain([&LOCK]).map(|ending| companion(copy.target(), ending));
        if let Some(beside) = companions.find(|beside| is_taken(beside)) {
            return Err(Error::File(refusal("fault-backup-in-use").with("beside", beside.display().to_string())));
        }
        let has_content = copy.target().metadata().is_ok_and(|earlier| earlier.len() > 0);
        if has_content && file::would_lose(copy.target(), copy.content()).unwrap_or(true) {
            return Err(Error::File(refusal("fault-backup-would-lose")));
        }
        Ok(copy.publish()?)
    }

    /// Makes the desk at `path` a copy of `backup`. Returns the names under which what was there is kept.
    pub fn restore_backup(path: &Path, backup: &Path) -> Result<Vec<PathBuf>> {
        file::refuse_unsound(backup).map_err(|error| error.in_file(backup))?;
        let restore = || {
            fs::create_dir_all(folder_of(path))?;
            let copy = file::copy(backup, path)?;
            let _tenancy = file::take(copy.target())?.ok_or(Error::File(Message::new("fault-desk-running")))?;
            replace(copy)
        };
        restore().map_err(|error: Error| error.in_file(path))
    }
}

/// After each step the desk's name leads to the old desk or the new, and never to the new one with the old journal.
fn replace(copy: Staged) -> Result<Vec<PathBuf>> {
    let with_journals = |desk: &Path| JOURNALS.iter().chain([&""]).map(|ending| companion(desk, ending)).collect();
    let old: Vec<PathBuf> = with_journals(copy.target());
    let mut number = 1;
    let names = loop {
        let names = with_journals(&copy.target().with_added_extension(format!("kept{number}")));
        if !names.iter().any(|name| is_taken(name)) {
            break names;
        }
        number += 1;
    };
    let mut kept = Vec::new();
    for (old, name) in old.iter().zip(names).filter(|(old, _)| old.exists()) {
        klauzula_files::copy(old, &name)?;
        kept.push(name);
    }
    // Reading rolls an unfinished change back, so that the old desk is whole without its journal. A damaged one is not.
    let _ = file::connect(copy.target()).and_then(|old| file::format(&old));
    for journal in old[..JOURNALS.len()].iter().filter(|journal| is_taken(journal)) {
        fs::remove_file(journal)?;
    }
    sync_folder(folder_of(copy.target()))?;
    copy.publish()?;
    Ok(kept)
}

fn is_taken(name: &Path) -> bool {
    name.symlink_metadata().is_ok()
}
