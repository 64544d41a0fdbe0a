//! How does output leave the program? Whole or not at all.

use std::{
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

/// Writes beside `path` and then renames, so that an earlier file survives any failure.
pub(crate) fn write_file(path: &Path, bytes: &[u8]) -> Outcome {
    let write = || {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file = builder.prefix(".klauzula-").suffix(".part").tempfile_in(folder)?;
        file.write_all(bytes)?;
        file.as_file().sync_all()?;
        file.persist(path).map(drop).map_err(|failed| failed.error)
    };
    write().map_err(|error: io::Error| {
        let cause = format!("cannot write {}: {}", path.display(), error.kind());
        Failure::refused(
            cause,
            "Check that its folder exists, that you may write there, and that the disk is not full.",
        )
    })
}
