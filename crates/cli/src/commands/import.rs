//! `klauzula import`

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::{Path, PathBuf},
};

use klauzula_claim::{Fault, decode_text};
use klauzula_import::{Error, Options, Source, import};
use klauzula_values::Language;
use klauzula_wording::{ClauseKind, PackFiles};

use crate::{
    failure::{Failure, Outcome},
    output, packs,
};

/// A DOCX may carry pictures.
const DOCX_BYTES: usize = 64 << 20;
/// A hundred times the longest of the built-in wordings.
const TEXT_BYTES: usize = 4 << 20;
/// How files begin that hold a wording in a form that is not read.
const OTHER_FORMATS: [(&[u8], &str); 3] =
    [(b"%PDF", "a PDF"), (b"{\\rtf", "an RTF file"), (b"\xd0\xcf\x11\xe0", "an old or password-protected Office file")];
const SAVE_AS: &str = "Save the wording as DOCX or as plain text.";

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The wording, as text, Markdown or DOCX
    file: PathBuf,
    /// The wording's language: sk, cs, sl or en
    #[arg(long)]
    lang: Language,
    /// The new pack's folder, whose name is its id
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Whose law governs it [default: the language's country]
    #[arg(long, value_parser = ["sk", "cz", "si"])]
    country: Option<String>,
    /// The wording's full name [default: its printed title]
    #[arg(long)]
    title: Option<String>,
}

impl Args {
    pub(super) fn run(self) -> Outcome {
        let id = self.new_id()?;
        let mut options = Options::new(&id, self.lang, self.country()?);
        options.title.clone_from(&self.title);
        let bytes = self.read()?;
        let source = self.source(&bytes)?;
        let imported = import(&source, &options).map_err(|error| self.refusal(&error))?;
        let received = (!Source::is_docx(&bytes)).then_some(bytes.as_slice());
        write(&self.output, &imported.files, received).map_err(|error| output::unwritable(&self.output, &error))?;

        let guesses: String = imported.guesses.iter().map(|guess| format!("{guess}\n")).collect();
        let clauses = imported.wording.clauses();
        output::print(&format!(
            "{guesses}Imported {id}. Articles: {}, clauses: {}, errata: {}, guesses in review.txt: {}.\n",
            clauses.clone().filter(|clause| clause.kind() == ClauseKind::Article).count(),
            clauses.len(),
            imported.wording.errata().len(),
            imported.guesses.len(),
        ))
    }

    /// The folder's name, if a pack may be made there.
    fn new_id(&self) -> Outcome<String> {
        let id = self.output.file_name().unwrap_or(self.output.as_os_str()).to_string_lossy();
        packs::check_id(&id)?;
        if PackFiles::built_in().iter().any(|pack| pack.id().to_lowercase() == id.to_lowercase()) {
            return Err(Failure::refused(
                format!("{id} is the id of a built-in pack"),
                "Give the folder another name.",
            ));
        }
        let is_empty = || fs::read_dir(&self.output).is_ok_and(|mut entries| entries.next().is_none());
        if self.output.symlink_metadata().is_ok_and(|found| !found.is_dir() || !is_empty()) {
            let hint = "Name a new or empty folder: a pack is never overwritten, and a revision is a new pack.";
            return Err(Failure::refused(format!("{} exists", self.output.display()), hint));
        }
        Ok(id.into_owned())
    }

    fn country(&self) -> Outcome<&str> {
        match (&self.country, self.lang) {
            (Some(country), _) => Ok(country),
            (None, Language::Sk) => Ok("sk"),
            (None, Language::Cs) => Ok("cz"),
            (None, Language::Sl) => Ok("si"),
            (None, _) => Err(Failure::refused(
                "the language does not tell whose law governs the wording",
                "Add --country sk, cz or si.",
            )),
        }
    }

    fn read(&self) -> Outcome<Vec<u8>> {
        let mut bytes = Vec::new();
        let read = File::open(&self.file).and_then(|file| file.take(DOCX_BYTES as u64 + 1).read_to_end(&mut bytes));
        read.map_err(|error| packs::unreadable(&self.file, &error))?;
        Ok(bytes)
    }

    fn source(&self, bytes: &[u8]) -> Outcome<Source> {
        let name = self.file.display().to_string();
        if let Some((_, format)) = OTHER_FORMATS.iter().find(|(start, _)| bytes.starts_with(start)) {
            return Err(Failure::refused(format!("cannot import {name}: it is {format}"), SAVE_AS));
        }
        let most = if Source::is_docx(bytes) { DOCX_BYTES } else { TEXT_BYTES };
        if bytes.len() > most {
            let cause = format!("cannot import {name}: it is larger than {} MB", most >> 20);
            return Err(Failure::refused(cause, "Check that it holds one wording and nothing else."));
        }
        if Source::is_docx(bytes) {
            return Source::docx(bytes).map_err(|error| self.refusal(&error));
        }
        Ok(Source::text(&decode_text(bytes).map_err(|message| vec![Fault::in_file(&name, None, message)])?))
    }

    fn refusal(&self, error: &Error) -> Failure {
        let hint = match error {
            Error::Docx(_) => SAVE_AS,
            Error::NoClauses => "Start each article with a line such as `Článok 1`, `1. člen` or `§ 1`.",
            _ => "Put each heading and each clause there on a line of its own, or write the pack by hand.",
        };
        Failure::refused(format!("cannot import {}: {error}", self.file.display()), hint)
    }
}

/// Fills a hidden folder beside the pack's and renames it, which fails if anything has come to be there since.
fn write(folder: &Path, files: &PackFiles, received: Option<&[u8]>) -> io::Result<()> {
    let parent = folder.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(parent)?;
    let hidden = tempfile::Builder::new().prefix(".klauzula-").tempdir_in(parent)?;
    let draft = hidden.path().join("pack");
    fs::create_dir(&draft)?;
    for name in files.names() {
        let mut file = File::create(draft.join(name))?;
        file.write_all(
            received.filter(|_| name == "source.txt").unwrap_or(files.get(name).unwrap_or_default().as_bytes()),
        )?;
        file.sync_all()?;
    }
    // Not every system renames onto an empty folder.
    if folder.is_dir() {
        fs::remove_dir(folder)?;
    }
    fs::rename(draft, folder)
}
