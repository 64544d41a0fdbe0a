//! The list of the files that earlier runs wrote. It is a stored format.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::paths;

pub(crate) const NAME: &str = ".klauzula-site.json";
const FORMAT: u32 = 1;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Manifest {
    format: u32,
    /// Each path with the digest of its content. While a run replaces a file, it has both the old and the new one.
    files: BTreeMap<String, BTreeSet<String>>,
}

impl Manifest {
    pub(crate) fn empty() -> Self {
        Self { format: FORMAT, files: BTreeMap::new() }
    }

    /// Anyone may have edited it, so a path that leaves the folder spoils the whole.
    pub(crate) fn parse(bytes: &[u8]) -> Option<Self> {
        let manifest: Self = serde_json::from_slice(bytes).ok()?;
        (manifest.format == FORMAT && manifest.paths().all(paths::is_below)).then_some(manifest)
    }

    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        format!("{:#}\n", serde_json::json!(self)).into_bytes()
    }

    pub(crate) fn paths(&self) -> impl Iterator<Item = &str> {
        self.files.keys().map(String::as_str)
    }

    pub(crate) fn lists(&self, path: &str) -> bool {
        self.files.contains_key(path)
    }

    /// Whether a run wrote these very bytes there.
    pub(crate) fn wrote(&self, path: &str, bytes: &[u8]) -> bool {
        self.files.get(path).is_some_and(|digests| digests.contains(&digest(bytes)))
    }

    pub(crate) fn add(&mut self, path: &str, bytes: &[u8]) {
        self.files.entry(path.to_owned()).or_default().insert(digest(bytes));
    }

    pub(crate) fn joined(mut self, other: &Self) -> Self {
        for (path, digests) in &other.files {
            self.files.entry(path.clone()).or_default().extend(digests.iter().cloned());
        }
        self
    }
}

fn digest(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().fold("sha256:".to_owned(), |text, byte| format!("{text}{byte:02x}"))
}
