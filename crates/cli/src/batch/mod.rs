//! How are many claims settled at once?
//!
//! Claims are taken a chunk at a time, so memory does not grow with the input. Each chunk is settled in parallel, given
//! its file names in order, written in parallel and entered in the register in order. The outcome does not depend on
//! the number of threads.

mod input;
mod journal;
mod names;
mod register;
mod spreadsheet;

use std::{fs, path::Path};

use indicatif::{ProgressBar, ProgressStyle};
use klauzula_calculator::{Case, Library};
use klauzula_claim::{Document, Fault};
use klauzula_letter::{Format, Options, warning_text};
use rayon::prelude::*;

use self::{
    input::Source,
    journal::Journal,
    names::Names,
    register::{Entry, Register},
};
use crate::{
    failure::{Failure, Outcome, in_one_line},
    output,
};

const CHUNK_CLAIMS: usize = 64;
const CHUNK_BYTES: usize = 4 << 20;

pub(crate) struct Batch<'a> {
    pub(crate) library: &'a Library,
    pub(crate) folder: &'a Path,
    pub(crate) format: Option<Format>,
    pub(crate) options: Options,
    /// A file in the input folder that is no claim.
    pub(crate) letterhead: Option<&'a Path>,
}

struct Run<'a> {
    batch: &'a Batch<'a>,
    journal: Journal,
    names: Names,
    register: Register,
    progress: ProgressBar,
}

/// One claim on its way through.
struct Job<'a> {
    entry: Entry,
    settled: Result<(Document, Case<'a>), Vec<Fault>>,
}

impl Batch<'_> {
    pub(crate) fn run(&self, input: &Path) -> Outcome {
        let input = input::Input::open(input, self.letterhead)?;
        fs::create_dir_all(self.folder).map_err(|error| output::unwritable(self.folder, &error))?;
        let journal = Journal::open(self.folder)?;
        let progress = input.count().map_or_else(ProgressBar::no_length, ProgressBar::new);
        let template = if input.count().is_some() {
            "{bar:40} {pos}/{len} claims, {eta} left"
        } else {
            "{spinner} {pos} claims, {elapsed}"
        };
        progress.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()));
        let mut run = Run {
            batch: self,
            names: Names::new(journal.owners()),
            journal,
            register: Register::new(self.folder)?,
            progress,
        };

        let (mut chunk, mut bytes) = (Vec::new(), 0);
        let read = input.for_each(&mut |source| {
            bytes += source.size();
            chunk.push(source);
            if chunk.len() >= CHUNK_CLAIMS * rayon::current_num_threads() || bytes >= CHUNK_BYTES {
                bytes = 0;
                run.take(std::mem::take(&mut chunk))?;
            }
            Ok(())
        });
        let done = read.and_then(|()| run.take(chunk));
        run.progress.finish_and_clear();
        done.and_then(|()| run.finish())
    }
}

impl<'a> Run<'a> {
    fn take(&mut self, chunk: Vec<Source>) -> Outcome {
        let (batch, journal, progress) = (self.batch, &self.journal, &self.progress);
        let finish = |job| batch.finish(job, journal).inspect(|_| progress.inc(1));
        let settled = chunk.into_par_iter().map(|source| batch.settle(source));
        let entries: Outcome<Vec<Entry>> = match batch.format {
            // With no names to wait for, each claim is freed at once; the allocator is much faster so.
            None => settled.map(finish).collect(),
            Some(format) => {
                let mut jobs: Vec<Job<'a>> = settled.collect();
                for job in jobs.iter_mut().filter(|job| job.settled.is_ok()) {
                    job.entry.file = self.names.assign(&job.entry.claim, format.extension());
                }
                jobs.into_par_iter().map(finish).collect()
            }
        };
        for entry in entries? {
            if !entry.error.is_empty() {
                let claim = if entry.claim.is_empty() { String::new() } else { format!("claim {}: ", entry.claim) };
                progress
                    .suspend(|| entry.error.lines().for_each(|line| output::note(&format!("error: {claim}{line}"))));
            }
            if self.register.add(&entry)? {
                progress.suspend(|| {
                    output::note(&format!("warning: {}: the claim number {} appears again", entry.source, entry.claim))
                });
            }
        }
        Ok(())
    }

    fn finish(self) -> Outcome {
        if self.register.is_empty() {
            return Err(Failure::refused(
                "the input holds no claim",
                "Give a folder of .toml or .json claims, JSON Lines, or a sheet.",
            ));
        }
        let extension = self.batch.format.map(Format::extension);
        let earlier = self.journal.unused(|name| extension.is_some_and(|extension| name.ends_with(extension)));
        if let Some(first) = earlier.first() {
            output::note(&format!(
                "warning: {} letters of earlier runs are not in this register, such as {first}",
                earlier.len()
            ));
        }
        let (summary, failed) = self.register.write(self.batch.options.language)?;
        let printed = output::print(&summary);
        if failed > 0 { Err(Failure::Found) } else { printed }
    }
}

impl<'a> Batch<'a> {
    fn settle(&self, source: Source) -> Job<'a> {
        let mut entry = Entry { source: source.place(), ..Entry::default() };
        let settled = source.document().and_then(|mut document| {
            entry.claim = document.claim_number().unwrap_or_default();
            self.library.settle(&mut document).map(|case| (document, case))
        });
        Job { entry, settled }
    }

    /// A fault in the claim goes into its entry. Only a failure of the disk stops the batch.
    fn finish(&self, Job { mut entry, settled }: Job<'a>, journal: &Journal) -> Outcome<Entry> {
        let faults = match settled {
            Ok((document, case)) => match self.letter(&case, &entry, journal)? {
                Ok(remarks) => {
                    let settlement = &case.settlement;
                    let warnings =
                        settlement.warnings.iter().map(|warning| warning_text(&case, warning, self.options.language));
                    entry.warnings = warnings.chain(remarks).collect::<Vec<_>>().join("\n");
                    entry.outcome =
                        Some((settlement.decision, settlement.amount(settlement.payable), case.claim.policy.currency));
                    return Ok(entry);
                }
                Err(faults) => document.locate(faults),
            },
            Err(faults) => faults,
        };
        let lines: Vec<String> = faults.iter().take(20).map(in_one_line).collect();
        Ok(Entry { error: lines.join("\n"), file: String::new(), ..entry })
    }

    /// Writes the letter unless it is there already, and returns the warnings about it.
    fn letter(&self, case: &Case<'_>, entry: &Entry, journal: &Journal) -> Outcome<Result<Vec<String>, Vec<Fault>>> {
        let Some(format) = self.format else { return Ok(Ok(Vec::new())) };
        let told = |warnings: &[_]| {
            warnings.iter().map(|warning| warning_text(case, warning, self.options.language)).collect::<Vec<_>>()
        };
        let inputs = self.options.fingerprint(case);
        if journal.is_current(&entry.file, &inputs) {
            let warnings = self.options.check(case).ok().filter(|_| format != Format::Xlsx);
            return Ok(Ok(told(&warnings.unwrap_or_default())));
        }
        let written = match format.write(case, &self.options) {
            Ok(written) => written,
            Err(faults) => return Ok(Err(faults)),
        };
        let mut remarks = told(&written.warnings);
        if let Some(kept) = journal.write(&entry.file, &entry.claim, &inputs, &written.bytes)? {
            remarks.push(format!("{} had been changed or was not ours, and is kept as {kept}.", entry.file));
        }
        Ok(Ok(remarks))
    }
}
