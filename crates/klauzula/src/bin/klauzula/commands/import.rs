//! `klauzula import`

use std::{
    fs::{self, File},
    io::Read,
    path::PathBuf,
};

use klauzula_claim::{Fault, decode_text};
use klauzula_i18n::Locale;
use klauzula_import::{Error, Options, Source, import};
use klauzula_values::{Language, Message};
use klauzula_wording::{ClauseKind, PackFiles};

use crate::output::{self, Outcome};

/// A PDF or a DOCX may carry pictures.
const DOCUMENT_BYTES: usize = 64 << 20;
/// A hundred times the longest of the built-in wordings.
const TEXT_BYTES: usize = 4 << 20;
/// How files begin that hold a wording in a form that is not read.
const OTHER_FORMATS: [(&[u8], &str); 2] = [(b"{\\rtf", "rtf"), (b"\xd0\xcf\x11\xe0", "office")];

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The wording, as PDF, DOCX, Markdown or text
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
    pub(super) fn run(self, language: Language) -> Outcome {
        let id = self.new_id()?;
        let mut options = Options::new(&id, self.lang, self.country()?);
        options.title.clone_from(&self.title);
        options.review_language = language;
        let bytes = self.read()?;
        let source = source(&bytes).map_err(|message| self.fault(message))?;
        let imported = import(&source, &options).map_err(|error| self.fault(refusal(error)))?;
        let files = &imported.files;
        let content = |name| match name {
            // A text is kept as it was received, in its own encoding.
            "source.txt" if !is_document(&bytes) => bytes.as_slice(),
            _ => files.get(name).unwrap_or_default().as_bytes(),
        };
        klauzula_files::write_folder(&self.output, files.names().map(|name| (name, content(name))))?;

        let clauses = imported.wording.clauses();
        let summary = Message::new("import-summary")
            .with("pack", &id)
            .with("articles", clauses.clone().filter(|clause| clause.kind() == ClauseKind::Article).count())
            .with("clauses", clauses.len())
            .with("errata", imported.wording.errata().len())
            .with("guesses", imported.guesses.len());
        let locale = Locale::new(language);
        let mut report = imported.report(language) + &locale.text(&summary) + "\n";
        let findings = imported.guesses.iter().filter(|guess| guess.needs_accepting()).count();
        if findings > 0 {
            let warning = locale.text(&Message::new("import-not-ready").with("count", findings));
            report += &format!("{warning}\n{}\n", locale.word("import-accept"));
        }
        output::print(&report)
    }

    /// The folder's name, if a pack may be made there.
    fn new_id(&self) -> Outcome<String> {
        let id = self.output.file_name().unwrap_or(self.output.as_os_str()).to_string_lossy();
        klauzula::check_id(&id)?;
        if PackFiles::built_in().iter().any(|pack| pack.id().to_lowercase() == id.to_lowercase()) {
            return Err(Message::new("fault-import-built-in").with("pack", &*id).into());
        }
        let is_empty = || fs::read_dir(&self.output).is_ok_and(|mut entries| entries.next().is_none());
        if self.output.symlink_metadata().is_ok_and(|found| !found.is_dir() || !is_empty()) {
            return Err(Message::new("fault-import-exists").with("file", self.output.display().to_string()).into());
        }
        Ok(id.into_owned())
    }

    fn country(&self) -> Outcome<&str> {
        match (&self.country, self.lang) {
            (Some(country), _) => Ok(country),
            (None, Language::Sk) => Ok("sk"),
            (None, Language::Cs) => Ok("cz"),
            (None, Language::Sl) => Ok("si"),
            (None, _) => Err(Message::new("fault-import-country").into()),
        }
    }

    fn read(&self) -> Outcome<Vec<u8>> {
        let mut bytes = Vec::new();
        let read = File::open(&self.file).and_then(|file| file.take(DOCUMENT_BYTES as u64 + 1).read_to_end(&mut bytes));
        read.map_err(|error| klauzula_files::unreadable(&self.file, &error))?;
        Ok(bytes)
    }

    fn fault(&self, message: Message) -> Fault {
        Fault::in_file(&self.file.display().to_string(), None, message)
    }
}

fn is_document(bytes: &[u8]) -> bool {
    Source::is_pdf(bytes) || Source::is_docx(bytes)
}

fn source(bytes: &[u8]) -> Result<Source, Message> {
    if let Some((_, format)) = OTHER_FORMATS.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(Message::new("fault-import-format").with("format", *format));
    }
    let most = if is_document(bytes) { DOCUMENT_BYTES } else { TEXT_BYTES };
    if bytes.len() > most {
        return Err(Message::new("fault-import-too-large").with("megabytes", most >> 20));
    }
    if Source::is_docx(bytes) {
        Source::docx(bytes).map_err(refusal)
    } else if Source::is_pdf(bytes) {
        Source::pdf(bytes).map_err(refusal)
    } else {
        Ok(Source::text(&decode_text(bytes)?))
    }
}

#[deny(clippy::wildcard_enum_match_arm)]
fn refusal(error: Error) -> Message {
    match error {
        Error::Docx(cause) => Message::new("fault-import-docx").with("cause", cause),
        Error::Pdf(cause) => cause.to_message(),
        Error::Columns(line) => Message::new("fault-import-columns").with("line", line.to_string()),
        Error::NoClauses => Message::new("fault-import-no-clauses"),
        Error::WebPage => Message::new("fault-import-web-page"),
        Error::Unproven(cause) => Message::new("fault-import-unproven").with("cause", cause),
        other => Message::new("fault-other").with("cause", other.to_string()),
    }
}
