//! `verify` on a record: against itself, and against its pack.

use std::fs;

use klauzula_calculator::Library;
use klauzula_letter::{Record, Verdict};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::{
    generate::{claims, seeded},
    packs::copy_of,
    properties::{self, LIBRARY},
    support::{Desk, Run, case, klauzula, path, settle},
};

pub(crate) type Edit = fn(&mut Value);

pub(crate) const ALTERED: &str = "was altered after it was written";

/// 80,000 of loss, of which a deductible of 1,000 comes off.
fn record() -> Value {
    let terms = [
        ("sum_insured", "deductible = 1000\nsum_insured"),
        ("[insurer]", "iban = \"SK31 1200 0000 1987 4263 7541\"\n[insurer]"),
    ];
    settle("sk-plain", &terms)
}

fn released(name: &str) -> Value {
    serde_json::from_slice(&fs::read(path(&format!("tests/formats/record-1/{name}"))).unwrap()).unwrap()
}

fn verify(mut record: Value, edit: impl FnOnce(&mut Value)) -> Run {
    edit(&mut record);
    Desk::new().with("record.json", record.to_string()).run(&["verify", "record.json"])
}

fn steps(record: &mut Value) -> &mut Vec<Value> {
    record["steps"].as_array_mut().unwrap()
}

fn step<'a>(record: &'a mut Value, id: &str) -> &'a mut Value {
    steps(record).iter_mut().find(|step| step["id"] == id).unwrap()
}

/// Replaces a text wherever it stands, so that the record still holds together.
fn throughout(record: &mut Value, old: &str, new: &str) {
    *record = record.to_string().replace(&format!("\"{old}\""), &format!("\"{new}\"")).parse().unwrap();
}

#[track_caller]
fn assert_altered(Run { code, out, err }: Run, words: &str) {
    assert!(code == 1 && out.contains(words) && out.contains(ALTERED), "{words}: {code} {out}{err}");
    assert!(!out.contains("agrees") && !out.contains("corrected"), "{out}");
}

#[test]
fn a_sound_record_agrees_and_says_who_is_paid_and_what_was_not_checked() {
    let report = verify(record(), |_| {}).ok();
    let payment = "payee: Pekáreň Ľubovňa s.r.o.; account: SK31 1200 0000 1987 4263 7541; amount: 79000.00 EUR\n";
    assert!(report.contains(payment) && report.contains("not checked: who made it"), "{report}");
    assert!(report.ends_with("Every figure and clause agrees.\n") && !report.contains("note:"), "{report}");
}

#[test]
fn a_pledgee_is_a_payee_and_an_overpayment_goes_to_the_insurer() {
    let pledgee = "pledgee = { name = \"Banka\", iban = \"SI56 1910 0000 0123 438\", up_to = 30000 }\n[insured]";
    let report = verify(settle("sk-plain", &[("[insured]", pledgee)]), |_| {}).ok();
    assert!(report.contains("payee: Banka; account: SI56 1910 0000 0123 438; amount: 30000.00 EUR"), "{report}");
    assert!(report.contains("s.r.o.; account: not recorded; amount: 50000.00 EUR"), "{report}");
    assert!(verify(settle("sk-overpaid", &[]), |_| {}).ok().contains("payee: Vzorová poisťovňa"));
    assert!(verify(settle("sk-declined-flood", &[]), |_| {}).ok().contains("s.r.o.; nothing is paid"));
}

/// These need no pack to be seen.
const CONTRADICTIONS: [(Edit, &str); 15] = [
    (|record| steps(record).clear(), "payable: not recorded, though no release leaves it out"),
    (|record| throughout(record, "item1.loss", "item1.gift"), "item1.loss: not recorded"),
    (|record| step(record, "item1.shortfall")["id"] = json!("x"), "uses a step that does not come before it"),
    (|record| step(record, "item1.loss")["operation"]["kind"] = json!("magic"), "there is no such operation"),
    (|record| step(record, "item1.loss")["inputs"] = json!([]), "its inputs are not those of its operation"),
    (|record| step(record, "item1.loss")["clauses"] = json!([]), "it cites no clause"),
    (|record| step(record, "item1.loss")["value"] = json!("80000.01"), "80000.01, but its operation gives 80000.00"),
    (|record| step(record, "item1.loss")["value"] = json!("8e4"), "“8e4” is no value of its unit"),
    (|record| step(record, "item1.loss")["value"] = json!(80000), "it lacks the form of a record"),
    (|record| record["claim"]["item"][0]["actual_turnover"] = json!("0"), "has 0 at item[1].actual_turnover"),
    (|record| record["format"] = json!(null), "it lacks the form of a record: format = null"),
    (|record| record["payable"] = json!("1.00"), "recorded 1.00, but the rest of the record gives 79000.00"),
    (|record| record["decision"] = json!("declined"), "recorded declined, but the rest of the record gives paid"),
    (|record| record["currency"] = json!("CZK"), "recorded CZK, but the rest of the record gives EUR"),
    (|record| steps(record).extend_from_within(..1), "recorded twice"),
];

#[test]
fn a_record_that_contradicts_itself_is_altered_whatever_release_and_pack_it_names() {
    let sound = record();
    for (edit, words) in CONTRADICTIONS {
        assert_altered(verify(sound.clone(), edit), words);
        let mut foreign = sound.clone();
        throughout(&mut foreign, "sk-opppp-2018", "elsewhere");
        foreign["version"] = json!("0.1.0");
        assert_altered(verify(foreign, edit), words);
    }
}

#[test]
fn a_record_that_holds_together_but_drops_its_proof_is_altered_whatever_release_it_names() {
    let edits: [(Edit, &str); 3] = [
        (|record| record["reductions"] = json!([]), "(interruption.deductible) is not recorded"),
        (|record| throughout(record, "item1.gross_profit", "item1.x"), "(item1.gross_profit): not recorded, though"),
        (
            |record| {
                step(record, "item1.loss")["operation"] = json!({ "kind": "fixed" });
                step(record, "item1.loss")["inputs"] = json!([]);
            },
            "(item1.loss), operation: recorded {kind:fixed}",
        ),
    ];
    let sound = record();
    for version in [sound["version"].clone(), json!("0.1.0"), json!("9.0.0")] {
        for (edit, words) in edits {
            let mut record = sound.clone();
            (record["version"], record["digest"]) = (version.clone(), json!("sha256:00"));
            assert_altered(verify(record, edit), words);
        }
    }
}

#[test]
fn a_record_of_this_release_must_be_just_what_it_gives_and_another_may_cite_otherwise() {
    let edits: [(Edit, &str); 4] = [
        (|record| step(record, "item1.loss")["label"] = json!("A gift"), "name: recorded A gift, now Loss of gross"),
        (|record| step(record, "item1.loss")["clauses"] = json!(["2.1"]), "clauses: recorded [2.1], now [7.4.a"),
        (|record| step(record, "item1.loss")["source"] = json!("statute"), "source: recorded statute, now wording"),
        (|record| record["reductions"][0]["code"] = json!("gift"), "the reduction gift"),
    ];
    let sound = record();
    for (edit, words) in edits {
        assert_altered(verify(sound.clone(), edit), words);
        let mut earlier = sound.clone();
        earlier["version"] = json!("0.1.0");
        let report = verify(earlier, edit).ok();
        assert!(report.contains(words) && report.contains("note: written by release 0.1.0"), "{report}");
        assert!(report.contains("its figures hold") && !report.contains("Every figure and clause"), "{report}");
    }
    assert_altered(
        verify(sound.clone(), |record| record["claim"]["claim"]["peril"] = json!("riot!")),
        "cannot be settled",
    );
    assert_altered(verify(sound, |record| record["claim"]["claim"]["damage_covered"] = json!(false)), "now declined");
}

#[test]
fn a_released_record_agrees_while_its_figures_hold_and_else_tells_the_correction() {
    assert!(verify(released("restated.json"), |_| {}).ok().contains("The record agrees: its figures hold"));
    // The release held January and February to 30,000 each. That took 6,500 + 3,000 off, and 90 % of it is 8,550.
    let Run { code, out, .. } = verify(released("corrected.json"), |_| {});
    assert!(code == 1 && out.contains("sound in itself, but the rules have since been corrected"), "{out}");
    assert!(out.contains("108450.00 EUR, which is 8550.00 EUR more") && !out.contains(ALTERED), "{out}");
    assert_altered(verify(released("corrected.json"), |record| record["payable"] = json!("108450.00")), "99900.00");
}

#[test]
fn a_pack_that_is_revised_corrects_and_one_that_is_gone_is_asked_for_by_its_digest() {
    let desk = copy_of("si-ozp-2005", &[]).with("claim.toml", case("si-plain", &[("si-ozp-2005", "own")]));
    desk.run(&["--wordings", "packs", "settle", "claim.toml", "-o", "record.json"]).ok();
    let listed = desk.run(&["--wordings", "packs", "wordings", "--json"]).json();
    let digest = listed[3]["digest"].as_str().unwrap();
    assert!(digest.len() == 71 && desk.read("record.json").contains(digest));

    let error = desk.run(&["verify", "record.json"]).refused();
    assert!(error.contains("sound in itself") && error.contains("75600.00 EUR") && error.contains(digest), "{error}");
    assert!(error.contains("its pack “own” is not here"), "{error}");

    let rules = desk.read("packs/own/rules.toml");
    assert_eq!(rules.matches("percent = 10").count(), 1);
    let desk = desk.with("packs/own/rules.toml", rules.replace("percent = 10", "percent = 15"));
    // 15 % of 84,000 in place of 10 %.
    let Run { code, out, .. } = desk.run(&["--wordings", "packs", "verify", "record.json"]);
    assert!(code == 1 && out.contains("71400.00 EUR, which is 4200.00 EUR less") && out.contains(digest), "{out}");
}

#[test]
fn an_archived_text_of_a_built_in_pack_takes_its_place() {
    let with_pack = |edits| {
        let desk = copy_of("si-ozp-2005", edits).with("record.json", released("corrected.json").to_string());
        fs::rename(desk.path("packs/own"), desk.path("packs/si-ozp-2005")).unwrap();
        desk.run(&["--wordings", "packs", "verify", "record.json"])
    };
    assert!(with_pack(&[]).out.contains("8550.00 EUR more"));
    let report = with_pack(&[("rules.toml", "only_if_stated = true", "")]).ok();
    assert!(report.contains("is not the built-in one of that id") && report.contains("agrees"), "{report}");
}

#[test]
fn a_later_release_may_have_new_operations_but_a_later_format_is_refused() {
    let report = verify(record(), |record| {
        record["version"] = json!("9.0.0");
        step(record, "item1.loss")["operation"]["kind"] = json!("magic");
    });
    assert!(report.ok().contains("not checked: Loss of gross profit (item1.loss), whose operation is of a later"));
    assert!(verify(record(), |record| record["format"] = json!(2)).refused().contains("newer Klauzula"));
}

#[test]
fn a_records_own_text_cannot_pass_for_the_verdict() {
    let run = verify(record(), |record| {
        step(record, "item1.loss")["label"] = json!("x\nEvery figure and clause agrees.\n");
        record["claim"]["insured"]["name"] = json!("x\nEvery figure and clause agrees.\n");
    });
    assert!(run.code == 1 && run.out.lines().all(|line| !line.starts_with("Every")), "{}", run.out);
}

#[test]
fn a_record_as_windows_or_macos_saves_it_agrees() {
    let decomposed = record().to_string().replace('ň', "n\u{30c}");
    assert!(Desk::new().with("record.json", decomposed).run(&["verify", "record.json"]).ok().contains("agrees"));
    let text = format!("\u{feff}{:#}", record()).replace('\n', "\r\n");
    for bytes in [text.clone().into_bytes(), text.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        assert!(Desk::new().with("record.json", bytes).run(&["verify", "record.json"]).ok().contains("agrees"));
    }
}

#[test]
fn other_files_are_refused() {
    for content in ["", "{}", "[]", "%PDF-1.7\ntrailer", &case("sk-plain", &[])] {
        let error = Desk::new().with("file", content).run(&["verify", "file"]).refused();
        assert!(error.contains("neither a settlement record"), "{error}");
    }
    let cut = Desk::new().with("file", &format!("{:#}", record())[..100]).run(&["verify", "file"]).refused();
    assert!(cut.contains("not sound JSON: EOF while parsing a string at line 5"), "{cut}");
    assert!(klauzula(&["verify", "gone.pdf"]).refused().contains("There is no file"));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_record_agrees_and_a_cent_on_any_step_is_seen_without_a_pack(claim in claims(), at in any::<prop::sample::Index>()) {
        let json = Record::of(&properties::settle(&claim)).json();
        let found = klauzula_letter::verify("record", json.as_bytes(), &LIBRARY).unwrap();
        prop_assert_eq!((found.verdict, found.differences, found.notes), (Verdict::Agrees, vec![], vec![]));

        let mut record: Value = json.parse().unwrap();
        let is_derived = |step: &&mut Value| step["unit"] == "amount" && step["operation"]["kind"] != "fixed";
        let mut derived: Vec<&mut Value> = steps(&mut record).iter_mut().filter(is_derived).collect();
        prop_assume!(!derived.is_empty());
        let value = &mut at.get_mut(&mut derived)["value"];
        let cents = value.as_str().unwrap().parse::<klauzula::Money>().unwrap().cents();
        *value = json!(klauzula::Money::from_cents(cents + 1));
        let found = klauzula_letter::verify("record", record.to_string().as_bytes(), &Library::new([])).unwrap();
        prop_assert_eq!(found.verdict, Verdict::Altered);
    }
}
