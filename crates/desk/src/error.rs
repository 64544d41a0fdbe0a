//! The desk's refusals. A fault of the file gets the file's name from `in_file`, once, on its way out.

use std::path::Path;

use klauzula_claim::Fault;
use klauzula_files::Refusal;
use klauzula_values::Message;
use rusqlite::ErrorCode;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why the desk refuses.
#[derive(Debug)]
pub enum Error {
    /// The claim is not ready for it.
    Faulty(Vec<Fault>),
    /// Another tab has saved since this one last read.
    Clash,
    /// There is no such claim, version, letter or file.
    Missing,
    /// The desk's file cannot be used.
    File(Message),
}

impl Error {
    /// Each with its way out.
    pub fn into_faults(self) -> Vec<Fault> {
        match self {
            Self::Faulty(faults) => faults,
            Self::Clash => vec![Message::new("fault-desk-clash").into()],
            Self::Missing => vec![Message::new("fault-not-found").into()],
            Self::File(message) => vec![message.into()],
        }
    }

    pub(crate) fn damaged() -> Self {
        Self::File(Message::new("fault-desk-damaged"))
    }

    pub(crate) fn in_file(self, path: &Path) -> Self {
        match self {
            Self::File(message) => Self::File(message.with("desk", path.display().to_string())),
            other => other,
        }
    }

    /// The same cause in a file that was to be restored, from which the way out is another.
    pub(crate) fn in_backup(self, path: &Path) -> Self {
        match self.in_file(path) {
            Self::File(cause) => Self::File(Message::new("fault-backup-unusable").with("cause", cause)),
            other => other,
        }
    }
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        let cause = match (&error, error.sqlite_error_code()) {
            (rusqlite::Error::QueryReturnedNoRows, _) => return Self::Missing,
            (_, None | Some(ErrorCode::DatabaseCorrupt | ErrorCode::Unknown)) => return Self::damaged(),
            (_, Some(ErrorCode::NotADatabase)) => return Self::File(Message::new("fault-desk-foreign")),
            (_, Some(ErrorCode::DiskFull)) => Message::new("cause-disk-full"),
            (_, Some(ErrorCode::ReadOnly | ErrorCode::PermissionDenied | ErrorCode::DatabaseBusy)) => {
                Message::new("cause-denied")
            }
            _ => Message::new("verbatim").with("text", error.to_string()),
        };
        Self::File(Message::new("fault-desk-unusable").with("cause", cause))
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::File(Message::new("fault-desk-unusable").with("cause", klauzula_files::cause(&error)))
    }
}

/// The desk parses only JSON that it wrote, so a failure means damage.
impl From<serde_json::Error> for Error {
    fn from(_: serde_json::Error) -> Self {
        Self::damaged()
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self::File(refusal.into())
    }
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self::Faulty(vec![message.into()])
    }
}

impl From<Vec<Fault>> for Error {
    fn from(faults: Vec<Fault>) -> Self {
        Self::Faulty(faults)
    }
}
