//! Running the binary in a scratch folder.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use klauzula_wording::PackFiles;
use serde_json::Value;
use tempfile::TempDir;

pub(crate) fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

pub(crate) fn path(relative: &str) -> String {
    root().join(relative).display().to_string()
}

/// The TOML files of a folder, sorted.
pub(crate) fn claims_in(folder: &str) -> Vec<PathBuf> {
    let files = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let mut claims: Vec<_> =
        files.filter(|file| file.extension().is_some_and(|extension| extension == "toml")).collect();
    claims.sort();
    assert!(!claims.is_empty());
    claims
}

/// The worked cases of the built-in packs.
pub(crate) fn cases() -> Vec<PathBuf> {
    PackFiles::built_in().iter().flat_map(|pack| claims_in(&format!("wordings/{}/cases", pack.id()))).collect()
}

pub(crate) fn case_path(name: &str) -> String {
    cases().iter().find(|case| case.file_stem().unwrap() == name).unwrap().display().to_string()
}

/// A worked case, with each `(old, new)` replaced once.
pub(crate) fn case(name: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(fs::read_to_string(case_path(name)).unwrap(), |text, (old, new)| {
        assert!(text.contains(old), "{name} has no {old}");
        text.replacen(old, new, 1)
    })
}

pub(crate) struct Run {
    pub(crate) code: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Run {
    #[track_caller]
    pub(crate) fn ok(self) -> String {
        assert_eq!(self.code, 0, "{}{}", self.out, self.err);
        self.out
    }

    #[track_caller]
    pub(crate) fn json(self) -> Value {
        serde_json::from_str(&self.ok()).unwrap()
    }

    /// The errors of a run that was refused as bad input.
    #[track_caller]
    pub(crate) fn refused(self) -> String {
        assert_eq!((self.code, self.out.as_str()), (2, ""), "{}", self.err);
        assert!(self.err.contains("hint: "), "{}", self.err);
        self.err
    }
}

/// A handler's folder, away from the project.
pub(crate) struct Desk(TempDir);

impl Desk {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn with_claim(claim: &str) -> Self {
        Self::new().with("claim.toml", claim)
    }

    pub(crate) fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_klauzula"));
        command.args(arguments).current_dir(self.0.path()).env_remove("KLAUZULA_WORDINGS");
        command.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
        // The tests read English, whatever the developer does.
        command.env_remove("KLAUZULA_HANDLER_LANG").env_remove("LANGUAGE").env("LC_ALL", "C");
        command
    }

    pub(crate) fn run(&self, arguments: &[&str]) -> Run {
        let output = self.command(arguments).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { code: output.status.code().unwrap(), out, err }
    }

    pub(crate) fn settle(&self) -> Run {
        self.run(&["settle", "claim.toml", "--json"])
    }
}

pub(crate) fn klauzula(arguments: &[&str]) -> Run {
    Desk::new().run(arguments)
}

pub(crate) fn settle(name: &str, edits: &[(&str, &str)]) -> Value {
    Desk::with_claim(&case(name, edits)).settle().json()
}

#[track_caller]
pub(crate) fn step<'a>(record: &'a Value, id: &str) -> &'a Value {
    record["steps"].as_array().unwrap().iter().find(|step| step["id"] == id).unwrap_or_else(|| panic!("no step {id}"))
}

/// The text with every run of white space, breaking or not, as one space.
pub(crate) fn flowed(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
