//! A figure that is probably wrong is doubted, and a sound one is not.

use std::fs;

use klauzula_claim::Document;
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::{
    generate::{seeded, tally},
    properties::{self, LIBRARY, record},
    sound::sound_claims,
    support::{Desk, case, claims_in, flowed, klauzula, path, settle},
};

fn doubts(record: &Value) -> Vec<&str> {
    let warnings = record["warnings"].as_array().unwrap().iter();
    warnings.filter(|warning| warning["severity"] == "doubt").map(|warning| warning["code"].as_str().unwrap()).collect()
}

/// A claim of `tests/doubts`, with each `(old, new)` replaced once.
fn sample(name: &str, edits: &[(&str, &str)]) -> Desk {
    let text = fs::read_to_string(path(&format!("tests/doubts/{name}.toml"))).unwrap();
    Desk::with_claim(&edits.iter().fold(text, |text, (old, new)| {
        assert!(text.contains(old), "{name} has no {old}");
        text.replacen(old, new, 1)
    }))
}

/// Each claim of `tests/doubts`, and its doubt.
pub(crate) const SAMPLES: [(&str, &str); 11] = [
    ("annual-zero", "annual-turnover"),
    ("breach-unexplained", "breach-unexplained"),
    ("late-fire", "split-rows"),
    ("missing-head", "missing-head"),
    ("negative", "negative-turnover"),
    ("new-business", "no-base"),
    ("profit-not-named", "extras-not-stated"),
    ("thousands", "ledger-scale"),
    ("transport-not-named", "extras-not-stated"),
    ("weekdays", "weekdays"),
    ("ytd", "running-totals"),
];

#[test]
fn each_sample_raises_the_one_doubt_that_explains_it() {
    for (name, code) in SAMPLES {
        assert_eq!(doubts(&sample(name, &[]).settle().json()), [code], "{name}");
    }
    assert!(doubts(&sample("sound-growth", &[]).settle().json()).is_empty());
}

#[test]
fn the_examples_raise_none() {
    for example in claims_in("examples").iter().filter(|file| !file.ends_with("letterhead.toml")) {
        let record = klauzula(&["settle", example.to_str().unwrap(), "--json", "--strict"]).json();
        assert!(doubts(&record).is_empty(), "{example:?}");
    }
}

/// A worked case, one edit, and its doubt.
pub(crate) const SLIPS: [(&str, &str, &str, &str); 16] = [
    ("sk-plain", "standard_turnover = 330000", "standard_turnover = 3300000", "standard-turnover"),
    ("sk-plain", "standard_turnover = 330000", "standard_turnover = 1200000", "standard-turnover"),
    ("sk-plain", "actual_turnover = 130000", "actual_turnover = 1300000", "above-standard"),
    ("sk-plain", "actual_turnover = 130000", "actual_turnover = 130", "actual-turnover"),
    ("sk-plain", "{ turnover = 1200000", "{ turnover = 120000000", "rate"),
    ("sk-plain", "sum_insured = 480000", "sum_insured = 48000", "sum-insured"),
    ("sk-plain", "annual_turnover", "trend_percent = 103\nannual_turnover", "trend"),
    ("sk-plain", "annual_turnover", "trend_percent = 0.04\nannual_turnover", "fraction"),
    ("sk-plain", "annual_turnover", "savings = 75000\nannual_turnover", "deduction-size"),
    ("sk-plain", "annual_turnover", "claimed = 8000\nannual_turnover", "claimed"),
    (
        "sk-plain",
        "annual_turnover",
        "increased_costs = [{ description = \"Nájom\", amount = 900, saved = 5000 }, \
         { description = \"Nájom\", amount = 900, saved = 5000 }]\nannual_turnover",
        "row-twice",
    ),
    (
        "sk-plain",
        "annual_turnover",
        "increased_costs = [{ description = \"Nájom\", amount = 900, saved = 500000 }]\nannual_turnover",
        "saved-turnover",
    ),
    ("sk-plain", "settled", "rescue_costs = 450000\nsettled", "payment-size"),
    ("sk-plain", "interruption_end = 2026", "interruption_end = 2027", "year-slip"),
    ("cz-total-loss", "actual_value = ", "actual_value = 1800 # ", "machine-figures"),
    ("si-plain", "fixed_costs = 84000, profit = 21000", "fixed_costs = 840000", "losses-scale"),
];

#[test]
fn a_slip_in_one_figure_is_doubted() {
    for (name, old, new, code) in SLIPS {
        assert_eq!(doubts(&settle(name, &[(old, new)])).last(), Some(&code), "{new}");
    }
}

#[test]
fn an_empty_list_of_extras_is_an_answer() {
    for answer in ["[]", "[\"none\"]"] {
        let record =
            sample("profit-not-named", &[("basis", &format!("insured_extras = {answer}\nbasis"))]).settle().json();
        assert!(doubts(&record).is_empty(), "{answer}");
    }
}

#[test]
fn a_doubt_comes_first_and_changes_neither_figure_nor_exit_code() {
    let confirmed = sample("thousands", &[("settled", "confirmed = [\"ledger-scale\"]\nsettled")]).settle().json();
    let doubted = sample("thousands", &[]);
    assert_eq!(doubted.settle().json()["steps"], confirmed["steps"]);
    let note = confirmed["warnings"].as_array().unwrap().iter().find(|warning| warning["code"] == "ledger-scale");
    assert_eq!(note.unwrap()["severity"], "note");
    let summary = flowed(&doubted.run(&["settle", "claim.toml"]).ok());
    assert!(summary.find("in thousands").unwrap() < summary.find("Gross profit").unwrap(), "{summary}");
}

#[test]
fn a_strict_run_writes_no_letter_until_the_doubt_is_confirmed() {
    let desk = sample("late-fire", &[]);
    assert_eq!(desk.run(&["settle", "claim.toml", "--strict"]).code, 1);
    let held = desk.run(&["letter", "claim.toml", "--strict", "-o", "letter.txt"]);
    assert_eq!((held.code, desk.path("letter.txt").exists()), (1, false));
    assert!(flowed(&held.err).contains("add \"split-rows\" to `confirmed`"), "{}", held.err);
    assert_eq!(desk.run(&["letter", "claim.toml", "--strict"]).out, "");

    let desk = sample("late-fire", &[("settled", "confirmed = [\"split-rows\"]\nsettled")]);
    let written = desk.run(&["letter", "claim.toml", "--strict", "-o", "letter.txt"]);
    assert!(flowed(&written.err).contains("confirms that it is right, with \"split-rows\""), "{}", written.err);
    written.ok();
    assert!(!desk.read("letter.txt").contains("split-rows"));
}

#[test]
fn a_strict_batch_holds_back_only_the_doubted_claim() {
    let doubted = case("sk-plain", &[("2026/0412", "7"), ("sum_insured = 480000", "sum_insured = 48000")]);
    let desk = Desk::new().with("in/a.toml", case("sk-plain", &[])).with("in/b.toml", doubted);
    desk.run(&["batch", "in", "-o", "out", "--format", "txt"]).ok();
    assert!(desk.path("out/7.txt").exists());
    assert_eq!(desk.run(&["batch", "in", "-o", "out", "--format", "txt", "--strict"]).code, 1);
    assert!(desk.path("out/2026-0412.txt").exists() && !desk.path("out/7.txt").exists());
    let register = desk.read("out/register.csv");
    assert!(register.lines().next().unwrap().ends_with("doubts"), "{register}");
    assert!(register.lines().any(|row| row.contains("held") && row.contains("Sum insured")), "{register}");
}

#[test]
fn a_code_that_is_no_doubt_cannot_be_confirmed() {
    let errors = sample("ytd", &[("settled", "confirmed = [\"runing-totals\"]\nsettled")]).settle().refused();
    assert!(errors.contains("running-totals"), "{errors}");
}

fn amount(value: &Value) -> i64 {
    value.as_i64().unwrap_or_else(|| value.as_str().unwrap().split('.').next().unwrap().parse().unwrap())
}

/// Makes one of the usual slips, if the item has the figure for it.
fn slip(item: &mut Value, kind: usize) -> Option<()> {
    let scale = |value: &mut Value, times: i64, by: i64| *value = json!(amount(value) * times / by);
    let totals = ["/accounts/turnover", "/annual_turnover", "/sum_insured", "/annual/fixed_costs"];
    let mut running = 0;
    match kind {
        0..4 => scale(item.pointer_mut(totals[kind])?, 1, 1000),
        4..8 => scale(item.pointer_mut(totals[kind - 4])?, 10, 1),
        8 => scale(item.get_mut("standard_turnover")?, 1, 1000),
        9 => item.get_mut("losses")?.as_array_mut()?.iter_mut().for_each(|row| scale(&mut row["fixed_costs"], 1, 1000)),
        _ => {
            for row in item.get_mut("turnover")?.as_array_mut()? {
                let is_january = row["from"].as_str().unwrap().ends_with("01-01");
                running = amount(&row["amount"]) + if is_january { 0 } else { running };
                match kind {
                    10 => scale(&mut row["amount"], 1, 1000),
                    11 => scale(&mut row["amount"], 10, 1),
                    12 => scale(&mut row["amount"], -1, 1),
                    _ => row["amount"] = running.into(),
                }
            }
        }
    }
    Some(())
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_sound_claim_raises_none(claim in sound_claims()) {
        let record = record(&properties::settle(&claim));
        prop_assert!(doubts(&record).is_empty(), "{:#}\n{claim}", record["warnings"]);
    }
}

#[test]
fn a_slip_that_moves_the_payment_is_doubted_or_refused() {
    let doubted = tally(600, (sound_claims(), 0..14_usize), |(sound, kind)| {
        let mut claim = sound.clone();
        if slip(&mut claim["item"][0], kind).is_none() {
            return Ok(Vec::new());
        }
        let mut document = Document::parse("claim.json", claim.to_string().as_bytes(), None).unwrap();
        let Ok(case) = LIBRARY.settle(&mut document) else { return Ok(vec![kind]) };
        let (wrong, right) = (record(&case), record(&properties::settle(&sound)));
        let has_moved = wrong["payable"] != right["payable"];
        prop_assert!(!has_moved || !doubts(&wrong).is_empty(), "slip {kind}: {claim}");
        Ok(if has_moved { vec![kind] } else { Vec::new() })
    });
    assert_eq!(doubted.len(), 14, "some kind of slip never mattered: {doubted:?}");
}
