//! Several files that change together, or not at all.

use std::{
    collections::HashSet,
    fs,
    path::{Path, PathBuf},
};

use crate::{
    inputs::Inputs,
    refusal::{Refusal, irreplaceable, unwritable},
    staged::{Staged, copy, folder_of, spare_desk, sync_folder},
};

/// Files that make way, and new ones that take their places.
///
/// All old files leave before any new one comes, so the two never stand side by side. They leave in the order given
/// and come in the reverse order: the file that is given first is there only while all the others are.
#[derive(Debug, Default)]
pub struct Swap {
    leaving: Vec<Move>,
    coming: Vec<Staged>,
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
    /// If it is among the `inputs`, or is a desk.
    pub fn set_aside(&mut self, path: &Path, kept: &Path, inputs: &Inputs) -> Result<(), Refusal> {
        inputs.spare(path)?;
        spare_desk(path)?;
        self.leaving.push(Move { named: path.into(), from: path.into(), to: kept.into() });
        Ok(())
    }

    /// Puts a new file in its place. The file that is there gets the name `kept`, or else is removed.
    ///
    /// # Errors
    /// If that file lies behind a link, and cannot be copied.
    pub fn replace(&mut self, new: Staged, mut kept: Option<&Path>) -> Result<(), Refusal> {
        // A link may lead to another disk, which no renaming reaches.
        if let Some(kept) = kept.take_if(|_| new.target != new.path) {
            copy(&new.target, kept)?;
        }
        if new.target.exists() {
            let to = kept.map_or_else(|| new.name_for_earlier(), Path::to_owned);
            if kept.is_none() {
                self.discarded.push(to.clone());
            }
            self.leaving.push(Move { named: new.path.clone(), from: new.target.clone(), to });
        }
        self.coming.push(new);
        Ok(())
    }

    /// Makes every change, or none.
    ///
    /// # Errors
    /// If a file will not move. Those that have moved are put back.
    pub fn apply(self) -> Result<(), Refusal> {
        let mut moves = self.leaving;
        for new in self.coming.iter().rev() {
            moves.push(Move { named: new.path.clone(), from: new.hidden.to_path_buf(), to: new.target.clone() });
        }
        for (count, next) in moves.iter().enumerate() {
            if let Err(error) = fs::rename(&next.from, &next.to) {
                for done in moves[..count].iter().rev() {
                    let _ = fs::rename(&done.to, &done.from);
                }
                return Err(irreplaceable(&next.named, error));
            }
        }
        // Once for each folder is enough: the old files are discarded only after it.
        for folder in moves.iter().map(|done| folder_of(&done.to)).collect::<HashSet<_>>() {
            sync_folder(folder).map_err(|error| unwritable(folder, error))?;
        }
        for old in self.discarded {
            let _ = fs::remove_file(old);
        }
        Ok(())
    }
}
