//! Backups, and the way back from one. Neither may lose anything, whichever file is named and wherever it is killed.
//!
//! A desk remembers the digest of each backup that it has written or was restored from, and replaces no other file.
//! Such a file is an earlier state of this very desk, and nobody has worked in it since.

use std::{fs, io::BufReader, path::Path};

use klauzula_files::{
    Inputs,
    desk::{self, JOURNALS, LOCK, companion},
    folder_of, sync_folder,
};
use klauzula_values::Message;

use crate::{
    Desk, Error, Result,
    store::{blobs, file, list, settings},
};

impl Desk {
    /// Writes a whole and sound copy, also while the desk runs. It replaces only one of this desk's earlier backups.
    pub fn back_up(&self, backup: &Path) -> Result<()> {
        refuse_names(&self.path, backup)?;
        let back_up = || {
            let copy = file::copy(&self.path, backup)?;
            settings::set(&file::sound(copy.content())?, settings::BACKUP, "")?;
            let mut companions = JOURNALS.iter().chain([&LOCK]).map(|ending| companion(copy.target(), ending));
            if let Some(beside) = companions.find(|beside| is_taken(beside)) {
                let in_use = about("fault-backup-in-use", backup);
                return Err(Error::File(in_use.with("beside", beside.display().to_string())));
            }
            if has_content(backup) && !memory_of(backup).is_ok_and(|name| matches!(self.setting(&name), Ok(Some(_)))) {
                return Err(Error::File(about("fault-backup-would-lose", backup)));
            }
            if self.setting(settings::BACKUP)?.is_none() {
                // A desk on a full disk needs its backup most. If it cannot remember this one, it never replaces it.
                let _ = self.set(&memory_of(copy.content())?, "");
            }
            Ok(copy.publish()?)
        };
        back_up().map_err(|error| error.in_file(&self.path))
    }

    /// Makes the desk at `path` a copy of `backup`. Tells what it has set aside, and what it has brought back.
    pub fn restore_backup(path: &Path, backup: &Path) -> Result<Vec<Message>> {
        refuse_names(path, backup)?;
        if !backup.exists() {
            return Err(Error::File(about("fault-backup-missing", backup)));
        }
        let contents = file::sound(backup).and_then(|store| list::contents(&store));
        let contents = contents.map_err(|error| error.in_backup(backup))?;
        let restore = || {
            let copy = file::copy(backup, path)?;
            refuse_mistaken(copy.target(), &backup.canonicalize()?)?;
            let _tenancy = file::take(copy.target())?.ok_or(Error::File(Message::new("fault-desk-running")))?;
            if settings::remove(&file::connect(copy.content())?, settings::BACKUP)? {
                settings::set(&file::connect(copy.content())?, &memory_of(backup)?, "")?;
            }
            let mut report = set_aside(copy.target())?;
            copy.publish()?;
            report.push(about("desk-restored", path).with("contents", contents));
            Ok(report)
        };
        restore().map_err(|error: Error| error.in_file(path))
    }
}

/// The name of the setting by which a desk knows this backup.
fn memory_of(backup: &Path) -> Result<String> {
    Ok(format!("backup {}", blobs::digest_of(BufReader::new(fs::File::open(backup)?))?))
}

fn refuse_names(desk: &Path, backup: &Path) -> Result<()> {
    match [desk, backup].into_iter().find(|name| name.exists() && !name.is_file()) {
        Some(folder) => Err(Error::File(about("fault-backup-folder", folder))),
        None if Inputs::default().with([desk]).holds(backup) => Err(Error::File(about("fault-backup-is-desk", desk))),
        None => Ok(()),
    }
}

/// Refuses a restore over what is no desk, and one whose two names look swapped. Neither name is a link.
fn refuse_mistaken(target: &Path, backup: &Path) -> Result<()> {
    // Its lock tells a desk whose beginning is damaged from any other file.
    let was_served = |name| is_taken(&companion(name, LOCK));
    if has_content(target) && !was_served(target) && desk::format(target)?.is_none() {
        return Err(Error::File(Message::new("fault-restore-foreign")));
    }
    // A backup has no journal, and reading a desk would use its journal up before it is kept.
    let has_journal = JOURNALS.iter().any(|ending| is_taken(&companion(target, ending)));
    let mark = || settings::get(&file::connect(target)?, settings::BACKUP);
    let is_over_backup = !was_served(target) && !has_journal && matches!(mark(), Ok(Some(_)));
    if is_over_backup || was_served(backup) && matches!(file::take(backup), Ok(None)) {
        return Err(Error::File(about("fault-restore-swapped", backup)));
    }
    Ok(())
}

/// Keeps the old desk under another name. After each step it is whole, and it ends without a journal for the new one.
fn set_aside(old: &Path) -> Result<Vec<Message>> {
    let name = |number: usize| old.with_added_extension(format!("kept{number}"));
    let is_used = |number: &usize| JOURNALS.iter().chain([&""]).any(|end| is_taken(&companion(&name(*number), end)));
    let kept = name((1..).take_while(is_used).count() + 1);
    let mut report = Vec::new();
    for ending in JOURNALS.into_iter().filter(|ending| companion(old, ending).exists()) {
        klauzula_files::copy(&companion(old, ending), &companion(&kept, ending))?;
        report.push(about("desk-kept-journal", &companion(&kept, ending)));
    }
    if old.exists() {
        klauzula_files::copy(old, &kept)?;
        // Reading rolls an unfinished change back, so that the old desk is whole without its journal.
        let contents = file::connect(old).and_then(|store| list::contents(&store));
        report.push(about("desk-kept", &kept).with("contents", contents.unwrap_or(Message::new("desk-unreadable"))));
    } else {
        report.push(about("desk-none-kept", old));
    }
    for journal in JOURNALS.map(|ending| companion(old, ending)).iter().filter(|journal| is_taken(journal)) {
        fs::remove_file(journal)?;
    }
    sync_folder(folder_of(old))?;
    Ok(report)
}

fn about(id: &'static str, file: &Path) -> Message {
    Message::new(id).with("file", file.display().to_string())
}

fn has_content(name: &Path) -> bool {
    name.metadata().is_ok_and(|file| file.len() > 0)
}

fn is_taken(name: &Path) -> bool {
    name.symlink_metadata().is_ok()
}
