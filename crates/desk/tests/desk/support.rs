//! A scratch folder for desks.

use std::{fmt::Debug, fs, path::PathBuf};

use klauzula_desk::{Desk, Error};
use tempfile::TempDir;

pub(crate) fn project_file(relative: &str) -> Vec<u8> {
    fs::read(format!("{}/../../{relative}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The desk that a release stored. It holds the bakery of tests/browser/desk.test.js.
pub(crate) fn released() -> Vec<u8> {
    project_file("tests/formats/desk-1/desk.sqlite")
}

/// The id of the first fault.
#[track_caller]
pub(crate) fn refusal(outcome: Result<impl Debug, Error>) -> String {
    outcome.unwrap_err().into_faults()[0].message.id.to_string()
}

pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Sorted, and with the hidden ones.
    pub(crate) fn names(&self) -> Vec<String> {
        let files = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> = files.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub(crate) fn open(&self, name: &str) -> Desk {
        Desk::open(&self.path(name)).unwrap()
    }
}
