//! The working as a spreadsheet. `.ci/documents` has a spreadsheet program recalculate it.

use std::{collections::BTreeMap, fs, io::Cursor};

use calamine::{Data, Reader, Xlsx};
use klauzula_values::{Date, add_days};

use crate::support::{Desk, case, cases, step};

/// A step's row.
struct Row {
    sheet: usize,
    cell: String,
    value: Data,
    formula: String,
    note: String,
}

struct Working {
    sheets: Vec<String>,
    names: Vec<(String, String)>,
    /// The text and the formula of each cell, by its sheet and its name.
    cells: BTreeMap<(usize, String), (String, String)>,
    steps: BTreeMap<String, Row>,
}

impl Working {
    fn of(claim: &str, language: &str) -> Self {
        let mut book = Xlsx::new(Cursor::new(bytes(&Desk::with_claim(claim), language))).unwrap();
        let (sheets, names) = (book.sheet_names(), book.defined_names().to_vec());
        let (mut cells, mut steps) = (BTreeMap::new(), BTreeMap::new());
        for (sheet, name) in sheets.iter().enumerate() {
            let (values, formulas) = (book.worksheet_range(name).unwrap(), book.worksheet_formula(name).unwrap());
            for (row, values) in (0..).zip(values.rows()) {
                let formula = |column| formulas.get_value((row, column)).cloned().unwrap_or_default();
                for ((column, letter), value) in (0..).zip('A'..).zip(values) {
                    cells.insert((sheet, format!("{letter}{}", row + 1)), (value.to_string(), formula(column)));
                }
                if let (3.., [_, value, note, _, Data::String(id)]) = (row, values) {
                    let (cell, value, note) = (format!("B{}", row + 1), value.clone(), note.to_string());
                    steps.insert(id.clone(), Row { sheet, cell, value, formula: formula(1), note });
                }
            }
        }
        Self { sheets, names, cells, steps }
    }

    fn cell(&self, name: &str) -> &(String, String) {
        &self.cells[&(0, name.to_owned())]
    }

    fn says(&self, words: &str) -> bool {
        self.cells.values().any(|(text, _)| text.contains(words))
    }
}

fn bytes(desk: &Desk, language: &str) -> Vec<u8> {
    desk.run(&["letter", "claim.toml", "--lang", language, "-o", "working.xlsx"]).ok();
    fs::read(desk.path("working.xlsx")).unwrap()
}

#[test]
fn every_step_has_its_value_and_every_computed_one_a_formula() {
    for file in cases() {
        let claim = fs::read_to_string(&file).unwrap();
        let (working, record) = (Working::of(&claim, "en"), Desk::with_claim(&claim).settle().json());
        let mut holders = BTreeMap::new();
        for step in record["steps"].as_array().unwrap() {
            let [id, value] = ["id", "value"].map(|key| step[key].as_str().unwrap());
            let Some(row) = working.steps.get(id) else {
                assert!([".month", ".share", ".turnover"].iter().any(|chart| id.contains(chart)), "{file:?} {id}");
                continue;
            };
            match (step["unit"].as_str().unwrap(), step["operation"]["kind"].as_str().unwrap()) {
                ("date", _) | (_, "fixed") => assert_eq!((&*row.note, &*row.formula), ("fixed", ""), "{file:?} {id}"),
                (_, "input") => match *holders.entry(step["operation"]["key"].to_string()).or_insert(id) {
                    holder if holder == id => assert!(row.formula.is_empty() && !row.note.is_empty(), "{file:?} {id}"),
                    holder => assert_eq!(row.formula, working.steps[holder].cell, "{file:?} {id}"),
                },
                _ => assert!(!row.formula.is_empty() && row.note.is_empty(), "{file:?} {id}"),
            }
            let exponent = if step["unit"] == "percent" { "e-2" } else { "" };
            if step["unit"] != "date" {
                assert_eq!(row.value, Data::Float(format!("{value}{exponent}").parse().unwrap()), "{file:?} {id}");
            }
        }
        assert_eq!(
            working.cell("B2"),
            &(working.steps["payable"].value.to_string(), working.steps["payable"].cell.clone())
        );
        assert!(working.names.contains(&("payable".into(), "'Working'!$B$2".into())), "{:?}", working.names);
        for warning in record["warnings"].as_array().unwrap() {
            assert!(!working.says(warning["message"].as_str().unwrap()), "{file:?}");
        }
    }
}

#[test]
fn a_product_is_rounded_so_that_an_exact_half_goes_up() {
    let working = Working::of(&case("sk-half-cent", &[]), "en");
    let [shortfall, profit, turnover] =
        ["shortfall", "gross_profit", "accounts.turnover"].map(|key| &working.steps[&format!("item1.{key}")].cell);
    let product = format!("ROUND({shortfall}*{profit}/{turnover}*(1+1E-15),2)");
    assert_eq!(working.steps["item1.loss"].formula, format!("IF(AND({profit}>0,{turnover}>0),{product},0)"));
    assert!(working.steps["item1.shortfall"].formula.contains("ROUND("));
}

#[test]
fn a_cost_that_is_not_paid_is_no_input() {
    let not_paid = "not_paid = [{ clause = \"6.3.g\", amount = 900, note = \"Pokuta\" }]\nannual_turnover";
    let working = Working::of(&case("sk-half-cent", &[("annual_turnover", not_paid)]), "en");
    assert_eq!(working.steps["item1.not_paid1"].note, "not paid");
    assert_eq!(working.steps["item1.sum_insured"].note, "input");
}

#[test]
fn a_declined_claim_gives_its_reasons_and_leaves_its_advance_open() {
    let claim = case("sk-declined-flood", &[]) + "\n[[advance]]\ndate = 2026-04-01\namount = 500\n";
    let working = Working::of(&claim, "en");
    assert!(working.says("declined") && working.says("The cause of the damage (flood)"));
    assert_eq!((&*working.cell("B2").0, &*working.steps["advance1.paid"].note), ("0", "not counted"));
}

#[test]
fn a_total_loss_warns_once_the_repair_would_be_cheaper() {
    let working = Working::of(&case("cz-total-loss", &[]), "en");
    let [repair, value] = ["item1.repair_cost", "item1.actual_value"].map(|id| &working.steps[id].cell);
    let check = ("holds".to_owned(), format!("IF({repair}>={value},\"holds\",\"DOES NOT HOLD\")"));
    let ((_, cell), _) = working.cells.iter().find(|(_, content)| **content == check).unwrap();
    let (shown, warning) = working.cell("C2");
    assert!(shown.is_empty() && warning.starts_with(&format!("IF(COUNTIF({cell},")), "{warning}");
}

#[test]
fn a_daily_ledger_has_its_own_sheet_and_is_added_up_in_ranges() {
    let first: Date = "2025-01-01".parse().unwrap();
    let days = (0..600).rev().map(|day| add_days(first, day));
    let rows: String = days.map(|day| format!("{{ from = {day}, to = {day}, amount = 100.10 }},\n")).collect();
    let totals = "standard_turnover = 10000.20\nactual_turnover = 0\nannual_turnover = 1200000";
    let claim = case("sk-half-cent", &[(totals, &format!("turnover = [\n{rows}]"))]);
    let working = Working::of(&claim, "en");
    assert_eq!(working.sheets, ["Working", "Turnover"]);
    assert_eq!((working.steps["item1.turnover300"].sheet, working.steps["item1.loss"].sheet), (1, 0));
    assert!(working.steps["item1.share1"].formula.starts_with("ROUND(SUM(B"));
    assert!(working.steps.values().all(|row| row.formula.len() < 300));
}

#[test]
fn hundreds_of_items_stay_within_the_limits_of_a_formula() {
    let claim = case("cz-total-loss", &[]);
    let item = &claim[claim.find("[[item]]").unwrap()..];
    let more: String = (1..300).map(|number| item.replace("CNC", &format!("CNC {number}"))).collect();
    let claim = claim.clone() + &more;
    let working = Working::of(&claim, "en");
    assert!(working.steps.values().any(|row| row.formula.starts_with("MAX(MAX(")));
    let record = Desk::with_claim(&claim).settle().json();
    assert_eq!(working.cell("B2").0.parse::<f64>(), step(&record, "payable")["value"].as_str().unwrap().parse());
}

#[test]
fn typed_text_stays_text() {
    for typed in ["=1+1", "+1+1", "-1+1", "@SUM(1)", "{=1+1}"] {
        let working = Working::of(&case("sk-plain", &[("2026/0412", typed)]), "en");
        assert_eq!(working.cell("B5"), &(typed.to_owned(), String::new()));
    }
}

#[test]
fn it_is_written_in_each_language() {
    for (language, sheet, payable) in [
        ("sk", "Výpočet", "Suma na výplatu"),
        ("cs", "Výpočet", "Částka k výplatě"),
        ("sl", "Izračun", "Znesek za izplačilo"),
    ] {
        let working = Working::of(&case("cz-both-sections", &[]), language);
        assert_eq!((&*working.sheets[0], &*working.cell("A2").0), (sheet, payable));
        // No text in a formula may be longer than 255 characters.
        assert!(working.cell("C2").1.split('"').all(|text| text.chars().count() <= 255));
    }
}

#[test]
fn the_same_claim_gives_the_same_bytes() {
    let desk = Desk::with_claim(&case("sk-ledger", &[]));
    let first = bytes(&desk, "sk");
    // A file's dates go by whole seconds.
    std::thread::sleep(std::time::Duration::from_millis(1100));
    assert!(first == bytes(&desk, "sk"));
}
