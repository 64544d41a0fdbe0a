//! A scratch folder for desks, and a tab on one.

use std::{fmt::Debug, fs, path::PathBuf, sync::LazyLock};

use klauzula_calculator::Library;
use klauzula_claim::{Document, Syntax};
use klauzula_desk::{Asking, Desk, Draft, Error, Issue, Opened, Standing};
use klauzula_letter::Options;
use serde_json::{Value, json};
use tempfile::TempDir;

pub(crate) fn project_file(relative: &str) -> Vec<u8> {
    fs::read(format!("{}/../../{relative}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The desk that a release stored. It holds the bakery of tests/browser/desk.test.js.
pub(crate) fn released() -> Vec<u8> {
    project_file("tests/formats/desk-1/desk.sqlite")
}

/// The id of the first fault.
#[track_caller]
pub(crate) fn refusal(outcome: Result<impl Debug, Error>) -> String {
    outcome.unwrap_err().into_faults()[0].message.id.to_string()
}

pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Sorted, and with the hidden ones.
    pub(crate) fn names(&self) -> Vec<String> {
        let files = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> = files.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub(crate) fn open(&self, name: &str) -> Desk {
        Desk::open(&self.path(name)).unwrap()
    }
}

pub(crate) static LIBRARY: LazyLock<Library> = LazyLock::new(Library::built_in);

/// A worked case of the Slovak wording.
pub(crate) fn slovak(name: &str) -> Draft {
    read_toml(&project_file(&format!("wordings/sk-opppp-2018/cases/{name}.toml")))
}

/// The claims of the built-in packs' worked cases.
pub(crate) fn worked_cases() -> Vec<Value> {
    let packs = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../wordings")).unwrap();
    let files = packs.filter_map(|pack| fs::read_dir(pack.unwrap().path().join("cases")).ok()).flatten();
    let cases = files.map(|file| file.unwrap().path()).filter(|path| klauzula_files::has_extension(path, &["toml"]));
    let claims: Vec<_> = cases.map(|case| read_toml(&fs::read(case).unwrap()).claim(None)).collect();
    assert!(claims.len() > 30);
    claims
}

pub(crate) fn read_toml(file: &[u8]) -> Draft {
    Draft::of(&Document::parse("claim.toml", file, Some(Syntax::Toml)).unwrap())
}

/// It pays 84,000 less a tenth.
pub(crate) fn slovenian(number: &str) -> Draft {
    let party = json!({ "name": "Firma d.o.o.", "address": ["Ulica 1"] });
    Draft(json!({
        "format": 1, "wording": "si-ozp-2005", "insured": party, "insurer": party,
        "claim": { "number": number, "peril": "fire", "loss_date": "2026-03-14", "interruption_end": "2026-06-20",
            "damage_covered": true, "reported": "2026-03-15", "settled": "2026-08-03" },
        "policy": { "number": "P 77", "currency": "EUR", "start": "2026-01-01" },
        "item": [{ "cover": "fixed-costs", "name": "Žaga", "sum_insured": 360000, "basis": "actual", "losses": [{ "fixed_costs": 84000 }] }],
    }))
}

/// A tab, and the claim that it shows.
pub(crate) struct Tab<'a> {
    desk: &'a Desk,
    pub(crate) asking: Asking<'a>,
    pub(crate) claim: Value,
    pub(crate) standing: Standing,
}

impl<'a> Tab<'a> {
    /// Saves a new claim.
    pub(crate) fn with(desk: &'a Desk, id: &'a str, draft: Draft) -> Self {
        let asking = asking(id);
        let standing = desk.save(asking, &tidy(&draft.0)).unwrap();
        Self { desk, asking: Asking { seen: standing.version, ..asking }, claim: draft.0, standing }
    }

    #[track_caller]
    pub(crate) fn save(&mut self) {
        let draft = tidy(&self.claim);
        self.show(self.desk.save(self.asking, &draft).map(|standing| Opened { draft, standing }));
    }

    #[track_caller]
    pub(crate) fn show(&mut self, opened: Result<Opened, Error>) {
        let Opened { draft, standing } = opened.unwrap();
        (self.asking.seen, self.claim, self.standing) = (standing.version, draft.0, standing);
    }

    /// What the letter found payable.
    #[track_caller]
    pub(crate) fn issue(&mut self) -> String {
        self.save();
        self.show(self.desk.issue(self.asking, Issue::Settlement, &Options::default()));
        self.standing.letters.last().unwrap().payable.unwrap().to_string()
    }

    /// Why no letter is issued.
    #[track_caller]
    pub(crate) fn refusal(&mut self) -> String {
        self.save();
        refusal(self.desk.issue(self.asking, Issue::Settlement, &Options::default()))
    }

    pub(crate) fn concerns(&self) -> Vec<&str> {
        self.standing.concerns.iter().map(|concern| concern.doubt.kind.code()).collect()
    }
}

pub(crate) fn asking(id: &str) -> Asking<'_> {
    Asking { library: &LIBRARY, id, seen: 0, tab: "one", today: "2026-12-01".parse().unwrap() }
}

/// As the server reads what the page sends.
pub(crate) fn tidy(claim: &Value) -> Draft {
    Draft::parse(claim.to_string().as_bytes()).unwrap()
}
