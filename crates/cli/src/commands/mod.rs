//! Which commands are there?

mod batch;
mod check;
mod diff;
mod import;
mod ledger;
mod letter;
mod manual;
mod new;
mod search;
mod serve;
mod settle;
mod show;
mod site;
mod stem;
mod verify;
mod wordings;

use std::{ffi::OsString, path::Path};

use clap::{Parser, Subcommand};
use klauzula_calculator::{Library, Pack};
use klauzula_values::closest;
use klauzula_wording::PackError;

use crate::{
    failure::{Failure, Outcome},
    output, packs,
};

const EXIT_CODES: &str = "Exit codes: 0 done (a declined claim too), 1 a check found faults, 2 bad input.";

/// Settles business-interruption and machinery claims, and cites the clause behind every figure.
#[derive(Debug, Parser)]
#[command(version, after_help = EXIT_CODES)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
    /// A folder of your own wording packs, used beside the built-in ones
    #[arg(long, global = true, value_name = "DIR", env = "KLAUZULA_WORDINGS")]
    wordings: Option<OsString>,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Write the customer's settlement letter
    Letter(letter::Args),
    /// Settle a claim, and print its steps and the warnings for the handler
    Settle(settle::Args),
    /// Settle many claims, and write their letters and a register
    Batch(batch::Args),
    /// Settle the claim in a record or a PDF again, and compare
    Verify(verify::Args),
    /// Show how a ledger file is read: its columns, its rows, its total and its gaps
    Ledger(ledger::Args),
    /// Serve the workbench, a local page for the whole job
    Serve(serve::Args),
    /// Print a commented claim to fill in
    New(new::Args),
    /// Print the claim file's JSON Schema
    Schema,
    /// Find clauses by keyword or citation
    Search(search::Args),
    /// Print the stem of each word on standard input, a word a line
    Stem(stem::Args),
    /// Print a clause, or a wording's outline
    Show(show::Args),
    /// Write the reference site: the wordings, their comparison, a glossary and worked examples
    Site(site::Args),
    /// Turn a wording in text, Markdown or DOCX into a new pack, and list the guesses to review
    Import(import::Args),
    /// List the wordings
    Wordings(wordings::Args),
    /// Check that a pack's text, rules, roles and worked claims agree
    Check(check::Args),
    /// Show how two packs differ, clause by clause, and which rules that touches
    Diff(diff::Args),
    /// Print a shell's completion script
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    Man,
}

impl Cli {
    pub(crate) fn run(self) -> Outcome {
        let library = packs::library(self.wordings.as_deref().filter(|folder| !folder.is_empty()).map(Path::new))?;
        match self.command {
            Command::Letter(args) => args.run(&library),
            Command::Settle(args) => args.run(&library),
            Command::Batch(args) => args.run(&library),
            Command::Verify(args) => args.run(&library),
            Command::Ledger(args) => args.run(),
            Command::Serve(args) => args.run(library),
            Command::New(args) => args.run(&library),
            Command::Schema => output::print_json(&klauzula_claim::schema()),
            Command::Search(args) => args.run(&library),
            Command::Stem(args) => args.run(),
            Command::Show(args) => args.run(&library),
            Command::Site(args) => args.run(&library),
            Command::Import(args) => args.run(),
            Command::Wordings(args) => args.run(&library),
            Command::Check(args) => args.run(&library),
            Command::Diff(args) => args.run(&library),
            Command::Completions { shell } => manual::completions(shell),
            Command::Man => manual::man(),
        }
    }
}

/// The pack that an argument names.
fn pack<'a>(library: &'a Library, id: &str) -> Outcome<&'a Pack> {
    let found = library.get(id).ok_or_else(|| unknown("wording", id, &library.ids()))?;
    found.map_err(|errors| faulty_pack(id, errors))
}

fn faulty_pack(id: &str, errors: &[PackError]) -> Failure {
    let errors: String = errors.iter().map(|error| format!("\n  {error}")).collect();
    Failure::refused(format!("the pack {id} is faulty:{errors}"), "Correct the pack.")
}

fn unknown(what: &str, typed: &str, known: &[&str]) -> Failure {
    let guess =
        closest(typed, known.iter().copied()).map(|near| format!("Did you mean `{near}`? ")).unwrap_or_default();
    Failure::refused(format!("there is no {what} `{typed}`"), format!("{guess}Choose from: {}.", known.join(", ")))
}
