//! The desk's SQLite file as a whole: making, checking, copying and locking it.

use std::{
    fs::{self, File, OpenOptions, TryLockError},
    io,
    path::Path,
    time::Duration,
};

use klauzula_files::{Inputs, Staged, desk};
use klauzula_values::Message;
use rusqlite::{Connection, OpenFlags};

use super::blobs;
use crate::{Error, Result};

/// The newest version of the desk file. It is SQLite's `user_version`.
const FORMAT: u32 = 1;
/// A backup holds the file while it copies.
const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) fn open(path: &Path) -> Result<Connection> {
    if !path.exists() {
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        private_file(path)?;
    }
    if path.metadata()?.len() > 0 {
        refuse_by_header(path)?;
    }
    let mut connection = connect(path)?;
    // Asking first rolls back what a killed process left half done, which may be the making of the file.
    let format: u32 = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
    if format == 0 && path.metadata()?.len() == 0 {
        let transaction = connection.transaction()?;
        transaction.execute_batch(include_str!("schema.sql"))?;
        transaction.pragma_update(None, "application_id", i32::from_be_bytes(desk::MARK))?;
        transaction.pragma_update(None, "user_version", FORMAT)?;
        transaction.commit()?;
    }
    refuse_damage(&connection)?;
    keep_private(path)?;
    Ok(connection)
}

/// Without `SQLITE_OPEN_URI`, a name is only a name.
pub(crate) fn connect(path: &Path) -> Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let connection = Connection::open_with_flags(std::path::absolute(path)?, flags)?;
    connection.busy_timeout(PATIENCE)?;
    // The default journal leaves everything in the one file, so that a plain copy of it is whole.
    connection.execute_batch("PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA foreign_keys = ON")?;
    Ok(connection)
}

/// Before SQLite sees it, since SQLite may write to a file that it only reads.
fn refuse_by_header(path: &Path) -> Result<()> {
    match desk::format(path)? {
        None => Err(Error::File(Message::new("fault-desk-foreign"))),
        Some(0) => Err(Error::damaged()),
        Some(1..=FORMAT) => Ok(()),
        Some(later) => Err(Error::File(Message::new("fault-desk-later").with("value", later).with("newest", FORMAT))),
    }
}

/// Stricter than opening, which leaves each blob to be checked when it is asked for.
pub(crate) fn sound(path: &Path) -> Result<Connection> {
    refuse_by_header(path)?;
    let connection = connect(path)?;
    refuse_damage(&connection)?;
    blobs::check_all(&connection)?;
    Ok(connection)
}

fn refuse_damage(connection: &Connection) -> Result<()> {
    let verdict: String = connection.query_row("PRAGMA integrity_check(1)", [], |row| row.get(0))?;
    connection.prepare("SELECT * FROM blob, claim, version, letter, letter_file, setting")?;
    let has_orphans = connection.prepare("PRAGMA foreign_key_check")?.exists([])?;
    if verdict != "ok" || has_orphans { Err(Error::damaged()) } else { Ok(()) }
}

fn private_file(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create(true).truncate(false).open(path)
}

#[cfg(unix)]
fn keep_private(path: &Path) -> io::Result<()> {
    use std::os::unix::fs::PermissionsExt;
    let mode = path.metadata()?.permissions().mode();
    if mode & 0o077 == 0 { Ok(()) } else { fs::set_permissions(path, fs::Permissions::from_mode(mode & 0o700)) }
}

/// On Windows a file takes its permissions from its folder, and the user's data folder is private.
#[cfg(not(unix))]
fn keep_private(_: &Path) -> io::Result<()> {
    Ok(())
}

/// A whole copy, on the disk and ready to take the place of `to`.
pub(crate) fn copy(from: &Path, to: &Path) -> Result<Staged> {
    let copy = Staged::even_over_desk(to, &Inputs::default(), |_| Ok(()))?;
    keep_private(copy.content())?;
    connect(from)?.execute("VACUUM INTO ?", [std::path::absolute(copy.content())?.to_string_lossy()])?;
    private_file(copy.content())?.sync_all()?;
    Ok(copy)
}

/// `path` is no link. The lock is on a file of its own: on Windows it would shut SQLite out of the desk's.
pub(crate) fn take(path: &Path) -> Result<Option<File>> {
    let file = private_file(&desk::companion(path, desk::LOCK))?;
    match file.try_lock() {
        Ok(()) => Ok(Some(file)),
        Err(TryLockError::WouldBlock) => Ok(None),
        Err(TryLockError::Error(error)) => Err(error.into()),
    }
}
