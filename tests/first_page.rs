//! A letter is understood from its first page, and signed by its second.

use std::fs;

use klauzula_values::Money;

use crate::{
    letters::english,
    support::{Desk, case, cases, flowed, path},
};

/// The rows of a letter's first table: label, cents and whether it is a total.
pub(crate) fn first_table(html: &str) -> Vec<(String, i128, bool)> {
    let body = html.split("class=\"signature\"").next().unwrap();
    let row = |line: &str| {
        let label = line.split("scope=\"row\">").nth(1).unwrap().split('<').next().unwrap();
        let amount = line.rsplit("<td>").next().unwrap().split('\u{a0}').next().unwrap();
        (
            label.to_owned(),
            amount.replace([',', '+'], "").replace('−', "-").parse::<Money>().unwrap().cents(),
            line.contains("class=\"total\""),
        )
    };
    body.lines().filter(|line| line.contains("scope=\"row\"")).map(row).collect()
}

/// The sum of the rows, each total being the sum of those above it.
pub(crate) fn added_up(rows: &[(String, i128, bool)]) -> i128 {
    rows.iter().fold(0, |sum, (label, cents, is_total)| {
        assert!(!is_total || sum == *cents, "{label}: {rows:?}");
        if *is_total { sum } else { sum + cents }
    })
}

fn html(claim: &str) -> String {
    let desk = Desk::new();
    desk.run(&["letter", claim, "--lang", "en", "-o", "letter.html"]).ok();
    desk.read("letter.html")
}

#[test]
fn the_bakerys_table_is_its_way_from_the_loss_to_the_payment() {
    let cents: Vec<i128> =
        first_table(&html(&path("examples/sk-bakery.toml"))).iter().map(|(_, cents, _)| *cents).collect();
    assert_eq!(cents, [9_070_552, 960_000, -248_060, -1_055_646, -150_000, 8_576_846, -2_000_000, 6_576_846]);
}

#[test]
fn every_cases_first_table_adds_up_to_what_the_case_expects() {
    for claim in cases() {
        let expected: serde_json::Value =
            serde_json::from_slice(&fs::read(claim.with_extension("expected.json")).unwrap()).unwrap();
        let payable = expected["payable"].as_str().unwrap().parse::<Money>().unwrap();
        assert_eq!(added_up(&first_table(&html(claim.to_str().unwrap()))), payable.cents(), "{claim:?}");
    }
}

/// The first annex starts a page, and has a bookmark; so the page before it holds the signature.
fn page_of_signature(pdf: Vec<u8>) -> usize {
    use hayro_syntax::object::{Array, Dict, Object, String as Text};
    let pdf = hayro_syntax::Pdf::new(pdf).unwrap();
    let is_first_annex = |entry: &Dict<'_>| {
        let title = entry
            .get::<Text<'_>>(b"Title".as_slice())
            .map(|title| title.as_bytes().iter().copied().filter(|byte| *byte != 0).collect::<Vec<u8>>());
        title.is_some_and(|title| title.windows(4).any(|part| part == b" A: "))
            && entry.contains_key(b"Dest".as_slice())
    };
    let entry = pdf.objects().into_iter().filter_map(Object::into_dict).find(is_first_annex).unwrap();
    let page = entry.get::<Array<'_>>(b"Dest".as_slice()).unwrap().iter::<Dict<'_>>().next().unwrap().obj_id();
    pdf.pages().iter().position(|own| own.raw().obj_id() == page).unwrap()
}

#[test]
fn every_case_with_one_item_is_signed_by_page_two_in_every_language() {
    let mut claims = cases();
    claims.retain(|claim| fs::read_to_string(claim).unwrap().matches("[[item]]").count() == 1);
    assert!(claims.len() >= 40, "{claims:?}");
    for claim in claims {
        for language in ["sk", "cs", "sl", "en"] {
            let desk = Desk::new();
            desk.run(&["letter", claim.to_str().unwrap(), "--lang", language, "-o", "letter.pdf"]).ok();
            assert!(
                (1..=2).contains(&page_of_signature(fs::read(desk.path("letter.pdf")).unwrap())),
                "{claim:?} {language}"
            );
        }
    }
}

#[test]
fn twelve_items_share_one_reason() {
    let claim = case("cz-total-loss", &[]);
    let item = claim.split("[[item]]").nth(1).unwrap();
    let items: String =
        (2..=12).map(|number| format!("[[item]]{}", item.replace("CNC frézka", &format!("Stroj {number}")))).collect();
    let letter =
        flowed(&Desk::with_claim(&(claim.clone() + &items)).run(&["letter", "claim.toml", "--lang", "en"]).ok());
    assert_eq!(letter.matches("This is underinsurance").count(), 1);
    // A quarter of 2,400,000 + 40,000 − 110,000.
    assert!(letter.contains("“Stroj 12” (582,500.00 CZK)"), "{letter}");
}

#[test]
fn the_opening_cites_nothing_and_gives_the_main_reason_for_paying_little() {
    let letter = english("sk-plain", &[("sum_insured = 480000", "sum_insured = 160000")]);
    let opening = letter.split("Dear Sir or Madam,").nth(1).unwrap().split("Amount payable").next().unwrap();
    assert!(opening.contains("“Underinsurance”, at 53,333.33 EUR") && !opening.contains("Art."), "{opening}");
    assert!(
        letter.contains("review your sum insured") && !english("sk-plain", &[]).contains("review your sum insured")
    );
}

#[test]
fn a_demand_for_repayment_has_a_day_if_it_has_an_account() {
    let account = ("[insurer]", "[insurer]\niban = \"SK31 1200 0000 1987 4263 7541\"");
    assert!(english("sk-overpaid", &[account]).contains("return the amount by 2 September 2026"));
    let day = ("settled", "repay_by = 2026-10-01\nsettled");
    assert!(english("sk-overpaid", &[account, day]).contains("return the amount by 1 October 2026"));
    assert!(!english("sk-overpaid", &[day]).contains("1 October 2026"));
}

#[test]
fn the_reader_is_greeted_and_given_a_contact() {
    let letter = english(
        "sk-plain",
        &[("format = 1", "format = 1\nsalutation = \"Dear Ms Novak\""), ("[[item]]", "phone = \"02 123\"\n[[item]]")],
    );
    assert!(letter.contains("Dear Ms Novak, We have") && letter.contains("please contact: tel. 02 123."), "{letter}");
}
