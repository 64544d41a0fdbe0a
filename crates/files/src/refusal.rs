//! Why a file was not read or written, as a message in the handler's language.

use std::{
    io::{Error, ErrorKind},
    path::{Path, PathBuf},
};

use klauzula_values::Message;

/// Why a file was not written.
#[derive(Debug)]
pub struct Refusal {
    /// The file, as the user named it.
    pub path: PathBuf,
    /// What the system said.
    pub error: Error,
    fault: &'static str,
}

impl From<Refusal> for Message {
    fn from(Refusal { path, error, fault }: Refusal) -> Self {
        Self::new(fault).with("file", path.display().to_string()).with("cause", cause(&error))
    }
}

/// Why the system refused, as a part of a sentence.
pub fn cause(error: &Error) -> Message {
    Message::new(match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => "cause-no-folder",
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem | ErrorKind::ResourceBusy => "cause-denied",
        ErrorKind::IsADirectory => "cause-is-folder",
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => "cause-disk-full",
        _ => return Message::new("verbatim").with("text", error.to_string()),
    })
}

/// The fault for a file that cannot be read.
pub fn unreadable(path: &Path, error: &Error) -> Message {
    let name = path.display().to_string();
    match error.kind() {
        ErrorKind::NotFound => Message::new("fault-file-missing").with("file", name),
        _ => Message::new("fault-file-unreadable").with("file", name).with("cause", cause(error)),
    }
}

/// For a file that cannot be made.
pub fn unwritable(path: &Path, error: Error) -> Refusal {
    Refusal { path: path.into(), error, fault: "fault-cannot-write" }
}

/// For a file that will not make way. On Windows it is most often open in another program.
pub(crate) fn irreplaceable(path: &Path, error: Error) -> Refusal {
    Refusal { path: path.into(), error, fault: "fault-cannot-replace" }
}

pub(crate) fn is_input(path: &Path) -> Refusal {
    Refusal { path: path.into(), error: ErrorKind::AlreadyExists.into(), fault: "fault-output-is-input" }
}

pub(crate) fn is_desk(path: &Path) -> Refusal {
    Refusal { fault: "fault-output-is-desk", ..is_input(path) }
}
