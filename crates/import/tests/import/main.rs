//! Does the import find the clauses of a wording, and keep every word?
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

mod docx;
mod findings;
mod kinds;
mod layouts;
mod mutations;
#[path = "../../../../tests/mutator.rs"]
mod mutator;
mod pdf;
mod printer;
mod properties;
mod recovery;
mod speed;

use klauzula_import::{Imported, Options, Source, import};
use klauzula_values::Language;

fn options() -> Options {
    Options::new("sample", Language::Sk, "sk")
}

#[track_caller]
fn imported(text: &str) -> Imported {
    import(&Source::text(text), &options()).unwrap()
}

/// Every id in order, with a star on those that are inferred.
fn ids(imported: &Imported) -> String {
    let id = |clause: klauzula_wording::Clause<'_>| {
        format!("{}{}", clause.id(), if clause.is_inferred() { "*" } else { "" })
    };
    imported.wording.clauses().map(id).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn text(imported: &Imported, id: &str) -> String {
    imported.wording.clause(id).unwrap().own_text().replace('\n', " ¶ ")
}

#[track_caller]
fn title<'a>(imported: &'a Imported, id: &str) -> Option<&'a str> {
    imported.wording.clause(id).unwrap().title()
}

/// The kind and the printed words of each finding, as `findings.toml` has them.
fn findings(imported: &Imported) -> Vec<String> {
    let Some(file) = imported.files.get("findings.toml") else { return Vec::new() };
    let file: toml::Table = file.parse().unwrap();
    let told = |finding: &toml::Value| {
        format!("{} {}", finding["kind"].as_str().unwrap(), finding["printed"].as_str().unwrap())
    };
    file["finding"].as_array().unwrap().iter().map(told).collect()
}

/// A made-up wording of `samples/`.
fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/import/samples/{name}.txt", env!("CARGO_MANIFEST_DIR"))).unwrap()
}
