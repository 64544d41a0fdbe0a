//! The library's one error type, which prints as the command line does.

use std::fmt;

use klauzula_claim::Fault;
use klauzula_files::Refusal;
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};

/// More faults than this are counted rather than listed.
const FAULTS_SHOWN: usize = 50;

/// One or more faults, each with its place, its cause and the way out.
///
/// `Debug` prints the same as `Display`, so `main` may return it.
#[derive(Clone)]
pub struct Error {
    faults: Vec<Fault>,
    language: Language,
}

impl Error {
    /// The faults, in the order of their file.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// The same error, printing in another language than English.
    #[must_use]
    pub fn in_language(self, language: Language) -> Self {
        Self { language, ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let locale = Locale::new(self.language);
        let line = |id, text: String| locale.text(&Message::new(id).with("text", text));
        let mut lines = Vec::new();
        for fault in self.faults.iter().take(FAULTS_SHOWN) {
            lines.push(line("line-error", fault.cause(self.language)));
            lines.push(format!("  {}", line("line-hint", fault.hint(self.language))));
        }
        if self.faults.len() > FAULTS_SHOWN {
            lines.push(locale.text(&Message::new("line-more-faults").with("count", self.faults.len() - FAULTS_SHOWN)));
        }
        f.write_str(&lines.join("\n"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

impl From<Vec<Fault>> for Error {
    fn from(faults: Vec<Fault>) -> Self {
        Self { faults, language: Language::En }
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        vec![fault].into()
    }
}

#[doc(hidden)]
impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Fault::from(message).into()
    }
}

#[doc(hidden)]
impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Message::from(refusal).into()
    }
}

#[cfg(feature = "site")]
impl From<klauzula_site::Error> for Error {
    #[deny(clippy::wildcard_enum_match_arm)]
    fn from(error: klauzula_site::Error) -> Self {
        use klauzula_site::Error as Site;
        let about = |id, path: std::path::PathBuf| Message::new(id).with("file", path.display().to_string()).into();
        match error {
            Site::Pack(id, errors) => klauzula_calculator::pack_faults("", &id, &errors).into(),
            Site::Example(faults) => faults.into(),
            Site::Id(id) => Message::new("fault-pack-id").with("value", id).into(),
            Site::Foreign(path) => about("fault-site-foreign", path),
            Site::Changed(path) => about("fault-site-changed", path),
            Site::Manifest(path) => about("fault-site-manifest", path),
            Site::Io(path, error) => klauzula_files::unwritable(&path, error).into(),
            other => Message::new("fault-other").with("cause", other.to_string()).into(),
        }
    }
}
