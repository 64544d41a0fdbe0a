//! The edges of the terms that a schedule carries, of the premium, and of what a handler may state. Each figure is worked
//! out from the wording.

use serde_json::Value;

use crate::support::{Desk, case, flowed, settle, step};

/// The Slovak bakery, whose loss is 80,000 and whose sum is just enough, with more keys on its item.
fn bakery(keys: &str) -> Value {
    settle("sk-plain", &[("annual_turnover", &format!("{keys}\nannual_turnover"))])
}

#[test]
fn a_franchise_takes_all_or_nothing() {
    assert_eq!(bakery("franchise = 80000")["payable"], "0.00");
    assert_eq!(bakery("franchise = 79999.99")["payable"], "80000.00");
}

#[test]
fn a_percentage_lies_between_its_minimum_and_its_maximum() {
    for (bounds, payable) in
        [("", "72000.00"), ("deductible = 9000", "71000.00"), ("deductible_max = 5000", "75000.00")]
    {
        assert_eq!(bakery(&format!("deductible_percent_of_loss = 10\n{bounds}"))["payable"], payable, "{bounds}");
    }
}

#[test]
fn a_cent_beyond_the_tolerance_brings_the_whole_average() {
    // 10 % of the required 480,000 is 48,000; 80,000 × 431,999.99 / 480,000 = 71,999.998.
    for (sum, payable) in [("432000", "80000.00"), ("431999.99", "72000.00")] {
        let edits = [("480000", sum), ("indemnity_months", "average_tolerance_percent = 10\nindemnity_months")];
        assert_eq!(settle("sk-plain", &edits)["payable"], payable);
    }
}

#[test]
fn working_days_pass_over_weekends_and_easter() {
    // Thursday 2 April counts; Good Friday and Easter Monday do not; so the third is Wednesday 8 April: 7 of 80 days.
    let keys = "waiting_days = 3\nwaiting_unit = \"working\"\nannual_turnover";
    let record = settle("sk-plain", &[("2026-03-14", "2026-04-02"), ("annual_turnover", keys)]);
    assert_eq!(step(&record, "item1.time_deductible")["value"], "7000.00");
}

#[test]
fn cover_lapses_thirty_days_after_the_reminder_and_returns_the_day_after_payment() {
    let loss = settle("si-plain", &[])["claim"]["claim"]["loss_date"].as_str().unwrap().parse().unwrap();
    let before = |days: i64| klauzula_values::add_days(loss, -days);
    // The days before the loss on which the reminder was served and the premium paid.
    for (served, paid, reason) in
        [(30, None, None), (31, None, Some("16.1")), (40, Some(1), None), (40, Some(0), Some("16.1"))]
    {
        let paid = paid.map_or(String::new(), |days| format!(", paid = {}", before(days)));
        let unpaid = format!(
            "end = 2026-12-31\nunpaid_premium = {{ due = {}, reminder_served = {}{paid} }}",
            before(45),
            before(served)
        );
        assert_eq!(
            settle("si-plain", &[("end = 2026-12-31", &unpaid)])["reasons"][0]["clause"].as_str(),
            reason,
            "{unpaid}"
        );
    }
}

#[test]
fn a_date_with_a_time_or_an_offset_is_refused() {
    for date in [
        "\"2026-03-13T23:00:00+00:00\"",
        "2026-03-13T23:00:00Z",
        "\"2026-03-14T00:00:00+01:00\"",
        "\"14. 3. 2026 23:30\"",
    ] {
        let errors = Desk::with_claim(&case("sk-plain", &[("2026-03-14", date)])).settle().refused();
        assert!(errors.contains("loss_date") && errors.contains("time"), "{errors}");
    }
}

#[test]
fn czech_increased_costs_are_pointed_to_rescue_costs() {
    let keys = "increased_costs = [{ description = \"Nájem\", amount = 900, saved = 5000 }]\naccounts";
    let claim =
        std::fs::read_to_string(crate::support::path("examples/cz-press.toml")).unwrap().replacen("accounts", keys, 1);
    let errors = flowed(&Desk::with_claim(&claim).settle().refused());
    assert!(errors.contains("rescue_items") && errors.contains("2819") && !errors.contains("Remove"), "{errors}");
}

#[test]
fn the_letter_gives_the_grounds() {
    let grounds = "breach_percent = 10\nbreach = { clause = \"9.1\", note = \"Reported after a month\" }\n\
        rescue_items = [{ description = \"Pumps\", amount = 700 }, { description = \"Guards\", amount = 550.50 }]\nsettled";
    let desk = Desk::with_claim(&case("si-plain", &[("settled", grounds), ("basis", "claimed = 99000\nbasis")]));
    assert_eq!(step(&desk.settle().json(), "rescue_costs")["value"], "1250.50");
    let letter = flowed(&desk.run(&["letter", "claim.toml", "--lang", "en"]).ok());
    for words in ["Reported after a month", "Pumps", "Guards", "99,000.00"] {
        assert!(letter.contains(words), "{words}: {letter}");
    }
}
