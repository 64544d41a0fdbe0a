//! End-to-end tests: the binary as users run it, and the libraries over generated claims.
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

mod bad_input;
mod batch;
mod commands;
mod docx;
mod formats;
mod generate;
mod guide;
mod import;
mod ledgers;
mod letters;
mod packs;
mod pdf;
mod properties;
mod rule_uses;
mod rules;
mod search;
mod server;
mod site;
mod support;
mod warnings;
mod workbench;
mod worked_cases;
mod xlsx;
