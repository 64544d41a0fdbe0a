//! What the desk remembers beside its claims, by name.

use rusqlite::{Connection, OptionalExtension};

use crate::Result;

/// The setting that a backup has until it is served, so that nothing is restored over it.
pub(crate) const BACKUP: &str = "backup";

/// How often it was set, and its value.
pub(crate) fn get(store: &Connection, name: &str) -> Result<Option<(u32, String)>> {
    let query = "SELECT version, value FROM setting WHERE name = ?";
    Ok(store.query_row(query, [name], |row| row.try_into()).optional()?)
}

pub(crate) fn set(store: &Connection, name: &str, value: &str) -> Result<u32> {
    let query = "INSERT INTO setting VALUES (?1, 1, ?2)
        ON CONFLICT DO UPDATE SET version = version + 1, value = ?2 RETURNING version";
    Ok(store.query_row(query, [name, value], |row| row.get(0))?)
}

/// Whether it was set.
pub(crate) fn remove(store: &Connection, name: &str) -> Result<bool> {
    Ok(store.execute("DELETE FROM setting WHERE name = ?", [name])? > 0)
}
