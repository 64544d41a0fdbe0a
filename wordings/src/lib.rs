//! The files of the built-in wording packs, as text. `klauzula-wording` reads them.

/// Each pack's id and files, sorted by id. A file is its path inside the pack (with `/`) and its text.
pub static PACKS: &[(&str, &[(&str, &str)])] = include!(concat!(env!("OUT_DIR"), "/packs.rs"));
