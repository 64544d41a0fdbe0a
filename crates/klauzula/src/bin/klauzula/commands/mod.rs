//! The commands and the flags that they share. The doc comments here and on each `Args` are the `--help` text.

mod batch;
mod check;
mod deadlines;
mod desk;
mod diff;
mod draft;
mod import;
mod ledger;
mod letter;
mod manual;
mod new;
mod notice;
mod schema;
mod search;
mod serve;
mod settle;
mod show;
mod site;
mod stem;
mod verify;
mod wordings;

use std::{ffi::OsString, path::Path};

use clap::{CommandFactory, Parser, Subcommand};
use klauzula::{Klauzula, Language};
use klauzula_files::Inputs;

use crate::{kept_index::KeptIndex, language, output::Outcome};

const EXIT_CODES: &str =
    "Exit codes: 0 done (a declined claim too), 1 a check found faults or --strict a doubt, 2 bad input.";

/// Settles business-interruption and machinery claims, and cites the clause behind every figure.
#[derive(Debug, Parser)]
#[command(version, after_help = EXIT_CODES)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
    /// A folder of your own wording packs, used beside the built-in ones
    #[arg(long, global = true, value_name = "DIR", env = "KLAUZULA_WORDINGS")]
    wordings: Option<OsString>,
    /// Your own language, for faults, warnings and reports: sk, cs, sl or en [default: the system's]
    #[arg(long, global = true, value_name = "LANG", env = "KLAUZULA_HANDLER_LANG", value_parser = handler_language)]
    handler_lang: Option<Chosen>,
}

/// An empty variable chooses nothing.
#[derive(Clone, Copy, Debug)]
struct Chosen(Option<Language>);

fn handler_language(typed: &str) -> Result<Chosen, String> {
    if typed.is_empty() { Ok(Chosen(None)) } else { language::parse(typed).map(Some).map(Chosen) }
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Write the customer's letter: a final, an interim or a supplementary one
    Letter(letter::Args),
    /// Write the letter that says why a claim cannot be settled yet
    Notice(notice::Args),
    /// List what the insurer must do on each claim, and by when
    Deadlines(deadlines::Args),
    /// Settle a claim, and print its steps and the warnings for the handler
    Settle(settle::Args),
    /// Settle many claims, and write their letters and a register
    Batch(batch::Args),
    /// Prove a record or a PDF letter: check it against itself, its pack and its pages
    Verify(verify::Args),
    /// Show how a ledger file is read: its columns, its rows, its total and its gaps
    Ledger(ledger::Args),
    /// Open your desk: the workbench, with every claim and letter kept in one file
    Desk(desk::Args),
    /// Serve the workbench, a local page for the whole job that stores nothing
    Serve(serve::Args),
    /// Print a commented claim to fill in
    New(new::Args),
    /// Print the claim file's JSON Schema
    Schema(schema::Args),
    /// Find clauses by keyword or citation
    Search(search::Args),
    /// Print the stem of each word on standard input, a word a line
    Stem(stem::Args),
    /// Print a clause, or a wording's outline
    Show(show::Args),
    /// Write the reference site: the wordings, their comparison, a glossary and worked examples
    Site(site::Args),
    /// Turn a wording in PDF, DOCX, Markdown or text into a new pack, and list the guesses to review
    Import(import::Args),
    /// Draft a pack's rules and roles for a kind of cover, with likely clauses to confirm
    Draft(draft::Args),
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
    /// The handler's language, if a flag or the variable gives it.
    pub(crate) fn chosen_language(&self) -> Option<Language> {
        let of_command = match &self.command {
            Command::Settle(settle::Args { language, .. })
            | Command::Ledger(ledger::Args { language, .. })
            | Command::Deadlines(deadlines::Args { language, .. })
            | Command::Verify(verify::Args { language, .. })
            | Command::Check(check::Args { language, .. })
            | Command::New(new::Args { language, .. }) => language.lang,
            _ => None,
        };
        of_command.or(self.handler_lang.and_then(|Chosen(language)| language))
    }

    pub(crate) fn run(self, language: Language) -> Outcome {
        let folder = self.wordings.as_deref().filter(|folder| !folder.is_empty()).map(Path::new);
        // A search reads no pack while its kept index is good.
        let kept = match &self.command {
            Command::Search(args) => args.kept_index(folder),
            _ => None,
        };
        if let (Command::Search(args), Some(index)) = (&self.command, kept.as_ref().and_then(KeptIndex::read)) {
            return args.answer(&index, &Inputs::default(), language);
        }
        let klauzula = match folder {
            Some(folder) if matches!(self.command, Command::Verify(_)) => Klauzula::with_archived_wordings(folder)?,
            Some(folder) => Klauzula::with_wordings(folder)?,
            None => Klauzula::new(),
        };
        let chosen = self.chosen_language();
        match self.command {
            Command::Letter(args) => args.run(&klauzula, language),
            Command::Notice(args) => args.run(&klauzula, language),
            Command::Deadlines(args) => args.run(&klauzula, language),
            Command::Settle(args) => args.run(&klauzula, language),
            Command::Batch(args) => args.run(&klauzula, language),
            Command::Verify(args) => args.run(&klauzula, language),
            Command::Ledger(args) => args.run(&klauzula, language),
            Command::Desk(args) => args.run(klauzula, self.wordings, chosen),
            Command::Serve(args) => args.run(klauzula, chosen),
            Command::New(args) => args.run(&klauzula, language),
            Command::Schema(args) => args.run(&klauzula),
            Command::Search(args) => args.run(&klauzula, kept, language),
            Command::Stem(args) => args.run(),
            Command::Show(args) => args.run(&klauzula),
            Command::Site(args) => args.run(&klauzula, language),
            Command::Import(args) => args.run(language),
            Command::Draft(args) => args.run(&klauzula, language),
            Command::Wordings(args) => args.run(&klauzula, language),
            Command::Check(args) => args.run(&klauzula, language),
            Command::Diff(args) => args.run(&klauzula),
            Command::Completions { shell } => manual::completions(Self::command(), shell),
            Command::Man => manual::man(Self::command(), EXIT_CODES),
        }
    }
}
