//! The `klauzula` command: flags and glue.

mod batch;
mod commands;
mod failure;
mod output;
mod packs;

use std::process::ExitCode;

use clap::Parser;

// A settlement is many small strings, and the system's allocator is slow with those.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    match commands::Cli::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
