//! A file that holds a ledger or a part of one, and a flaw that has its place in such a file.

use std::{
    borrow::Cow,
    path::{Path, PathBuf},
};

use klauzula_tabular::{decode, grid::Flaw};
use klauzula_values::Message;

use crate::LedgerOptions;

pub struct File<'a> {
    /// Where its faults are placed.
    pub(crate) name: String,
    /// As the claim names it.
    pub(crate) typed: String,
    pub(crate) content: Content<'a>,
}

pub(crate) enum Content<'a> {
    Bytes(Cow<'a, [u8]>),
    Path(PathBuf),
}

/// A reason to refuse a ledger. One without a file is about all its files, or about the options.
#[derive(Debug)]
pub struct FileFlaw {
    pub file: Option<String>,
    pub row: Option<u32>,
    pub message: Message,
}

impl<'a> File<'a> {
    pub fn of_bytes(name: &str, bytes: &'a [u8]) -> Self {
        Self { name: name.into(), typed: name.into(), content: Content::Bytes(bytes.into()) }
    }

    /// A list of entries may be far too long to hold.
    pub fn open(path: &Path, typed: &str, options: &LedgerOptions) -> Result<Self, Vec<FileFlaw>> {
        let content = match options.adds_up() && path.is_file() {
            true => Content::Path(path.to_owned()),
            false => Content::Bytes(decode::read_file(path).map_err(|message| vec![message.into()])?.into()),
        };
        Ok(Self { name: path.display().to_string(), typed: typed.into(), content })
    }

    /// Its name without its folders.
    pub(crate) fn short_name(&self) -> &str {
        self.typed.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    /// The same without its extension.
    pub(crate) fn stem(&self) -> &str {
        self.short_name().rsplit_once('.').map_or(self.short_name(), |(stem, _)| stem)
    }
}

impl FileFlaw {
    pub(crate) fn all_in(file: &str, flaws: Vec<Flaw>) -> Vec<Self> {
        flaws.into_iter().map(|flaw| Self { file: Some(file.into()), row: flaw.row, message: flaw.message }).collect()
    }
}

impl From<Message> for FileFlaw {
    fn from(message: Message) -> Self {
        Self { file: None, row: None, message }
    }
}
