//! The PDF and its letterhead. `.ci/documents` checks the PDF with outside programs too.

use std::fs;

use serde_json::{Value, json};

use crate::support::{Desk, case, cases, flowed, klauzula, path};

fn pdf(desk: &Desk, more: &[&str]) -> Vec<u8> {
    desk.run(&[&["letter", "claim.toml", "-o", "letter.pdf"], more].concat()).ok();
    fs::read(desk.path("letter.pdf")).unwrap()
}

fn count(bytes: &[u8], text: &str) -> usize {
    bytes.windows(text.len()).filter(|window| *window == text.as_bytes()).count()
}

#[test]
fn every_case_gives_a_valid_pdf_that_verifies() {
    for (claim, language) in cases().iter().zip(["sk", "cs", "sl", "en"].iter().cycle()) {
        let desk = Desk::with_claim(&fs::read_to_string(claim).unwrap());
        pdf(&desk, &["--lang", language]);
        assert!(desk.run(&["verify", "letter.pdf"]).ok().contains("Every figure and clause agrees"), "{claim:?}");
    }
}

#[test]
fn the_pdf_has_its_charts_and_both_languages_and_is_reproducible() {
    let desk = Desk::with_claim(&case("sk-ledger", &[]));
    let bytes = pdf(&desk, &["--lang", "en"]);
    assert!(count(&bytes, "/Lang(sk)") > 0 && count(&bytes, "/Lang(en)") > 0);
    assert_eq!(count(&bytes, "/S/Figure"), 2);
    assert_eq!(bytes, pdf(&desk, &["--lang", "en"]));
}

#[test]
fn the_attachment_holds_no_warning() {
    let bytes = pdf(&Desk::with_claim(&case("cz-repair", &[])), &[]);
    let pdf = hayro_syntax::Pdf::new(bytes).unwrap();
    let streams = pdf.objects().into_iter().filter_map(hayro_syntax::object::Object::into_stream);
    let record: Value =
        streams.filter_map(|stream| serde_json::from_slice(&stream.decoded().ok()?).ok()).next().unwrap();
    assert_eq!((&record["payable"], record.get("warnings")), (&json!("801500.00"), None));
}

#[test]
fn the_longest_texts_and_many_items_lay_out() {
    let item = case("cz-repair", &[]).split("[[item]]").nth(1).unwrap().to_owned();
    let long = format!("{:?}", "W".repeat(300) + &" slovo".repeat(600));
    let finding = format!("excluded = [{{ clause = \"I.4.2.d\", amount = 1, note = {long} }}]\n");
    let claim = case("cz-repair", &[("\"CNC frézka\"", &long)]) + &finding + &format!("[[item]]{item}").repeat(39);
    let bytes = pdf(&Desk::with_claim(&claim), &[]);
    let (parsed, mut reader) = (hayro_syntax::Pdf::new(bytes).unwrap(), klauzula_pdf::Reader::new(64 << 20));
    let pages: Vec<_> = parsed.pages().iter().map(|page| reader.page(page).unwrap().glyphs).collect();
    // A4 is 595 by 842 points, and the margins are 25 mm at the left and 20 mm at the right.
    let is_inside = |glyph: &klauzula_pdf::Glyph| glyph.left > 70.0 && glyph.right < 539.5 && glyph.baseline < 815.0;
    let outside: Vec<_> = pages.iter().flatten().filter(|glyph| !glyph.is_space() && !is_inside(glyph)).collect();
    assert!(pages.len() > 20 && outside.is_empty(), "{outside:?}");
    // The first item's name and its finding are each printed whole.
    assert!(pages.iter().flatten().filter(|glyph| glyph.text == "W").count() >= 600);
}

#[test]
fn a_character_that_the_font_lacks_is_named_with_its_field() {
    let desk =
        Desk::with_claim(&case("sk-plain", &[("Mlynská 12", "Mlynská 漢 12"), ("\"Pekáreň\"", "\"Пекарня Ωμέγα\"")]));
    let errors = desk.run(&["letter", "claim.toml", "-o", "letter.pdf"]).refused();
    assert!(errors.contains("insured.address[1]: The PDF’s font has no character “漢” (U+6F22)"), "{errors}");
    assert!(errors.matches("error:").count() == 1 && !desk.path("letter.pdf").exists());
}

const LETTERHEAD: &str = "format = 1\nname = \"Vzorová poisťovňa\"\naddress = [\"Krátka 2\", \"010 01 Žilina\"]\n";

#[test]
fn a_claim_overrides_its_letterhead() {
    let claim = case("sk-plain", &[("address = [\"Dlhá 1\", \"811 01 Bratislava\"]", "")]);
    let desk = Desk::with_claim(&claim)
        .with("head.toml", format!("{LETTERHEAD}register = \"Zápis 7\"\nobjections.sk = \"Volajte.\""));
    let run = desk.run(&["letter", "claim.toml", "--letterhead", "head.toml"]);
    assert!(run.err.contains("missing: `company_id`."), "{}", run.err);
    let letter = flowed(&run.ok());
    assert!(
        letter.starts_with("Vzorová poisťovňa, a.s. Krátka 2 010 01 Žilina Zápis 7") && letter.contains("Volajte."),
        "{letter}"
    );
}

#[test]
fn slovenian_law_also_asks_for_the_share_capital() {
    assert!(
        klauzula(&["letter", &path("wordings/si-ozp-2005/cases/si-plain.toml")])
            .err
            .contains("`company_id`, `register`, `share_capital`")
    );
    assert!(!klauzula(&["letter", &path("examples/si-joinery.toml")]).err.contains("missing"));
}

#[test]
fn a_faulty_letterhead_is_refused_at_its_line() {
    let faults = [
        ("colour = \"teal\"", "head.toml:4: colour: “teal” is not a colour"),
        ("logo = \"claim.toml\"", "head.toml:4: logo: The logo is not"),
        ("logo = \"gone.png\"", "head.toml:4: logo: There is no file"),
        ("color = \"#000\"", "Did you mean `colour`?"),
    ];
    for (line, error) in faults {
        let desk = Desk::with_claim(&case("sk-plain", &[])).with("head.toml", format!("{LETTERHEAD}{line}"));
        assert!(desk.run(&["letter", "claim.toml", "--letterhead", "head.toml"]).refused().contains(error), "{line}");
    }
}

#[test]
fn the_payees_iban_is_checked() {
    let with_iban =
        |iban: &str| Desk::with_claim(&case("sk-plain", &[("[insurer]", &format!("iban = {iban:?}\n[insurer]"))]));
    assert!(
        with_iban("sk3112000000198742637541")
            .run(&["letter", "claim.toml"])
            .ok()
            .contains("SK31 1200 0000 1987 4263 7541")
    );
    assert!(
        with_iban("SK31 1200 0000 1987 4263 7542").run(&["letter", "claim.toml"]).refused().contains("insured.iban")
    );
}
