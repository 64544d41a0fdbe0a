//! Large values, each stored once under its digest and checked against it when it is read.

use std::io::BufRead;

use rusqlite::Connection;
use sha2::{Digest, Sha256};

use crate::{Error, Result};

pub(crate) fn digest_of(mut content: impl BufRead) -> Result<String> {
    let mut hasher = Sha256::new();
    while let length @ 1.. = content.fill_buf()?.len() {
        hasher.update(content.fill_buf()?);
        content.consume(length);
    }
    Ok(hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
}

pub(crate) fn put(store: &Connection, bytes: &[u8]) -> Result<String> {
    let digest = digest_of(bytes)?;
    store.prepare_cached("INSERT OR IGNORE INTO blob VALUES (?, ?)")?.execute((&digest, bytes))?;
    Ok(digest)
}

/// SQLite's own check does not see a changed byte inside a value.
pub(crate) fn get(store: &Connection, digest: &str) -> Result<Vec<u8>> {
    let bytes: Vec<u8> =
        store.prepare_cached("SELECT bytes FROM blob WHERE digest = ?")?.query_row([digest], |row| row.get(0))?;
    if digest_of(&bytes[..])? == digest { Ok(bytes) } else { Err(Error::damaged()) }
}

pub(crate) fn check_all(store: &Connection) -> Result<()> {
    let mut digests = store.prepare("SELECT digest FROM blob")?;
    digests.query_and_then([], |row| get(store, &row.get::<_, String>(0)?).map(drop))?.collect()
}
