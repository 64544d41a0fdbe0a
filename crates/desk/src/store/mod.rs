//! The SQLite file. `schema.sql` has its tables, and each module here the queries on some of them.

pub(crate) mod blobs;
pub(crate) mod file;
pub(crate) mod letters;
pub(crate) mod list;
pub(crate) mod settings;
pub(crate) mod versions;

use serde::{Serialize, de::DeserializeOwned};

use crate::Result;

/// An amount, a day or a choice is stored as the text that it has in JSON.
pub(crate) fn encoded(value: &impl Serialize) -> Option<String> {
    serde_json::to_value(value).ok()?.as_str().map(Into::into)
}

fn decoded<T: DeserializeOwned>(row: &rusqlite::Row<'_>, column: usize) -> Result<T> {
    Ok(serde_json::from_value(row.get::<_, Option<String>>(column)?.into())?)
}
