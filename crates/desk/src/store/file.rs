//! How is the file made, refused, copied and held?

use std::{
    fs::{self, File, OpenOptions, TryLockError},
    io::{self, Read},
    path::Path,
    time::Duration,
};

use klauzula_files::{Draft, Inputs};
use klauzula_values::Message;
use rusqlite::{Connection, OpenFlags};

use crate::{Error, Result};

/// The newest version of the desk file. It is SQLite's `user_version`.
const FORMAT: u32 = 1;
/// SQLite's `application_id`.
const MARK: [u8; 4] = *b"KLZD";
/// A backup holds the file while it copies.
const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) fn open(path: &Path) -> Result<Connection> {
    if !path.exists() {
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        private_file(path)?;
    }
    refuse_by_header(path)?;
    let mut connection = connect(path)?;
    // Asking first rolls back what a killed process left half done, which may be the making of the file.
    let format: u32 = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
    if format == 0 && path.metadata()?.len() == 0 {
        let transaction = connection.transaction()?;
        transaction.execute_batch(include_str!("schema.sql"))?;
        transaction.pragma_update(None, "application_id", i32::from_be_bytes(MARK))?;
        transaction.pragma_update(None, "user_version", FORMAT)?;
        transaction.commit()?;
    }
    refuse_damage(&connection)?;
    keep_private(path)?;
    Ok(connection)
}

/// Without `SQLITE_OPEN_URI`, a name is only a name.
fn connect(path: &Path) -> Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let connection = Connection::open_with_flags(std::path::absolute(path)?, flags)?;
    connection.busy_timeout(PATIENCE)?;
    // The default journal leaves everything in the one file, so that a plain copy of it is whole.
    connection.execute_batch("PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA foreign_keys = ON")?;
    Ok(connection)
}

/// Before SQLite sees it, since SQLite may write to a file that it only reads.
fn refuse_by_header(path: &Path) -> Result<()> {
    let mut header = Vec::new();
    File::open(path)?.take(100).read_to_end(&mut header)?;
    if header.is_empty() {
        return Ok(());
    }
    // The offsets are those of https://sqlite.org/fileformat.html#the_database_header.
    if !header.starts_with(b"SQLite format 3\0") || header.get(68..72) != Some(&MARK) {
        return Err(Error::File(Message::new("fault-desk-foreign")));
    }
    match u32::from_be_bytes([header[60], header[61], header[62], header[63]]) {
        0 => Err(Error::damaged()),
        1..=FORMAT => Ok(()),
        later => Err(Error::File(Message::new("fault-desk-later").with("value", later).with("newest", FORMAT))),
    }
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

pub(crate) fn back_up(path: &Path, copy: &Path) -> Result<()> {
    let draft = Draft::new(copy, &Inputs::default().with([path]), |_| Ok(()))?;
    keep_private(draft.content())?;
    let target = std::path::absolute(draft.content())?;
    connect(path)?.execute("VACUUM INTO ?", [target.to_string_lossy()])?;
    private_file(&target)?.sync_all()?;
    Ok(draft.publish()?)
}

/// While it lives, no other program serves the file. The system ends it with the process.
#[derive(Debug)]
pub struct Tenancy(#[expect(dead_code, reason = "it is held for its lock")] File);

/// The lock is on a file of its own: on Windows it would shut SQLite out of the desk's.
pub(crate) fn take(path: &Path) -> Result<Option<Tenancy>> {
    let take = || {
        let file = private_file(&path.canonicalize()?.with_added_extension("lock"))?;
        match file.try_lock() {
            Ok(()) => Ok(Some(Tenancy(file))),
            Err(TryLockError::WouldBlock) => Ok(None),
            Err(TryLockError::Error(error)) => Err(error),
        }
    };
    take().map_err(|error| Error::from(error).in_file(path))
}
