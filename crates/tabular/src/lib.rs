//! Turns a file's bytes into text and rows of cells, and reads the local numbers and dates in them.
//!
//! It knows nothing of claims. This is an inner part of Klauzula, and may change in any release.
#![expect(missing_docs, reason = "it has no users outside the workspace")]

mod code_page;
pub mod decode;
pub mod grid;
pub mod limits;
pub mod local;
