//! What letters say.

use crate::support::{Desk, case, cases, flowed, klauzula, path};

const LANGUAGES: [&str; 4] = ["sk", "cs", "sl", "en"];

pub(crate) fn english(name: &str, edits: &[(&str, &str)]) -> String {
    flowed(&Desk::with_claim(&case(name, edits)).run(&["letter", "claim.toml", "--lang", "en"]).ok())
}

/// Snapshots guard the wording and the layout. The figures are checked in `worked_cases`.
#[test]
fn each_outcome_in_each_language() {
    let outcomes = [
        ("paid", "examples/cz-press.toml"),
        ("nil", "wordings/sk-opppp-2018/cases/sk-no-shortfall.toml"),
        ("overpaid", "wordings/sk-opppp-2018/cases/sk-overpaid.toml"),
        ("interim", "wordings/sk-opppp-2018/cases/sk-interim.toml"),
        ("supplementary", "wordings/sk-opppp-2018/cases/sk-supplement.toml"),
        ("declined", "wordings/si-ozp-2005/cases/si-declined-first-day.toml"),
    ];
    for (outcome, claim) in outcomes {
        for language in LANGUAGES {
            let letter = klauzula(&["letter", &path(claim), "--lang", language]).ok();
            insta::with_settings!({ snapshot_path => path("tests/snapshots"), prepend_module_to_snapshot => false, omit_expression => true }, {
                insta::assert_snapshot!(format!("{outcome}-{language}"), letter);
            });
        }
    }
}

#[test]
fn the_language_is_the_flag_then_the_claim_then_the_wording() {
    let desk = Desk::with_claim(&case("si-plain", &[]));
    assert!(desk.run(&["letter", "claim.toml"]).ok().contains("Maribor, 3. avgust 2026"));
    let desk = desk.with("claim.toml", case("si-plain", &[("format = 1", "format = 1\nlanguage = \"cs\"")]));
    assert!(desk.run(&["letter", "claim.toml"]).ok().contains("Maribor 3. srpna 2026"));
    assert!(desk.run(&["letter", "claim.toml", "--lang", "sk"]).ok().contains("Maribor 3. augusta 2026"));
}

#[test]
fn the_law_follows_the_wording_not_the_language() {
    assert!(english("sk-plain", &[]).contains("by 18 August 2026 [§ 797(3) of the Slovak Civil Code]"));
    assert!(english("si-plain", &[]).contains("by 17 August 2026 (Art. 943"));
    assert!(english("si-plain", &[]).contains("Mediation Centre"));
    assert!(english("cz-repair", &[]).contains("Czech National Bank"));
    let own = english("cz-repair", &[("[[item]]", "objections.en = \"Call us.\"\n[[item]]")]);
    assert!(own.contains("Call us.") && !own.contains("Czech National Bank"));
}

#[test]
fn every_cost_not_paid_is_named_with_its_amount_and_clause() {
    let letter = english("sk-three-covers", &[]);
    for words in [
        "2,500.00 EUR for “Reklama”",
        "900.00 EUR for “Sťahovanie”",
        "indemnity period [Art. 10(2)]",
        "remaining 1,200.00 EUR",
    ] {
        assert!(letter.contains(words), "{words}: {letter}");
    }
    assert!(english("si-days-used", &[]).contains("39,878.79 EUR for the days after 4 May 2026"));
    assert!(english("cz-repair", &[]).contains("31,000.00 CZK for overtime"));
}

#[test]
fn a_step_that_changed_nothing_takes_no_line_except_the_test_for_underinsurance() {
    let letter = english("sk-plain", &[]);
    assert!(letter.contains("480,000.00 is not less than 480,000.00"));
    assert!(!letter.contains("after the limit") && !letter.contains("Loss after adjustments"));
}

#[test]
fn a_declined_letter_names_an_advance_without_demanding_it() {
    let letter =
        english("sk-declined-flood", &[("[[item]]", "[[advance]]\ndate = 2026-04-01\namount = 500\n[[item]]")]);
    assert!(letter.contains("advance of 500.00 EUR") && !letter.contains("you to return"));
}

#[test]
fn every_citation_links_to_one_quotation() {
    for claim in cases() {
        let desk = Desk::new();
        desk.run(&["letter", claim.to_str().unwrap(), "-o", "letter.html"]).ok();
        let html = desk.read("letter.html");
        let links: Vec<&str> = html.split("href=\"").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
        assert!(!links.is_empty());
        for link in links {
            assert_eq!(html.matches(&format!("id=\"{}\"", &link[1..])).count(), 1, "{claim:?} {link}");
        }
    }
}

#[test]
fn names_stay_text() {
    let name = "<b>A & B</b> { $cite } {0}";
    let desk =
        Desk::with_claim(&case("sk-plain", &[("Pekáreň Ľubovňa s.r.o.", name), ("\"Pekáreň\"", &format!("{name:?}"))]));
    // In the address, in what is left of the cover, and over the calculation.
    assert_eq!(flowed(&desk.run(&["letter", "claim.toml"]).ok()).matches(name).count(), 3);
    desk.run(&["letter", "claim.toml", "-o", "letter.html"]).ok();
    let html = desk.read("letter.html");
    assert!(!html.contains("<b>") && html.contains("&#60;b&#62;A &#38; B&#60;/b&#62; { $cite } {0}"));
}

#[test]
fn a_customer_finds_the_ground_where_the_letter_points() {
    let bakery = flowed(&klauzula(&["letter", &path("examples/sk-bakery.toml"), "--lang", "en"]).ok());
    // These only let the schedule and the law in.
    assert!(!bakery.contains("Art. 11(1)") && !bakery.contains("Art. 1(1)"), "{bakery}");
    for words in
        ["1,500.00 EUR (policy schedule)", "(c) požiar", "[our method; Art. 10(6)", "in force from 7 March 2018"]
    {
        assert!(bakery.contains(words), "{words}: {bakery}");
    }
    assert!(
        english("sk-theft", &[])
            .contains("Art. 7(9): we apply this clause as follows. We reduce the amount in the ratio of the limit")
    );
    assert!(english("sk-plain", &[("2026-01-01", "2026-04-01")]).contains("1 April 2026 (policy schedule)."));
}
