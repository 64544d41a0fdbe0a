//! The library does what the command line does. Its front page has the other examples.

use klauzula::{Klauzula, Language, letter::Options};

use crate::support::{Desk, case, cases, klauzula};

#[test]
fn an_error_prints_as_the_command_line_does() {
    let desk = Desk::with_claim(&case("sk-plain", &[("= 480000", "= -1"), ("\"fire\"", "\"fier\"")]));
    let claim = desk.path("claim.toml");
    let error = Klauzula::new().settle_file(&claim).unwrap_err();
    assert_eq!(error.faults().len(), 2);
    let printed = |language| klauzula(&["settle", claim.to_str().unwrap(), "--lang", language]).err;
    assert_eq!(format!("{error:?}\n"), printed("en"));
    assert_eq!(format!("{}\n", error.in_language(Language::Sl)), printed("sl"));
}

#[test]
fn a_file_a_string_and_a_typed_claim_settle_alike() {
    let toolkit = Klauzula::new();
    for claim in cases() {
        let from_file = toolkit.settle_file(&claim).unwrap();
        let from_text = toolkit.settle_str(&std::fs::read_to_string(&claim).unwrap()).unwrap();
        let typed = toolkit.settle(from_file.claim()).unwrap();
        assert!([from_text, typed].iter().all(|other| other.case().settlement == from_file.case().settlement));
    }
}

#[test]
fn a_typed_claim_is_checked_and_its_faults_have_no_line() {
    let toolkit = Klauzula::new();
    let mut claim = toolkit.settle_str(&case("sk-plain", &[])).unwrap().claim().clone();
    claim.items[0].wear = Some("5".parse().unwrap());
    let error = toolkit.settle(&claim).unwrap_err().to_string();
    assert!(error.starts_with("error: item[1].wear: This wording does not use"), "{error}");
}

#[test]
fn its_letter_is_that_of_the_command_line() {
    let desk = Desk::with_claim(&case("sk-plain", &[]));
    desk.run(&["letter", "claim.toml", "-o", "command.pdf"]).ok();
    let toolkit = Klauzula::new();
    let settled = toolkit.settle_file(desk.path("claim.toml")).unwrap();
    settled.write_letter(desk.path("library.pdf"), &Options::default()).unwrap();
    assert_eq!(std::fs::read(desk.path("library.pdf")).unwrap(), std::fs::read(desk.path("command.pdf")).unwrap());
}
