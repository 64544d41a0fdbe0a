//! A compliance officer's own packs: loading them, `check` and `diff`.

use klauzula_wording::PackFiles;
use serde_json::{Value, json};

use crate::support::{Desk, case, klauzula};

/// A desk with the Slovenian pack as `packs/own`, each `(file, old, new)` replaced once.
fn revised(edits: &[(&str, &str, &str)]) -> Desk {
    copy_of("si-ozp-2005", edits)
}

pub(crate) fn copy_of(id: &str, edits: &[(&str, &str, &str)]) -> Desk {
    let pack = PackFiles::built_in().into_iter().find(|pack| pack.id() == id).unwrap();
    pack.names().fold(Desk::new(), |desk, name| {
        let own = edits.iter().filter(|edit| edit.0 == name);
        let text = own.fold(pack.get(name).unwrap().to_owned(), |text, (_, old, new)| {
            assert!(text.contains(old), "{name} has no {old}");
            text.replacen(old, new, 1)
        });
        desk.with(&format!("packs/own/{name}"), text)
    })
}

#[track_caller]
fn assert_check_finds(edits: &[(&str, &str, &str)], fault: &str) {
    let run = revised(edits).run(&["check", "packs/own"]);
    assert_eq!(run.code, 1, "{}{}", run.out, run.err);
    assert!(run.out.contains(fault), "{}", run.out);
}

#[test]
fn the_built_in_packs_and_a_copy_pass_the_check() {
    assert_eq!(klauzula(&["check"]).ok().matches(": ok").count(), 3);
    assert!(revised(&[]).run(&["check", "packs/own"]).ok().starts_with("own: ok"));
}

#[test]
fn the_check_names_the_clause_of_each_kind_of_fault() {
    assert_check_finds(&[("rules.toml", "\"11.4\"", "\"11.44\"")], "clause 11.44 is not in the wording");
    assert_check_finds(
        &[("wording.md", "traja tri dni ali manj", "traja pet dni ali manj")],
        "clause 11.4 does not say",
    );
    assert_check_finds(&[("wording.md", "primeru 10 %", "primeru 110 %")], "clause 11.4 does not say");
    assert_check_finds(
        &[("rules.toml", "percent = 10", "percent = 15")],
        "clause 11.4: the rule `section.interruption.deductible` uses 15",
    );
    assert_check_finds(
        &[("rules.toml", "days = 3, clause = \"9.1\"", "days = 30, clause = \"9.1\"")],
        "clause 9.1: the rule `test.notice` uses 30",
    );
    assert_check_finds(
        &[("wording.md", "iz (1) ali (2) odstavka", "iz (1) ali (9) odstavka")],
        "clause 2.3: the cross-reference",
    );
    assert_check_finds(&[("wording.md", "ne sme služiti", "sme služiti")], "clause 11.6");
    assert_check_finds(
        &[("cases/si-plain.expected.json", "\"payable\": \"", "\"payable\": \"1")],
        "si-plain.toml: clause 11.7: payable is",
    );
    assert_check_finds(&[("rules.toml", "\"smoke\"", "\"smoek\"")], "the peril `smoek` has no name");
    assert_check_finds(&[("rules.toml", "\"hail\"", "\"hial\"")], "`perils.defined` has the peril `hail`");
    assert_check_finds(&[("rules.toml", "\"rescue-costs\"", "\"premium-set-off\"")], "no statute on `premium-set-off`");
    assert_check_finds(&[("cases/si-plain.toml", "\"fire\"", "\"fier\"")], "cases/si-plain.toml");
    assert_check_finds(
        &[("wording.md", "\n\n## 12. člen", "\n- (8) Novo besedilo.\n\n## 12. člen")],
        "clause 11.8 has no role",
    );
}

#[test]
fn a_revision_settles_by_its_own_numbers_and_dates() {
    let desk = revised(&[
        ("wording.md", "primeru 10 %", "primeru 20 %"),
        ("rules.toml", "\"10 % od", "\"20 % od"),
        ("rules.toml", "percent = 10", "percent = 20"),
        ("wording.toml", "effective = 2005-01-01", "effective = 2026-02-01"),
    ]);
    let desk = desk.with("claim.toml", case("si-plain", &[("si-ozp-2005", "own")]));
    let record = desk.run(&["--wordings", "packs", "settle", "claim.toml", "--json"]).json();
    // 84,000 less a fifth.
    assert_eq!(record["payable"], "67200.00");
    assert!(record["warnings"].to_string().contains("before-effective"), "{}", record["warnings"]);
    let letter = desk.command(&["letter", "claim.toml"]).env("KLAUZULA_WORDINGS", "packs").output().unwrap();
    assert!(String::from_utf8_lossy(&letter.stdout).contains("67.200,00"));
    assert!(desk.settle().refused().contains("own"));
}

#[test]
fn a_half_revised_pack_warns_the_handler() {
    let desk = revised(&[("wording.md", "primeru 10 %", "primeru 15 %"), ("rules.toml", "\"10 % od", "\"15 % od")]);
    let desk = desk.with("claim.toml", case("si-plain", &[("si-ozp-2005", "own")]));
    assert!(
        desk.run(&["--wordings", "packs", "letter", "claim.toml", "--lang", "en"]).err.contains("uses the number 10")
    );
}

#[test]
fn a_diff_reads_a_pack_whose_errata_are_stale() {
    let desk = revised(&[("errata.toml", "clause = \"", "clause = \"99.")]);
    assert_eq!(desk.run(&["diff", "si-ozp-2005", "packs/own", "--json"]).json()["changes"], json!([]));
}

#[test]
fn a_pack_without_rules_is_read_but_settles_nothing() {
    let desk = Desk::with_claim(&case("si-plain", &[("si-ozp-2005", "bare")]))
        .with("packs/bare/wording.md", "## Článok 1 – Predmet\n\n- 1. Poistenie kryje skleníky.\n")
        .with(
            "packs/bare/wording.toml",
            "format = 1\ntitle = \"Sklo\"\nshort_name = \"S\"\nlanguage = \"sk\"\ncountry = \"sk\"\n",
        );
    let run = |arguments: &[&str]| desk.run(&[&["--wordings", "packs"], arguments].concat());
    assert!(run(&["show", "bare:1.1"]).ok().contains("skleníky"));
    assert_eq!(run(&["search", "skleník", "--json"]).json()[0]["id"], "bare:1.1");
    run(&["site", "-o", "site"]).ok();
    assert!(desk.read("site/en/bare.html").contains("skleníky"));
    assert!(run(&["check", "bare"]).ok().contains("no rules"));
    assert!(run(&["settle", "claim.toml"]).refused().contains("rules"));

    std::fs::rename(desk.path("packs/bare"), desk.path("packs/si-ozp-2005")).unwrap();
    assert!(run(&["wordings"]).refused().contains("clashes"));
}

#[test]
fn a_finding_cites_only_a_clause_that_can_exclude_or_reduce() {
    let with_finding = |clause: &str| {
        Desk::with_claim(&format!("{}\n[[declined]]\nclause = \"{clause}\"\nnote = \"Ogled\"\n", case("si-plain", &[])))
    };
    assert_eq!(with_finding("1.3.a").settle().json()["decision"], "declined");
    assert!(with_finding("25").settle().refused().contains("can neither exclude nor reduce"));
}

#[test]
fn a_diff_follows_clauses_and_rules_through_a_renumbering() {
    let desk = revised(&[
        (
            "wording.md",
            "- (7) Ob zaključku likvidacije",
            "- (7) Plačilo se nakaže na račun.\n- (8) Ob zaključku likvidacije",
        ),
        ("wording.md", "traja tri dni ali manj", "traja pet dni ali manj"),
        ("wording.md", "- (5) Dobiček iz poslovanja in stalni", "  Dobiček iz poslovanja in stalni"),
    ]);
    let diff = desk.run(&["diff", "si-ozp-2005", "packs/own", "--json"]).json();
    let changes = diff["changes"].as_array().unwrap();
    let outline: Value = changes.iter().map(|change| json!([change["old"], change["new"], change["kinds"]])).collect();
    let expected = json!([
        ["1.4", "1.4", ["reworded"]],
        ["1.5", null, ["removed"]],
        ["11.4", "11.4", ["reworded"]],
        [null, "11.7", ["added"]],
        ["11.7", "11.8", ["renumbered"]],
    ]);
    assert_eq!(outline, expected);
    let rule = |change: usize, key: &str| {
        changes[change]["rules"].as_array().unwrap().iter().find(|rule| rule["key"] == key).unwrap()
    };
    assert_eq!(rule(2, "test.minimum_stoppage")["words_kept"], false);
    assert_eq!(rule(2, "section.interruption.deductible")["words_kept"], true);
    assert_eq!(rule(4, "payment")["new_clause"], "11.8");
    assert!(desk.run(&["diff", "si-ozp-2005", "packs/own"]).ok().contains("[-tri-] {+pet+}"));
    assert_eq!(desk.run(&["diff", "packs/own", "nowhere"]).code, 2);
    assert_eq!(klauzula(&["diff", "sk-opppp-2018", "sk-opppp-2018", "--json"]).json()["changes"], json!([]));
}

#[test]
fn a_wording_may_fix_a_waiting_time_and_have_no_deductible() {
    let file = |name: &str| {
        std::fs::read_to_string(crate::support::path(&format!("tests/formats/pack-1/glass/{name}"))).unwrap()
    };
    let with_block = |options: &str| {
        let rules = file("rules.toml").replace("deductible = {", "# {");
        let rules = format!(
            "{rules}\n[[cover.rent.rule]]\nblock = \"waiting-days\"\nclause = \"2.2\"\nrests_on = \"You bear\"\n{options}"
        );
        let desk = Desk::with_claim(&file("cases/hail.toml")).with("glass/rules.toml", rules);
        let desk = desk.with("glass/wording.md", file("wording.md")).with("glass/wording.toml", file("wording.toml"));
        desk.run(&["--wordings", "glass", "settle", "claim.toml", "--json"])
    };
    // 4,000 less 3 of 30 days.
    assert_eq!(with_block("days = 3").json()["payable"], "3600.00");
    assert!(with_block("dyas = 3").refused().contains("rules.toml:33"));
}
