//! The register, and the names of the letters in it.

use std::num::NonZeroU16;

use calamine::{Data, Reader, Xlsx};
use klauzula_values::Currency;

use crate::{claim::line, office::Office};

#[test]
fn names_are_safe_and_text_stays_text() {
    let numbers = ["../../x", "a/b", "A-B", "a/b", "CON", "register", "=1+1", "…", &"9".repeat(300)];
    let office = Office::new().with("claims.jsonl", numbers.map(|number| line(number, 10)).concat());
    let run = office.run();
    assert!(run.ok().settled == 9 && run.told.contains("a/b appears again"), "{}", run.told);
    let names = ["x", "a-b", "A-B_2", "a-b_3", "claim-CON", "claim-register", "1-1", "claim", &"9".repeat(80)];
    assert_eq!(office.column("file")[..9], names.map(|name| format!("{name}.txt")));
    assert_eq!(office.visible().len(), 9 + 2, "the letters and both registers");
    let flagged: Vec<bool> =
        office.column("warnings").iter().map(|warnings| warnings.contains("more than once")).collect();
    assert_eq!(flagged[..5], [false, true, false, true, false]);
    assert_eq!(office.column("claim")[6], "'=1+1");
    let mut workbook: Xlsx<_> = calamine::open_workbook(office.path("out/register.xlsx")).unwrap();
    let cells = workbook.worksheet_range("Sheet1").unwrap();
    assert_eq!((&cells[(7, 0)], &cells[(10, 2)]), (&Data::String("=1+1".into()), &Data::Float(81.0)));
    assert!(workbook.worksheet_formula("Sheet1").unwrap().is_empty());
}

#[test]
fn a_formula_after_a_semicolon_is_made_text_too() {
    let office = Office::new().with("claims.jsonl", line("7; =1+1", 10));
    office.run().ok();
    assert_eq!(office.column("claim")[0], "7;' =1+1");
}

#[test]
fn claims_keep_their_order_across_chunks_and_threads() {
    let numbers: Vec<String> = (0..200).map(|number| number.to_string()).collect();
    let office = Office::new().with("claims.jsonl", numbers.iter().map(|number| line(number, 10)).collect::<String>());
    for jobs in [1, 3] {
        let run = office.run_with("claims.jsonl", |batch| (batch.format, batch.jobs) = (None, NonZeroU16::new(jobs)));
        assert_eq!(run.ok().totals, [(Currency::Eur, (200 * 9).into())]);
        assert_eq!(office.column("claim")[..200], numbers);
    }
}
