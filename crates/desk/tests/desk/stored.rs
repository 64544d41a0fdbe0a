//! What earlier releases stored keeps its meaning.

use klauzula_claim::Document;
use klauzula_desk::{Cause, LetterKind, State};
use klauzula_letter::{Record, find_record};
use klauzula_values::Language;
use serde_json::json;

use crate::support::{Folder, LIBRARY, asking, project_file, refusal, released, worked_cases};

#[test]
fn the_first_version_of_a_released_claim_is_restored_with_its_three_letters_deducted() {
    let folder = Folder::new().with("desk", released());
    let desk = folder.open("desk");
    let id = desk.list("2026/41", None, 0).unwrap().claims.remove(0).id;
    let mut asking = asking(&id);
    let before = desk.load(asking).unwrap();
    assert_eq!(before.standing.state, State::Settled);
    asking.seen = before.standing.version;
    let restored = desk.restore(asking, 1).unwrap().draft.0;
    assert_eq!((&restored["advance"], &restored["payment"]), (&before.draft.0["advance"], &before.draft.0["payment"]));
    assert_eq!([&restored["advance"][0]["amount"], &restored["payment"][1]["amount"]], ["16000.00", "5240.00"]);
    assert_eq!(desk.history(&id, u32::MAX, 1).unwrap()[0].cause, Cause::Restored);
}

#[test]
fn a_released_letter_is_taken_in_as_a_payment_with_its_whole_record() {
    let folder = Folder::new();
    let desk = folder.open("desk");
    let pdf = project_file("tests/formats/record-1/letter.pdf");
    let opened = desk.take_in(asking("a"), &pdf, Language::En).unwrap();
    assert_eq!((opened.standing.letters[0].kind, opened.standing.state), (LetterKind::Final, State::Settled));
    assert_eq!(opened.draft.0["payment"][0]["amount"], json!("75600.00"));
    let record: serde_json::Value = serde_json::from_slice(&desk.letter_file("a", 1, "record.json").unwrap()).unwrap();
    assert_eq!(record, find_record(&pdf).unwrap());
}

#[test]
fn the_record_of_every_worked_case_and_of_every_release_is_taken_in() {
    let folder = Folder::new();
    let desk = folder.open("desk");
    let fresh = worked_cases().into_iter().map(|claim| {
        let case = LIBRARY.settle(&mut Document::of_tidy(&claim)).unwrap();
        Record::of(&case).json().into_bytes()
    });
    let stored = ["record.json", "corrected.json", "restated.json", "letter-with-digests.pdf", "letter-with-logo.pdf"];
    let stored = stored.map(|name| project_file(&format!("tests/formats/record-1/{name}")));
    for (id, record) in fresh.chain(stored).enumerate() {
        let letter = desk.take_in(asking(&id.to_string()), &record, Language::En).unwrap().standing.letters.remove(0);
        assert_eq!(json!(letter.payable), find_record(&record).unwrap()["payable"]);
    }
}

#[test]
fn a_record_with_an_unreadable_amount_is_not_taken_in() {
    let folder = Folder::new();
    let desk = folder.open("desk");
    let record = find_record(&project_file("tests/formats/record-1/letter.pdf")).unwrap();
    let mut broken = [record.clone(), record];
    broken[0]["payable"] = json!("much");
    let step = json!({ "id": "premium_set_off", "value": "some" });
    let first = broken[1]["steps"][0].as_object_mut().unwrap();
    first.extend(step.as_object().unwrap().clone());
    for record in broken {
        assert_eq!(
            refusal(desk.take_in(asking("a"), record.to_string().as_bytes(), Language::En)),
            "fault-record-malformed"
        );
    }
    assert_eq!(desk.list("", None, 0).unwrap().count, 0);
}

#[test]
fn an_altered_letter_is_refused_with_its_first_difference() {
    let folder = Folder::new();
    let desk = folder.open("desk");
    let mut record = find_record(&project_file("tests/formats/record-1/letter.pdf")).unwrap();
    record["payable"] = json!("65600.00");
    let refused = desk.take_in(asking("a"), record.to_string().as_bytes(), Language::En).unwrap_err();
    let cause = refused.into_faults()[0].cause(Language::En);
    assert!(cause.contains("was altered") && cause.contains("65600.00"), "{cause}");
    assert_eq!(desk.list("", None, 0).unwrap().count, 0);
}
