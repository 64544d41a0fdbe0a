//! The desk: a handler's claims, with their earlier versions and the letters that were issued.
//!
//! `store` is the SQLite file, and knows nothing of settling. `life` is what a letter does to a claim, and knows nothing
//! of SQL. [`Desk`] joins the two, one transaction for each thing that a handler does.
//!
//! This is an inner part of Klauzula, and may change in any release. Its file does not.

mod backup;
mod claims;
mod draft;
mod error;
mod export;
mod insurer;
mod issue;
mod life;
mod store;

use std::{
    fs::File,
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

pub use claims::{Asking, Opened};
pub use draft::{
    Draft, LEDGERS,
    toml::to_toml,
    typed::{exact_amount, exact_date, rows},
};
pub use error::Error;
use error::Result;
pub use insurer::Insurer;
pub use issue::Issue;
use klauzula_claim::Fault;
use klauzula_letter::Letterhead;
pub use life::{Concern, Proposal, Standing};
use rusqlite::{Connection, TransactionBehavior};
pub use store::{
    letters::{Issued, LetterKind},
    list::{Listed, Listing, State},
    versions::{Cause, Version},
};

/// An open desk file.
#[derive(Debug)]
pub struct Desk {
    path: PathBuf,
    connection: Mutex<Connection>,
    /// Read once, since a logo is slow to draw.
    letterhead: Mutex<Option<std::result::Result<Letterhead, Vec<Fault>>>>,
}

impl Desk {
    /// Opens the file, or makes it. One that is damaged, later or no desk is refused, and left as it is.
    pub fn open(path: &Path) -> Result<Self> {
        let connection = store::file::open(path).map_err(|error| error.in_file(path))?;
        Ok(Self { path: path.to_owned(), connection: Mutex::new(connection), letterhead: Mutex::default() })
    }

    /// Its file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Becomes the one program that serves the file, unless another is. A backup is then a backup no more.
    /// That lasts while the returned lock is open, and the system ends it with the process.
    pub fn take(&self) -> Result<Option<File>> {
        let take = || store::file::take(&self.path.canonicalize()?);
        let tenancy = take().map_err(|error| error.in_file(&self.path))?;
        self.write(|store| store::settings::remove(store, store::settings::BACKUP))?;
        Ok(tenancy)
    }

    /// Something that the page or the command remembers, such as its language.
    pub fn setting(&self, name: &str) -> Result<Option<String>> {
        self.read(|store| Ok(store::settings::get(store, name)?.map(|(_, value)| value)))
    }

    /// Remembers it.
    pub fn set(&self, name: &str, value: &str) -> Result<()> {
        self.write(|store| store::settings::set(store, name, value).map(drop))
    }

    /// Keeps a ledger's file, and returns the digest that finds it.
    pub fn keep_file(&self, bytes: &[u8]) -> Result<String> {
        self.write(|store| store::blobs::put(store, bytes))
    }

    /// The file of this digest.
    pub fn file(&self, digest: &str) -> Result<Vec<u8>> {
        self.read(|store| store::blobs::get(store, digest))
    }

    fn read<T>(&self, job: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        self.transaction(TransactionBehavior::Deferred, job)
    }

    /// When it returns, all of the job is on the disk, or none of it.
    fn write<T>(&self, job: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        self.transaction(TransactionBehavior::Immediate, job)
    }

    fn transaction<T>(&self, kind: TransactionBehavior, job: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        // A job that panicked was rolled back.
        let mut connection = self.connection.lock().unwrap_or_else(PoisonError::into_inner);
        let run = || {
            let transaction = connection.transaction_with_behavior(kind)?;
            let outcome = job(&transaction)?;
            transaction.commit()?;
            Ok(outcome)
        };
        run().map_err(|error: Error| error.in_file(&self.path))
    }
}
