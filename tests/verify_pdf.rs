//! `verify` on a PDF: which record it carries, and whether its pages agree with that.

use std::fs;

use hayro_syntax::{
    Pdf,
    object::{Array, Dict, Stream},
};
use klauzula_letter::{Format, Letterhead, Options, Verdict, find_record};
use klauzula_values::Language;
use miniz_oxide::deflate::compress_to_vec_zlib;
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::{
    generate::{claims, tally},
    properties::{self, LIBRARY},
    stages::DELAY,
    support::{Desk, Run, case, path},
    verify::{ALTERED, Edit},
};

const ACCOUNT: &str = "SK31 1200 0000 1987 4263 7541";
const OTHER_ACCOUNT: &str = "SI56 1910 0000 0123 438";

/// A PDF, and what an editor saves at its end.
#[derive(Clone)]
struct Edited(Vec<u8>);

impl Edited {
    /// The letter of sk-plain, which pays 80,000.
    fn letter(edits: &[(&str, &str)]) -> Self {
        let claim = case("sk-plain", &[("[insurer]", &format!("iban = \"{ACCOUNT}\"\n[insurer]"))]);
        let desk = Desk::with_claim(&edits.iter().fold(claim, |claim, (old, new)| claim.replace(old, new)));
        desk.run(&["letter", "claim.toml", "-o", "letter.pdf"]).ok();
        Self(fs::read(desk.path("letter.pdf")).unwrap())
    }

    fn released(name: &str) -> Self {
        Self(fs::read(path(&format!("tests/formats/record-1/{name}"))).unwrap())
    }

    fn parsed(&self) -> Pdf {
        Pdf::new(self.0.clone()).unwrap()
    }

    fn with_object(mut self, number: u32, body: &[u8]) -> Self {
        let root = self.parsed().xref().root_id().obj_number;
        let end = String::from_utf8_lossy(&self.0[self.0.len() - 40..]).into_owned();
        let earlier = end.split_whitespace().rev().nth(1).unwrap();
        let start = self.0.len() + 1;
        self.0.extend([format!("\n{number} 0 obj\n").as_bytes(), body, b"\nendobj\n"].concat());
        let trailer =
            format!("trailer\n<</Size 9999/Root {root} 0 R/Prev {earlier}>>\nstartxref\n{}\n%%EOF\n", self.0.len());
        self.0.extend(format!("xref\n{number} 1\n{start:010} 00000 n \n{trailer}").bytes());
        self
    }

    fn with_stream(self, number: u32, data: &[u8]) -> Self {
        let packed = compress_to_vec_zlib(data, 1);
        let head = format!("<</Filter/FlateDecode/Params<<>>/Length {}>>stream\n", packed.len());
        self.with_object(number, &[head.as_bytes(), &packed, b"\nendstream"].concat())
    }

    /// Replaces a text in a dictionary.
    fn with_entry(self, table: &Dict<'_>, old: &str, new: &str) -> Self {
        let text = String::from_utf8_lossy(table.data());
        assert!(text.contains(old), "{text}");
        self.with_object(table.obj_id().unwrap().obj_number, text.replacen(old, new, 1).as_bytes())
    }

    fn record(&self) -> Value {
        find_record(&self.0).unwrap()
    }

    fn with_record(self, record: &[u8]) -> Self {
        let pdf = self.parsed();
        let files: Array<'_> = root(&pdf).get("AF").unwrap();
        let content =
            files.filter_iter::<Dict<'_>>().next().unwrap().get::<Dict<'_>>("EF").unwrap().get_ref("F").unwrap();
        self.with_stream(content.obj_number, record)
    }

    /// It comes before ours.
    fn with_attachment(self, name: &str, content: &[u8]) -> Self {
        let pdf = self.parsed();
        let entry = format!("/Names[({name})<</F({name})/EF<</F 9000 0 R>>>>");
        self.with_stream(9000, content).with_entry(&root(&pdf), "/Names[", &entry)
    }

    /// Prints words in a font of its own, in the size of a sentence.
    fn with_words(self, page: usize, words: &str) -> Self {
        let pdf = self.parsed();
        let page = pdf.pages()[page - 1].raw();
        let content: Stream<'_> = page.get("Contents").unwrap();
        let added = format!("\nBT /Own 9.5 Tf 70 60 Td ({words}) Tj ET");
        let font = "/Font<</Own<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>";
        let resources: Dict<'_> = page.get("Resources").unwrap();
        let holder = if page.get_ref("Resources").is_some() { &resources } else { page };
        let content_number = content.obj_id().obj_number;
        self.with_stream(content_number, &[&content.decoded().unwrap(), added.as_bytes()].concat())
            .with_entry(holder, "/Font<<", font)
    }

    /// Carries the record of `sound`, with the digests renewed to fit these pages.
    fn posing_as(self, sound: &Self) -> Self {
        let mut record = sound.record();
        record["letter"] = self.record()["letter"].clone();
        self.with_record(record.to_string().as_bytes())
    }

    fn verify(&self) -> Run {
        Desk::new().with("letter.pdf", &self.0).run(&["verify", "letter.pdf"])
    }

    #[track_caller]
    fn assert_altered(&self, differences: &[&str]) {
        let Run { code, out, err } = self.verify();
        assert!(code == 1 && out.contains(ALTERED), "{out}{err}");
        for words in differences {
            assert!(out.replace('\u{a0}', " ").contains(words), "{words}: {out}");
        }
    }
}

fn root(pdf: &Pdf) -> Dict<'_> {
    pdf.xref().get(pdf.xref().root_id()).unwrap()
}

#[test]
fn pages_that_promise_another_amount_to_another_account_are_altered() {
    let sound = Edited::letter(&[]);
    // A shortfall of 230,000 at 40 %.
    let forged = Edited::letter(&[("130000", "100000"), (ACCOUNT, OTHER_ACCOUNT), ("Pekáreň Ľubovňa", "Iná firma")]);
    let differences = [
        "page 1 gives the amount as 92 000,00 €, and the record as 80000.00 EUR",
        "page 1 shows the account SI56191000000123438, which is not in the record",
        &format!("Account: recorded {ACCOUNT}, but the pages do not show that"),
        "recorded Pekáreň Ľubovňa s.r.o., but the pages do not show that",
        "shows 230 000,00 €, which does not follow from the record",
        &format!("payee: Pekáreň Ľubovňa s.r.o.; account: {ACCOUNT}; amount: 80000.00 EUR"),
    ];
    // The digests of the pages may be left as they are, renewed or dropped, and the record may claim an earlier release.
    for letter in [sound.record()["letter"].clone(), forged.record()["letter"].clone(), Value::Null] {
        let mut record = sound.record();
        record["letter"] = letter;
        forged.clone().with_record(record.to_string().as_bytes()).assert_altered(&["92 000,00 €"]);
        record["version"] = "0.1.2".into();
        forged.clone().with_record(record.to_string().as_bytes()).assert_altered(&differences);
    }
}

#[test]
fn renewed_digests_hide_no_other_account_number_or_peril() {
    let pledge = |bank: &str| format!("pledgee = {{ name = \"Banka\", iban = \"{bank}\", up_to = 30000 }}\n[insured]");
    let sound = Edited::letter(&[("[insured]", &pledge(OTHER_ACCOUNT))]);
    assert!(sound.verify().ok().ends_with("Every figure and clause agrees.\n"));
    let swapped = Edited::letter(&[(ACCOUNT, OTHER_ACCOUNT), ("[insured]", &pledge(ACCOUNT))]);
    swapped.posing_as(&sound).assert_altered(&["page 1 shows", ACCOUNT, "page 1 lacks", OTHER_ACCOUNT]);

    let sound = Edited::letter(&[]);
    let number = sound.record()["claim"]["claim"]["number"].as_str().unwrap().to_owned();
    // The true number is still there, as a part of the false one.
    let renumbered = Edited::letter(&[(&format!("\"{number}\""), &format!("\"{number}7\""))]);
    renumbered.posing_as(&sound).assert_altered(&[&format!("{number}7”, which the letter of this record does not")]);
    let other_peril = Edited::letter(&[("peril = \"fire\"", "peril = \"explosion\"")]);
    other_peril.posing_as(&sound).assert_altered(&["výbuch"]);
}

#[test]
fn words_that_are_moved_and_a_record_that_misstates_its_letter_are_altered() {
    let sound = Edited::letter(&[]);
    let pdf = sound.parsed();
    let content: Stream<'_> = pdf.pages()[0].raw().get("Contents").unwrap();
    let lowered = [b"1 0 0 1 0 -3 cm\n".as_slice(), &content.decoded().unwrap()].concat();
    sound.clone().with_stream(content.obj_id().obj_number, &lowered).assert_altered(&["is not in its place"]);

    let edits: [(Edit, &str); 5] = [
        (|letter| letter["pages"][0] = json!("00"), "is not what its letter gives"),
        (|letter| letter["insurer"]["name"] = json!("Vzorová poisťovňa"), "is not what its letter gives"),
        (|letter| letter["insurer"]["iban"] = json!("no account"), "no letter can be composed"),
        (|letter| letter["language"] = json!("en"), "page 1 lacks"),
        (|letter| letter["language"] = Value::Null, "letter.language: not recorded, though release"),
    ];
    for (edit, words) in edits {
        let mut record = sound.record();
        edit(&mut record["letter"]);
        sound.clone().with_record(record.to_string().as_bytes()).assert_altered(&[words]);
    }
}

#[test]
fn another_releases_letter_is_checked_whole_if_it_still_composes_and_else_partly() {
    let of_release = |letter: Edited| {
        let mut record = letter.record();
        record["version"] = "9.0.0".into();
        letter.with_record(record.to_string().as_bytes()).verify().ok()
    };
    let sound = Edited::letter(&[]);
    assert!(!of_release(sound.clone()).contains("partly"));
    let reworded = Edited::letter(&[("peril = \"fire\"", "peril = \"explosion\"")]).posing_as(&sound);
    assert!(of_release(reworded).contains("Its pages were only partly checked"));
    // The last has an amount in its salutation, and rows on its first page that add up several items.
    for name in ["letter.pdf", "letter-with-digests.pdf", "letter-with-sums.pdf"] {
        let report = Edited::released(name).verify().ok();
        assert!(report.lines().last().unwrap().contains("Its pages were only partly checked"), "{report}");
    }
}

#[test]
fn a_version_that_cannot_have_written_the_record_is_altered() {
    let sound = Edited::letter(&[]);
    let reworded = Edited::letter(&[("peril = \"fire\"", "peril = \"explosion\"")]).posing_as(&sound);
    let unknown = ["0.1.3 ", "0.1.03", "0.1", "x"].map(|version| (version, "is not the version of any release"));
    for (version, words) in [("0.1.2", "release 0.1.2 did not yet record it")].into_iter().chain(unknown) {
        let mut record = reworded.record();
        record["version"] = version.into();
        reworded.clone().with_record(record.to_string().as_bytes()).assert_altered(&[words]);
    }
}

#[test]
fn an_insurer_that_can_write_no_letter_hides_no_amount() {
    let letter = Edited::released("letter-with-digests.pdf");
    let mut record = letter.record();
    record["letter"]["insurer"]["iban"] = "none".into();
    let edited = letter.with_words(2, "And 1.234,56 EUR more.").with_record(record.to_string().as_bytes());
    edited.assert_altered(&["page 2 shows 1.234,56 EUR, which does not follow from the record"]);
}

#[test]
fn a_delay_notice_is_said_to_carry_no_record() {
    let desk = Desk::with_claim(&(case("sk-plain", &[]) + DELAY));
    desk.run(&["notice", "claim.toml", "-o", "notice.pdf"]).ok();
    assert!(desk.run(&["verify", "notice.pdf"]).refused().contains("A delay notice carries no record."));
}

#[test]
fn any_other_word_on_a_page_is_seen() {
    let sound = Edited::letter(&[]);
    sound
        .clone()
        .with_words(2, "We waive the limit.")
        .assert_altered(&["page 2 shows “We waive the limit.”", "Differences: 1."]);
    let later = Edited::letter(&[("settled = 2026-08-03", "settled = 2026-09-03")]);
    later.with_record(sound.record().to_string().as_bytes()).assert_altered(&["page 1 lacks “18. augusta 2026”"]);

    let pdf = sound.parsed();
    let (tree, last) =
        (root(&pdf).get::<Dict<'_>>("Pages").unwrap(), pdf.pages().last().unwrap().raw().obj_id().unwrap());
    let shortened = sound.with_entry(&tree, &format!(" {} 0 R]", last.obj_number), "]");
    shortened.assert_altered(&[&format!("pages: written {}, now {}", pdf.pages().len(), pdf.pages().len() - 1)]);
}

#[test]
fn a_released_letter_agrees_and_its_amounts_and_accounts_are_compared() {
    for name in ["letter.pdf", "letter-with-logo.pdf"] {
        let letter = Edited::released(name);
        assert!(letter.verify().ok().contains("not checked: the pages’ sentences, citations and letterhead"));
        let promise = format!("And 1.234,56 EUR more to {OTHER_ACCOUNT}.");
        letter.with_words(1, &promise).assert_altered(&["shows 1.234,56 EUR", "shows the account SI56191000000123438"]);
    }
    let other = Edited::released("letter-with-logo.pdf").record().to_string();
    Edited::released("letter.pdf").with_record(other.as_bytes()).assert_altered(&["gives the amount as 75.600,00 €"]);
}

#[test]
fn the_named_attachment_is_the_record_and_several_are_refused() {
    let (sound, other) = (Edited::letter(&[]), Edited::letter(&[("130000", "100000")]).record().to_string());
    let record = sound.record().to_string();
    // A sound record that no reader would find, beside a false one that it would.
    let hidden = sound.clone().with_record(other.as_bytes()).with_stream(9000, record.as_bytes());
    hidden.assert_altered(&["paid, 92000.00 EUR"]);
    for name in ["settlement.json", "SETTLEMENT.JSON", "copy.json"] {
        assert!(sound.clone().with_attachment(name, other.as_bytes()).verify().refused().contains("several records"));
    }
    let report = sound.clone().with_attachment("invoice.xml", b"<invoice/>").verify().ok();
    assert!(report.contains("not checked: the other attachments: invoice.xml"), "{report}");
}

#[test]
fn a_note_on_a_page_is_named_and_may_promise_nothing() {
    let with_note = |words: &str| {
        let letter = Edited::letter(&[]);
        let pdf = letter.parsed();
        letter.with_entry(pdf.pages()[0].raw(), "/Annots[", &format!("/Annots[<</Subtype/FreeText/Contents({words})>>"))
    };
    assert!(with_note("Seen").verify().ok().contains("stamps or signatures show or cover: 1, the first on page 1"));
    for amount in ["95 000 EUR", "70 000 eur", "70.000 evrov"] {
        with_note(&format!("Correction: {amount}")).assert_altered(&[&format!("page 1 shows {amount}")]);
    }
    // The euro sign of PDFDocEncoding, in octal.
    with_note("Correction: 95 000 \\240").assert_altered(&["page 1 shows 95 000 €"]);
}

#[test]
fn an_attachment_that_unpacks_past_the_limit_is_refused() {
    let bomb = Edited::letter(&[]).with_record(&vec![b' '; 161 << 20]);
    assert!(bomb.0.len() < 2 << 20 && bomb.verify().refused().contains("unpacks to too much"));
}

#[test]
fn odd_texts_and_a_letterheads_own_figures_are_no_alteration() {
    let name = "firma Ωμέγα Ω q\u{301} a\u{200d}b „najneobhospodarovateľnejšia“ – 12 345,67 € ≥ 5 Kč";
    let edits = [("Pekáreň Ľubovňa", name), ("\"Pekáreň\"", &format!("\"{name}, {OTHER_ACCOUNT}\""))];
    let head = format!(
        "format = 1\nname = \"Vzorová poisťovňa, a.s.\"\niban = \"{ACCOUNT}\"\nshare_capital = \"7000000\"\nobjections.sk = \"Do 4 321 € stačí zavolať.\""
    );
    let desk = Desk::with_claim(&case("sk-overpaid", &edits)).with("head.toml", head);
    desk.run(&["letter", "claim.toml", "--letterhead", "head.toml", "-o", "letter.pdf"]).ok();
    let report = desk.run(&["verify", "letter.pdf"]).ok();
    assert!(report.contains(&format!("payee: Vzorová poisťovňa, a.s.; account: {ACCOUNT}")), "{report}");
}

/// Texts that look like the letter's own figures, that break badly, or that the font draws in several glyphs.
fn odd_text() -> impl Strategy<Value = String> {
    let pieces = [
        "Vše za 39 Kč s.r.o.",
        "1 000,00 €",
        "−5.000,00 EUR",
        ACCOUNT,
        "q\u{301} a\u{200d}b Ωμέγα Жук",
        "najneobhospodarovateľnejšia",
        "čl. 7 ods. 4",
        "{ $cite } (x) [y] <b> \\ \"",
        "ffi fl – ≥",
        "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW",
        "koniec.",
    ];
    prop::collection::vec(prop::sample::select(pieces.to_vec()), 1..5).prop_map(|pieces| pieces.join(" "))
}

/// Puts the `texts` in turn wherever a claim has a free one.
fn retell(value: &mut Value, texts: &mut impl Iterator<Item = String>) {
    const FREE: [&str; 8] =
        ["name", "number", "note", "description", "changes", "standard_note", "salutation", "place"];
    match value {
        Value::Array(rows) => rows.iter_mut().for_each(|row| retell(row, texts)),
        Value::Object(table) => {
            for (key, inner) in table {
                match inner {
                    Value::String(text) if FREE.contains(&key.as_str()) => *text = texts.next().unwrap(),
                    _ => retell(inner, texts),
                }
            }
        }
        _ => {}
    }
}

#[test]
fn every_fresh_letter_agrees_whatever_its_texts_language_and_letterhead() {
    let desk = Desk::new().with("logo.png", fs::read(path("tests/logos/logo.png")).unwrap());
    let looks = ["", "logo = \"logo.png\"", "window = \"left\"", "logo = \"logo.png\"\nwindow = \"left\""];
    let choices = (prop::sample::select(Language::ALL), prop::sample::select(looks.to_vec()));
    let strategy = (claims(), prop::collection::vec(odd_text(), 12), choices);
    let decisions = tally(40, strategy, |(mut claim, texts, (language, look))| {
        (claim["salutation"], claim["insurer"]["place"]) = (json!(""), json!(""));
        retell(&mut claim, &mut texts.iter().cloned().cycle());
        let [register, objections] = [&texts[0], &texts[1]].map(|text| json!(text));
        let head = format!("format = 1\n{look}\nregister = {register}\nobjections.{language} = {objections}");
        fs::write(desk.path("head.toml"), head).unwrap();
        let mut options = Options::default();
        (options.language, options.letterhead) = (Some(language), Letterhead::open(&desk.path("head.toml")).unwrap());
        let case = properties::settle(&claim);
        let pdf = Format::Pdf.write(&case, &options).unwrap().bytes;
        let found = klauzula_letter::verify("letter.pdf", &pdf, &LIBRARY).unwrap();
        prop_assert_eq!((found.verdict, found.differences), (Verdict::Agrees, vec![]));
        prop_assert_eq!(found.conclusion, "Every figure and clause agrees.");
        Ok(vec![case.settlement.decision.key()])
    });
    assert!(decisions.len() >= 3, "{decisions:?}");
}
