//! The door to verifying. `klauzula-proof` does the checking, with this crate's writer to compose a letter again.

use std::{path::Path, sync::Arc};

use klauzula_calculator::{Case, Library};
use klauzula_claim::{Document, Fault};
use klauzula_proof::{Printed, Recomposed, Verification};
use klauzula_values::Language;

use crate::{Letter, Letterhead, Options, look::logo::Logo, render::pdf};

/// Checks a record, or a PDF that carries one, against itself, against its pack, and against its pages.
///
/// # Errors
/// If the bytes hold no record, several, or one of a later format; or if the record is sound in itself, but its pack is
/// not in the `library` or refuses its claim.
pub fn verify(name: &str, bytes: &[u8], library: &Library) -> Result<Verification, Vec<Fault>> {
    verify_in(Language::En, name, bytes, library)
}

/// The same as [`verify`], with what it finds told in `language`.
///
/// # Errors
/// As for [`verify`].
pub fn verify_in(language: Language, name: &str, bytes: &[u8], library: &Library) -> Result<Verification, Vec<Fault>> {
    klauzula_proof::verify(name, bytes.into(), library, recompose, language)
}

/// The same for a file, which is not read if no record is that large.
#[doc(hidden)]
pub fn verify_file(language: Language, path: &Path, library: &Library) -> Result<Verification, Vec<Fault>> {
    let bytes = klauzula_proof::read_file(path).map_err(|fault| vec![fault])?;
    klauzula_proof::verify(&path.display().to_string(), bytes.into(), library, recompose, language)
}

fn recompose(case: &Case<'_>, printed: &Printed) -> Option<Recomposed> {
    // It comes from outside, so it is read as any letterhead is.
    let mut keys = serde_json::to_value(&printed.insurer).ok()?;
    keys["format"] = 1.into();
    let mut letterhead = Letterhead::read(Document::of_tidy(&keys), None).ok()?;
    letterhead.look.window = printed.window;
    letterhead.look.logo = printed.logo_height.and_then(Logo::blank).map(Arc::new);
    let options = Options { language: printed.language, letterhead, ..Options::default() };
    let letter = Letter::compose(case, &options).ok()?;
    let (pdf, printed) = pdf::write(&letter, None, &|| serde_json::Value::Null, &options).ok()?;
    Some(Recomposed { pdf, printed })
}
