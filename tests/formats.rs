//! Files that a release stored, in `formats/`. They never change: a later release must open them as they are.

use crate::support::{Desk, klauzula, path};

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
    for (record, outcome) in [("record.json", "paid, 65489.07"), ("letter.pdf", "paid, 75600.00")] {
        assert!(klauzula(&["verify", &stored(&format!("record-1/{record}"))]).ok().contains(outcome));
    }
}

#[test]
fn a_pack_of_format_1_passes_its_check() {
    let report = klauzula(&["check", &stored("pack-1")]).ok();
    assert!(report.contains("compared with their source") && report.contains("worked claims: 1"), "{report}");
}
