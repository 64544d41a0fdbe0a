//! The one way in which every command writes a file: whole or not at all, and never over an input or a desk.
//!
//! This is an inner part of Klauzula, and may change in any release.

pub mod desk;
mod inputs;
mod refusal;
mod staged;
mod swap;

use std::{
    fs,
    io::{self, Write},
    panic::{self, AssertUnwindSafe},
    path::{Path, PathBuf},
};

pub use inputs::Inputs;
use klauzula_values::Message;
pub use refusal::{Refusal, cause, unreadable, unwritable};
pub use staged::{Staged, copy, folder_of, remove_abandoned, sync_folder, write_folder};
pub use swap::Swap;

/// Writes one file, and waits until it is on the disk.
///
/// # Errors
/// If it is among the `inputs`, is a desk, or cannot be written. An earlier file is then as it was.
pub fn write(path: &Path, bytes: &[u8], inputs: &Inputs) -> Result<(), Refusal> {
    Staged::new(path, inputs, |file| file.write_all(bytes).and_then(|()| file.sync_all()))?.publish()
}

/// The library that writes workbooks panics when its temporary file meets a full disk.
///
/// # Errors
/// If `work` panics, as a full disk.
pub fn contained<T>(work: impl FnOnce() -> T) -> io::Result<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|_| io::ErrorKind::StorageFull.into())
}

/// What a folder holds, sorted, and without the hidden files that editors leave.
///
/// # Errors
/// If it cannot be listed.
pub fn entries(folder: &Path) -> Result<Vec<PathBuf>, Message> {
    let listed = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = listed.map_err(|error| unreadable(folder, &error))?;
    paths.retain(|path| !path.file_name().unwrap_or_default().to_string_lossy().starts_with(['.', '~']));
    paths.sort();
    Ok(paths)
}

/// Whether the name ends in one of these extensions, in any letter case.
pub fn has_extension(path: &Path, among: &[&str]) -> bool {
    path.extension().is_some_and(|ending| among.iter().any(|extension| ending.eq_ignore_ascii_case(extension)))
}
