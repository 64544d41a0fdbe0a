//! The journal: a hidden file that says which files in the folder a batch wrote, and from what. It is a stored format.
//!
//! The journal gains a line for each file before that file is put in its place. A file that no line describes is
//! someone else's, and is never written over.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    io::{Read, Write},
    path::{Path, PathBuf},
};

use klauzula_calculator::Case;
use klauzula_files::{remove_abandoned, unwritable};
use klauzula_letter::Options;
use klauzula_values::Message;
use sha2::{Digest, Sha256};

use crate::{Outcome, register};

const NAME: &str = ".klauzula-batch";

pub(crate) struct Journal {
    folder: PathBuf,
    file: File,
    /// By name, the oldest first.
    earlier: BTreeMap<String, Vec<JournalLine>>,
}

/// All but the first two fields are digests; a register has only its name and its content.
#[derive(Default)]
pub(crate) struct JournalLine {
    pub(crate) name: String,
    pub(crate) claim: String,
    /// All that the letter depends on.
    pub(crate) inputs: String,
    pub(crate) content: String,
    /// What tells a claim from another with the same number, and stays when its figures are corrected.
    pub(crate) identity: String,
    /// All that the figures depend on.
    pub(crate) settlement: String,
}

pub(crate) fn digest(bytes: &[u8]) -> String {
    Sha256::digest(bytes)[..16].iter().map(|byte| format!("{byte:02x}")).collect()
}

pub(crate) fn settlement_of(case: &Case<'_>) -> String {
    digest(&Options::default().fingerprint(case))
}

impl JournalLine {
    /// All but the content. `origin` is the file that holds the claim.
    pub(crate) fn for_letter(name: &str, case: &Case<'_>, origin: &Path, options: &Options) -> Self {
        let (claim, origin) = (&case.claim, origin.canonicalize().ok());
        let insured = claim.insured.as_ref().map(|insured| &insured.name);
        let identity =
            (origin, &claim.wording, &claim.policy.number, claim.event.loss_date, &claim.event.peril, insured);
        let [inputs, settlement] = Options::fingerprints([options, &Options::default()], case);
        Self {
            name: name.into(),
            claim: claim.event.number.clone(),
            inputs: digest(&inputs),
            content: String::new(),
            identity: digest(format!("{identity:?}").as_bytes()),
            settlement: digest(&settlement),
        }
    }

    fn parse(line: &str) -> Option<Self> {
        let fields = match line.split('\t').collect::<Vec<_>>()[..] {
            ["1", name, claim, inputs, content] => [name, claim, inputs, content, "", ""],
            ["2", name, claim, inputs, content, identity, settlement] => {
                [name, claim, inputs, content, identity, settlement]
            }
            _ => return None,
        };
        let [name, claim, inputs, content, identity, settlement] = fields.map(str::to_owned);
        // Anyone may have edited the journal, and a name in it must not lead out of the folder.
        let is_plain = Path::new(&name).file_name().is_some_and(|last| *last == *name) && !name.starts_with('.');
        is_plain.then_some(Self { name, claim, inputs, content, identity, settlement })
    }
}

impl Journal {
    /// Locks the folder against a second run, and clears away what a killed one left half written.
    pub(crate) fn open(folder: &Path) -> Outcome<Self> {
        let path = folder.join(NAME);
        let failed = |error| unwritable(&path, error);
        if path.is_symlink() {
            return Err(Message::new("fault-batch-link").with("file", path.display().to_string()).into());
        }
        let mut file = File::options().read(true).append(true).create(true).open(&path).map_err(failed)?;
        if let Err(fs::TryLockError::WouldBlock) = file.try_lock() {
            return Err(Message::new("fault-batch-running").with("file", folder.display().to_string()).into());
        }
        remove_abandoned(folder);
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).map_err(failed)?;
        if !bytes.is_empty() && !bytes.ends_with(b"\n") {
            file.write_all(b"\n").map_err(failed)?;
        }
        let mut earlier: BTreeMap<String, Vec<JournalLine>> = BTreeMap::new();
        for written in String::from_utf8_lossy(&bytes).lines().filter_map(JournalLine::parse) {
            earlier.entry(written.name.clone()).or_default().push(written);
        }
        Ok(Self { folder: folder.to_owned(), file, earlier })
    }

    /// The last line of each letter that is still there, edited or not.
    pub(crate) fn letters(&self) -> impl Iterator<Item = &JournalLine> {
        let last = self.earlier.values().filter_map(|lines| lines.last());
        last.filter(|line| !register::NAMES.contains(&line.name.as_str()) && self.folder.join(&line.name).is_file())
    }

    pub(crate) fn has_letters(&self) -> bool {
        self.earlier.keys().any(|name| !register::NAMES.contains(&name.as_str()))
    }

    /// The line for the file of this name, if the file is just as a batch wrote it.
    pub(crate) fn find(&self, name: &str) -> Option<&JournalLine> {
        let lines = self.earlier.get(name)?;
        let content = digest(&fs::read(self.folder.join(name)).ok()?);
        lines.iter().rfind(|line| line.content == content)
    }

    pub(crate) fn add<'a>(&self, files: impl Iterator<Item = &'a JournalLine>) -> Outcome {
        let mut lines = String::new();
        for JournalLine { name, claim, inputs, content, identity, settlement } in files {
            lines += &format!("2\t{name}\t{claim}\t{inputs}\t{content}\t{identity}\t{settlement}\n");
        }
        Ok((&self.file).write_all(lines.as_bytes()).map_err(|error| unwritable(&self.folder.join(NAME), error))?)
    }
}
