//! What stops the site from being built or written.

use std::{
    fmt, io,
    path::{Path, PathBuf},
};

use klauzula_claim::Fault;
use klauzula_wording::PackError;

/// What stopped the site from being built or written.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// A pack, by its id, and what is wrong with it.
    Pack(String, Vec<PackError>),
    /// The faults in a pack's example claim.
    Example(Vec<Fault>),
    /// This pack id cannot be the name of a page.
    Id(String),
    /// Something that no earlier run wrote is where a file or folder of the site must go.
    Foreign(PathBuf),
    /// A file of the site has been changed since it was written.
    Changed(PathBuf),
    /// The list of what earlier runs wrote is damaged, or in a later format.
    Manifest(PathBuf),
    /// A file could not be read or written.
    Io(PathBuf, io::Error),
}

impl Error {
    /// The way out.
    pub fn hint(&self) -> &'static str {
        match self {
            Self::Pack(..) | Self::Example(_) => "Correct the pack.",
            Self::Id(_) => {
                "Rename the pack's folder. Its name must differ from `index` and from the others' in any letter case."
            }
            Self::Foreign(_) | Self::Changed(_) => "Move it away, or choose another folder. Nothing was written.",
            Self::Manifest(_) => "Use the Klauzula that wrote it, or choose an empty folder. Nothing was written.",
            Self::Io(..) => "Check that you may write there and that the disk is not full, then run the command again.",
        }
    }

    pub(crate) fn at(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |error| Self::Io(path.to_owned(), error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pack(id, errors) => {
                write!(f, "the pack {id} is faulty:")?;
                errors.iter().try_for_each(|error| write!(f, "\n  {error}"))
            }
            Self::Example(faults) => {
                let file = faults.iter().find_map(|fault| fault.file.as_deref()).unwrap_or("an example");
                write!(f, "{file} cannot be settled")
            }
            Self::Id(id) => write!(f, "the pack id `{id}` cannot be the name of a page"),
            Self::Foreign(path) => write!(f, "{} is in the way, and Klauzula did not write it", path.display()),
            Self::Changed(path) => write!(f, "{} has been changed since Klauzula wrote it", path.display()),
            Self::Manifest(path) => write!(f, "{} is damaged, or is from a newer Klauzula", path.display()),
            Self::Io(path, error) => write!(f, "cannot write {}: {}", path.display(), error.kind()),
        }
    }
}

impl std::error::Error for Error {}
