//! A line of the letter cites the clause that says what the line does, or says that the method is ours.

use serde_json::{Value, json};

use crate::support::{Desk, case, flowed, settle, step};

fn letter(name: &str, edits: &[(&str, &str)], language: &str) -> String {
    flowed(&Desk::with_claim(&case(name, edits)).run(&["letter", "claim.toml", "--lang", language]).ok())
}

fn clauses<'a>(record: &'a Value, id: &str) -> &'a Value {
    &step(record, id)["clauses"]
}

/// 10.5 takes the figures from this year's and earlier years' books. 10.1 grants what the stoppage left uncovered.
#[test]
fn slovenian_rows_of_turnover_cite_the_clause_on_the_books() {
    let record = settle("si-from-turnover", &[]);
    for (id, clause) in [("turnover1", "10.5"), ("share1", "10.5"), ("actual_turnover", "10.1"), ("shortfall", "10.1")]
    {
        assert_eq!(clauses(&record, &format!("item1.{id}")), &json!([clause]), "{id}");
    }
    assert!(letter("si-from-turnover", &[], "en").contains("the basis of the calculation [Art. 10(5)]."));
}

/// Three months end on 13 June by 4.2, and 40 days earlier, on 4 May, by 4.3.
#[test]
fn days_after_the_cover_period_cite_the_clause_that_ended_it() {
    let shortened = letter("si-days-used", &[], "en");
    assert!(
        shortened.contains("after 4 May 2026, when the cover period ended [Art. 10(1); Art. 4(3)]."),
        "{shortened}"
    );
    let whole = letter("si-days-used", &[("days_used = 40\n", "")], "en");
    assert!(whole.contains("after 13 June 2026, when the cover period ended [Art. 10(1); Art. 4(2)]."), "{whole}");
}

/// I.5.1 only compares a repair with the actual value. I.5.2 pays that value.
#[test]
fn a_destroyed_machine_cites_the_clause_that_pays_its_value() {
    let destroyed = letter("cz-total-loss", &[("repair_cost = 2400000", "destroyed = true")], "en");
    let sentence = "start from its actual value of 2,400,000.00 CZK [Section I, Art. 5(1); Section I, Art. 5(2)].";
    assert!(destroyed.contains(sentence), "{destroyed}");
    assert_eq!(clauses(&settle("cz-repair", &[]), "item1.actual_value"), &json!(["I.5.1"]));
}

#[test]
fn matching_by_weekday_is_said_to_be_our_method() {
    for (language, words) in [
        ("en", "in place of dates is our method."),
        ("sk", "namiesto rovnakých dátumov je náš postup."),
        ("cs", "namísto stejných kalendářních dat je náš postup."),
        ("sl", "namesto istih datumov je naša metoda."),
    ] {
        assert!(letter("cz-weekdays", &[], language).contains(words), "{language}");
        assert!(!letter("sk-ledger", &[], language).contains(words), "{language}");
    }
}
