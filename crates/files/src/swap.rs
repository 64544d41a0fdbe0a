//! How do several files change together?

use std::{
    fs::{self, File},
    io,
    path::{Path, PathBuf},
};

use crate::{
    Draft, Inputs,
    refusal::{Refusal, irreplaceable},
};

/// Files that make way, and drafts that take their places.
///
/// All old files leave before any new one comes, so the two never stand side by side. They leave in the order given
/// and come in the reverse order: the file that is given first is there only while all the others are.
#[derive(Debug, Default)]
pub struct Swap {
    leaving: Vec<Move>,
    drafts: Vec<Draft>,
    /// The hidden names of old files that are not kept.
    discarded: Vec<PathBuf>,
}

#[derive(Debug)]
struct Move {
    named: PathBuf,
    from: PathBuf,
    to: PathBuf,
}

impl Swap {
    /// Gives a file the name `kept`.
    ///
    /// # Errors
    /// If it is among the `inputs`.
    pub fn set_aside(&mut self, path: &Path, kept: &Path, inputs: &Inputs) -> Result<(), Refusal> {
        inputs.spare(path)?;
        self.leaving.push(Move { named: path.into(), from: path.into(), to: kept.into() });
        Ok(())
    }

    /// Puts a draft in its place. The file that is there gets the name `kept`, or else is removed.
    ///
    /// # Errors
    /// If that file lies behind a link, and cannot be copied.
    pub fn replace(&mut self, draft: Draft, mut kept: Option<&Path>) -> Result<(), Refusal> {
        // A link may lead to another disk, which no renaming reaches.
        if let Some(copy) = kept.take_if(|_| draft.target != draft.path) {
            let copied = Draft::new(copy, &Inputs::default(), |file| {
                let mut earlier = File::open(&draft.target)?;
                file.set_permissions(earlier.metadata()?.permissions())?;
                io::copy(&mut earlier, file).and_then(|_| file.sync_all())
            });
            copied?.publish()?;
        }
        if draft.target.exists() {
            let to = kept.map_or_else(|| draft.name_for_earlier(), Path::to_owned);
            if kept.is_none() {
                self.discarded.push(to.clone());
            }
            self.leaving.push(Move { named: draft.path.clone(), from: draft.target.clone(), to });
        }
        self.drafts.push(draft);
        Ok(())
    }

    /// Makes every change, or none.
    ///
    /// # Errors
    /// If a file will not move. Those that have moved are put back.
    pub fn apply(self) -> Result<(), Refusal> {
        let mut moves = self.leaving;
        for draft in self.drafts.iter().rev() {
            moves.push(Move { named: draft.path.clone(), from: draft.hidden.to_path_buf(), to: draft.target.clone() });
        }
        for (count, next) in moves.iter().enumerate() {
            if let Err(error) = fs::rename(&next.from, &next.to) {
                for done in moves[..count].iter().rev() {
                    let _ = fs::rename(&done.to, &done.from);
                }
                return Err(irreplaceable(&next.named, error));
            }
        }
        for old in self.discarded {
            let _ = fs::remove_file(old);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_file_that_will_not_move_leaves_all_as_they_were() {
        let folder = tempfile::tempdir().unwrap();
        let mut swap = Swap::default();
        for (name, kept) in [("a.csv", None), ("b.xlsx", Some(folder.path().join("no-such-folder/b")))] {
            let path = folder.path().join(name);
            fs::write(&path, "old").unwrap();
            let draft = Draft::new(&path, &Inputs::default(), |file| file.write_all(b"new")).unwrap();
            swap.replace(draft, kept.as_deref()).unwrap();
        }
        assert_eq!(klauzula_values::Message::from(swap.apply().unwrap_err()).id, "fault-cannot-replace");
        let left = fs::read_dir(folder.path()).unwrap().map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
        assert_eq!(left.collect::<Vec<_>>(), ["old", "old"]);
    }
}
