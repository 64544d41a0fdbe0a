//! The letters before and after the final one, and a pledge. Each figure is worked out from the rules.

use crate::{
    letters::english,
    support::{Desk, case, flowed, klauzula, settle, step},
};

#[test]
fn an_interim_letter_never_ends_the_investigation_or_asks_for_money_back() {
    for edits in [&[][..], &[("amount = 25000", "amount = 70000")]] {
        let letter = english("sk-interim", edits);
        assert!(
            letter.contains("still investigating") && !letter.contains("finished") && !letter.contains("return"),
            "{letter}"
        );
    }
    assert_eq!(settle("sk-interim", &[("amount = 25000", "amount = 70000")])["payable"], "0.00");
}

#[test]
fn a_slovenian_interim_needs_four_days_and_raises_no_advance() {
    let interim = ("settled", "interim = { percent = 50 }\nsettled");
    assert!(
        Desk::with_claim(&case("si-three-days", &[interim])).settle().refused().contains("claim.interim: Too few days")
    );
    let advance = "[[advance]]\ndate = 2026-04-01\namount = 1000\nprice_growth_percent = 2\n[[item]]";
    // Half of 90 % of 84,000, less 1,000.
    assert_eq!(settle("si-plain", &[interim, ("[[item]]", advance)])["payable"], "36800.00");
}

#[test]
fn a_supplementary_letter_promises_only_the_difference() {
    let letter = english("sk-supplement", &[("settled = ", "changes = \"June was corrected.\"\nsettled = ")]);
    for words in [
        "a further 9,426.15 EUR",
        "“June was corrected”",
        "−71,000.00 EUR",
        "+371.16 EUR",
        "§ 369 of the Slovak Act No. 513/1991",
    ] {
        assert!(letter.contains(words), "{words}: {letter}");
    }
}

#[test]
fn interest_counts_the_days_of_its_own_year_and_only_on_a_debt() {
    // 10 % of 9,000 is 900; 61 of 366 days give 150.
    let leap =
        [("from = 2027-01-01\nto = 2027-01-20\npercent = 11.15", "from = 2028-01-01\nto = 2028-03-01\npercent = 10")];
    assert_eq!(step(&settle("sk-supplement", &leap), "interest2")["value"], "150.00");
    assert_eq!(settle("sk-supplement", &[("71000", "81000")])["payable"], "-1000.00");
    for (edit, words) in [
        (("to = 2026-12-31", "to = 2027-01-01"), "another year"),
        (("from = 2027-01-01\nto = 2027-01-20", "from = 2026-12-01\nto = 2026-12-20"), "interest[2]"),
    ] {
        assert!(Desk::with_claim(&case("sk-supplement", &[edit])).settle().refused().contains(words), "{words}");
    }
}

#[test]
fn a_pledged_indemnity_goes_to_the_bank() {
    let pledged = |keys: &str| {
        english("sk-plain", &[("[insured]", &format!("pledgee = {{ name = \"Banka\", {keys} }}\n[insured]"))])
    };
    let iban = "iban = \"SK3112000000198742637541\"";
    let whole = pledged(iban);
    assert!(
        whole.contains("the whole of this payment goes to the pledgee, Banka, on its account SK31 1200 0000 1987 4263 7541 [§ 151mc(2)"),
        "{whole}"
    );
    assert!(!whole.contains("tell us the account"));
    let part = pledged(&format!("{iban}, up_to = 30000"));
    assert!(
        part.contains("30,000.00 EUR of this payment goes to the pledgee")
            && part.contains("remaining 50,000.00 EUR to you"),
        "{part}"
    );
    assert!(pledged("consents = true").contains("this payment goes to you"));
}

pub(crate) const DELAY: &str = r#"
[delay]
date = 2026-05-01
reason = "The fire brigade has not reported."
documents = [{ description = "Accounts for 2025" }]
"#;

#[test]
fn a_delay_notice_needs_no_figures_and_cites_the_duty() {
    let duties = [
        ("sk-plain", "Art. 9(2)(a)", "inventárne knihy"),
        ("cz-repair", "Art. 10(2)", "předložit doklady"),
        ("si-plain", "Art. 9(3)", "druge dokaze"),
    ];
    for (name, citation, quoted) in duties {
        let claim = case(name, &[]);
        let unfinished: String = claim
            .split("[[item]]")
            .next()
            .unwrap()
            .lines()
            .filter(|line| !line.starts_with("settled"))
            .map(|line| format!("{line}\n"))
            .collect();
        let desk = Desk::with_claim(&(unfinished + DELAY));
        let notice = flowed(&desk.run(&["notice", "claim.toml", "--lang", "en"]).ok());
        for words in ["“The fire brigade has not reported”", "Accounts for 2025 [", citation, quoted] {
            assert!(notice.contains(words), "{words}: {notice}");
        }
        for (language, file) in [("sk", "a.pdf"), ("cs", "a.docx"), ("sl", "a.html")] {
            desk.run(&["notice", "claim.toml", "--lang", language, "-o", file]).ok();
        }
        // The table may stay in the claim once it is settled.
        Desk::with_claim(&(claim + DELAY)).settle().ok();
    }
}

#[test]
fn a_notice_is_refused_without_its_grounds() {
    let notice =
        |more: &str| Desk::with_claim(&(case("sk-plain", &[]) + more)).run(&["notice", "claim.toml"]).refused();
    assert!(notice("").contains("[delay]"));
    assert!(notice(&DELAY.replace("2025\"", "2025\", clause = \"99\"")).contains("delay.documents[1].clause"));
    assert!(notice(&DELAY.replace("documents", "documnts")).contains("Did you mean `documents`"));
    assert!(klauzula(&["new", "sk-opppp-2018"]).ok().contains("[delay]"));
}
