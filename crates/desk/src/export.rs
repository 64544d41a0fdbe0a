//! A claim's export: a ZIP of plain files, which the command line reads without the desk.

use std::io::{Cursor, Write};

use rusqlite::Connection;
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::{
    Asking, Desk, Draft, Error, Result,
    draft::toml::to_toml,
    insurer,
    store::{blobs, encoded, letters},
};

/// Each with its path.
pub(crate) type Files = Vec<(String, Vec<u8>)>;

impl Desk {
    /// The claim as it is now, its ledgers' files, and a folder for each letter.
    pub fn export(&self, asked: Asking<'_>) -> Result<Vec<u8>> {
        let files = self.read(|store| {
            let opened = asked.current(store)?;
            let (mut claim, today) = (opened.draft.claim(Some(asked.today)), Some(asked.today));
            // Without the desk, the claim has no other way to the insurer's readings.
            let case = insurer::readings(store)?.and_then(|lender| opened.draft.settle(asked.library, &lender, today));
            if let Some(case) = case.ok().filter(|case| !case.claim.readings.is_empty()) {
                claim["readings"] = serde_json::json!(case.claim.readings);
            }
            let mut files = vec![("claim.toml".into(), to_toml(&claim).into())];
            files.extend(ledger_files(store, &opened.draft)?);
            for letter in &opened.standing.letters {
                let kind = encoded(&letter.kind).ok_or_else(Error::damaged)?;
                for name in letters::file_names(store, asked.id, letter.number)? {
                    let path = format!("letters/{}-{kind}-{}/{name}", letter.number, letter.date);
                    files.push((path, letters::file(store, asked.id, letter.number, &name)?));
                }
            }
            Ok(files)
        })?;
        Ok(zipped(files).map_err(std::io::Error::other)?)
    }
}

fn zipped(files: Files) -> zip::result::ZipResult<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(name, SimpleFileOptions::default().unix_permissions(0o600))?;
        archive.write_all(&bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}

/// The files that the draft's ledgers were read from. They are numbered, since two items' may have one name.
pub(crate) fn ledger_files(store: &Connection, draft: &Draft) -> Result<Files> {
    let all = (1..).zip(draft.typed().items.into_iter().flat_map(|item| item.files));
    all.map(|(number, (name, digest))| {
        Ok((format!("ledgers/{number}-{}", safe_name(name)), blobs::get(store, digest)?))
    })
    .collect()
}

/// One part of a path, on any system.
pub(crate) fn safe_name(name: &str) -> String {
    let safe = name.replace(|c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c), "_");
    safe.trim_end_matches(['.', ' ']).to_owned()
}
