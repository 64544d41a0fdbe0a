//! How many clauses of the built-in packs come back from their `source.txt` alone?

use std::fmt::Write;

use klauzula_import::{Options, Source, import};
use klauzula_wording::{Clause, PackFiles, Wording, source::is_marker};

fn words(clause: Clause<'_>) -> Vec<String> {
    let text = format!("{} {}", clause.title().unwrap_or_default(), clause.own_text()).to_lowercase();
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// The right id on other words is no recovery. The packs have errata, so the words need not all agree.
fn is_alike(one: Clause<'_>, other: Clause<'_>) -> bool {
    let (one, other) = (words(one), words(other));
    one.iter().filter(|word| other.contains(word)).count() * 2 >= one.len().max(other.len())
}

/// The text as a PDF reader would give it: no markup, indent or blank line, 70 columns, and a footer every 45 lines.
fn as_pages(source: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for paragraph in source.replace("**", "").lines() {
        let words: Vec<&str> = paragraph.split_whitespace().skip_while(|word| word.starts_with('#')).collect();
        let skipped = usize::from(matches!(words[..], ["-", next, ..] if is_marker(next)));
        for (index, word) in words[skipped..].iter().enumerate() {
            match lines.last_mut() {
                Some(line) if index > 0 && line.chars().count() + word.chars().count() < 70 => {
                    write!(line, " {word}").unwrap()
                }
                _ => lines.push((*word).to_owned()),
            }
        }
    }
    lines
        .chunks(45)
        .zip(1..)
        .map(|(page, number)| format!("{}\n\nLipa a.s., VPP 2026\n{number}\n\n", page.join("\n")))
        .collect()
}

/// A row for each pack.
fn measure(lay_out: fn(&str) -> String) -> String {
    let mut table = String::new();
    for pack in PackFiles::built_in() {
        let known = Wording::load(&pack).unwrap();
        let options = Options::new(pack.id(), known.language(), known.country());
        let imported = import(&Source::text(&lay_out(pack.get("source.txt").unwrap())), &options).unwrap();
        let found = &imported.wording;
        let with_id = known.clauses().filter_map(|clause| Some((clause, found.clause(clause.id())?)));
        let (ids, alike) = (with_id.clone().count(), with_id.filter(|(one, other)| is_alike(*one, *other)).count());
        let invented = found.clauses().filter(|clause| known.clause(clause.id()).is_none()).count();
        let all = known.clauses().len();
        writeln!(table, "| `{}` | {all} | {ids} | {alike} | {invented} |", pack.id()).unwrap();
        assert!(ids * 100 >= all * 95 && invented * 100 <= all * 5, "{table}");
        assert!(!imported.files.get("wording.md").unwrap().contains("Lipa"));
    }
    table
}

#[test]
fn the_figures_in_the_docs_are_measured() {
    let docs = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/import.md")).unwrap();
    let tables = [measure(str::to_owned), measure(as_pages)];
    assert!(tables.iter().all(|table| docs.contains(table)), "docs/import.md should have:\n{}", tables.join("\n"));
}
