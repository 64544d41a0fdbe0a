//! How are a user's own packs read from a folder?

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use klauzula_calculator::Library;
use klauzula_claim::{Fault, decode_text};
use klauzula_wording::PackFiles;

use crate::failure::{Failure, Outcome};

/// The built-in packs, and those in `folder`.
pub(crate) fn library(folder: Option<&Path>) -> Outcome<Library> {
    let mut packs = PackFiles::built_in();
    for own in folder.map(in_folder).transpose()?.unwrap_or_default() {
        if let Some(other) = packs.iter().find(|other| other.id().to_lowercase() == own.id().to_lowercase()) {
            let cause = format!("the pack {} clashes with another that has the id {}", own.id(), other.id());
            return Err(Failure::refused(cause, "Rename its folder: a revision is a new pack with an id of its own."));
        }
        packs.push(own);
    }
    Ok(Library::new(packs))
}

/// The packs in a folder, or the folder itself if it is one.
pub(crate) fn in_folder(folder: &Path) -> Outcome<Vec<PackFiles>> {
    if is_pack(folder) {
        return Ok(vec![read(folder)?]);
    }
    entries(folder)?.iter().filter(|inner| is_pack(inner)).map(|inner| read(inner)).collect()
}

/// The pack that an argument names, by its folder or by its id.
pub(crate) fn named(library: &Library, name: &Path) -> Outcome<PackFiles> {
    if is_pack(name) {
        return read(name);
    }
    library.files().find(|files| name.as_os_str() == files.id()).cloned().ok_or_else(|| {
        let hint = format!("Give a folder with wording.md and wording.toml, or one of: {}.", library.ids().join(", "));
        Failure::refused(format!("there is no pack {}", name.display()), hint)
    })
}

fn is_pack(folder: &Path) -> bool {
    ["wording.toml", "wording.md"].iter().any(|name| folder.join(name).is_file())
}

/// An id is part of citations, file names and addresses.
pub(crate) fn check_id(id: &str) -> Outcome {
    let is_plain =
        id.starts_with(char::is_alphanumeric) && id.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c));
    if is_plain && !id.eq_ignore_ascii_case("index") {
        return Ok(());
    }
    Err(Failure::refused(
        format!("`{id}` cannot be a pack's id"),
        "Name the pack's folder with letters, digits and dashes, such as sk-vpp-2026. The name `index` is taken by the site.",
    ))
}

fn read(folder: &Path) -> Outcome<PackFiles> {
    let whole = folder.canonicalize().map_err(|error| unreadable(folder, &error))?;
    let id = folder.file_name().or(whole.file_name()).unwrap_or_default().to_string_lossy();
    check_id(&id)?;
    let mut files = Vec::new();
    for prefix in ["", "cases/", "examples/"].into_iter().filter(|prefix| folder.join(prefix).is_dir()) {
        for path in entries(&folder.join(prefix))?.iter().filter(|path| is_text(path)) {
            let bytes = fs::read(path).map_err(|error| unreadable(path, &error))?;
            let text = decode_text(&bytes)
                .map_err(|message| vec![Fault::in_file(&path.display().to_string(), None, message)])?;
            files.push((
                format!("{prefix}{}", path.file_name().unwrap_or_default().to_string_lossy()),
                text.into_owned(),
            ));
        }
    }
    Ok(PackFiles::new(id, files))
}

fn is_text(path: &Path) -> bool {
    path.is_file()
        && path.extension().is_some_and(|kind| ["md", "toml", "txt", "json"].iter().any(|known| kind == *known))
}

/// Sorted, and without the hidden files that editors leave.
pub(crate) fn entries(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let listed = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = listed.map_err(|error| unreadable(folder, &error))?;
    paths.retain(|path| !path.file_name().unwrap_or_default().to_string_lossy().starts_with(['.', '~']));
    paths.sort();
    Ok(paths)
}

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> Failure {
    Failure::refused(format!("cannot read {}: {error}", path.display()), "Check the name, and that you may read it.")
}
