//! Lists every file of every pack folder, so that a new pack or file needs no change to the code.

use std::{
    env, fs, io,
    path::{Path, PathBuf},
};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Cargo watches a folder with all that is in it, new files too.
    println!("cargo::rerun-if-changed=.");

    let mut table = String::from("&[\n");
    for (id, folder) in visible_entries(Path::new("."))? {
        if folder.join("wording.toml").is_file() {
            table += &format!("({id:?}, &[\n");
            for name in file_names(&folder)? {
                let path = format!("/{id}/{name}");
                table += &format!("({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))),\n");
            }
            table += "]),\n";
        }
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("packs.rs"), table + "]")?;
    Ok(())
}

/// The files in and below `folder`, as paths with `/` on every system.
fn file_names(folder: &Path) -> io::Result<Vec<String>> {
    let mut names = Vec::new();
    for (name, path) in visible_entries(folder)? {
        if path.is_dir() {
            names.extend(file_names(&path)?.iter().map(|inner| format!("{name}/{inner}")));
        } else {
            names.push(name);
        }
    }
    Ok(names)
}

/// Sorted for a reproducible build, and without the hidden files that editors leave.
fn visible_entries(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let mut entries = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        entries.push((entry.file_name().to_string_lossy().into_owned(), entry.path()));
    }
    entries.retain(|(name, _)| !name.starts_with('.'));
    entries.sort();
    Ok(entries)
}
