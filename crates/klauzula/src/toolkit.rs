//! `Klauzula`, where every task of the library starts. It only joins the other crates, and does no work of its own.

use std::path::{Path, PathBuf};

use klauzula_calculator::{Checked, Library, Pack, pack_faults};
use klauzula_claim::{Claim, Document};
use klauzula_files::Inputs;
use klauzula_values::{Message, closest};
use klauzula_wording::{PackFiles, Wording};

#[cfg(feature = "letter")]
use crate::letter::Verification;
use crate::{Diff, Error, Open, Settled, packs};

/// The wordings that a program knows, and all that can be done with them. Threads may share one.
#[derive(Debug)]
pub struct Klauzula {
    library: Library,
    /// The files of the user's own packs.
    inputs: Inputs,
}

impl Default for Klauzula {
    fn default() -> Self {
        Self::new()
    }
}

impl Klauzula {
    /// With the built-in wordings.
    pub fn new() -> Self {
        Self { library: Library::built_in(), inputs: Inputs::default() }
    }

    /// With the built-in wordings and the packs in a folder, which may also be one pack's own.
    ///
    /// # Errors
    /// If the folder cannot be read, or two packs have one id. A pack's own faults come when it is first used.
    pub fn with_wordings(folder: impl AsRef<Path>) -> Result<Self, Error> {
        let (mut all, mut read) = (PackFiles::built_in(), Vec::new());
        for own in packs::in_folder(folder.as_ref(), &mut read)? {
            if let Some(other) = all.iter().find(|other| other.id().to_lowercase() == own.id().to_lowercase()) {
                return Err(Message::new("fault-pack-clash").with("pack", own.id()).with("other", other.id()).into());
            }
            all.push(own);
        }
        Ok(Self { library: Library::new(all), inputs: Inputs::default().with(read) })
    }

    /// The same for packs that were archived with a letter. One may be an earlier text of a built-in wording, and then
    /// takes its place.
    ///
    /// # Errors
    /// If the folder cannot be read.
    #[doc(hidden)]
    pub fn with_archived_wordings(folder: &Path) -> Result<Self, Error> {
        let (mut all, mut read) = (PackFiles::built_in(), Vec::new());
        let archived = packs::in_folder(folder, &mut read)?;
        all.retain(|built_in| archived.iter().all(|pack| pack.id() != built_in.id()));
        Ok(Self { library: Library::new(all.into_iter().chain(archived)), inputs: Inputs::default().with(read) })
    }

    /// The wordings' ids.
    pub fn ids(&self) -> Vec<&str> {
        self.library.ids()
    }

    /// The wording of this id, with its rules.
    ///
    /// # Errors
    /// If there is none, or it is faulty.
    pub fn pack(&self, id: &str) -> Result<&Pack, Error> {
        let Some(found) = self.library.get(id) else {
            let unknown = match closest(id, self.ids()) {
                Some(near) => Message::new("fault-misspelt-choice").with("near", near),
                None => Message::new("fault-unknown-wording").with("choices", self.ids().join(", ")),
            };
            return Err(unknown.with("value", id).into());
        };
        Ok(found.map_err(|errors| pack_faults("", id, errors))?)
    }

    /// Every wording, with its rules.
    ///
    /// # Errors
    /// If one is faulty.
    pub fn packs(&self) -> Result<Vec<&Pack>, Error> {
        self.ids().into_iter().map(|id| self.pack(id)).collect()
    }

    /// The wordings that load, and what is wrong with each of the others.
    pub fn sound_packs(&self) -> (Vec<&Pack>, Vec<Error>) {
        let (mut sound, mut faulty) = (Vec::new(), Vec::new());
        for id in self.ids() {
            match self.pack(id) {
                Ok(pack) => sound.push(pack),
                Err(error) => faulty.push(error),
            }
        }
        (sound, faulty)
    }

    /// Settles a claim file, TOML or JSON, with the ledgers that it names.
    ///
    /// # Errors
    /// Every fault in them, each with its file and line.
    pub fn settle_file(&self, path: impl AsRef<Path>) -> Result<Settled<'_>, Error> {
        self.settle_document(Document::open(path.as_ref())?)
    }

    /// Settles a claim in TOML or JSON. It cannot name a file, so it is safe to take from anyone.
    ///
    /// # Errors
    /// Every fault in it, each with its line.
    pub fn settle_str(&self, claim: &str) -> Result<Settled<'_>, Error> {
        self.settle_document(Document::parse("claim", claim.as_bytes(), None)?)
    }

    /// Settles a typed claim, after the same checks as a file gets.
    ///
    /// # Errors
    /// Every fault in it, each with its key.
    pub fn settle(&self, claim: &Claim) -> Result<Settled<'_>, Error> {
        self.settle_document(Document::of(claim)?)
    }

    /// Opens a claim file that need not be finished, for its deadlines or a delay notice.
    ///
    /// # Errors
    /// Every fault in its wording, its dates, its parties and its `delay`.
    pub fn open_file(&self, path: impl AsRef<Path>) -> Result<Open<'_>, Error> {
        let document = Document::open(path.as_ref())?;
        Ok(Open { claim: self.library.open(&document)?, inputs: self.inputs.with(document.files_read()), document })
    }

    pub(crate) fn settle_document(&self, mut document: Document) -> Result<Settled<'_>, Error> {
        let case = self.library.settle(&mut document)?;
        Ok(Settled { case, inputs: self.inputs.with(document.files_read()), document })
    }

    /// Checks that a pack's text, rules, roles and worked claims agree. It is named by its id or its folder; a folder
    /// of packs gives a result for each.
    ///
    /// # Errors
    /// If there is no such pack. What is wrong inside one is in its result.
    pub fn check(&self, packs: impl AsRef<Path>) -> Result<Vec<Checked>, Error> {
        let (name, read) = (packs.as_ref(), &mut Vec::new());
        let packs = if name.is_dir() { packs::in_folder(name, read)? } else { vec![self.named(name, read)?] };
        if packs.is_empty() {
            return Err(Message::new("fault-no-packs").into());
        }
        Ok(packs.iter().map(|files| check(&self.linked(files, name))).collect())
    }

    /// Checks every pack that is known.
    pub fn check_all(&self) -> Vec<Checked> {
        self.library.files().map(|files| check(&self.library.linked(files))).collect()
    }

    /// Compares two packs, each named by its id or its folder. Of the new one only the text is read.
    ///
    /// # Errors
    /// If either is missing or faulty.
    pub fn diff(&self, old: impl AsRef<Path>, new: impl AsRef<Path>) -> Result<Diff, Error> {
        let mut read = Vec::new();
        let (old, new) =
            (self.linked(&self.named(old.as_ref(), &mut read)?, old.as_ref()), self.named(new.as_ref(), &mut read)?);
        let old = Pack::load(&old).map_err(|errors| pack_faults("", old.id(), &errors))?;
        let new = Wording::load_text(&new).map_err(|errors| pack_faults("", new.id(), &errors))?;
        Ok(Diff::between(&old, &new, read))
    }

    /// With the packs that it names: those in or beside the `folder` that it came from, or else the known ones.
    pub(crate) fn linked(&self, files: &PackFiles, folder: &Path) -> PackFiles {
        let around = if packs::is_pack(folder) { folder.join("..") } else { folder.to_owned() };
        files.linked(|id| {
            let near = around.join(id);
            let near = (packs::check_id(id).is_ok() && packs::is_pack(&near))
                .then(|| packs::open(&near, &mut Vec::new()).ok());
            near.flatten().or_else(|| self.library.files().find(|known| known.id() == id).cloned())
        })
    }

    fn named(&self, name: &Path, read: &mut Vec<PathBuf>) -> Result<PackFiles, Error> {
        if packs::is_pack(name) {
            return packs::open(name, read);
        }
        self.library.files().find(|files| name.as_os_str() == files.id()).cloned().ok_or_else(|| {
            let message = Message::new("fault-no-pack").with("value", name.display().to_string());
            message.with("choices", self.ids().join(", ")).into()
        })
    }

    /// Checks a record, or a PDF letter, against itself and against its pack, and tells in `language` what it finds.
    ///
    /// # Errors
    /// If the file holds no record; or if that is sound in itself, but its pack is not here or refuses its claim.
    #[cfg(feature = "letter")]
    pub fn verify(&self, path: impl AsRef<Path>, language: crate::Language) -> Result<Verification, Error> {
        Ok(klauzula_letter::verify_file(language, path.as_ref(), &self.library)?)
    }

    /// An index of every wording. Keep it: it takes far longer to build than to ask.
    ///
    /// # Errors
    /// If a pack is faulty.
    #[cfg(feature = "search")]
    pub fn index(&self) -> Result<crate::search::Index, Error> {
        let wordings: Vec<&Wording> = self.packs()?.into_iter().map(|pack| &pack.wording).collect();
        Ok(crate::search::Index::new(&wordings))
    }

    /// Writes the reference site. A file that an earlier run did not write is never touched.
    ///
    /// # Errors
    /// If a pack is faulty, a file is in the way, or the folder cannot be written.
    #[cfg(feature = "site")]
    pub fn write_site(&self, folder: impl AsRef<Path>) -> Result<(), Error> {
        Ok(klauzula_site::write(&klauzula_site::build(&self.packs()?)?, folder.as_ref())?)
    }

    /// A batch that will write its letters and its register into `folder`.
    #[cfg(feature = "batch")]
    pub fn batch(&self, folder: impl AsRef<Path>) -> crate::batch::Batch<'_> {
        crate::batch::Batch::new(&self.library, folder.as_ref(), self.inputs.clone())
    }

    #[doc(hidden)]
    pub fn inputs(&self) -> &Inputs {
        &self.inputs
    }

    #[doc(hidden)]
    pub fn into_library(self) -> Library {
        self.library
    }
}

/// The calculator's check, and that of the concepts' ids, which it cannot know.
#[cfg(feature = "search")]
fn check(files: &PackFiles) -> Checked {
    let mut checked = Checked::of(files);
    // Any other fault in the file has been reported.
    let links = Wording::load_text(files).and_then(|wording| wording.concepts(files)).unwrap_or_default();
    let known = klauzula_search::glossary().iter().map(klauzula_search::Concept::id);
    checked.faults.extend(links.iter().filter_map(|link| link.unknown_among(known.clone())));
    checked
}

#[cfg(not(feature = "search"))]
fn check(files: &PackFiles) -> Checked {
    Checked::of(files)
}
