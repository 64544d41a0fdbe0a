//! The file names of letters: safe on every system, and kept by their claims from run to run.

use std::collections::HashMap;

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use crate::journal::JournalLine;

const LONGEST: usize = 80;

/// Names are compared in lower case, as Windows and macOS do.
pub(crate) struct Names {
    /// The claim number that an earlier run gave each name to, or `None` once this run has used it.
    owners: HashMap<String, Option<String>>,
    /// How many names each claim number has been through, so that a thousand duplicates need no long search.
    tried: HashMap<String, u32>,
}

impl Names {
    pub(crate) fn new<'a>(earlier: impl Iterator<Item = &'a JournalLine>) -> Self {
        let owners = earlier.map(|letter| (letter.name.to_lowercase(), Some(letter.claim.clone()))).collect();
        Self { owners, tried: HashMap::new() }
    }

    /// A name that no other claim has, in this run or an earlier one.
    pub(crate) fn assign(&mut self, claim: &str, extension: &str) -> String {
        let stem = safe_stem(claim);
        let mut attempt = self.tried.get(claim).copied().unwrap_or(0);
        loop {
            attempt += 1;
            let name =
                if attempt == 1 { format!("{stem}.{extension}") } else { format!("{stem}_{attempt}.{extension}") };
            let owner = self.owners.entry(name.to_lowercase()).or_insert_with(|| Some(claim.to_owned()));
            if owner.take_if(|owner| owner == claim).is_some() {
                if attempt > 1 {
                    self.tried.insert(claim.to_owned(), attempt);
                }
                return name;
            }
        }
    }
}

/// ASCII letters, digits and dashes, and none of the names that Windows or the register keep for themselves.
fn safe_stem(claim: &str) -> String {
    let bare: String = claim.nfd().filter(|c| !is_combining_mark(*c)).take(LONGEST).collect();
    let stem =
        bare.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("-");
    let word = stem.trim_end_matches(|c: char| c.is_ascii_digit()).to_lowercase();
    match word.as_str() {
        "" if stem.is_empty() => "claim".into(),
        "con" | "prn" | "aux" | "nul" | "com" | "lpt" | "register" => format!("claim-{stem}"),
        _ => stem,
    }
}
