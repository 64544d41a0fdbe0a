//! Issued letters and their files. Rows are only ever added.

use klauzula_values::{Currency, Date, Money};
use rusqlite::Connection;
use serde::{Deserialize, Serialize};

use super::{blobs, decoded, encoded};
use crate::Result;

pub(crate) const PDF: &str = "letter.pdf";
pub(crate) const RECORD: &str = "record.json";

/// What a letter does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum LetterKind {
    /// Says why the claim cannot be settled yet.
    Notice,
    /// Pays an advance.
    Interim,
    /// Settles or declines the claim.
    Final,
    /// Settles it again.
    Supplementary,
}

/// A letter that has gone out.
#[derive(Clone, Debug)]
pub struct Issued {
    /// Its place among the claim's letters, from 1.
    pub number: u32,
    /// The claim's version that goes on from it.
    pub version: u32,
    /// What it does.
    pub kind: LetterKind,
    /// The day that it bears.
    pub date: Date,
    /// As the record has it. A notice has no decision, amounts or currency.
    pub decision: Option<String>,
    /// Negative if money is asked back.
    pub payable: Option<Money>,
    /// What later letters deduct for it: the amount before any set-off, and without interest.
    pub settled: Option<Money>,
    /// That of the amounts.
    pub currency: Option<Currency>,
}

pub(crate) fn add(store: &Connection, claim: &str, letter: &Issued, files: &[(String, Vec<u8>)]) -> Result<()> {
    let Issued { number, version, kind, date, decision, payable, settled, currency } = letter;
    let [kind, date, payable, settled, currency] =
        [encoded(kind), encoded(date), encoded(payable), encoded(settled), encoded(currency)];
    let query = "INSERT INTO letter (claim, number, version, kind, date, decision, payable, settled, currency)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)";
    store.execute(query, (claim, number, version, kind, date, decision, payable, settled, currency))?;
    for (name, bytes) in files {
        let digest = blobs::put(store, bytes)?;
        store.execute("INSERT INTO letter_file VALUES (?, ?, ?, ?)", (claim, number, name, digest))?;
    }
    Ok(())
}

/// In the order that they were issued.
pub(crate) fn of_claim(store: &Connection, claim: &str) -> Result<Vec<Issued>> {
    let mut query = store.prepare_cached(
        "SELECT number, version, kind, date, decision, payable, settled, currency FROM letter WHERE claim = ? ORDER BY number",
    )?;
    let rows = query.query_and_then([claim], |row| {
        Ok(Issued {
            number: row.get(0)?,
            version: row.get(1)?,
            kind: decoded(row, 2)?,
            date: decoded(row, 3)?,
            decision: row.get(4)?,
            payable: decoded(row, 5)?,
            settled: decoded(row, 6)?,
            currency: decoded(row, 7)?,
        })
    });
    rows?.collect()
}

pub(crate) fn file_names(store: &Connection, claim: &str, letter: u32) -> Result<Vec<String>> {
    let mut query = store.prepare("SELECT name FROM letter_file WHERE claim = ? AND letter = ? ORDER BY name")?;
    query.query_and_then((claim, letter), |row| Ok(row.get(0)?))?.collect()
}

pub(crate) fn file(store: &Connection, claim: &str, letter: u32, name: &str) -> Result<Vec<u8>> {
    let query = "SELECT digest FROM letter_file WHERE claim = ? AND letter = ? AND name = ?";
    blobs::get(store, &store.query_row(query, (claim, letter, name), |row| row.get::<_, String>(0))?)
}
