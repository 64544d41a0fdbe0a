//! The sources of a batch's claims: a folder, JSON Lines, a JSON array or a sheet. Each is streamed, and none parsed yet.

use std::{
    fs::File,
    io::{BufRead, BufReader, Read},
    ops::ControlFlow,
    path::{Path, PathBuf},
    sync::Arc,
};

use encoding_rs_io::DecodeReaderBytesBuilder;
use klauzula_claim::{Document, Fault, Syntax};
use klauzula_files::{entries, has_extension, unreadable};

use crate::{
    Outcome, Stop,
    array::{self, LONGEST_CLAIM},
};

pub(crate) enum Input {
    Files(Vec<PathBuf>),
    Lines(Arc<Path>),
    Array(Arc<Path>),
    Sheet(Arc<Path>),
}

/// A claim that is not yet parsed.
pub(crate) enum Source {
    File(PathBuf),
    /// One claim of many in JSON, with the line that it starts on.
    Line {
        file: Arc<Path>,
        number: u32,
        bytes: Vec<u8>,
    },
    Rows {
        file: Arc<Path>,
        number: u32,
        document: Box<Document>,
    },
}

impl Input {
    pub(crate) fn open(path: &Path, letterhead: Option<&Path>) -> Outcome<Self> {
        if path.is_dir() {
            let mut files = Vec::new();
            claim_files(path, &mut files)?;
            if let Some(letterhead) = letterhead {
                files.retain(|file| {
                    file.file_name() != letterhead.file_name()
                        || file.canonicalize().ok() != letterhead.canonicalize().ok()
                });
            }
            return Ok(Self::Files(files));
        }
        let mut reader = text(path)?;
        let start = reader.fill_buf().map_err(|error| unreadable(path, &error))?.trim_ascii_start();
        let first_line = start.split(|byte| *byte == b'\n').next().unwrap_or_default().trim_ascii_end();
        let is_one_claim = has_extension(path, &["toml"]) || (has_extension(path, &["json"]) && first_line.len() < 2);
        let has_lines = has_extension(path, &["jsonl", "ndjson", "json"]) || start.starts_with(b"{");
        Ok(match () {
            () if opens_array(path, start) => Self::Array(path.into()),
            () if is_one_claim => Self::Files(vec![path.into()]),
            () if has_lines => Self::Lines(path.into()),
            () => Self::Sheet(path.into()),
        })
    }

    pub(crate) fn count(&self) -> Option<u64> {
        if let Self::Files(files) = self { Some(files.len() as u64) } else { None }
    }

    pub(crate) fn for_each(self, visit: &mut dyn FnMut(Source) -> Outcome) -> Outcome {
        match self {
            Self::Files(files) => files.into_iter().try_for_each(|file| {
                let is_array = has_extension(&file, &["json"])
                    && text(&file)
                        .is_ok_and(|mut reader| reader.fill_buf().is_ok_and(|start| opens_array(&file, start)));
                if is_array { Self::Array(file.into()).for_each(visit) } else { visit(Source::File(file)) }
            }),
            Self::Array(file) => array::for_each(&file, text(&file)?, &mut |number, bytes| {
                visit(Source::Line { file: file.clone(), number, bytes })
            }),
            Self::Lines(file) => lines(&file, visit),
            Self::Sheet(file) => {
                let mut outcome = Ok(());
                let read = Document::for_each_in_sheet(&file, &mut |row, document| {
                    outcome = visit(Source::Rows { file: file.clone(), number: row, document: document.into() });
                    if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
                });
                outcome.and(read.map_err(Stop))
            }
        }
    }
}

/// A TOML file may begin with `[claim]`, and a sheet with a title in brackets.
fn opens_array(path: &Path, start: &[u8]) -> bool {
    let first = start.trim_ascii_start().strip_prefix(b"[").and_then(|rest| rest.trim_ascii_start().first());
    first == Some(&b'{') || (first.is_some() && has_extension(path, &["json"]))
}

fn claim_files(folder: &Path, files: &mut Vec<PathBuf>) -> Outcome {
    for path in entries(folder)? {
        if has_extension(&path, &["toml", "json"]) {
            files.push(path);
        } else if path.is_dir() && !path.is_symlink() {
            claim_files(&path, files)?;
        }
    }
    Ok(())
}

/// UTF-16 with a mark becomes UTF-8; other bytes pass as they are.
fn text(path: &Path) -> Outcome<impl BufRead + use<>> {
    let file = File::open(path).map_err(|error| unreadable(path, &error))?;
    let decoded = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(file);
    Ok(BufReader::with_capacity(1 << 16, decoded))
}

fn lines(file: &Arc<Path>, visit: &mut dyn FnMut(Source) -> Outcome) -> Outcome {
    let (mut reader, failed) = (text(file)?, |error| unreadable(file, &error));
    for number in 1.. {
        let mut bytes = Vec::new();
        if reader.by_ref().take(LONGEST_CLAIM).read_until(b'\n', &mut bytes).map_err(failed)? == 0 {
            break;
        } else if !bytes.ends_with(b"\n") {
            reader.skip_until(b'\n').map_err(failed)?;
        }
        if !bytes.trim_ascii().is_empty() {
            visit(Source::Line { file: file.clone(), number, bytes })?;
        }
    }
    Ok(())
}

impl Source {
    pub(crate) fn place(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Line { file, number, .. } => format!("{}:{number}", file.display()),
            Self::Rows { document, number, .. } => format!("{}:{number}", document.name()),
        }
    }

    pub(crate) fn file(&self) -> &Path {
        match self {
            Self::File(path) => path,
            Self::Line { file, .. } | Self::Rows { file, .. } => file,
        }
    }

    /// The bytes that it holds while it waits.
    pub(crate) fn size(&self) -> usize {
        if let Self::Line { bytes, .. } = self { bytes.len() } else { 0 }
    }

    pub(crate) fn document(self) -> Result<Document, Vec<Fault>> {
        match self {
            Self::File(path) => Document::open(&path),
            Self::Rows { document, .. } => Ok(*document),
            Self::Line { file, number, bytes } => {
                let document = Document::parse(&file.to_string_lossy(), &bytes, Some(Syntax::Json));
                document.map(|document| document.beside(&file).on_line(number)).map_err(|mut faults| {
                    let breaks = bytes.trim_ascii_end().iter().filter(|byte| **byte == b'\n').count() as u32;
                    for fault in &mut faults {
                        fault.line = Some(number + fault.line.map_or(0, |inner| inner.saturating_sub(1)).min(breaks));
                    }
                    faults
                })
            }
        }
    }
}
