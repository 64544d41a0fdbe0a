//! Which letters in the folder are ours, and which are still up to date?
//!
//! The journal gains a line for each letter written. A line that is torn or lost only means that its letter is made again.

use std::{
    collections::HashMap,
    fs::{self, File},
    io::{self, BufRead, BufReader, Write},
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, Ordering},
};

use sha2::{Digest, Sha256};

use crate::{
    failure::{Failure, Outcome},
    output::{self, unwritable},
};

const NAME: &str = ".klauzula-batch";
const FORMAT: &str = "1";

pub(super) struct Journal {
    folder: PathBuf,
    file: File,
    earlier: HashMap<String, Written>,
}

struct Written {
    claim: String,
    inputs: String,
    content: String,
    is_used: AtomicBool,
}

fn digest(bytes: &[u8]) -> String {
    Sha256::digest(bytes)[..16].iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Journal {
    /// Locks the folder against a second run, and clears away what a killed one left half written.
    pub(super) fn open(folder: &Path) -> Outcome<Self> {
        let path = folder.join(NAME);
        let failed = |error: io::Error| unwritable(&path, &error);
        if path.is_symlink() {
            return Err(Failure::refused(
                format!("{} is a link", path.display()),
                "Remove it, or choose another folder.",
            ));
        }
        let mut file = File::options().read(true).append(true).create(true).open(&path).map_err(failed)?;
        if let Err(fs::TryLockError::WouldBlock) = file.try_lock() {
            return Err(Failure::refused(
                format!("another batch is writing to {}", folder.display()),
                "Wait until it ends.",
            ));
        }
        output::remove_partial_files(folder);
        let (mut earlier, mut is_torn) = (HashMap::new(), false);
        for line in BufReader::new(&file).split(b'\n') {
            let line = line.map_err(failed)?;
            let line = String::from_utf8_lossy(&line);
            is_torn = true;
            if let [FORMAT, name, claim, inputs, content] = line.split('\t').collect::<Vec<_>>()[..] {
                let written = Written {
                    claim: claim.into(),
                    inputs: inputs.into(),
                    content: content.into(),
                    is_used: false.into(),
                };
                earlier.insert(name.to_owned(), written);
                is_torn = content.len() < 32;
            }
        }
        if is_torn {
            file.write_all(b"\n").map_err(failed)?;
        }
        Ok(Self { folder: folder.to_owned(), file, earlier })
    }

    /// Each letter that is still there, with its claim's number.
    pub(super) fn owners(&self) -> impl Iterator<Item = (String, String)> {
        let present = self.earlier.iter().filter(|(name, _)| self.folder.join(name).exists());
        present.map(|(name, written)| (name.clone(), written.claim.clone()))
    }

    fn content(&self, name: &str) -> Option<String> {
        fs::read(self.folder.join(name)).ok().map(|bytes| digest(&bytes))
    }

    /// Whether the file is just what these inputs gave before.
    pub(super) fn is_current(&self, name: &str, inputs: &[u8]) -> bool {
        self.earlier.get(name).is_some_and(|written| {
            written.is_used.store(true, Ordering::Relaxed);
            written.inputs == digest(inputs) && self.content(name).as_ref() == Some(&written.content)
        })
    }

    /// Writes a letter whole. A file in its way that we did not write so is kept under the name that is returned.
    pub(super) fn write(&self, name: &str, claim: &str, inputs: &[u8], bytes: &[u8]) -> Outcome<Option<String>> {
        let (path, content) = (self.folder.join(name), digest(bytes));
        let is_ours =
            |found: String| found == content || self.earlier.get(name).is_some_and(|written| written.content == found);
        let mut kept = None;
        if path.symlink_metadata().is_ok() && !self.content(name).is_some_and(is_ours) {
            kept = (1..)
                .map(|number| format!("{name}.kept{number}"))
                .find(|other| self.folder.join(other).symlink_metadata().is_err());
            kept.iter()
                .try_for_each(|other| fs::rename(&path, self.folder.join(other)))
                .map_err(|error| unwritable(&path, &error))?;
        }
        // Without waiting for the disk: after a power cut the digest shows what must be made again.
        output::replace(&path, |file| file.write_all(bytes))?;
        let line = format!("{FORMAT}\t{name}\t{claim}\t{}\t{content}\n", digest(inputs));
        (&self.file).write_all(line.as_bytes()).map_err(|error| unwritable(&self.folder.join(NAME), &error))?;
        Ok(kept)
    }

    /// Letters of earlier runs that this one did not come to.
    pub(super) fn unused(&self, is_of_interest: impl Fn(&str) -> bool) -> Vec<&str> {
        let unused = self
            .earlier
            .iter()
            .filter(|(name, written)| is_of_interest(name) && !written.is_used.load(Ordering::Relaxed));
        let mut names: Vec<&str> =
            unused.map(|(name, _)| name.as_str()).filter(|name| self.folder.join(name).exists()).collect();
        names.sort_unstable();
        names
    }
}
