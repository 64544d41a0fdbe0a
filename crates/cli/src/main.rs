//! The `klauzula` command: flags and glue.

mod batch;
mod commands;
mod failure;
mod output;
mod packs;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    match commands::Cli::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
