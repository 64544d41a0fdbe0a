//! The way of each claim through a batch.
//!
//! A chunk is settled in parallel, given its file names in order, written in parallel and entered in the register in
//! order.

use std::{
    fs, mem,
    path::{Path, PathBuf},
};

use klauzula_calculator::{Case, Warning};
use klauzula_claim::{Document, Fault};
use klauzula_files::unwritable;
use klauzula_i18n::Locale;
use klauzula_letter::Format;
use klauzula_values::Message;
use rayon::prelude::*;

use crate::{
    Batch, Outcome, Progress, Stop, Summary, Tell,
    input::{Input, Source},
    journal::{self, Journal, JournalLine},
    names::Names,
    publish::{Folder, LetterFile},
    register::{self, Entry, Register},
    waiting::Waiting,
};

const CHUNK_CLAIMS: usize = 64;
const CHUNK_BYTES: usize = 4 << 20;
const FAULTS_A_CLAIM: usize = 20;
const MOST_THREADS: u16 = 256;

struct Run<'a> {
    worker: Worker<'a>,
    names: Names,
    register: Register,
    folder: Folder<'a>,
}

/// What the threads share.
#[derive(Clone, Copy)]
struct Worker<'a> {
    batch: &'a Batch<'a>,
    journal: &'a Journal,
    waiting: &'a Waiting,
    tell: Tell<'a>,
}

/// A claim that is settled or refused, and waits for its letter.
struct Job<'a> {
    entry: Entry,
    /// The file that holds it.
    origin: PathBuf,
    files_read: Vec<PathBuf>,
    settled: Result<(Document, Case<'a>), Vec<Fault>>,
}

struct Done {
    entry: Entry,
    files_read: Vec<PathBuf>,
    letter: Option<LetterFile>,
    /// The digest of its settlement, if an earlier letter could match it.
    settlement: Option<String>,
}

impl Batch<'_> {
    /// Settles a folder of claims, JSON Lines or a sheet. A claim that is refused stops nothing else.
    ///
    /// # Errors
    /// If the input as a whole cannot be read, or the folder cannot be written. Its letters are then as they were.
    pub fn run(&self, input: &Path, tell: impl Fn(Progress<'_>) + Sync) -> Result<Summary, Vec<Fault>> {
        let threads = self.jobs.map_or(0, |jobs| jobs.get().min(MOST_THREADS).into());
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        let pool = pool.map_err(|error| vec![Message::new("fault-threads").with("cause", error.to_string()).into()])?;
        pool.install(|| run(self, input, &tell)).map_err(|Stop(faults)| faults)
    }
}

fn run(batch: &Batch<'_>, path: &Path, tell: Tell<'_>) -> Outcome<Summary> {
    let inputs = batch.inputs.with(batch.options.letterhead.files_read()).with([path]);
    let input = Input::open(path, batch.options.letterhead.files_read().first().map(PathBuf::as_path))?;
    for name in register::NAMES {
        inputs.spare(&batch.folder.join(name))?;
    }
    fs::create_dir_all(&batch.folder).map_err(|error| unwritable(&batch.folder, error))?;
    let journal = Journal::open(&batch.folder)?;
    let waiting = Waiting::open(&batch.folder)?;
    let mut run = Run {
        worker: Worker { batch, journal: &journal, waiting: &waiting, tell },
        names: Names::new(journal.letters()),
        register: Register::new(&batch.folder)?,
        folder: Folder::new(batch, &journal, &waiting, inputs),
    };

    tell(Progress::Started(input.count()));
    let (mut chunk, mut bytes) = (Vec::new(), 0);
    input.for_each(&mut |source| {
        bytes += source.size();
        chunk.push(source);
        if chunk.len() >= CHUNK_CLAIMS * rayon::current_num_threads() || bytes >= CHUNK_BYTES {
            bytes = 0;
            run.settle_chunk(mem::take(&mut chunk))?;
        }
        Ok(())
    })?;
    run.settle_chunk(chunk)?;
    if run.register.is_empty() {
        return Err(Message::new("fault-no-claims").into());
    }
    run.folder.publish(run.register, tell)
}

impl<'a> Run<'a> {
    fn settle_chunk(&mut self, chunk: Vec<Source>) -> Outcome {
        let worker = self.worker;
        let settled = chunk.into_par_iter().map(|source| worker.settle(source));
        let done: Outcome<Vec<Done>> = match worker.batch.format {
            // With no names to wait for, each claim is freed at once; the allocator is much faster so.
            None => settled.map(|job| worker.finish(job)).collect(),
            Some(format) => {
                let mut jobs: Vec<Job<'a>> = settled.collect();
                for job in jobs.iter_mut().filter(|job| job.settled.is_ok()) {
                    job.entry.file = self.names.assign(&job.entry.claim, format.extension());
                }
                jobs.into_par_iter().map(|job| worker.finish(job)).collect()
            }
        };
        for Done { entry, files_read, letter, settlement } in done? {
            self.folder.add(&files_read, letter, settlement);
            self.enter(&entry)?;
        }
        Ok(())
    }

    fn enter(&mut self, entry: &Entry) -> Outcome {
        let (locale, tell) = (Locale::new(self.worker.batch.language), self.worker.tell);
        let named = |line: &str| match entry.claim.as_str() {
            "" => line.to_owned(),
            number => locale.text(&Message::new("batch-claim").with("number", number).with("text", line)),
        };
        entry.errors.iter().flat_map(|error| error.lines()).for_each(|line| tell(Progress::Refused(&named(line))));
        entry.doubts.iter().flat_map(|doubt| doubt.lines()).for_each(|line| tell(Progress::Doubt(&named(line))));
        if self.register.add(entry)? {
            let message = Message::new("batch-again").with("place", &entry.source).with("number", &entry.claim);
            tell(Progress::Warning(&locale.text(&message)));
        }
        Ok(())
    }
}

impl<'a> Worker<'a> {
    fn settle(self, source: Source) -> Job<'a> {
        let mut entry = Entry { source: source.place(), ..Entry::default() };
        let (origin, mut files_read) = (source.file().to_owned(), Vec::new());
        let settled = source.document().and_then(|mut document| {
            entry.claim = document.claim_number().unwrap_or_default();
            self.batch.options.letterhead.lend_readings(&mut document);
            let case = self.batch.library.settle(&mut document);
            files_read = document.files_read().to_vec();
            Ok((document, case?))
        });
        Job { entry, origin, files_read, settled }
    }

    /// A fault in the claim goes into its entry. Only a failure of the disk stops the batch.
    fn finish(self, Job { entry, origin, files_read, settled }: Job<'a>) -> Outcome<Done> {
        let mut done = Done { entry, files_read, letter: None, settlement: None };
        let faults = match settled {
            Ok((_, case)) if self.batch.strict && case.settlement.warnings.iter().any(Warning::is_doubt) => {
                self.list_warnings(&case, &[], &mut done.entry);
                done.entry.file.clear();
                Vec::new()
            }
            Ok((document, case)) => match self.letter(&case, &origin, &mut done)? {
                Ok(about_letter) => {
                    self.describe(&case, &about_letter, &mut done);
                    Vec::new()
                }
                Err(faults) => document.locate(faults),
            },
            Err(faults) => faults,
        };
        if !faults.is_empty() {
            let lines = faults.iter().take(FAULTS_A_CLAIM).map(|fault| fault.in_one_line(self.batch.language));
            done.entry.errors = lines.collect();
            done.entry.file.clear();
        }
        (self.tell)(Progress::Advanced);
        Ok(done)
    }

    fn list_warnings(self, case: &Case<'_>, about_letter: &[Warning], entry: &mut Entry) {
        for warning in case.settlement.warnings.iter().chain(about_letter) {
            let lines = if warning.is_doubt() { &mut entry.doubts } else { &mut entry.warnings };
            lines.push(case.warning_text(warning, self.batch.language));
        }
    }

    fn describe(self, case: &Case<'_>, about_letter: &[Warning], done: &mut Done) {
        let settlement = &case.settlement;
        self.list_warnings(case, about_letter, &mut done.entry);
        done.entry.outcome =
            Some((settlement.decision, settlement.amount(settlement.payable), case.claim.policy.currency));
        if self.journal.has_letters() {
            done.settlement = Some(journal::settlement_of(case));
        }
    }

    /// Makes the letter unless it is there already, and returns the warnings about it.
    fn letter(self, case: &Case<'_>, origin: &Path, done: &mut Done) -> Outcome<Result<Vec<Warning>, Vec<Fault>>> {
        let Batch { format: Some(format), options, .. } = self.batch else { return Ok(Ok(Vec::new())) };
        let name = done.entry.file.clone();
        let mut written = JournalLine::for_letter(&name, case, origin, options);
        let known_warnings = || if *format == Format::Xlsx { Ok(Vec::new()) } else { options.check(case) };
        if self.journal.find(&name).is_some_and(|earlier| earlier.inputs == written.inputs) {
            done.letter = Some(LetterFile::Current(name));
            return Ok(known_warnings());
        }
        let warnings = if let Some(content) = self.waiting.left_over(&written) {
            written.content = content;
            known_warnings()
        } else {
            let letter = match format.write(case, options) {
                Ok(letter) => letter,
                Err(faults) => return Ok(Err(faults)),
            };
            written.content = journal::digest(&letter.bytes);
            self.waiting.put(&written, &letter.bytes)?;
            Ok(letter.warnings)
        };
        done.letter = Some(LetterFile::New(written));
        Ok(warnings)
    }
}
