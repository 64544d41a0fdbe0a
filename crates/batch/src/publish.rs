//! The end of a batch, when each file in the folder is kept, replaced or set aside. Whatever is left there may be posted.

use std::{
    collections::{HashMap, HashSet},
    fs::{self, File},
    io,
    path::PathBuf,
};

use klauzula_files::{Inputs, Staged, Swap, has_extension, unwritable};
use klauzula_i18n::Locale;
use klauzula_letter::Format;
use klauzula_values::Message;

use crate::{
    Batch, Outcome, Progress, Summary, Tell,
    journal::{Journal, JournalLine, digest},
    register::{self, Register},
    waiting::Waiting,
};

pub(crate) enum LetterFile {
    /// The file of this name is what this run would write.
    Current(String),
    New(JournalLine),
}

/// The folder as it is to be.
pub(crate) struct Folder<'a> {
    batch: &'a Batch<'a>,
    journal: &'a Journal,
    waiting: &'a Waiting,
    inputs: Inputs,
    /// The names of this run's letters, new or current.
    names: HashSet<String>,
    new: Vec<JournalLine>,
    settlements: HashSet<String>,
}

/// A file that gets another name.
struct Kept {
    name: String,
    path: PathBuf,
    claim: String,
    /// Why, in the handler's words.
    remark: String,
}

impl<'a> Folder<'a> {
    pub(crate) fn new(batch: &'a Batch<'a>, journal: &'a Journal, waiting: &'a Waiting, inputs: Inputs) -> Self {
        let (names, settlements) = (HashSet::new(), HashSet::new());
        Self { batch, journal, waiting, inputs, names, new: Vec::new(), settlements }
    }

    pub(crate) fn add(&mut self, files_read: &[PathBuf], letter: Option<LetterFile>, settlement: Option<String>) {
        self.inputs.add(files_read);
        self.settlements.extend(settlement);
        match letter {
            Some(LetterFile::Current(name)) => _ = self.names.insert(name),
            Some(LetterFile::New(written)) => {
                self.names.insert(written.name.clone());
                self.new.push(written);
            }
            None => {}
        }
    }

    /// Changes the letters and both registers together, or nothing.
    pub(crate) fn publish(self, register: Register, tell: Tell<'_>) -> Outcome<Summary> {
        let folder = &self.batch.folder;
        let (in_the_way, stale) = (self.in_the_way(), self.stale_letters());
        let mut remarks: HashMap<&str, Vec<&str>> = HashMap::new();
        for kept in in_the_way.iter().chain(&stale).filter(|kept| !kept.claim.is_empty()) {
            remarks.entry(&kept.claim).or_default().push(&kept.remark);
        }
        let (drafts, summary) = register.write(&remarks, self.batch.language, &self.inputs)?;

        // The registers come first, so that a folder which is half changed has none.
        let kept: HashMap<&str, _> = in_the_way.iter().map(|kept| (kept.name.as_str(), kept.path.as_path())).collect();
        let (mut swap, mut registers) = (Swap::default(), Vec::new());
        for (name, draft) in register::NAMES.into_iter().zip(drafts) {
            let content = fs::read(draft.content()).map_err(|error| unwritable(&folder.join(name), error))?;
            registers.push(JournalLine { name: name.into(), content: digest(&content), ..JournalLine::default() });
            swap.replace(draft, kept.get(name).copied())?;
        }
        for letter in &stale {
            swap.set_aside(&folder.join(&letter.name), &letter.path, &self.inputs)?;
        }
        for letter in &self.new {
            // Without waiting for the disk: after a power cut the digest shows what must be made again.
            let copy = |file: &mut File| io::copy(&mut File::open(self.waiting.path(letter))?, file).map(drop);
            let draft = Staged::new(&folder.join(&letter.name), &self.inputs, copy)?;
            swap.replace(draft, kept.get(letter.name.as_str()).copied())?;
        }
        self.journal.add(self.new.iter().chain(&registers))?;
        swap.apply()?;
        self.waiting.clear();
        for kept in in_the_way.iter().chain(&stale) {
            tell(Progress::Warning(&kept.remark));
        }
        Ok(summary)
    }

    /// The files in the place of new ones, unless they are as a batch wrote them for the same claim.
    fn in_the_way(&self) -> Vec<Kept> {
        let registers = register::NAMES.map(|name| JournalLine { name: name.into(), ..JournalLine::default() });
        let mut kept = Vec::new();
        for new in registers.iter().chain(&self.new) {
            let path = self.batch.folder.join(&new.name);
            let why = match self.journal.find(&new.name) {
                Some(earlier) if earlier.identity == new.identity || earlier.content == new.content => continue,
                Some(_) => "batch-kept-other",
                None if !path.exists() || fs::read(&path).is_ok_and(|bytes| digest(&bytes) == new.content) => continue,
                None => "batch-kept-foreign",
            };
            kept.push(self.keep(new, why));
        }
        kept
    }

    /// Earlier letters that this run did not write. One stays only if its figures hold and no other letter repeats it.
    fn stale_letters(&self) -> Vec<Kept> {
        let writes_letters = self.batch.format.is_some_and(|format| format != Format::Xlsx);
        let mut stale = Vec::new();
        for letter in self.journal.letters().filter(|letter| !self.names.contains(&letter.name)) {
            let is_working = has_extension(letter.name.as_ref(), &[Format::Xlsx.extension()]);
            let is_repeated = if is_working { self.batch.format == Some(Format::Xlsx) } else { writes_letters };
            let as_found = self.journal.find(&letter.name).unwrap_or(letter);
            if is_repeated || !self.settlements.contains(&as_found.settlement) {
                stale.push(self.keep(letter, "batch-kept-stale"));
            }
        }
        stale
    }

    fn keep(&self, file: &JournalLine, why: &'static str) -> Kept {
        let mut number = 1;
        let (name, path) = loop {
            let name = format!("{}.kept{number}", file.name);
            let path = self.batch.folder.join(&name);
            if path.symlink_metadata().is_err() {
                break (name, path);
            }
            number += 1;
        };
        let remark =
            Locale::new(self.batch.language).text(&Message::new(why).with("file", &file.name).with("kept", name));
        Kept { name: file.name.clone(), path, claim: file.claim.clone(), remark }
    }
}
