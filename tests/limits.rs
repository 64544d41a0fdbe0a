//! The largest claims. Whatever is written can be verified, and what is too large is refused with a way out.

use std::fs::File;

use klauzula_values::{Date, add_days};

use crate::support::{Desk, case};

#[test]
fn the_record_of_a_quarter_of_a_million_ledger_rows_verifies() {
    let first: Date = "1960-01-01".parse().unwrap();
    let stoppage = "2026-03-14".parse::<Date>().unwrap()..="2026-06-20".parse().unwrap();
    let days = (0..36_500).map(|day| add_days(first, day));
    let rows: String = days.map(|day| format!("{day},{}\n", if stoppage.contains(&day) { 0 } else { 3000 })).collect();
    let totals = "standard_turnover = 330000\nactual_turnover = 130000\nannual_turnover = 1200000";
    let claim = case("sk-plain", &[(totals, "turnover = \"sales.csv\"")]);
    let item = format!("[[item]]{}", claim.split("[[item]]").nth(1).unwrap());
    let desk = Desk::with_claim(&(claim + &item.repeat(6))).with("sales.csv", format!("date,amount\n{rows}"));
    desk.run(&["settle", "claim.toml", "-o", "record.json"]).ok();
    // Seven items each lose 40 % of 99 days of 3,000.
    assert!(desk.run(&["verify", "record.json"]).ok().contains("paid, 831600.00 EUR"));
}

#[test]
fn a_file_larger_than_any_record_is_refused_unread() {
    let desk = Desk::new();
    File::create(desk.path("huge.json")).unwrap().set_len(2 << 30).unwrap();
    assert!(desk.run(&["verify", "huge.json"]).refused().contains("A record has at most 160 MB"));
    let values = format!("{{\"format\":1,\"claim\":{{}},\"steps\":[{}0]}}", "0,".repeat(9_000_000));
    assert!(desk.with("dense.json", values).run(&["verify", "dense.json"]).refused().contains("too large"));
}

#[test]
fn a_letter_of_too_many_pages_is_no_pdf_but_is_still_a_text() {
    // Each advance takes a row and a sentence. The more numerous are refused before they are laid out.
    for count in [16_000, 31_000] {
        let advances = "[[advance]]\ndate = 2026-05-01\namount = 1\n".repeat(count);
        let desk = Desk::with_claim(&(case("sk-plain", &[]) + &advances));
        let error = desk.run(&["letter", "claim.toml", "-o", "letter.pdf"]).refused();
        assert!(error.contains("at most 1000 pages") && !desk.path("letter.pdf").exists(), "{error}");
        if count == 16_000 {
            assert!(desk.run(&["letter", "claim.toml", "--lang", "en"]).ok().contains("64,000.00"));
        }
    }
}

#[test]
fn a_calculation_of_too_many_steps_is_refused() {
    let costs = "{ description = \"x\", amount = 2, saved = 1 },".repeat(30_000);
    let claim = case("sk-plain", &[]) + &format!("increased_costs = [{costs}]\n");
    let item = format!("[[item]]{}", claim.split("[[item]]").nth(1).unwrap());
    assert!(Desk::with_claim(&(claim + &item)).settle().refused().contains("more than 220000 steps"));
}
