//! The pages' addresses, which `docs/site.md` promises.
//!
//! A language's folder holds `index.html` and the wordings. Every other page is in a sub-folder, where no pack id can
//! reach.

use std::collections::HashSet;

use klauzula_wording::Wording;

use crate::Error;

pub(crate) const HOME: &str = "index.html";
pub(crate) const COMPARISON: &str = "comparison/index.html";
pub(crate) const GLOSSARY: &str = "glossary/index.html";

pub(crate) fn wording(wording: &Wording) -> String {
    format!("{}.html", wording.id())
}

pub(crate) fn changes(revised: &Wording) -> String {
    format!("changes/{}.html", revised.id())
}

/// Letter case does not count, since many file systems ignore it.
pub(crate) fn check_ids(wordings: &[&Wording]) -> Result<(), Error> {
    let mut taken = HashSet::from(["index".to_owned()]);
    let unfit = wordings.iter().map(|wording| wording.id()).find(|id| !is_name(id) || !taken.insert(id.to_lowercase()));
    unfit.map_or(Ok(()), |id| Err(Error::Id(id.to_owned())))
}

/// Whether the path stays below the folder that it is joined to, on every system, and names nothing hidden.
pub(crate) fn is_below(path: &str) -> bool {
    path.split('/').all(is_name)
}

fn is_name(name: &str) -> bool {
    !name.is_empty() && !name.starts_with('.') && !name.contains(|c: char| c.is_control() || "/\\:".contains(c))
}

/// A path or an anchor as it stands in a link.
pub(crate) fn encode(text: &str) -> String {
    escape(text, '%', |byte| byte.is_ascii_alphanumeric() || b"-._~/".contains(&byte))
}

/// Any text as a file name that no other text has.
pub(crate) fn slug(text: &str) -> String {
    escape(text, '_', |byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-')
}

fn escape(text: &str, sign: char, is_kept: impl Fn(u8) -> bool) -> String {
    text.bytes().map(|byte| if is_kept(byte) { char::from(byte).into() } else { format!("{sign}{byte:02X}") }).collect()
}
