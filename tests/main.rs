//! End-to-end tests: the binary as users run it, and the libraries over generated claims.
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

mod bad_input;
mod batch;
mod commands;
mod docx;
mod generate;
mod ledgers;
mod letters;
mod pdf;
mod properties;
mod rule_uses;
mod rules;
mod search;
mod site;
mod support;
mod warnings;
mod worked_cases;
mod xlsx;
