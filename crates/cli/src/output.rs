//! How does output leave the program? Whole or not at all.

use std::{
    fs::File,
    io::{self, Write},
    path::Path,
};

use crate::failure::{Failure, Outcome};

pub(crate) fn print(text: &str) -> Outcome {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::PipeClosed,
        _ => Failure::refused(format!("cannot write the output: {error}"), "Check where it is redirected to."),
    })
}

pub(crate) fn print_json(value: &serde_json::Value) -> Outcome {
    print(&format!("{value:#}\n"))
}

/// A line on standard error. If that is closed there is nobody left to tell.
pub(crate) fn note(text: &str) {
    let _ = writeln!(io::stderr(), "{text}");
}

const PARTIAL: (&str, &str) = (".klauzula-", ".part");

/// Writes a file whole, and waits until it is on the disk.
pub(crate) fn write_file(path: &Path, bytes: &[u8]) -> Outcome {
    replace(path, |file| file.write_all(bytes).and_then(|()| file.sync_all()))
}

/// Writes beside `path` and then renames, so that an earlier file survives any failure.
pub(crate) fn replace(path: &Path, write: impl FnOnce(&mut File) -> io::Result<()>) -> Outcome {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let written = builder.prefix(PARTIAL.0).suffix(PARTIAL.1).tempfile_in(folder).and_then(|mut file| {
        write(file.as_file_mut())?;
        file.persist(path).map(drop).map_err(|failed| failed.error)
    });
    written.map_err(|error| unwritable(path, &error))
}

/// Removes what a killed run had begun to write.
pub(crate) fn remove_partial_files(folder: &Path) {
    for file in std::fs::read_dir(folder).into_iter().flatten().flatten() {
        if file.file_name().to_str().is_some_and(|name| name.starts_with(PARTIAL.0) && name.ends_with(PARTIAL.1)) {
            let _ = std::fs::remove_file(file.path());
        }
    }
}

pub(crate) fn unwritable(path: &Path, error: &io::Error) -> Failure {
    let cause = if error.kind() == io::ErrorKind::Other { error.to_string() } else { error.kind().to_string() };
    let hint = "Check that its folder exists, that you may write there, and that the disk is not full.";
    Failure::refused(format!("cannot write {}: {cause}", path.display()), hint)
}
