//! What a batch does to the files that are in its folder already. Whatever it leaves there may be posted.

use std::{fs, process::Stdio};

use crate::{
    batch::{TEXT, column, line, register},
    support::{Desk, case},
};

fn visible(desk: &Desk) -> Vec<String> {
    let names = fs::read_dir(desk.path("out")).unwrap().map(|file| file.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<String> = names.filter(|name| !name.starts_with('.')).collect();
    names.sort();
    names
}

fn after_a_run(claims: &str) -> Desk {
    let desk = Desk::new().with("claims.jsonl", claims);
    desk.run(&TEXT).ok();
    desk
}

#[test]
fn a_register_is_not_written_over_the_sheet_of_claims() {
    let desk = Desk::new().with("register.csv", line("1", 10));
    assert!(desk.run(&["batch", "register.csv", "-o", "."]).refused().contains("read as an input"));
    assert_eq!((desk.read("register.csv"), fs::read_dir(desk.path("")).unwrap().count()), (line("1", 10), 1));
}

#[test]
fn no_output_takes_the_place_of_a_later_claims_ledger() {
    for ledger in ["sales.txt", "register.csv"] {
        let reader = line("2", 10).replace("[{\"fixed_costs\":10}]", &format!("\"out/{ledger}\""));
        let (content, path) = ("month,fixed_costs\n2026-03,10\n", format!("out/{ledger}"));
        let desk = Desk::new().with("claims.jsonl", line("sales", 10) + &reader).with(&path, content);
        assert!(desk.run(&TEXT).refused().contains("read as an input"));
        assert_eq!((desk.read(&path).as_str(), visible(&desk)), (content, vec![ledger.to_owned()]));
    }
}

#[test]
fn a_register_with_notes_is_kept_and_an_untouched_one_is_not() {
    let desk = after_a_run(&line("1", 10));
    let noted = desk.read("out/register.csv") + "posted on Monday\n";
    let desk = desk.with("out/register.csv", &noted).with("claims.jsonl", line("1", 20));
    assert!(desk.run(&TEXT).err.contains("register.csv.kept1"));
    assert_eq!(desk.read("out/register.csv.kept1"), noted);
    assert_eq!(visible(&desk), ["1.txt", "register.csv", "register.csv.kept1", "register.xlsx"]);
    assert!(desk.read("out/1.txt").contains("18,00"));
}

#[test]
fn the_letter_of_another_claim_with_the_same_number_is_kept() {
    let desk = after_a_run(&line("1", 10)).with("claims.jsonl", line("1", 20).replace("Firma", "Druga"));
    assert!(desk.run(&TEXT).err.contains("another claim with the same number"));
    assert!(desk.read("out/1.txt.kept1").contains("9,00") && desk.read("out/1.txt").contains("18,00"));
    assert!(column(&desk, 5)[0].contains("1.txt.kept1"));
}

#[test]
fn every_stale_letter_is_set_aside_and_named() {
    let desk = after_a_run(&["1", "2", "3", "4"].map(|number| line(number, 10)).concat());
    // The second is refused at the letter, the third cannot be read, and the fourth is gone.
    let unaddressed = line("2", 20).replace(",\"address\":[\"Ulica 1\"]", "");
    let desk = desk.with("claims.jsonl", line("1", 10) + &unaddressed + "{ torn\n");
    let run = desk.run(&TEXT);
    assert_eq!(run.code, 1);
    assert_eq!(visible(&desk), ["1.txt", "2.txt.kept1", "3.txt.kept1", "4.txt.kept1", "register.csv", "register.xlsx"]);
    assert_eq!(run.err.matches("do not post it").count(), 3, "{}", run.err);
    assert!(column(&desk, 5)[1].contains("2.txt.kept1"));
}

#[test]
fn a_letter_in_another_format_stays_only_while_it_is_right_and_the_only_one() {
    let desk = after_a_run(&(line("1", 10) + &line("2", 10))).with("claims.jsonl", line("1", 10) + &line("2", 20));
    let run = |format| desk.run(&["batch", "claims.jsonl", "-o", "out", "--format", format]).ok();
    run("none");
    assert_eq!(visible(&desk)[..2], ["1.txt", "2.txt.kept1"]);
    run("xlsx");
    run("html");
    assert_eq!(visible(&desk)[..6], ["1.html", "1.txt.kept1", "1.xlsx", "2.html", "2.txt.kept1", "2.xlsx"]);
}

#[test]
fn an_interrupted_rerun_never_leaves_a_register_beside_other_letters() {
    let claims = |loss| (0..300).map(|number| line(&number.to_string(), loss)).collect::<String>();
    let desk = after_a_run(&claims(10)).with("claims.jsonl", claims(20));
    let has = |name: &str, amount| fs::read_to_string(desk.path(name)).is_ok_and(|text| text.contains(amount));
    let moments: [&dyn Fn() -> bool; 2] =
        [&|| fs::read_dir(desk.path("out/.klauzula-waiting")).map_or(0, Iterator::count) > 5, &|| {
            has("out/299.txt", "18,00")
        }];
    for has_come in moments {
        let mut child = desk.command(&TEXT).stdout(Stdio::null()).spawn().unwrap();
        while !has_come() && child.try_wait().unwrap().is_none() {}
        child.kill().unwrap();
        child.wait().unwrap();
        let count = |amount| (0..300).filter(|number| has(&format!("out/{number}.txt"), amount)).count();
        let (old, new) = (count("9,00"), count("18,00"));
        assert!((old == 0) != (new == 0), "{old} old letters beside {new} new");
        if desk.path("out/register.csv").exists() {
            assert_eq!((old + new, register(&desk)[0][2].as_str()), (300, if old > 0 { "9.00" } else { "18.00" }));
        }
    }
    desk.run(&TEXT).ok();
    assert_eq!(fs::read_dir(desk.path("out")).unwrap().count(), 300 + 3);
}

#[test]
fn a_register_that_cannot_be_replaced_changes_nothing() {
    let desk = after_a_run(&line("1", 10)).with("claims.jsonl", line("1", 20));
    fs::remove_file(desk.path("out/register.xlsx")).unwrap();
    fs::create_dir(desk.path("out/register.xlsx")).unwrap();
    assert!(desk.run(&TEXT).refused().contains("Excel"));
    assert!(column(&desk, 2)[0] == "9.00" && desk.read("out/1.txt").contains("9,00"));
}

#[cfg(unix)]
#[test]
fn permissions_and_links_survive_a_rerun() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let desk = after_a_run(&line("1", 10)).with("claims.jsonl", line("1", 20)).with("office/all.csv", "notes");
    fs::set_permissions(desk.path("out/1.txt"), fs::Permissions::from_mode(0o600)).unwrap();
    fs::remove_file(desk.path("out/register.csv")).unwrap();
    symlink("../office/all.csv", desk.path("out/register.csv")).unwrap();
    desk.run(&TEXT).ok();
    assert_eq!(desk.path("out/1.txt").metadata().unwrap().permissions().mode() & 0o777, 0o600);
    assert!(desk.path("out/register.csv").is_symlink() && desk.read("office/all.csv").contains("18.00"));
    assert_eq!(desk.read("out/register.csv.kept1"), "notes");
}

#[test]
fn a_journal_of_format_1_still_names_its_letters() {
    let desk = Desk::new().with("in/a.toml", case("sk-plain", &[])).with("out/7.pdf", "old").with("outside.pdf", "x");
    let desk = desk.with("out/.klauzula-batch", "1\t7.pdf\t7\taa\tbb\n1\t../outside.pdf\t8\taa\tbb\n");
    desk.run(&["batch", "in", "-o", "out", "--format", "txt"]).ok();
    assert_eq!([desk.read("out/7.pdf.kept1"), desk.read("outside.pdf")], ["old", "x"]);
}
