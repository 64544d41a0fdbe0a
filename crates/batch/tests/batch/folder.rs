//! What a batch does to the files that are in its folder already. Whatever it leaves there may be posted.

use std::fs;

use klauzula_letter::Format;
use klauzula_values::Language;

use crate::{claim::line, office::Office};

fn after_a_run(claims: &str) -> Office {
    let office = Office::new().with("claims.jsonl", claims);
    office.run().ok();
    office
}

#[test]
fn a_second_run_redoes_only_what_changed_and_loses_no_edit() {
    let claims = |second| [line("1", 10), line("2", second), line("3", 10), line("4", 10)].concat();
    let office = Office::new().with("claims.jsonl", claims(10));
    office.run().ok();
    let written = |office: &Office| office.path("out/1.txt").metadata().unwrap().modified().unwrap();
    let (before, warnings) = (written(&office), office.column("warnings"));
    let office = office.with("claims.jsonl", claims(500)).with("out/4.txt", "edited by hand");
    fs::remove_file(office.path("out/3.txt")).unwrap();
    office.run().ok();
    assert_eq!((written(&office), &office.column("warnings")[0]), (before, &warnings[0]));
    assert!(office.read("out/2.txt").contains("450,00") && office.read("out/3.txt").contains("9,00"));
    assert!(office.read("out/4.txt").contains("9,00") && office.read("out/4.txt.kept1") == "edited by hand");
    office.run_with("claims.jsonl", |batch| batch.options.language = Some(Language::En)).ok();
    assert!(office.read("out/1.txt").contains("Dear Sir"));
}

#[test]
fn no_output_takes_the_place_of_a_later_claims_ledger() {
    for ledger in ["sales.txt", "register.csv"] {
        let reader = line("2", 10).replace("[{\"fixed_costs\":10}]", &format!("\"out/{ledger}\""));
        let (content, path) = ("month,fixed_costs\n2026-03,10\n", format!("out/{ledger}"));
        let office = Office::new().with("claims.jsonl", line("sales", 10) + &reader).with(&path, content);
        assert!(office.run().refused().contains("read as an input"));
        assert_eq!((office.read(&path).as_str(), office.visible()), (content, vec![ledger.to_owned()]));
    }
}

#[test]
fn a_register_with_notes_is_kept_and_an_untouched_one_is_not() {
    let office = after_a_run(&line("1", 10));
    let noted = office.read("out/register.csv") + "posted on Monday\n";
    let office = office.with("out/register.csv", &noted).with("claims.jsonl", line("1", 20));
    assert!(office.run().told.contains("register.csv.kept1"));
    assert_eq!(office.read("out/register.csv.kept1"), noted);
    assert_eq!(office.visible(), ["1.txt", "register.csv", "register.csv.kept1", "register.xlsx"]);
    assert!(office.read("out/1.txt").contains("18,00"));
}

#[test]
fn the_letter_of_another_claim_with_the_same_number_is_kept() {
    let office = after_a_run(&line("1", 10)).with("claims.jsonl", line("1", 20).replace("Firma", "Druga"));
    assert!(office.run().told.contains("another claim with the same number"));
    assert!(office.read("out/1.txt.kept1").contains("9,00") && office.read("out/1.txt").contains("18,00"));
    assert!(office.column("warnings")[0].contains("1.txt.kept1"));
}

#[test]
fn every_stale_letter_is_set_aside_and_named() {
    let office = after_a_run(&["1", "2", "3", "4"].map(|number| line(number, 10)).concat());
    // The second is refused at the letter, the third cannot be read, and the fourth is gone.
    let unaddressed = line("2", 20).replace(",\"address\":[\"Ulica 1\"]", "");
    let office = office.with("claims.jsonl", line("1", 10) + &unaddressed + "{ torn\n");
    let run = office.run();
    assert_eq!(run.summary().refused, 2);
    assert_eq!(
        office.visible(),
        ["1.txt", "2.txt.kept1", "3.txt.kept1", "4.txt.kept1", "register.csv", "register.xlsx"]
    );
    assert_eq!(run.told.matches("do not post it").count(), 3, "{}", run.told);
    assert!(office.column("warnings")[1].contains("2.txt.kept1"));
}

#[test]
fn a_letter_in_another_format_stays_only_while_it_is_right_and_the_only_one() {
    let office = after_a_run(&(line("1", 10) + &line("2", 10))).with("claims.jsonl", line("1", 10) + &line("2", 20));
    let run = |format| office.run_with("claims.jsonl", |batch| batch.format = format).ok().settled;
    assert_eq!(run(None), 2);
    assert_eq!(office.visible()[..2], ["1.txt", "2.txt.kept1"]);
    assert_eq!([run(Some(Format::Xlsx)), run(Some(Format::Html))], [2, 2]);
    assert_eq!(office.visible()[..6], ["1.html", "1.txt.kept1", "1.xlsx", "2.html", "2.txt.kept1", "2.xlsx"]);
}

#[test]
fn a_register_that_cannot_be_replaced_changes_nothing() {
    let office = after_a_run(&line("1", 10)).with("claims.jsonl", line("1", 20));
    fs::remove_file(office.path("out/register.xlsx")).unwrap();
    fs::create_dir(office.path("out/register.xlsx")).unwrap();
    assert!(office.run().refused().contains("Excel"));
    assert!(office.column("amount")[0] == "9.00" && office.read("out/1.txt").contains("9,00"));
}

#[cfg(unix)]
#[test]
fn permissions_and_links_survive_a_rerun() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let office = after_a_run(&line("1", 10)).with("claims.jsonl", line("1", 20)).with("shared/all.csv", "notes");
    fs::set_permissions(office.path("out/1.txt"), fs::Permissions::from_mode(0o600)).unwrap();
    fs::remove_file(office.path("out/register.csv")).unwrap();
    symlink("../shared/all.csv", office.path("out/register.csv")).unwrap();
    office.run().ok();
    assert_eq!(office.path("out/1.txt").metadata().unwrap().permissions().mode() & 0o777, 0o600);
    assert!(office.path("out/register.csv").is_symlink() && office.read("shared/all.csv").contains("18.00"));
    assert_eq!(office.read("out/register.csv.kept1"), "notes");
}

#[test]
fn a_journal_of_format_1_still_names_its_letters() {
    let office = Office::new().with("claims.jsonl", line("1", 10)).with("out/7.pdf", "old").with("outside.pdf", "x");
    let office = office.with("out/.klauzula-batch", "1\t7.pdf\t7\taa\tbb\n1\t../outside.pdf\t8\taa\tbb\n");
    office.run().ok();
    assert_eq!([office.read("out/7.pdf.kept1"), office.read("outside.pdf")], ["old", "x"]);
}
