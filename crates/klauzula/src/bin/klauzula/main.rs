//! The `klauzula` command: flags and glue.

mod commands;
mod kept_index;
mod language;
mod output;
mod shortcut;

use std::{panic, process::ExitCode};

use clap::Parser;

use crate::output::Failure;

// A settlement is many small strings, and the system's allocator is slow with those.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    // The writer of workbooks panics on a full disk. The batch catches that, and reports it as a fault.
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|place| place.file().contains("rust_xlsxwriter")) {
            usual(panic);
        }
    }));
    let cli = commands::Cli::parse();
    let language = language::of_handler(cli.chosen_language());
    match cli.run(language) {
        Ok(()) | Err(Failure::PipeClosed) => ExitCode::SUCCESS,
        Err(Failure::Found) => ExitCode::FAILURE,
        Err(Failure::Refused(error)) => {
            output::note(&error.in_language(language).to_string());
            ExitCode::from(2)
        }
    }
}
