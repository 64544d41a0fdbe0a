//! End-to-end tests: the binary as users run it, and the libraries over generated claims.
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

mod bad_input;
mod batch;
mod batch_folder;
mod book_forms;
mod books;
mod commands;
mod docx;
mod doubts;
mod files;
mod formats;
mod generate;
mod guide;
mod import;
mod language;
mod ledgers;
mod letters;
mod library;
mod packs;
mod pdf;
mod properties;
mod rule_uses;
mod rules;
mod schedule;
mod search;
mod server;
mod sheets;
mod site;
mod sound;
mod support;
mod warnings;
mod workbench;
mod worked_cases;
mod xlsx;
