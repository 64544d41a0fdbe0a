//! A sheet of claims gives each claim as its user sees it, or says why not.

use std::{collections::BTreeSet, fs, ops::ControlFlow};

use klauzula_claim::{Document, Switch};
use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};
use serde_json::{Value, json};
use strum::VariantArray;

use crate::{
    batch::{column, line, register},
    generate::claims,
    properties::{LIBRARY, settle},
    support::{Desk, Run, cases, klauzula, path},
};

fn batch(name: &str) -> (Desk, Run) {
    let desk = Desk::new().with("head.toml", "format = 1\nname = 'Pojišťovna'\naddress = ['Ulice 1']");
    let format = if name.starts_with("numbered") { "none" } else { "txt" };
    let run = desk.run(&[
        "batch",
        &path(&format!("tests/sheets/{name}")),
        "-o",
        "out",
        "--format",
        format,
        "--letterhead",
        "head.toml",
    ]);
    (desk, run)
}

#[test]
fn a_cell_that_is_not_what_it_shows_is_refused() {
    let refusals = [
        ("formula-no-result.xlsx", "cell S2 was saved without its result"),
        ("thousands-format.xlsx", "“400 tis. Kč”"),
        ("exponent-number.csv", "policy.number: “4,41009E+11”"),
    ];
    for (name, words) in refusals {
        let (_, run) = batch(name);
        assert!(run.code == 1 && run.err.contains(words), "{}", run.err);
    }
}

#[test]
fn nothing_that_a_sheet_shows_is_lost_and_nothing_hidden_passes_in_silence() {
    // 90 % of 36,000.
    assert_eq!(column(&batch("numbered-columns.csv").0, 2)[0], "32400.00");
    let (desk, _) = batch("leading-zeros-format.xlsx");
    let letter = desk.read(&format!("out/{}", column(&desk, 4)[0]));
    assert!(letter.contains("00012345") && letter.contains("0441009275"), "{letter}");
    assert_eq!(column(&batch("claims-on-two-sheets.xlsx").0, 1)[..2], ["paid"; 2]);
    let doubts = column(&batch("hidden-row.xlsx").0, 8);
    assert!(doubts[0].is_empty() && doubts[1].contains("A3 of this claim is hidden"), "{doubts:?}");
}

#[test]
fn a_json_array_is_read_claim_by_claim() {
    let pretty = |number, loss| {
        serde_json::to_string_pretty(&serde_json::from_str::<Value>(&line(number, loss)).unwrap()).unwrap()
    };
    let array = format!("[\n{},\n{{\n\"a\": ?}},{}]\n", pretty("A \"],1", 1000), line("B", 2000));
    let lines = pretty("", 0).lines().count();
    for input in ["claims.json", "."] {
        let desk = Desk::new().with("claims.json", &array);
        let run = desk.run(&["batch", input, "-o", "out", "--format", "none"]);
        assert_eq!(column(&desk, 2)[..3], ["900.00", "", "1800.00"], "{:?}", register(&desk));
        assert!(run.err.contains(&format!("claims.json:{}:", lines + 3)), "{}", run.err);
    }
    let cut = Desk::new().with("claims.json", &array[..array.len() - 9]);
    assert!(cut.run(&["batch", "claims.json", "-o", "out", "--format", "none"]).err.contains("not closed"));
}

/// A claim's values under their columns' names. Ledgers go into files.
fn flatten(name: &str, value: &Value, desk: &Desk, cells: &mut Vec<(String, String)>) {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), Into::into);
    match value {
        Value::Object(table) => table
            .iter()
            .for_each(|(key, inner)| flatten(format!("{name}.{key}").trim_start_matches('.'), inner, desk, cells)),
        Value::Array(rows) if rows.is_empty() => cells.push((name.into(), "none".into())),
        Value::Array(rows)
            if ["item.turnover", "item.expected", "item.losses"].contains(&name)
                && rows.len() > 2
                && rows.iter().all(|row| row.as_object().unwrap().keys().eq(rows[0].as_object().unwrap().keys())) =>
        {
            let line = |row: &Value| row.as_object().unwrap().values().map(text).collect::<Vec<_>>().join(";") + "\n";
            let header = rows[0].as_object().unwrap().keys().cloned().collect::<Vec<_>>().join(";");
            let file = format!("{}.csv", fs::read_dir(desk.path("")).unwrap().count());
            fs::write(desk.path(&file), header + "\n" + &rows.iter().map(line).collect::<String>()).unwrap();
            cells.push((name.into(), format!("{{ file = \"{file}\", decimal = \"point\" }}")));
        }
        Value::Array(rows) if rows[0].is_object() => {
            (1..).zip(rows).for_each(|(at, row)| flatten(&format!("{name}.{at}"), row, desk, cells))
        }
        Value::Array(parts) => cells.push((name.into(), parts.iter().map(text).collect::<Vec<_>>().join("; "))),
        _ => cells.push((name.into(), text(value))),
    }
}

/// What the generated claims and the worked cases leave out.
fn with_every_key(mut claim: Value) -> Value {
    let party = json!({
        "name": "Firma", "address": ["Ulica 1", "Mesto"], "company_id": "00012345", "register": "OR", "share_capital": "5 000 €",
        "iban": "SK3112000000198742637541", "handler": "Odbor",
    });
    (claim["insured"], claim["insurer"], claim["language"]) = (party.clone(), party, "en".into());
    ["phone", "email", "place", "signatory", "signatory_title", "share_capital_paid"]
        .iter()
        .for_each(|key| claim["insurer"][key] = "Text".into());
    (claim["claim"]["confirmed"], claim["claim"]["reported"]) =
        (json!(["rate", "trend"]), claim["claim"]["loss_date"].clone());
    (claim["salutation"], claim["claim"]["repay_by"]) = ("Dobrý deň".into(), "2040-01-01".into());
    if let Some(theft) = claim["claim"].get_mut("theft").filter(|theft| theft.is_object()) {
        theft["first_loss"] = false.into();
    }
    let (event, is_slovenian) = (claim["claim"].clone(), claim["wording"] == "si-ozp-2005");
    for item in claim["item"].as_array_mut().unwrap().iter_mut().filter(|_| is_slovenian) {
        let is_one_row = item["losses"].as_array().is_some_and(|rows| rows.len() == 1);
        for heads in ["/accounts", "/annual", "/losses/0"].into_iter().take(2 + usize::from(is_one_row)) {
            item.pointer_mut(heads)
                .into_iter()
                .filter(|heads| heads.is_object())
                .for_each(|heads| heads["other_costs"] = 5.into());
        }
        if let Some(row) = item
            .pointer_mut("/losses/0")
            .filter(|row| row["month"].is_null() && row["from"].is_null() && event["stoppage_start"].is_null())
        {
            (row["from"], row["to"]) = (event["loss_date"].clone(), event["interruption_end"].clone());
        }
    }
    let keys = LIBRARY.get(claim["wording"].as_str().unwrap()).unwrap().unwrap().rules.as_ref().unwrap().keys();
    for switch in Switch::VARIANTS.iter().filter(|switch| keys.offers(**switch)) {
        claim["readings"][switch.key()] = switch.sides()[0].key().into();
    }
    for item in claim["item"].as_array_mut().unwrap() {
        for (key, value) in [("no_spare_parts", json!(false)), ("accounts_months", json!(12))] {
            if keys.get(&format!("item.{key}"), &[item["cover"].as_str().unwrap()]).is_some() {
                item[key] = value;
            }
        }
    }
    if claim["wording"] == "sk-opppp-2018" && !claim["claim"]["breach_percent"].is_null() {
        claim["claim"]["breach"] = json!({ "clause": "9.2.b", "note": "Text", "knowing": true });
    }
    let mut settled = settle(&claim).claim.to_json();
    fn twice(value: &mut Value, keys: &[&str]) {
        for key in keys {
            if let Some(rows) = value.get_mut(key).and_then(Value::as_array_mut).filter(|rows| rows.len() == 1) {
                rows.push(rows[0].clone());
            }
        }
    }
    twice(&mut settled, &["advance", "declined", "payment"]);
    settled["item"]
        .as_array_mut()
        .unwrap()
        .iter_mut()
        .for_each(|item| twice(item, &["excluded", "not_paid", "increased_costs"]));
    settled
}

#[test]
fn every_column_of_the_empty_sheet_is_proved_by_a_claim() {
    let mut runner = TestRunner::deterministic();
    let mut all: Vec<Value> = (0..150).map(|_| claims().new_tree(&mut runner).unwrap().current()).collect();
    all.extend(cases().iter().map(|case| LIBRARY.settle(&mut Document::open(case).unwrap()).unwrap().claim.to_json()));
    let header = klauzula(&["new", "--sheet"]).ok();
    let mut unproved: BTreeSet<&str> = header.trim_start_matches('\u{feff}').trim().split([',', ';']).collect();
    for mut claim in all.into_iter().map(with_every_key) {
        let (desk, expected, mut rows) = (Desk::new(), claim.clone(), Vec::new());
        for item in claim["item"].take().as_array().unwrap() {
            claim["item"] = item.clone();
            rows.push(Vec::new());
            flatten("", &claim, &desk, rows.last_mut().unwrap());
        }
        let names: BTreeSet<&str> = rows.iter().flatten().map(|(name, _)| name.as_str()).collect();
        let mut sheet = csv::Writer::from_path(desk.path("claims.csv")).unwrap();
        sheet.write_record(&names).unwrap();
        for row in &rows {
            sheet
                .write_record(
                    names.iter().map(|name| row.iter().find(|(own, _)| own == name).map_or("", |(_, text)| text)),
                )
                .unwrap();
        }
        drop(sheet);
        let mut read = Vec::new();
        let mut settle = |_, mut document: Document| {
            let mut claim = LIBRARY.settle(&mut document).unwrap_or_else(|faults| panic!("{}", faults[0])).claim;
            claim.items.iter_mut().for_each(|item| item.sources.clear());
            read.push(claim.to_json());
            ControlFlow::Continue(())
        };
        Document::for_each_in_sheet(&desk.path("claims.csv"), &mut settle).unwrap();
        assert_eq!(read, [expected]);
        unproved.retain(|name| !names.contains(name));
    }
    assert_eq!(unproved, BTreeSet::new());
}

/// Three presses, of which only the second is paid for, and so only it has figures.
#[test]
fn one_cell_names_the_items_that_a_finding_defeats() {
    let header = "wording,claim.number,claim.peril,claim.loss_date,claim.settled,policy.number,policy.currency,policy.start,\
        policy.end,declined.1.clause,declined.1.note,declined.1.items,item.cover,item.name,item.sum_insured,item.new_value,\
        item.actual_value,item.repair_cost";
    let (claim, empty) =
        ("cz-zpp-s-2014,1,breakdown,2026-03-14,2026-08-03,7,CZK,2026-01-01,2026-12-31,I.4.2.d,Vada", ",".repeat(11));
    for items in ["1, 3", "1,3", "1; 3", "1 3"] {
        let rows = format!(
            "{header}\n{claim},\"{items}\",machine-damage,A,9000,,,\n{empty},machine-damage,B,9000,9000,8000,700\n\
            {empty},machine-damage,C,9000,,,\n"
        );
        let desk = Desk::new().with("claims.csv", rows);
        desk.run(&["batch", "claims.csv", "-o", "out", "--format", "none"]).ok();
        assert_eq!(column(&desk, 2)[0], "700.00", "{items}");
    }
}
