//! The working as a spreadsheet. `.ci/documents` has a spreadsheet program recalculate it.

mod spreadsheet;

use std::{
    collections::BTreeMap,
    fs,
    io::{Cursor, Read},
};

use calamine::{Data, Reader, Xlsx};
use klauzula_values::{Date, add_days};

use self::spreadsheet::{Content, Spreadsheet};
use crate::support::{Desk, case, cases};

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
        Self::read(&bytes(&Desk::with_claim(claim), language))
    }

    fn read(file: &[u8]) -> Self {
        let mut book = Xlsx::new(Cursor::new(file)).unwrap();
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

    /// It without its stored results, and with other figures for some steps.
    fn with_inputs(&self, inputs: &[(&str, f64)]) -> Spreadsheet<'_> {
        let changed = inputs.iter().map(|(id, figure)| (&self.steps[*id], *figure));
        let changed = changed.map(|(row, figure)| ((row.sheet, row.cell.clone()), Content::Number(figure)));
        Spreadsheet::new(&self.sheets, &self.cells, changed.collect())
    }

    fn payable_with(&self, inputs: &[(&str, f64)]) -> f64 {
        self.with_inputs(inputs).value(0, "B2").number()
    }

    /// Every formula is one that Excel takes, and gives the result that is stored with it.
    #[track_caller]
    fn assert_recalculates(&self) {
        let mut spreadsheet = self.with_inputs(&[]);
        for ((sheet, cell), (stored, formula)) in self.cells.iter().filter(|(_, (_, formula))| !formula.is_empty()) {
            assert_eq!(
                spreadsheet.value(*sheet, cell),
                Content::of(stored),
                "{} {cell}: {formula}",
                self.sheets[*sheet]
            );
        }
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
                ("date", _) | (_, "fixed" | "days_between") => {
                    assert_eq!((&*row.note, &*row.formula), ("fixed", ""), "{file:?} {id}")
                }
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
        working.assert_recalculates();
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
    // 10,000.20 × 100,000 / 800,000 is 1,250.025, and 1.16 × the same is 0.145, which falls short of that in binary.
    let cell = &working.steps["item1.loss"].cell;
    for (standard, loss) in [(10_000.20, 1250.03), (1.16, 0.15)] {
        assert_eq!(working.with_inputs(&[("item1.standard_turnover", standard)]).value(0, cell), Content::Number(loss));
    }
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
    // The machine is worth 2,400,000.
    let warning = |repair| working.with_inputs(&[("item1.repair_cost", repair)]).value(0, "C2");
    assert_eq!((&*working.cell("C2").0, warning(2_400_000.0)), ("", Content::of("")));
    assert!(matches!(warning(2_399_999.99), Content::Text(text) if text.starts_with("This amount is not valid")));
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
    working.assert_recalculates();
}

/// Each machine is paid (2,400,000 + 40,000 − 110,000) × 3,000,000 / 4,000,000 = 1,747,500, less the highest deductible once.
#[test]
fn hundreds_of_items_stay_within_the_limits_of_a_formula() {
    let claim = case("cz-total-loss", &[]);
    let item = &claim[claim.find("[[item]]").unwrap()..];
    let more: String = (1..300).map(|number| item.replace("CNC", &format!("CNC {number}"))).collect();
    let working = Working::of(&(claim.clone() + &more), "en");
    working.assert_recalculates();
    assert_eq!(working.payable_with(&[]), 300.0 * 1_747_500.0 - 50_000.0);
    assert_eq!(working.payable_with(&[("item300.deductible", 70_000.0)]), 300.0 * 1_747_500.0 - 70_000.0);
}

/// Rows enough that their cells, named one by one, would not fit in a formula.
const LONG: u32 = 1500;

fn rows(count: u32, row: impl Fn(u32) -> String) -> String {
    (1..=count).map(row).collect()
}

/// Its loss is 1,250.03, and it is not underinsured. Each cost of 2 saved 8 of turnover, which is 1 of gross profit.
fn claim_with_increased_costs(count: u32, description: &str) -> String {
    let cost = |_| format!("[[item.increased_costs]]\ndescription = '{description}'\namount = 2\nsaved = 8\n");
    case("sk-half-cent", &[]) + &rows(count, cost)
}

#[test]
fn thousands_of_increased_costs_are_added_up_through_subtotals() {
    let working = Working::of(&claim_with_increased_costs(LONG, "Overtime"), "en");
    assert_eq!(working.sheets, ["Working", "Subtotals"]);
    assert_eq!(working.steps["item1.increased_costs"].formula, "ROUND(SUM('Subtotals'!B5:B19),2)");
    working.assert_recalculates();
    assert_eq!(working.payable_with(&[]), 2750.03);
    let changes = [("item1.increased_cost1.saved", 0.0), ("item1.increased_cost1500.amount", 0.25)];
    assert_eq!(working.payable_with(&changes), 2748.28);
}

/// The loss of 84,000 less a tenth is 75,600. Each advance of 10 comes off as 11.
#[test]
fn thousands_of_advances_are_deducted_through_subtotals() {
    let advance = |_| "[[advance]]\ndate = 2026-04-20\namount = 10\nprice_growth_percent = 10\n".to_owned();
    let working = Working::of(&(case("si-plain", &[]) + &rows(LONG, advance)), "en");
    working.assert_recalculates();
    assert!(working.says("Deducted amounts, part 15"));
    assert_eq!(working.payable_with(&[]), 59_100.0);
    assert_eq!(working.payable_with(&[("advance1500.paid", 110.0)]), 58_990.0);
}

#[test]
fn every_other_long_list_recalculates() {
    let late: Date = "2026-09-01".parse().unwrap();
    let interest = |day: u32| {
        let day = add_days(late, day.into());
        format!("[[interest]]\nfrom = {day}\nto = {day}\npercent = 9.15\n")
    };
    let cost = |number: u32| {
        let approval = if number.is_multiple_of(2) { "agreed" } else { "none" };
        format!("{{ description = 'Hire', amount = 0.35, approval = '{approval}' }},\n")
    };
    let costs = format!("\ncosts = [\n{}", rows(2 * LONG, cost));
    let rescue =
        format!("rescue_items = [\n{}]\n[policy]", rows(LONG, |_| "{ description = 'Pump', amount = 1.01 },\n".into()));
    let payment = |_| "[[payment]]\ndate = 2026-04-20\namount = 0.07\n".to_owned();
    let excluded = |_| "[[item.excluded]]\nclause = '6.3.g'\namount = 0.03\nnote = 'Fine'\n".to_owned();
    let losses = format!("losses = [\n{}", rows(LONG, |_| "{ fixed_costs = 1.07 },\n".into()));
    for (claim, last_row) in [
        (case("sk-half-cent", &[("settled = 2026", "settled = 2031")]) + &rows(LONG, interest), "interest1500"),
        (case("sk-three-covers", &[("\ncosts = [\n", &costs)]), "item3.cost3000"),
        (case("sk-half-cent", &[("[policy]", &rescue)]), "rescue_cost1500"),
        (case("sk-half-cent", &[]) + &rows(LONG, payment), "payment1500"),
        (case("sk-half-cent", &[]) + &rows(LONG, excluded), "item1.excluded1500"),
        (case("si-days-used", &[("losses = [\n", &losses)]), "item1.losses1500.fixed_costs.share"),
    ] {
        let working = Working::of(&claim, "en");
        assert!(working.steps.contains_key(last_row), "{last_row}");
        working.assert_recalculates();
    }
}

fn part(file: &[u8], name: &str) -> String {
    let mut text = String::new();
    zip::ZipArchive::new(Cursor::new(file)).unwrap().by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

/// Past 10,000 rows a sheet goes through a temporary file, and has its texts in its cells.
#[test]
fn a_very_long_sheet_is_the_same_with_or_without_a_temporary_file() {
    let desk = Desk::with_claim(&claim_with_increased_costs(2100, "=1+1"));
    let streamed = bytes(&desk, "en");
    let mut command = desk.command(&["letter", "claim.toml", "--lang", "en", "-o", "kept.xlsx"]);
    let nowhere = desk.path("no-such-folder");
    assert!(command.env("TMPDIR", &nowhere).env("TMP", &nowhere).output().unwrap().status.success());
    let kept = fs::read(desk.path("kept.xlsx")).unwrap();
    let is_streamed = |file| part(file, "xl/worksheets/sheet1.xml").contains("inlineStr");
    assert_eq!((is_streamed(&streamed), is_streamed(&kept)), (true, false));
    let working = Working::read(&streamed);
    assert!(working.cells == Working::read(&kept).cells);
    assert_eq!(working.payable_with(&[]), 3350.03);
}

/// How the cell is formatted, as the file has it.
fn style_of(file: &[u8], cell: &str) -> String {
    let (sheet, styles) = (part(file, "xl/worksheets/sheet1.xml"), part(file, "xl/styles.xml"));
    let number = sheet.split(&format!("<c r=\"{cell}\" s=\"")).nth(1).unwrap().split('"').next().unwrap();
    let mut formats = styles.split("<cellXfs").nth(1).unwrap().split("<xf ").skip(1);
    formats.nth(number.parse().unwrap()).unwrap().to_owned()
}

#[test]
fn typed_text_stays_text() {
    for typed in ["=1+1", "+1+1", "-1+1", "@SUM(1)", "{=1+1}"] {
        let claim = claim_with_increased_costs(1, typed).replace("2026/0412", typed);
        let file = bytes(&Desk::with_claim(&claim.replace("name = \"", &format!("name = \"{typed}"))), "en");
        let working = Working::read(&file);
        assert_eq!(working.cell("B5"), &(typed.to_owned(), String::new()));
        assert!(working.cells.values().all(|(_, formula)| !formula.contains(typed)), "{typed}");
        // Without this mark it would become a formula once the reader edits the cell.
        let typed_first = working.cells.iter().filter(|(_, (text, _))| text.starts_with(typed));
        let marked: Vec<bool> =
            typed_first.map(|((_, cell), _)| style_of(&file, cell).contains("quotePrefix")).collect();
        assert!(marked.len() >= 4 && marked.iter().all(|is_marked| *is_marked || typed.starts_with('{')), "{typed}");
    }
}

#[test]
fn it_is_written_in_each_language() {
    for (language, sheet, payable) in [
        ("sk", "Výpočet", "Suma na výplatu"),
        ("cs", "Výpočet", "Částka k výplatě"),
        ("sl", "Izračun", "Znesek za izplačilo"),
    ] {
        let working = Working::of(&case("cz-total-loss", &[]), language);
        assert_eq!((&*working.sheets[0], &*working.cell("A2").0), (sheet, payable));
        // Its warning is a text in a formula, where Excel takes only a short one.
        assert!(working.cell("C2").1.contains("COUNTIF"));
        working.assert_recalculates();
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
