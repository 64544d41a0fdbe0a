//! Files and folders that come into their places in one step: each is written beside its place, and then renamed.

use std::{
    fs::{self, File, Metadata},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
};

use tempfile::TempPath;

use crate::{
    desk,
    inputs::Inputs,
    refusal::{Refusal, irreplaceable, is_desk, unwritable},
};

const PREFIX: &str = ".klauzula-";
const SUFFIX: &str = ".part";
/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// A whole file under a hidden name, which is removed unless it is published.
#[derive(Debug)]
pub struct Staged {
    pub(crate) hidden: TempPath,
    /// As the user named it.
    pub(crate) path: PathBuf,
    /// Where that leads, through any symbolic links.
    pub(crate) target: PathBuf,
}

impl Staged {
    /// Has `write` fill a new file for `path`. It takes over the permissions of the file that is there.
    ///
    /// # Errors
    /// If `path` is among the `inputs`, is a desk or is no ordinary file, or the writing fails.
    pub fn new(path: &Path, inputs: &Inputs, write: impl FnOnce(&mut File) -> io::Result<()>) -> Result<Self, Refusal> {
        spare_desk(path)?;
        Self::even_over_desk(path, inputs, write)
    }

    /// The same for a backup or a restore, which must itself see to it that nothing of a desk at `path` is lost.
    pub fn even_over_desk(
        path: &Path,
        inputs: &Inputs,
        write: impl FnOnce(&mut File) -> io::Result<()>,
    ) -> Result<Self, Refusal> {
        inputs.spare(path)?;
        let target = follow_links(path).map_err(|error| unwritable(path, error))?;
        if desk::is_companion(&target) {
            return Err(is_desk(path));
        }
        let earlier = target.metadata().ok();
        if earlier.as_ref().is_some_and(|earlier| !earlier.is_file()) {
            return Err(irreplaceable(path, ErrorKind::IsADirectory.into()));
        }
        let fill = || {
            let mut builder = tempfile::Builder::new();
            #[cfg(unix)]
            if earlier.is_none() {
                builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
            }
            let mut file = builder.prefix(PREFIX).suffix(SUFFIX).tempfile_in(folder_of(&target))?;
            if let Some(earlier) = &earlier {
                inherit(file.as_file(), earlier)?;
            }
            write(file.as_file_mut())?;
            Ok(file.into_temp_path())
        };
        let hidden = fill().map_err(|error| unwritable(path, error))?;
        Ok(Self { hidden, path: path.to_owned(), target })
    }

    /// Where the content is meanwhile.
    pub fn content(&self) -> &Path {
        &self.hidden
    }

    /// Where it will be, behind any symbolic links.
    pub fn target(&self) -> &Path {
        &self.target
    }

    /// Puts it in its place, and waits until the new name is on the disk.
    ///
    /// # Errors
    /// If the file there cannot be replaced.
    pub fn publish(self) -> Result<(), Refusal> {
        self.hidden.persist(&self.target).map_err(|failed| irreplaceable(&self.path, failed.error))?;
        sync_folder(folder_of(&self.target)).map_err(|error| unwritable(&self.path, error))
    }

    /// A hidden name for the file that it replaces.
    pub(crate) fn name_for_earlier(&self) -> PathBuf {
        self.hidden.with_extension(format!("old{SUFFIX}"))
    }
}

/// A file that cannot be read may be somebody else's desk.
pub(crate) fn spare_desk(path: &Path) -> Result<(), Refusal> {
    if desk::is_desk(path).map_err(|error| irreplaceable(path, error))? { Err(is_desk(path)) } else { Ok(()) }
}

/// Copies a file with its permissions, and waits until the copy is on the disk.
pub fn copy(from: &Path, to: &Path) -> Result<(), Refusal> {
    let fill = |file: &mut File| {
        file.set_permissions(from.metadata()?.permissions())?;
        io::copy(&mut File::open(from)?, file).and_then(|_| file.sync_all())
    };
    Staged::new(to, &Inputs::default(), fill)?.publish()
}

/// Waits until the folder's names are on the disk. Until then a power cut may undo a renaming.
pub fn sync_folder(folder: &Path) -> io::Result<()> {
    let mut options = File::options();
    // Windows opens a folder only with FILE_FLAG_BACKUP_SEMANTICS, and flushes only what is open for writing.
    #[cfg(windows)]
    std::os::windows::fs::OpenOptionsExt::custom_flags(options.write(true), 0x0200_0000);
    // Some shared drives cannot do it, and on Windows they have no one way to say so.
    let cannot = [ErrorKind::InvalidInput, ErrorKind::Unsupported, ErrorKind::PermissionDenied];
    match options.read(true).open(folder).and_then(|folder| folder.sync_all()) {
        Err(error) if cfg!(windows) || cannot.contains(&error.kind()) => Ok(()),
        outcome => outcome,
    }
}

#[cfg(unix)]
fn inherit(file: &File, earlier: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    // Only root may give a file away, but anyone may keep a group that they are in.
    let _ = fchown(file, Some(earlier.uid()), Some(earlier.gid())).or_else(|_| fchown(file, None, Some(earlier.gid())));
    // Some shared drives have no permissions of their own, and refuse to set any.
    if file.metadata()?.permissions() == earlier.permissions() {
        return Ok(());
    }
    file.set_permissions(earlier.permissions())
}

/// Elsewhere a file takes its permissions from its folder.
#[cfg(not(unix))]
fn inherit(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}

/// Unlike `canonicalize`, this also follows a link whose target is not there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut target = path.to_owned();
    for _ in 0..MOST_LINKS {
        if !target.is_symlink() {
            return Ok(target);
        }
        target = folder_of(&target).join(target.read_link()?);
    }
    Err(ErrorKind::NotFound.into())
}

/// The folder that holds it, also for a bare name.
pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Removes what a killed run had begun to write in a folder.
pub fn remove_abandoned(folder: &Path) {
    for file in fs::read_dir(folder).into_iter().flatten().flatten() {
        if file.file_name().to_str().is_some_and(|name| name.starts_with(PREFIX) && name.ends_with(SUFFIX)) {
            let _ = fs::remove_file(file.path());
        }
    }
}

/// Makes a folder with these files, in place of nothing or of an empty folder.
///
/// # Errors
/// If anything else is there, or a file cannot be written. No part of the folder is then left.
pub fn write_folder<'a>(folder: &Path, files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Result<(), Refusal> {
    let write = || {
        fs::create_dir_all(folder_of(folder))?;
        let hidden = tempfile::Builder::new().prefix(PREFIX).tempdir_in(folder_of(folder))?;
        let staged = hidden.path().join("staged");
        fs::create_dir(&staged)?;
        for (name, bytes) in files {
            let mut file = File::create(staged.join(name))?;
            file.write_all(bytes)?;
            file.sync_all()?;
        }
        sync_folder(&staged)?;
        // Not every system renames onto an empty folder.
        if folder.is_dir() {
            fs::set_permissions(&staged, folder.metadata()?.permissions())?;
            fs::remove_dir(folder)?;
        }
        fs::rename(staged, folder)?;
        sync_folder(folder_of(folder))
    };
    write().map_err(|error| unwritable(folder, error))
}
