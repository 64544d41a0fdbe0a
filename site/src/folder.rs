//! The site's files, and their writing into a folder that may hold other people's.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use klauzula_files::{Inputs, Staged};

use crate::{
    Error,
    manifest::{self, Manifest},
    paths,
};

/// One file of the site.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    /// Its path below the site's root, with `/` on every system and without percent-encoding.
    pub path: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

impl File {
    pub(crate) fn new(path: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { path: path.into(), bytes: bytes.into() }
    }
}

/// Writes the files below `folder`, and removes those of an earlier run that are no longer among them.
///
/// A file is replaced or removed only if the folder's `.klauzula-site.json` shows that an earlier run wrote it and that
/// nobody has changed it since. No symbolic link below `folder` is followed. An interrupted run can be run again.
///
/// # Errors
/// Before anything is written, if something else is in a file's place or the list of files is unreadable; and if a
/// file cannot be written.
pub fn write(files: &[File], folder: &Path) -> Result<(), Error> {
    let before = match look(folder, manifest::NAME)? {
        Found::Nothing => Manifest::empty(),
        Found::File(bytes) => Manifest::parse(&bytes).ok_or_else(|| Error::Manifest(folder.join(manifest::NAME)))?,
        Found::Obstacle(path) => return Err(Error::Foreign(path)),
    };
    let mut after = Manifest::empty();
    let mut due = Vec::new();
    for file in files {
        let path = folder.join(&file.path);
        if !paths::is_below(&file.path) {
            return Err(Error::Io(path, io::ErrorKind::InvalidFilename.into()));
        }
        match look(folder, &file.path)? {
            Found::Obstacle(path) => return Err(Error::Foreign(path)),
            // Someone else's copy of the same bytes serves as well, and stays theirs.
            Found::File(bytes) if bytes == file.bytes && !before.lists(&file.path) => continue,
            Found::File(bytes) if bytes == file.bytes => {}
            Found::File(bytes) if before.wrote(&file.path, &bytes) => due.push(file),
            Found::File(_) if before.lists(&file.path) => return Err(Error::Changed(path)),
            Found::File(_) => return Err(Error::Foreign(path)),
            Found::Nothing => due.push(file),
        }
        after.add(&file.path, &file.bytes);
    }
    let mut stale = Vec::new();
    for path in before.paths().filter(|path| !after.lists(path)) {
        if matches!(look(folder, path)?, Found::File(bytes) if before.wrote(path, &bytes)) {
            stale.push(path);
        }
    }

    // Both sets of files are listed first, so that wherever this run stops, the next one knows its own.
    replace(&folder.join(manifest::NAME), &before.clone().joined(&after).to_bytes())?;
    stale.into_iter().try_for_each(|path| remove(folder, path))?;
    due.into_iter().try_for_each(|file| replace(&folder.join(&file.path), &file.bytes))?;
    replace(&folder.join(manifest::NAME), &after.to_bytes())
}

enum Found {
    Nothing,
    File(Vec<u8>),
    /// A link, a file where a folder must be, or anything but a file where one must be.
    Obstacle(PathBuf),
}

fn look(folder: &Path, relative: &str) -> Result<Found, Error> {
    let mut path = folder.to_owned();
    let mut names = relative.split('/').peekable();
    while let Some(name) = names.next() {
        path.push(name);
        let is_fit = match fs::symlink_metadata(&path) {
            Ok(found) if names.peek().is_some() => found.is_dir(),
            Ok(found) => found.is_file(),
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Found::Nothing),
            Err(error) if error.kind() == io::ErrorKind::NotADirectory => {
                return Ok(Found::Obstacle(folder.to_owned()));
            }
            Err(error) => return Err(Error::Io(path, error)),
        };
        if !is_fit {
            return Ok(Found::Obstacle(path));
        }
    }
    fs::read(&path).map(Found::File).map_err(Error::at(&path))
}

/// No input needs sparing: only the site's own files come this far.
fn replace(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    fs::create_dir_all(path.parent().unwrap_or(path)).map_err(Error::at(path))?;
    let draft = Staged::new(path, &Inputs::default(), |file| file.write_all(bytes));
    draft.and_then(Staged::publish).map_err(|refusal| Error::Io(refusal.path, refusal.error))
}

fn remove(folder: &Path, relative: &str) -> Result<(), Error> {
    let path = folder.join(relative);
    fs::remove_file(&path).map_err(Error::at(&path))?;
    for emptied in path.ancestors().skip(1).take(relative.matches('/').count()) {
        // This fails, as it should, for a folder that still holds something.
        let _ = fs::remove_dir(emptied);
    }
    Ok(())
}
