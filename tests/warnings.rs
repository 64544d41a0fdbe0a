//! What the handler is told, and the customer is not.

use serde_json::Value;

use crate::support::{Desk, case, flowed, settle};

fn warnings(record: &Value) -> Vec<String> {
    let describe = |warning: &Value| {
        format!("{} {}", warning["code"].as_str().unwrap(), warning["clause"].as_str().unwrap_or("-"))
    };
    record["warnings"].as_array().unwrap().iter().map(describe).collect()
}

#[test]
fn a_plain_claim_has_none() {
    assert_eq!(warnings(&settle("sk-plain", &[])), [""; 0]);
    assert_eq!(
        warnings(&settle(
            "si-plain",
            &[("settled", "reported = 2026-03-17\nsettled"), ("basis", "insured_extras = []\nbasis")]
        )),
        [""; 0]
    );
}

#[test]
fn a_warning_names_the_clause_that_it_rests_on() {
    let second_item = case("sk-short-stoppage", &[]).split("[[item]]").nth(1).unwrap().to_owned();
    let twice = format!("[[item]]{second_item}[[item]]");
    let advance = "[[advance]]\ndate = 2026-04-01\namount = 500\n[[item]]";
    let cases: [(&str, &[_], &str); 11] = [
        ("si-plain", &[("settled", "reported = 2026-03-18\nsettled")], "late-notice 9.1"),
        ("sk-six-months", &[], "totals-outlast -"),
        ("sk-six-months", &[], "reading 8.1"),
        ("sk-short-stoppage", &[("[[item]]", &twice)], "shared-ledger -"),
        ("cz-repair", &[], "reading I.5.4"),
        ("cz-six-months", &[("sum_insured = 6000000", "sum_insured = 5000000")], "under-half II.4.2"),
        ("cz-repair", &[("\"breakdown\"", "\"rockfall\"")], "reading I.4.2.e"),
        ("si-limit-first", &[], "sum-unchanged 7.2"),
        ("si-second-year", &[], "reading 11.3"),
        ("sk-declined-flood", &[("[[item]]", advance)], "declined-advance 1.1"),
        ("sk-declined-flood", &[("settled", "rescue_costs = 10\nsettled")], "declined-rescue 6.4.c"),
    ];
    for (name, edits, expected) in cases {
        let found = warnings(&settle(name, edits));
        assert!(found.contains(&expected.to_owned()), "{name}: {expected} is not in {found:?}");
    }
}

#[test]
fn a_reading_that_changes_nothing_is_not_reported() {
    assert_eq!(warnings(&settle("si-second-year-stated", &[])), ["law-unchecked -"]);
}

#[test]
fn warnings_stay_out_of_the_letter() {
    let desk = Desk::with_claim(&case("cz-repair", &[]));
    let warning = "Check the signed wording";
    assert!(flowed(&desk.run(&["settle", "claim.toml"]).ok()).contains(warning));
    let letter = desk.run(&["letter", "claim.toml", "--lang", "en"]);
    assert!(letter.err.contains(warning) && !flowed(&letter.ok()).contains(warning));
}
