//! Every saved state of a claim. Rows are only ever added.

use rusqlite::Connection;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{blobs, decoded, encoded};
use crate::{Draft, LEDGERS, Result};

/// Why a version was added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Cause {
    /// The handler changed the claim.
    Typed,
    /// The handler went back to an earlier version.
    Restored,
    /// A letter prepared the claim for the next.
    Issued,
    /// A tab typed it after another had saved, so it never became the current one.
    Clash,
}

/// One saved state of a claim.
#[derive(Debug)]
pub struct Version {
    /// From 1.
    pub number: u32,
    /// In UTC.
    pub saved_at: String,
    /// Why it was added.
    pub cause: Cause,
    /// The draft, with `{"#blob": digest, "#rows": count}` in place of each ledger's rows.
    pub outline: Value,
}

pub(crate) fn current(store: &Connection, claim: &str) -> Result<u32> {
    Ok(store.prepare_cached("SELECT version FROM claim WHERE id = ?")?.query_row([claim], |row| row.get(0))?)
}

/// Whether anything but `tab` has changed the claim after its version `seen`.
pub(crate) fn has_changed_since(store: &Connection, claim: &str, seen: u32, tab: &str) -> Result<bool> {
    let query = "SELECT 1 FROM version WHERE claim = ? AND number > ? AND cause != 'clash' AND tab != ?";
    Ok(store.prepare_cached(query)?.exists((claim, seen, tab))?)
}

/// Adds a version, and the claim if it is new. Unless it is a clash, it becomes the current one.
pub(crate) fn add(store: &Connection, claim: &str, cause: Cause, tab: &str, seen: u32, draft: &Draft) -> Result<u32> {
    store.prepare_cached("INSERT OR IGNORE INTO claim (id, version) VALUES (?, 0)")?.execute([claim])?;
    let mut outline = draft.0.clone();
    for rows in ledgers(&mut outline) {
        if let Some(count) = rows.as_array().map(Vec::len).filter(|count| *count > 0) {
            *rows = json!({ "#blob": blobs::put(store, rows.to_string().as_bytes())?, "#rows": count });
        }
    }
    let query = "INSERT INTO version (claim, number, cause, tab, seen, draft)
        SELECT ?1, ifnull(max(number), 0) + 1, ?2, ?3, ?4, ?5 FROM version WHERE claim = ?1 RETURNING number";
    let values = (claim, encoded(&cause), tab, seen, outline.to_string());
    let number = store.prepare_cached(query)?.query_row(values, |row| row.get(0))?;
    if cause != Cause::Clash {
        store.prepare_cached("UPDATE claim SET version = ? WHERE id = ?")?.execute((number, claim))?;
    }
    Ok(number)
}

pub(crate) fn get(store: &Connection, claim: &str, number: u32) -> Result<Draft> {
    let mut query = store.prepare_cached("SELECT draft FROM version WHERE claim = ? AND number = ?")?;
    let mut draft: Value = serde_json::from_str(&query.query_row((claim, number), |row| row.get::<_, String>(0))?)?;
    for rows in ledgers(&mut draft) {
        if let Some(digest) = rows["#blob"].as_str() {
            *rows = serde_json::from_slice(&blobs::get(store, digest)?)?;
        }
    }
    Ok(Draft(draft))
}

/// The last version whose letters this one knows of: itself or, for a clash, the one that its tab had seen.
pub(crate) fn basis_of(store: &Connection, claim: &str, number: u32) -> Result<u32> {
    let query = "SELECT iif(cause = 'clash', seen, number) FROM version WHERE claim = ? AND number = ?";
    Ok(store.query_row(query, (claim, number), |row| row.get(0))?)
}

/// Up to `most` of those before the version `end`, the latest first.
pub(crate) fn before(store: &Connection, claim: &str, end: u32, most: u32) -> Result<Vec<Version>> {
    let mut query = store.prepare_cached(
        "SELECT number, saved_at, cause, draft FROM version WHERE claim = ? AND number < ? ORDER BY number DESC LIMIT ?",
    )?;
    let rows = query.query_and_then((claim, end, most), |row| {
        let outline = serde_json::from_str(&row.get::<_, String>(3)?)?;
        Ok(Version { number: row.get(0)?, saved_at: row.get(1)?, cause: decoded(row, 2)?, outline })
    });
    rows?.collect()
}

/// They are most of a claim, and seldom change.
fn ledgers(draft: &mut Value) -> impl Iterator<Item = &mut Value> {
    let items = draft.get_mut("item").and_then(Value::as_array_mut).into_iter().flatten();
    let entries = items.filter_map(Value::as_object_mut).flatten();
    entries.filter(|(name, _)| LEDGERS.contains(&name.as_str())).map(|(_, rows)| rows)
}
