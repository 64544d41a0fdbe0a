//! Batches, run as a program runs them.
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

mod claim;
mod folder;
mod input;
mod office;
mod register;
