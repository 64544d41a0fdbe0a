//! The options of a letter: all that its claim does not decide.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use klauzula_calculator::Case;
use klauzula_claim::Fault;
use klauzula_values::{Language, Message};

use crate::{Letterhead, SiteUrl};

/// What the claim does not decide about a letter.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The letter's language; by default the claim's, or else the wording's.
    pub language: Option<Language>,
    /// The insurer's details and look. The claim's own `insurer` keys override it, and another insurer takes none of it.
    pub letterhead: Letterhead,
    /// Where the clauses are published. Citations then link there instead of to the annex.
    pub site_url: Option<SiteUrl>,
    /// Set by a server once nobody waits for the letter.
    #[doc(hidden)]
    pub is_abandoned: Arc<AtomicBool>,
}

impl Options {
    /// A long letter is given up between its stages.
    pub(crate) fn go_on(&self) -> Result<(), Vec<Fault>> {
        if self.is_abandoned.load(Ordering::Relaxed) { Err(vec![unwritable("abandoned")]) } else { Ok(()) }
    }

    /// Bytes that differ whenever the letter for `case` could: the release, the pack, the claim and these options.
    pub fn fingerprint(&self, case: &Case<'_>) -> Vec<u8> {
        let [fingerprint] = Self::fingerprints([self], case);
        fingerprint
    }

    /// The fingerprint under each of the options, for which the claim is written out only once.
    #[doc(hidden)]
    pub fn fingerprints<const COUNT: usize>(all: [&Self; COUNT], case: &Case<'_>) -> [Vec<u8>; COUNT] {
        let claim = serde_json::to_vec(&case.claim).expect("a claim's keys are all texts");
        all.map(|Self { language, site_url, letterhead: Letterhead { insurer, look, .. }, .. }| {
            let settings = (env!("CARGO_PKG_VERSION"), case.pack.digest(), language, site_url, insurer, look);
            let logo = look.logo.as_ref().map_or(&[][..], |logo| logo.png());
            [format!("{settings:?}").as_bytes(), logo, &claim].concat()
        })
    }
}

/// A library refused to write the file.
pub(crate) fn unwritable(cause: impl std::fmt::Display) -> Fault {
    Message::new("fault-unwritable").with("cause", cause.to_string()).into()
}
