//! How a desk's file and its companions are told from other files. It is here so that no command writes over one.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

/// SQLite's `application_id` in a desk's file.
pub const MARK: [u8; 4] = *b"KLZD";
/// Ends the name of the file that a running desk holds. It stays when the desk stops.
pub const LOCK: &str = ".lock";
/// End the names of the files in which SQLite keeps unfinished changes.
pub const JOURNALS: [&str; 3] = ["-journal", "-wal", "-shm"];

/// The desk's lock or one of its journals.
pub fn companion(desk: &Path, ending: &str) -> PathBuf {
    let mut name = desk.as_os_str().to_owned();
    name.push(ending);
    name.into()
}

/// The version of the file's format, if it is a desk's. See <https://sqlite.org/fileformat.html#the_database_header>.
pub fn format(path: &Path) -> io::Result<Option<u32>> {
    let mut header = Vec::new();
    File::open(path)?.take(100).read_to_end(&mut header)?;
    Ok(has_mark(&header).then(|| u32::from_be_bytes([header[60], header[61], header[62], header[63]])))
}

/// Whether the bytes begin as a desk's file does.
pub fn has_mark(bytes: &[u8]) -> bool {
    bytes.starts_with(b"SQLite format 3\0") && bytes.get(68..72) == Some(&MARK)
}

pub(crate) fn is_desk(path: &Path) -> io::Result<bool> {
    Ok(path.is_file() && format(path)?.is_some())
}

pub(crate) fn is_companion(path: &Path) -> bool {
    let mut desks = JOURNALS.iter().chain([&LOCK]).filter_map(|ending| path.to_str()?.strip_suffix(ending));
    desks.any(|desk| is_desk(desk.as_ref()).unwrap_or(true))
}
