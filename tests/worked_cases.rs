//! The worked cases in each pack's `cases/` (model-computed), and edges worked out from the wordings.

use std::{collections::BTreeSet, fs};

use serde_json::{Value, json};

use crate::support::{Desk, case, cases, klauzula, path, settle, step};

#[test]
fn every_case_settles_to_its_figures_and_clauses() {
    for claim in cases() {
        let expected: Value =
            serde_json::from_slice(&fs::read(claim.with_extension("expected.json")).unwrap()).unwrap();
        let record = klauzula(&["settle", claim.to_str().unwrap(), "--json"]).json();
        for key in ["decision", "indemnity", "payable"] {
            assert_eq!(record[key], expected[key].as_str().unwrap(), "{claim:?} {key}");
        }
        let reasons: BTreeSet<_> =
            record["reasons"].as_array().unwrap().iter().map(|reason| reason["clause"].as_str()).collect();
        assert_eq!(reasons, expected["reasons"].as_array().unwrap().iter().map(Value::as_str).collect(), "{claim:?}");
        let figures = expected["steps"].as_object().unwrap();
        assert!(!figures.is_empty() || !reasons.is_empty(), "{claim:?} expects no clause");
        for (id, figure) in figures {
            assert_eq!(step(&record, id)["value"], figure["value"], "{claim:?} {id}");
            assert!(step(&record, id)["clauses"].as_array().unwrap().contains(&figure["clause"]), "{claim:?} {id}");
        }
    }
}

#[test]
fn the_czech_example_adds_up() {
    let record = klauzula(&["settle", &path("examples/cz-press.toml"), "--json"]).json();
    // Damage: 1,184,000 − 96,000 + 42,500 + 27,800 − 11,300 − 50,000.
    assert_eq!(step(&record, "damage.after_deductible")["value"], "1097000.00");
    // 37.5 % of 2,350,000 = 881,250; less 5 of 48 days, 91,796.88, and 46,000; times 8,000,000 / 9,225,000.
    assert_eq!(step(&record, "item2.after_average")["value"], "644728.99");
    assert_eq!(record["payable"], "1341728.99");
}

#[test]
fn a_json_claim_keeps_every_digit() {
    let mut claim: Value = toml::from_str(&case("sk-plain", &[])).unwrap();
    claim["claim"] = json!({
        "number": 7, "peril": "fire", "loss_date": "2026-03-14", "interruption_end": "2026-06-20",
        "damage_covered": true, "settled": "2026-08-03", "reported": null,
    });
    (claim["policy"]["start"], claim["policy"]["end"]) = (json!("2026-01-01"), json!("2026-12-31"));
    let text = claim.to_string().replace("330000", "999999999999.99").replace("130000", "\"0.04\"");
    let record = Desk::new().with("claim.json", text).run(&["settle", "claim.json", "--json"]).json();
    assert_eq!(step(&record, "item1.shortfall")["value"], "999999999999.95");
    assert_eq!(step(&record, "item1.loss")["value"], "399999999999.98");
}

#[test]
fn a_month_from_the_31st_ends_with_february() {
    let record = settle("sk-plain", &[("2026-03-14", "2026-01-31"), ("indemnity_months = 12", "indemnity_months = 1")]);
    assert_eq!(step(&record, "item1.period_end")["value"], "2026-02-28");
}

#[test]
fn a_wait_as_long_as_the_period_takes_the_whole_loss() {
    let record = settle("sk-plain", &[("annual_turnover", "waiting_days = 99\nannual_turnover")]);
    assert_eq!(
        (&step(&record, "item1.time_deductible")["value"], &record["decision"]),
        (&json!("80000.00"), &json!("nil"))
    );
}

#[test]
fn a_czech_exclusion_gives_way_to_the_policy() {
    let record = settle(
        "cz-total-loss",
        &[("\"breakdown\"", "\"fire\""), ("end = 2026-12-31", "end = 2026-12-31\nperils = [\"fire\"]")],
    );
    assert_eq!(record["payable"], "1697500.00");
}

#[test]
fn slovenian_perils_follow_their_tiers() {
    let tiers = [
        ("flood", "[]", Some("2.3")),
        ("flood", r#"["narrow", "flood"]"#, None),
        ("smoke", "[]", Some("2.1")),
        ("smoke", r#"["narrow"]"#, Some("2.2")),
        ("earthquake", r#"["earthquake"]"#, Some("2.4.b")),
    ];
    for (peril, named, reason) in tiers {
        let policy = format!("end = 2026-12-31\nperils = {named}");
        let record = settle("si-plain", &[("\"fire\"", &format!("{peril:?}")), ("end = 2026-12-31", &policy)]);
        assert_eq!(record["reasons"][0]["clause"].as_str(), reason, "{peril} {named}");
    }
}

#[test]
fn a_daily_ledger_is_summed_by_month() {
    let first: klauzula_values::Date = "2025-01-01".parse().unwrap();
    let rows = (0..600).map(|index| {
        let day = klauzula_values::add_days(first, index);
        let is_shut = ("2026-03-14"..="2026-06-20").contains(&day.to_string().as_str());
        format!("{day},{day},{}\n", if is_shut { 0 } else { 1000 })
    });
    let totals = "standard_turnover = 330000\nactual_turnover = 130000\nannual_turnover = 1200000";
    let desk = Desk::with_claim(&case("sk-plain", &[(totals, "turnover = \"days.csv\"")]));
    let desk = desk.with("days.csv", rows.fold("from,to,amount\n".to_owned(), |text, row| text + &row));
    // 99 days of 1,000 at a rate of 40 %.
    assert_eq!(desk.settle().json()["payable"], "39600.00");
    let letter = desk.run(&["letter", "claim.toml", "--lang", "en"]).ok();
    assert!(
        letter.contains("we show their sum") && letter.contains("30,000.00") && letter.lines().count() < 300,
        "{letter}"
    );
}
