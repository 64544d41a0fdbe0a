//! Lists the Fluent files of each language, so that a new file needs no code.

use std::{env, error::Error, fmt::Write, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    let root = env::var("CARGO_MANIFEST_DIR")?;
    let mut list = String::from("&[");
    for language in ["sk", "cs", "sl", "en"] {
        println!("cargo::rerun-if-changed={language}");
        for folder in [Path::new(&root).join(language), Path::new(&root).join(language).join("rules")] {
            for entry in fs::read_dir(folder)? {
                let path = entry?.path();
                if path.extension().is_some_and(|extension| extension == "ftl") {
                    let name = path.file_stem().unwrap_or_default();
                    write!(list, "({language:?}, {name:?}, include_str!({path:?})),")?;
                }
            }
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("files.rs"), list + "]")?)
}
