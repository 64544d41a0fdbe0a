//! Files that a release stored, in `formats/`. They never change: a later release must open them as they are.

use crate::{
    packs::copy_of,
    support::{Desk, Run, case, klauzula, path},
};

fn stored(name: &str) -> String {
    path(&format!("tests/formats/{name}"))
}

#[test]
fn claims_of_format_1_settle() {
    // The figures of the worked cases cz-both-sections and sk-plain.
    for (claim, payable) in [("claim.toml", "1293458.38"), ("claim.json", "80000.00")] {
        assert_eq!(klauzula(&["settle", &stored(&format!("claim-1/{claim}")), "--json"]).json()["payable"], payable);
    }
}

#[test]
fn a_letterhead_of_format_1_heads_a_letter() {
    let (desk, letterhead) = (Desk::new(), stored("letterhead-1/letterhead.toml"));
    desk.run(&["letter", &stored("claim-1/claim.json"), "--letterhead", &letterhead, "-o", "letter.html"]).ok();
    for part in ["Odbor likvidácie škôd", "#0b6e6e", "<img"] {
        assert!(desk.read("letter.html").contains(part), "{part}");
    }
}

#[test]
fn records_of_format_1_verify() {
    // The last is of 0.1.2, and the others of 0.1.0.
    let records = [
        ("record.json", "paid, 65489.07"),
        ("letter.pdf", "paid, 75600.00"),
        ("declined-with-rescue-costs.json", "declined, 0.00"),
        ("letter-with-digests.pdf", "paid, 65489.07"),
    ];
    for (record, outcome) in records {
        assert!(klauzula(&["verify", &stored(&format!("record-1/{record}"))]).ok().contains(outcome));
    }
}

/// If this fails, letters or packs have changed: raise the version, and keep a letter of the new one beside this.
#[test]
fn the_stored_letter_of_this_version_is_checked_in_full() {
    let letter = stored(&format!("record-1/letter-{}.pdf", env!("CARGO_PKG_VERSION")));
    let report = klauzula(&["verify", &letter]).ok();
    assert!(report.contains("paid, ") && !report.contains("partly"), "{report}");
}

#[test]
fn a_pack_of_format_1_passes_its_check() {
    let report = klauzula(&["check", &stored("pack-1")]).ok();
    assert!(report.contains("compared with their source") && report.contains("worked claims: 1"), "{report}");
}

#[test]
fn a_pack_with_formulas_of_format_1_settles() {
    let packs = stored("formulas-1");
    assert!(klauzula(&["check", &packs]).ok().contains("worked claims: 1"));
    let claim = stored("formulas-1/stall/cases/fire.toml");
    // 2,000 a day for 12 days less 3 is 18,000. Less 2.5 % is 17,550, and the share is 60 % of that.
    assert_eq!(klauzula(&["--wordings", &packs, "settle", &claim, "--json", "--strict"]).json()["payable"], "10530.00");
}

#[test]
fn everyday_words_of_format_1_are_searched() {
    let hits =
        klauzula(&["--wordings", &stored("formulas-1"), "search", "supoistenie", "--wording", "stall", "--json"]);
    assert_eq!(hits.json()[0]["id"], "stall:2.3");
}

#[test]
fn findings_of_format_1_keep_what_was_accepted() {
    // Of the two findings, the missing article is accepted.
    let Run { code, out, .. } = klauzula(&["check", &stored("findings-1")]);
    assert_eq!(code, 1, "{out}");
    assert!(out.contains("source.txt:10, page 1: “4.” (3.4) is out of sequence") && out.contains("faults: 1"), "{out}");
}

/// The first release's packs had these rules, and users copied them.
#[test]
fn a_pack_may_still_cap_the_loss_and_take_a_twelfth() {
    let indemnity = |desk: Desk, claim: String| {
        desk.with("claim.toml", claim).run(&["--wordings", "packs", "settle", "claim.toml", "--json"]).json()["indemnity"].clone()
    };
    let cap = "clause = \"I.5.10\"\nrests_on = \"omezeno do výše časové ceny věci\"\n";
    let (late, early) = (
        format!("[[cover.machine-damage.rule]]\nblock = \"indemnity-cap\"\n{cap}"),
        format!("block = \"value-cap\"\n{cap}\n[[cover.machine-damage.rule]]\nblock = \"franchise\""),
    );
    let edits = [("rules.toml", late.as_str(), ""), ("rules.toml", "block = \"franchise\"", &early)];
    // 2,600,000 is held to 2,400,000; three quarters of that, less 50,000.
    let claim = case("cz-cap-after-average", &[("cz-zpp-s-2014", "own")]);
    assert_eq!(indemnity(copy_of("cz-zpp-s-2014", &edits), claim), "1750000.00");
    // January and February are held to 30,000 each: 90 % of 14,000 + 29,000 + 60,000 + 8,000.
    let edits = [("rules.toml", "only_if_stated = true", "")];
    assert_eq!(
        indemnity(copy_of("si-ozp-2005", &edits), case("si-second-year", &[("si-ozp-2005", "own")])),
        "99900.00"
    );
}
