//! The customer's books as they come: each is read to the cent, or stopped with a refusal or a doubt.

use std::{collections::BTreeMap, fs};

use klauzula_values::Money;
use rust_xlsxwriter::{Format, Formula, Note, Workbook, Worksheet};
use serde_json::Value;

use crate::{
    ledgers::{check, claim_with, read},
    support::{Desk, flowed, klauzula, path},
};

fn by_month(report: &Value) -> String {
    let mut months: BTreeMap<&str, i128> = BTreeMap::new();
    for row in report["rows"].as_array().unwrap() {
        let month = &row.get("month").unwrap_or(&row["from"]).as_str().unwrap()[..7];
        *months.entry(month).or_default() += row["amount"].as_str().unwrap().parse::<Money>().unwrap().cents();
    }
    let sold = months.iter().filter(|(_, cents)| **cents != 0);
    sold.map(|(month, cents)| format!("{month}={}", Money::from_cents(*cents).unwrap())).collect::<Vec<_>>().join(" ")
}

/// The files are made up, and `expected.tsv` is model-written.
#[test]
fn every_sample_is_read_or_stopped() {
    let table = fs::read_to_string(path("tests/books/expected.tsv")).unwrap();
    assert_eq!(table.lines().count(), fs::read_dir(path("tests/books")).unwrap().count(), "a line for each file");
    for line in table.lines().skip(1) {
        let [name, options, outcome, expected, ..] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let file = path(&format!("tests/books/{name}"));
        let (plain, quoted) = options.split_once('\'').unwrap_or((options, ""));
        let options = plain.split_whitespace().chain(quoted.strip_suffix('\''));
        let run = klauzula(&["ledger", &file, "--json"].into_iter().chain(options).collect::<Vec<_>>());
        if outcome == "refused" {
            let error = run.refused();
            assert!(error.starts_with(&format!("error: {file}:{expected}")), "{error}");
            continue;
        }
        let report = run.json();
        let doubts = report["warnings"].as_array().unwrap().iter().filter(|warning| warning["severity"] == "doubt");
        let doubts: Vec<&str> = doubts.map(|doubt| doubt["code"].as_str().unwrap()).collect();
        match outcome {
            "read" => assert_eq!((by_month(&report).as_str(), doubts), (expected, Vec::new()), "{name}"),
            "doubted" => assert_eq!(doubts, [expected], "{name}"),
            _ => panic!("{line}"),
        }
    }
}

#[test]
fn months_are_read_as_people_label_them() {
    let labels = [
        ["1. leden", "2. únor"],
        ["01 január", "02 február"],
        ["1. mesiac", "2. mesiac"],
        ["M01", "M02"],
        ["za január 2025", "za február 2025*"],
        ["2025-01 januar", "2025-02 februar"],
        ["01 - leden 2025", "02 - únor 2025"],
        ["Jan ’25", "Feb ’25"],
    ];
    for [first, second] in labels {
        assert_eq!(
            read(format!("Tržby 2025\nObdobí;Tržby\n{first};7\n{second};5"), ""),
            "2025-01=7 2025-02=5",
            "{first}"
        );
    }
    check(&[("Tržby marec 2026\nDeň;Tržba\n1;7\n2;zatvorené", "", "2026-03-01=2026-03-01=7 2026-03-02=2026-03-02=0")]);
}

#[test]
fn a_transformation_is_done_only_when_asked_for() {
    let (to_date, rising) =
        ("01-01/2025;10\n01-02/2025;25\n01-03/2025;35", "Mesiac;Tržby\n11/2025;110\n12/2025;125\n1/2026;10\n2/2026;30");
    check(&[
        (to_date, "", "2 cumulative 3 cumulative"),
        (to_date, "running = true", "2025-01=10 2025-02=15 2025-03=10"),
        // November's own amount cannot be known.
        (rising, "running = true", "2025-12=15 2026-01=10 2026-02=20"),
        ("6/2025;90\n7/2025;10\n8/2025;30", "running = true", "2025-07=10 2025-08=20"),
        ("1/2025;10\n3/2025;35", "running = true", "2025-01=10 2025-02-01=2025-03-31=25"),
        ("10/2025;90\n11/2025;99\n12/2025;0", "running = true", "2025-11=9 2025-12=0 ?date"),
        ("Měsíc;Tržby v tis. €\n1/2025;41,2", "scale = 1000", "2025-01=41200"),
        ("Měsíc;Tržby v mil. €\n1/2025;41,2", "scale = 1000", "1 scaled"),
        ("1/2025;-41\n2/2025;-39", "", "2025-01=-41 2025-02=-39 ?negative"),
        ("1/2025;-41\n2/2025;-39", "scale = -1", "2025-01=41 2025-02=39"),
        ("7/2025;70\n8/2025;81\n9/2025;90\n10/2025;99", "", "2025-07=70 2025-08=81 2025-09=90 2025-10=99 ?running"),
        ("1/2025;41\n2/2025;\n3/2025;\nSpolu;41", "", "2025-01=41"),
        ("1/2025;41", "scale = 100", "0 scale"),
        ("Mesiac;A;B;C\n1/2025;1;;4\n2/2025;1;2;4", "column = 'A'\nmore_columns = ['B']", "2025-01=1 2025-02=3"),
        ("Mesiac;Pult;Eshop;Firma\n1/2025;1;2;3", "more_columns = ['Pult', 'Eshop', 'Firma']", "2025-01=6 ?column"),
        ("Datum;Tržba\n1.3.2026;1\n1.3.2026;2\n2.3.2026;2", "", "3 twice"),
        ("Datum;MD;Dal;Částka\n1.3.2026;311000;602000;5", "", "1 needs-accounts"),
        ("Datum;MD;Dal;Částka\n1.3.2026;311000;602000;5", "entries = true", "2 needs-accounts"),
    ]);
}

#[test]
fn what_is_not_net_turnover_is_doubted() {
    let doubted = "Tržby s DPH|Promet z DDV|Sales incl. VAT|Brutto|Predaj v kusoch|Výroba (t)|Medziročný index|Náklady|Cost of sales|Zisk|Plán tržieb";
    for heading in doubted.split('|') {
        assert_eq!(read(format!("Mesiac;{heading}\n1/2025;7"), ""), "2025-01=7 ?column", "{heading}");
    }
    for heading in "Tržby bez DPH|Promet brez DDV|Základ DPH|Základ 23 %|Tržby z nákladnej dopravy|Celkom".split('|')
    {
        assert_eq!(read(format!("Firma, IČ DPH SK2020\nMesiac;{heading}\n1/2025;7"), ""), "2025-01=7", "{heading}");
    }
    check(&[
        ("Ceny vrátane 23 % DPH\nMesiac;Tržby\n1/2025;7", "", "2025-01=7 ?column"),
        ("Mesiac;Základ;DPH;Spolu\n1/2025;100;23;123", "column = 'Spolu'", "2025-01=123 ?column"),
        ("Mesiac;MD;Dal\n1/2025;3;10", "column = 'Dal'", "2025-01=10 ?column"),
        ("Tržby od začiatku roka\nMesiac;Suma\n1/2025;7", "", "2025-01=7 ?column"),
    ]);
}

#[test]
fn a_period_that_may_be_another_is_stopped() {
    check(&[
        ("Štvrťrok;Tržby\nI/2025;7\nII/2025;5", "", "2 not-months"),
        ("Číslo faktúry;Suma\n1/2025;7\n2/2025;5", "", "2 not-months"),
        ("Týdenní tržby\nObdobí;Tržby\n1/2025;7", "", "2025-01=7 ?periods"),
        ("Pekarna, 2000 Maribor\nMesec;Promet\njanuar;7", "", "2000-01=7 ?year"),
        ("Tržby 2025;Vytlačené 06/2026\nMesiac;Tržby\njanuár;7", "", "2025-01=7"),
        ("Stav k 12. 4. 2025\nMesiac;Tržby\n3/2025;7\n4/2025;3", "", "2025-03=7 2025-04=3 ?part-month"),
        ("Mesiac;Tržby;Poznámka\n3/2025;7;\n4/2025;3;do 12.4.", "", "2025-03=7 2025-04=3 ?part-month"),
        ("Mesiac;Tržby\n2025-01-31 23:00;7\n2025-02-28 23:00;5", "", "2025-01=7 2025-02=5 ?midnight"),
    ]);
}

#[test]
fn a_list_counts_what_was_sold_on_the_day_of_supply() {
    let (entries, two_dates) = ("entries = true", "Vystavené;Dodanie;Základ\n2.4.2025;31.3.2025;7\n3.4.2025;;5");
    let two_dates = &two_dates.replace("Dodanie", "Dátum dodania");
    check(&[
        (two_dates, entries, "2025-03-31=2025-03-31=7 2025-04-03=2025-04-03=5"),
        (two_dates, "entries = true\ndate_column = 'A'", "2025-04-02=2025-04-02=7 2025-04-03=2025-04-03=5"),
        (
            "Typ;Datum;Základ\nFaktura;1.3.2025;7\nDobropis;1.3.2025;2\nDobropis;1.3.2025;-1",
            entries,
            "2025-03-01=2025-03-01=4",
        ),
        ("Typ;Datum;Základ\nZálohová faktura;1.3.2025;7", entries, "2025-03-01=2025-03-01=7 ?entries"),
        ("Číslo;Datum;Základ\nF1;1.3.2025;7\nF1;1.3.2025;7", entries, "2025-03-01=2025-03-01=14 ?entries"),
        ("Dátum;Základ", entries, "1 none"),
        ("Uzávierka č.;Dátum;Obrat\n401;1.3.2025;7", entries, "2025-03-01=2025-03-01=7"),
        ("Datum;Základ;Stornováno\n1.3.2025;7;Ano", entries, "2025-03-01=2025-03-01=7 ?entries"),
        ("Typ;Datum;Základ\nOpravný daňový doklad;1.3.2025;7", entries, "2025-03-01=2025-03-01=7 ?entries"),
        ("Text;Datum;Základ\nZálohování dat;1.3.2025;7", entries, "2025-03-01=2025-03-01=7"),
        ("Kniha došlých faktúr\nDátum;Základ\n1.3.2025;7", entries, "2025-03-01=2025-03-01=7 ?column"),
        ("Datum;Osnova;DE\n1.3.2025;7;EUR\n2.3.2025;7;RSD", entries, "3 currency"),
        ("Dátum;Grand total\n1.3.2025;7", entries, "1 cumulative"),
        ("Splatnost;Základ\n1.3.2025;7", entries, "2025-03-01=2025-03-01=7 ?date"),
        ("Datum;Základ;Měna\n1.3.2025;7;EUR\n1.3.2025;7;CZK", entries, "3 currency"),
        ("Datum;Základ\n1.3.2025;7\n1.3.2025;5\nCelkem;12", entries, "2025-03-01=2025-03-01=12"),
        ("Datum;Základ\n1.3.2025;7\n1.3.2025;5\nCelkem;19", entries, "4 total"),
        ("Datum;Firma;Základ\n1.3.2025;A;7\n;B;5", entries, "3 undated"),
        ("Date,Net\n03/01/2025,7\n03/02/2025,5", entries, "2 date-order"),
    ]);
}

#[test]
fn accounts_give_credit_less_debit_without_their_closing() {
    let (revenue, march) = ("accounts = '60'", "2025-03=9");
    check(&[
        ("Datum;Částka;Strana;Účet\n1.3.2025;7;D;602\n1.3.2025;2;C;602", revenue, "2025-03-01=2025-03-01=-5 ?negative"),
        ("Datum;Text;MD;Dal;Kč\n1.3.2025;Denní uzávěrka;211000;604000;7", "accounts = '604'", "1 currency"),
        (
            "Datum;Text;MD;Dal;Suma\n1.3.2025;Denní uzávěrka;211000;604000;7",
            "accounts = '604'",
            "2025-03-01=2025-03-01=7",
        ),
        (
            "Datum;Účet MD;Účet Dal;Suma\n1.3.2025;311;602;7\n1.3.2025;311;#N/A;5",
            revenue,
            "2025-03-01=2025-03-01=7 ?account",
        ),
        ("Datum;Účet;Dal\n1.3.2025;602;7\n1.3.2025;;5", revenue, "2025-03-01=2025-03-01=7 ?account"),
        ("Datum;Účet MD;Účet Dal;Suma\n1.3.2025;311;;7\n1.3.2025;;602;7", revenue, "2025-03-01=2025-03-01=7"),
        (
            "Datum;MD;Dal;Suma\n1.3.2025;n/a;602;1\n1.3.2025;311;602;2\n1.3.2025;311;602;3\n1.3.2025;311;602;4",
            revenue,
            "2025-03-01=2025-03-01=10",
        ),
        ("Datum;MD;Dal;Suma\n1.3.2025;311000;602000;7", "accounts = '76'", "0 other-accounts"),
        ("Předvaha 03/2025\nÚčet;Obrat MD;Obrat Dal\n602;1;10\n602100;1;4\n602200;0;6", revenue, march),
        ("Předvaha 03/2025\nÚčet;Obrat MD;Obrat Dal\n602;1;10\n602100;1;4", revenue, "0 group"),
        ("Předvaha\nÚčet;Obrat MD;Obrat Dal\n602;1;10", revenue, "2 balance-period"),
        (
            "Předvaha 1.3.2025 - 31.3.2025\nÚčet;Počáteční stav;;Obrat;;Konečný stav\n;MD;Dal;MD;Dal;MD;Dal\n602;0;50;1;10;0;59",
            revenue,
            march,
        ),
        (
            "Datum;Opis;Konto;Breme;Dobro\n14.2.2025;Otvoritev razstave;7600;0;7",
            "accounts = '76'",
            "2025-02-14=2025-02-14=7",
        ),
        ("Dátum;MD SÚ;MD AÚ;DAL SÚ;DAL AÚ;Suma\n1.3.2025;311;100;602;001;7", revenue, "2025-03-01=2025-03-01=7"),
        ("Mesiac;501 Materiál;602 Služby;604 Tovar\n3/2025;2;4;5", revenue, march),
        ("Účet;3/2025;4/2025\n60;9;2\n602;4;1\n604;5;1", revenue, "2025-03=9 2025-04=2"),
        ("Období;Účet;MD;Dal\n03/2025;602;1;10\n03/2025;311;12;0", revenue, march),
    ]);
}

/// January 2025 with 7, after `change`.
fn workbook(change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["Mesiac", "Tržby"]).unwrap().write(1, 0, "1/2025").unwrap().write(1, 1, 7).unwrap();
    change(sheet);
    book.save_to_buffer().unwrap()
}

#[test]
fn a_workbook_is_read_as_its_user_sees_it() {
    let shown = |number: f64, code: &str| {
        workbook(|sheet| drop(sheet.write_with_format(1, 1, number, &Format::new().set_num_format(code))))
    };
    assert_eq!(read(shown(7.125, "0.00"), ""), "2025-01=7.13");
    assert_eq!(read(shown(7.125, "0.000"), ""), "2 third-decimal");
    assert_eq!(read(shown(7.0, "0\" ks\""), ""), "2025-01=7 ?column");
    assert_eq!(read(workbook(|sheet| drop(sheet.set_row_hidden(1))), ""), "2025-01=7 ?hidden");
    assert_eq!(read(workbook(|sheet| _ = sheet.set_footer("&L&\"Arial\"&8v Kč")), ""), "2025-01=7 ?currency");
    assert_eq!(read(workbook(|sheet| drop(sheet.insert_note(0, 1, &Note::new("v tisícoch")))), ""), "2025-01=7 ?scale");
    let unworked = workbook(|sheet| drop(sheet.write(1, 1, Formula::new("3+4"))));
    assert_eq!(read(unworked, ""), "2 no-result");
}

#[test]
fn a_claim_passes_on_the_doubts_and_names_the_source() {
    let file = fs::read_to_string(path("tests/ledgers/clean.csv")).unwrap();
    let rows = file.split_once('\n').unwrap().1;
    let desk = Desk::with_claim(&claim_with("sk-ledger", "turnover", "'kniha/a.csv'"))
        .with("kniha/a.csv", format!("Mesiac,Tržby s DPH\n{rows}"));
    let record = desk.settle().json();
    assert_eq!(
        (&record["warnings"][0]["code"], &record["warnings"][0]["severity"]),
        (&"file-column".into(), &"doubt".into())
    );
    assert_eq!(record["claim"]["item"][0]["sources"][0]["file"], "a.csv");
    assert_eq!(desk.run(&["settle", "claim.toml", "--strict"]).code, 1);
    let letter = |desk: &Desk, claim| flowed(&desk.run(&["letter", claim, "--lang", "en"]).ok());
    assert!(letter(&desk, "claim.toml").contains("file “a.csv”, column “Tržby s DPH”"));

    let mut claim = record["claim"].clone();
    assert!(letter(&Desk::new().with("kept.json", claim.to_string()), "kept.json").contains("a.csv"));
    claim["item"][0]["turnover"][0]["amount"] = "1.00".into();
    assert!(!letter(&Desk::new().with("edited.json", claim.to_string()), "edited.json").contains("a.csv"));
}

#[test]
fn an_overlap_of_files_is_refused_and_missing_sundays_are_one_fault() {
    let desk = Desk::new().with("a.csv", "1/2025;7\n2/2025;5").with("b.csv", "2/2025;5");
    assert!(desk.run(&["ledger", "a.csv", "b.csv"]).refused().contains("b.csv:1: February 2025 is also in a.csv"));
    let first: klauzula_values::Date = "2025-03-03".parse().unwrap();
    let days: String = (0..500)
        .filter(|day| day % 7 != 6)
        .map(|day| format!("{};3000\n", klauzula_values::add_days(first, day)))
        .collect();
    let errors =
        Desk::with_claim(&claim_with("sk-ledger", "turnover", "'a.csv'")).with("a.csv", days).settle().refused();
    assert!(errors.matches("error:").count() == 1 && errors.contains("entries = true"), "{errors}");
}

#[test]
fn a_list_says_nothing_of_the_months_after_it_unless_the_claim_does() {
    let desk = Desk::new().with("a.csv", "Datum;Základ\n10.2.2025;7");
    let last_day = |more: &[&str]| {
        let report = desk.run(&[&["ledger", "a.csv", "--json", "--entries"], more].concat()).json();
        (report["rows"][0]["from"].clone(), report["rows"].as_array().unwrap().last().unwrap()["to"].clone())
    };
    assert_eq!(last_day(&[]), ("2025-02-01".into(), "2025-02-28".into()));
    let titled = Desk::new().with("a.csv", "Faktury 1.2.2025 - 14.2.2025\nDatum;Základ\n10.2.2025;7");
    assert_eq!(titled.run(&["ledger", "a.csv", "--json", "--entries"]).json()["rows"].as_array().unwrap().len(), 14);
    assert_eq!(last_day(&["--to", "2025-04-15"]), ("2025-02-01".into(), "2025-04-15".into()));
}

#[test]
fn a_posting_with_one_side_is_doubted_unless_others_balance_it() {
    let doubted = |rows: &str| {
        let journal = format!("Dátum;MD;Dal;Suma\n01.01.2025;311;602;100,00\n{rows}31.01.2025;311;602;1,00\n");
        let read = Desk::new().with("j.csv", journal).run(&["ledger", "j.csv", "--accounts", "60", "--json"]).json();
        read["warnings"].as_array().unwrap().iter().any(|warning| warning["code"] == "file-account")
    };
    assert!(doubted("07.01.2025;311;;70,00\n"));
    assert!(doubted("07.01.2025;311;;123,00\n07.01.2025;;343;23,00\n"));
    assert!(!doubted("07.01.2025;311;;123,00\n07.01.2025;;602;100,00\n07.01.2025;;343;23,00\n"));
    assert!(!doubted("07.01.2025;;602;100,00\n"));
}

#[test]
fn a_journal_of_mostly_split_postings_is_a_journal() {
    let split = "07.01.2025;311;;123,00\n07.01.2025;;602;100,00\n07.01.2025;;343;23,00\n";
    let journal = format!("Dátum;MD;Dal;Suma\n01.01.2025;311;602;5,00\n{split}{}", split.replace("07.", "31."));
    let desk = Desk::new().with("j.csv", journal);
    // Its account numbers are no amounts.
    assert!(desk.run(&["ledger", "j.csv", "--entries"]).refused().contains("accounts"));
    let report = desk.run(&["ledger", "j.csv", "--accounts", "60"]).ok();
    assert!(flowed(&report).contains("January 2025 205.00"), "{report}");
}

fn read_entries(list: &str, options: &[&str]) -> (String, Vec<String>) {
    let report = Desk::new().with("j.csv", list).run(&[&["ledger", "j.csv", "--json"], options].concat()).json();
    let doubts = report["warnings"].as_array().unwrap().iter().filter(|warning| warning["severity"] == "doubt");
    (by_month(&report), doubts.map(|doubt| doubt["message"].as_str().unwrap().to_owned()).collect())
}

/// Sales of 100, 250 and 40, each posted as a receivable, the revenue and the tax on a line of its own.
fn split_postings(headings: &str, [receivable, revenue, tax]: [&str; 3], empty: &str) -> String {
    let sale = |(day, net): (u32, u32)| {
        let (day, vat) = (format!("{day}.01.2025"), net / 5);
        format!("{day};{receivable};{empty};{}\n{day};{empty};{revenue};{net}\n{day};{empty};{tax};{vat}\n", net + vat)
    };
    format!("{headings}\n{}", [(1, 100), (15, 250), (31, 40)].map(sale).concat())
}

#[test]
fn split_postings_that_balance_are_a_journal_whatever_heads_their_amounts() {
    for (headings, accounts, empty) in [
        ("Dátum;MD;Dal;Hodnota", ["311", "602", "343"], ""),
        ("Dátum;MD;Dal;Suma", ["311000", "602100", "343020"], ""),
        ("Datum;Má dáti;Dal;Celkem", ["311.001", "602.100", "343.021"], "-"),
        ("Datum;MD;D;Hodnota dokladu", ["311/01", "602/10", "343/21"], "0"),
        ("Datum;MD;Dal;Faktura celkem", ["311", "602", "343"], ""),
        ("Datum;MD;Dal;", ["311 100", "602 100", "343 021"], ""),
        ("Datum;Breme;Dobro;Vrednost", ["1200", "7600", "2600"], ""),
        ("Date;Debit;Credit;EUR", ["311 Customers", "602 Sales", "343 VAT"], ""),
    ] {
        let journal = split_postings(headings, accounts, empty);
        let refusal = Desk::new().with("j.csv", &journal).run(&["ledger", "j.csv", "--entries"]).refused();
        assert!(refusal.contains("accounts = "), "{journal}{refusal}");
        assert_eq!(read_entries(&journal, &["--accounts", "60, 76"]), ("2025-01=390.00".into(), vec![]), "{journal}");
    }
}

/// A journal that was filtered by its revenue accounts has nothing left to balance.
#[test]
fn sides_that_look_like_accounts_are_doubted_until_a_key_says_what_they_are() {
    let journal =
        "Dátum;MD;Dal;Hodnota\n1.1.2025;;602;100,50\n9.1.2025;;604;250\n20.1.2025;602;;30\n31.1.2025;;602;40\n";
    let (_, doubts) = read_entries(journal, &["--entries"]);
    assert!(matches!(&doubts[..], [it] if it.contains("account numbers") && it.contains("Hodnota")), "{doubts:?}");
    let sales = ("2025-01=360.50".to_owned(), vec![]);
    assert_eq!(read_entries(journal, &["--accounts", "60"]), sales);
    let card = format!("Účet 602\n{journal}");
    assert_eq!(read_entries(&card, &["--accounts", "60"]).1.len(), 1);
    assert_eq!(read_entries(&card, &["--accounts", "60", "--column", "Hodnota"]), sales);
    // 602 + 604 − 602 + 602
    let as_amounts = read_entries(journal, &["--entries", "--column", "MD", "--column", "Dal"]);
    assert_eq!(as_amounts, ("2025-01=1206.00".into(), vec![]));
}

#[test]
fn sides_that_look_like_accounts_are_doubted_beside_amounts_that_look_like_codes() {
    let rising = "Dátum;MD;Dal;Služby\n1.1.2025;;602;100\n9.1.2025;;604;140\n31.1.2025;;602;150\n";
    let balanced = split_postings("Dátum;MD;Dal;Faktúra", ["311", "602", "343"], "");
    for (journal, amounts) in [(rising, "Služby"), (&balanced, "Faktúra")] {
        let (_, doubts) = read_entries(journal, &["--entries"]);
        assert!(matches!(&doubts[..], [it] if it.contains("account numbers") && it.contains(amounts)), "{doubts:?}");
        // They may be codes after all, so asking for accounts does not make them amounts.
        Desk::new().with("j.csv", journal).run(&["ledger", "j.csv", "--accounts", "60"]).refused();
        let sales = read_entries(journal, &["--accounts", "60", "--column", amounts]);
        assert_eq!(sales, ("2025-01=390.00".into(), vec![]), "{journal}");
    }
}

#[test]
fn sides_that_are_named_as_the_amounts_are_no_accounts_even_if_both_are_filled() {
    let days = "Datum;MD;Dal;Hotovost\n1.1.2025;300;6200;900\n31.1.2025;450;7100;1300\n";
    let read = read_entries(days, &["--entries", "--column", "MD", "--column", "Dal"]);
    assert_eq!(read, ("2025-01=12550.00".into(), vec![]));
}

#[test]
fn whole_amounts_that_recur_are_no_accounts() {
    let days = ["1.1.2025", "9.1.2025", "20.1.2025", "31.1.2025"];
    let card = |sides: [&str; 4], heading: &str, beside: [&str; 4]| {
        let rows = (0..4).map(|row| format!("{};{};{}\n", days[row], sides[row], beside[row]));
        format!("Účet 602\nDatum;MD;Dal;{heading}\n{}", rows.collect::<String>())
    };
    let fees = [";605", ";605", "605;", ";6050"];
    for (list, total) in [
        (card(fees, "Text", ["a", "b", "c", "d"]), "6655.00"),
        (card(fees, "DPH", ["127,05", "127,05", "127,05", "1270,50"]), "6655.00"),
        (card(fees, "Částka", ["605", "605", "-605", "6050"]), "6655.00"),
        (card(fees, "Zůstatek", ["605", "1210", "605", "6655"]), "6655.00"),
        (card(fees, "Průběžně", ["605", "1210", "605", "6655"]), "6655.00"),
        (card(fees, "Interní", ["250001", "250007", "250011", "250030"]), "6655.00"),
        (card(fees, "IČO", ["45274649", "27082440", "45274649", "26168685"]), "6655.00"),
        (card([";12000", ";12000", "1500;", ";15000"], "Plocha", ["120", "310", "45", "150"]), "37500.00"),
        (card([";605", "605;", ";1210", ";1210"], "DPH", ["105", "105", "210", "210"]), "2420.00"),
    ] {
        for options in [&["--entries"][..], &["--accounts", "60"]] {
            assert_eq!(read_entries(&list, options), (format!("2025-01={total}"), vec![]), "{list}");
        }
    }
}
