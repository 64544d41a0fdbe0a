//! The reading of a user's own packs from a folder.

use std::{
    fs,
    path::{Path, PathBuf},
};

use klauzula_claim::decode_text;
use klauzula_files::{entries, unreadable};
use klauzula_values::Message;
use klauzula_wording::{PackError, PackFiles};

use crate::Error;

/// The packs in a folder, or the folder itself if it is one. The paths of their files are added to `read`.
pub(crate) fn in_folder(folder: &Path, read: &mut Vec<PathBuf>) -> Result<Vec<PackFiles>, Error> {
    if is_pack(folder) {
        return Ok(vec![open(folder, read)?]);
    }
    entries(folder)?.iter().filter(|inner| is_pack(inner)).map(|inner| open(inner, read)).collect()
}

pub(crate) fn is_pack(folder: &Path) -> bool {
    ["wording.toml", "wording.md"].iter().any(|name| folder.join(name).is_file())
}

/// An id is part of citations, file names and addresses.
///
/// # Errors
/// If it cannot be.
pub fn check_id(id: &str) -> Result<(), Error> {
    let is_plain =
        id.starts_with(char::is_alphanumeric) && id.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c));
    if is_plain && !id.eq_ignore_ascii_case("index") {
        return Ok(());
    }
    Err(Message::new("fault-pack-id").with("value", id).into())
}

pub(crate) fn open(folder: &Path, read: &mut Vec<PathBuf>) -> Result<PackFiles, Error> {
    let whole = folder.canonicalize().map_err(|error| unreadable(folder, &error))?;
    let id = folder.file_name().or(whole.file_name()).unwrap_or_default().to_string_lossy();
    check_id(&id)?;
    let (mut files, mut fault) = (Vec::new(), None);
    for prefix in ["", "cases/", "examples/"].into_iter().filter(|prefix| folder.join(prefix).is_dir()) {
        for path in entries(&folder.join(prefix))?.into_iter().filter(|path| is_text(path)) {
            let name = format!("{prefix}{}", path.file_name().unwrap_or_default().to_string_lossy());
            let bytes = fs::read(&path).map_err(|error| unreadable(&path, &error));
            match bytes.and_then(|bytes| Ok(decode_text(&bytes)?.into_owned())) {
                Ok(text) => files.push((name, text)),
                Err(message) => fault = Some(PackError::saying(name, None, message)),
            }
            read.push(path);
        }
    }
    Ok(fault.into_iter().fold(PackFiles::new(id, files), PackFiles::with_fault))
}

fn is_text(path: &Path) -> bool {
    path.is_file()
        && path.extension().is_some_and(|kind| ["md", "toml", "txt", "json"].iter().any(|known| kind == *known))
}
