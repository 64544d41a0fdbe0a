//! How do a file's bytes become text and rows of cells, and what do local numbers and dates in them mean?
//!
//! It knows nothing of claims. This is an inner part of Klauzula, and may change in any release.
#![expect(missing_docs, reason = "it has no users outside the workspace")]

mod code_page;
pub mod decode;
pub mod grid;
pub mod limits;
pub mod local;
