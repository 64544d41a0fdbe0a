//! A ledger gives the same cents however it was saved, and doubt is refused with its row and the way out.

use std::{
    fs,
    io::{Cursor, Read, Write},
};

use klauzula_calculator::Library;
use klauzula_claim::{Document, Fault, Ledger, LedgerOptions, Severity, decode_text};
use klauzula_i18n::Locale;
use klauzula_values::{Currency, Date, Language, Money, Period, add_days};
use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::RngSeed,
};
use serde_json::{Value, json};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::support::{Desk, case, flowed, path};

const SAMPLES: [&str; 9] = [
    "clean.csv",
    "cs-unicode-text.txt",
    "months-across.csv",
    "sk-excel-1250.csv",
    "sk-workbook.xlsx",
    "sl-bom-dots.csv",
    "formulas.xlsx",
    "formulas.xls",
    "formulas.ods",
];

fn sample(name: &str) -> Vec<u8> {
    fs::read(path(&format!("tests/ledgers/{name}"))).unwrap()
}

/// A worked case with `value` in place of the list under `key`.
pub(crate) fn claim_with(name: &str, key: &str, value: &str) -> String {
    let claim = case(name, &[]);
    let (before, rest) = claim.split_once(&format!("\n{key} = [\n")).unwrap();
    format!("{before}\n{key} = {value}\n{}", rest.split_once("\n]\n").unwrap().1)
}

fn desk(reference: &str, name: &str) -> Desk {
    Desk::with_claim(&claim_with("sk-ledger", "turnover", reference)).with(name, sample(name))
}

/// The rows as `period=amount`, and each doubt as `?code`; or each fault as `row id`. `options` are those of a reference, as TOML.
pub(crate) fn read(file: impl AsRef<[u8]>, options: &str) -> String {
    let mut parsed: LedgerOptions = toml::from_str(options).unwrap();
    (parsed.currency, parsed.losses) = (Some(Currency::Eur), options.contains("losses"));
    let said: Vec<String> = match Ledger::read("file", file.as_ref(), &parsed) {
        Ok(ledger) => {
            let values = |row: &Value| {
                let values = row.as_object().unwrap().values().map(|value| value.as_str().unwrap());
                values.map(|value| value.trim_end_matches(".00")).collect::<Vec<_>>().join("=")
            };
            for (warning, language) in
                ledger.warnings.iter().flat_map(|warning| Language::ALL.iter().map(move |each| (warning, each)))
            {
                assert!(Locale::new(*language).text(warning).starts_with("file"));
            }
            let doubts = ledger.raised.iter().filter(|warning| warning.kind.severity() == Severity::Doubt);
            let doubts = doubts.map(|doubt| doubt.kind.code().replace("file-", "?"));
            // The days that a list of entries leaves empty would crowd out the others.
            let rows = ledger
                .rows_json()
                .as_array()
                .unwrap()
                .iter()
                .zip(&ledger.rows)
                .filter(|(_, entry)| !entry.cell.is_empty())
                .map(|(row, _)| values(row))
                .collect::<Vec<_>>();
            rows.into_iter().chain(doubts).collect()
        }
        Err(faults) => {
            assert!(!faults.is_empty());
            for (fault, language) in faults.iter().flat_map(|fault| Language::ALL.iter().map(move |each| (fault, each)))
            {
                let locale = Locale::new(*language);
                assert!(!locale.text(&fault.message).is_empty() && locale.attribute(&fault.message, "hint").is_some());
            }
            let id = |id: &str| id.trim_start_matches("fault-").trim_start_matches("ledger-").to_owned();
            faults.iter().map(|fault| format!("{} {}", fault.line.unwrap_or(0), id(&fault.message.id))).collect()
        }
    };
    said.join(" ")
}

#[track_caller]
pub(crate) fn check(cases: &[(&str, &str, &str)]) {
    let read = cases.iter().map(|(file, options, expected)| (file, read(file, options), expected));
    let wrong: Vec<_> =
        read.filter(|(_, read, expected)| read != **expected).map(|wrong| format!("{wrong:?}")).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn every_sample_settles_like_the_list() {
    let expected = Desk::with_claim(&case("sk-ledger", &[])).settle().json();
    for name in SAMPLES {
        assert_eq!(desk(&format!("{name:?}"), name).settle().json()["steps"], expected["steps"], "{name}");
    }
    let named = desk(r#"{ file = "refuse-two-amounts.csv", column = "stredisko a" }"#, "refuse-two-amounts.csv");
    assert_eq!(named.settle().json()["steps"], expected["steps"]);
}

#[test]
fn a_refused_sample_names_its_row_and_the_way_out() {
    let refusals = [
        ("refuse-empty-amount.csv", ":16: item[1].turnover: The amount for May 2026 is empty"),
        ("refuse-missing-month.csv", "May 2025"),
        ("refuse-two-amounts.csv", r#"turnover = { file = "refuse-two-amounts.csv", column = "…" }"#),
    ];
    for (name, words) in refusals {
        let errors = desk(&format!("{name:?}"), name).settle().refused();
        assert!(errors.starts_with(&format!("error: {name}")) && errors.contains(words), "{errors}");
    }
}

#[test]
fn every_layout_gives_the_same_rows() {
    let files = [
        "2025-12;1234,5\n2026-01;-12",
        "Firma, s.r.o.\rPrehľad, tržby\r\r12/2025;1234,50\r1/2026;(12)\r",
        "amount,month\n\"1,234.50\",Dec-25\n12-,Jan-26\n",
        "month, amount, note\n2025-12, 1234.5, a; b\n2026-01, -12, c; d\n",
        "\"sep=|\"\n||\n|Období|Obrat v EUR\n|XII/2025|1\u{202f}234,50\n|I/2026|−12,-\n",
        "Rok;Mesiac;Tržby\n2025;12;1234,5\n2026;1;-12",
        "2025;12;1234,5\n2026;1;-12",
        "2025;prosinec;1234,5\n2026;leden;-12",
        "Od;Do;Suma\n1. 12. 2025;31. 12. 2025;1234,5\n1.1.2026;31.1.2026;-12",
        "2025-12-01,2025-12-31,1234.5\n2026-01-01,2026-01-31,-12",
        "month,from,to,amount\n2025-12,,,1234.5\n,2026-01-01,2026-01-31,-12",
        "Dátum;Tržby\n1.12.2025;1234,5\n1.1.2026;-12",
        "Datum;Promet\n31/12/2025;1.234,5\n31/01/2026;-12",
        "Mesiac;Tržby\n45992;1234,5\n46023;-12",
        "Obdobie;Tržby\n202512;1234,5\n202601;-12",
        "P. č.;Mesiac;Počet dokladov;Tržby;Mena;Poznámka\n1;12/2025;7;1234,5;EUR;\"a;\nb\"\n2;1/2026;9;-12;€;2026",
        "Obdobie:;1.12.2025;31.1.2026\nIČO;12345678\nMesiac;Tržby\n12/2025;1234,5\n1/2026;-12\nVytlačené 3.8.2026",
        "Mesiac;Tržby\n;EUR\n12/2025;1234,5\nSpolu 2025;1234,5\nMesiac;Tržby\n1/2026;-12\nQ1 2026;-12\nCelkom;1222,5",
        "Mesiac;Tržby\nSpolu;1222,5\n12/2025;1234,5\n1/2026;-12\nPriemer;611,25",
        "Mesiac;Tržby\n12/2025;1234,5\n1/2026;-12\n;1222,5",
        "Mesiac;Tržby\n2025\ndecember;1234,5\nRok 2026\njanuár;-12",
        "Mesiac;Tržby\n2025;1234,5\ndec;1234,5\n2026;-12\njan;-12",
        "Mesec;2025;2026;Skupaj\njanuar;;-12;-12\nfebruar;;;\ndecember;1234,5;;1234,5\nSkupaj;1234,5;-12;1222,5",
        "Rok;jan;feb;dec\n2025;;;1234,5\n2026;-12;;",
        "Rok;1;2;12\n2025;;;1234,5\n2026;-12;;",
        "Tržby pekárne\n;12/2025;1/2026;Spolu\nTržby;1234,5;-12;1222,5",
        "12/2025;1/2026\n1234,5;-12",
        "Rok;2025;2026\nMesiac;12;1\nTržby;1234,5;-12",
        ";2025;2026\n;dec;jan\nTržby;1234,5;-12",
        "Firma;Od;Do\nA;1.12.2025;31.1.2026\nMesiac;Stredisko A\n12/2025;1234,5\n1/2026;-12",
        "Mesiac;Dátum zaúčtovania;Tržby\n12/2025;5.1.2026;1234,5\n1/2026;5.2.2026;-12",
    ];
    check(&files.map(|file| (file, "", "2025-12=1234.50 2026-01=-12")));
}

#[test]
fn days_stay_days_and_a_year_may_come_from_the_title() {
    let days = "2026-03-01=2026-03-01=1 2026-03-02=2026-03-02=2";
    check(&[
        ("Dátum;Tržba\n1.3.2026;1\n2.3.2026;2", "", days),
        ("Rok;Mesiac;Deň;Tržba\n2026;3;1;1\n2026;3;2;2", "", days),
        ("Mesiac;Dátum;Tržba\nmarec;1.3.2026;1\nmarec;2.3.2026;2\nSpolu marec;;3", "", days),
        ("03/01/2026,1\n03/02/2026,2", "dates = 'mdy'", days),
        ("Obdobie;Tržby\n2/2026;1\n1.–13. 3. 2026;2", "", "2026-02=1 2026-03-01=2026-03-13=2"),
        ("Tržby 2025\nMěsíc;Kolik\nčerven;1\nčervenec;2", "", "2025-06=1 2025-07=2"),
        ("Rok;Mesiac;Tržby\n2025;jún;1\n;júl;2", "", "2025-06=1 2025-07=2"),
        ("dec;1\njan;2", "year = 2025", "2025-12=1 2026-01=2"),
        ("3/2026;1.234\n4/2026;2.345", "decimal = 'comma'", "2026-03=1234 2026-04=2345"),
        ("Mesiac;A;B\n3/2026;1;2", "column = 'B'", "2026-03=2"),
        ("Mesiac;Suma;Mena;Suma v EUR\n3/2026;25;CZK;1", "column = 'D'", "2026-03=1"),
        ("1.3.2026;1", "period = 'month'", "2026-03=1"),
    ]);
}

#[test]
fn doubt_is_refused_at_its_row() {
    let cases = [
        ("3/2026;1.234\n4/2026;2.345", "1 decimal"),
        ("3/2026;44120.50\n4/2026;78.790", "2 decimal"),
        ("3/2026;1,5\n4/2026;1.5\n5/2026;1.500", "3 decimal"),
        ("3/2026;1 234,567", "1 third-decimal"),
        ("01/03/2026;1\n01/04/2026;2", "1 date-order"),
        ("13/03/2026;1\n03/14/2026;2", "2 date-mixed"),
        ("Dátum;Tržby\n1.2.2026;1\n1.3.2026;1\n14.3.2026;2", "2 day-or-month"),
        ("Mesiac;Tržby\nmarec;1", "2 year"),
        ("Vytlačené 3.8.2026\nMesiac;Tržby\nmarec;1", "3 year"),
        ("Tržby 2025\nMesiac;Tržby\ndec;1\njan;2", "4 year"),
        ("Tržby 2025/26\nMesiac;Tržby\njan;2", "3 year"),
        ("Mesiac;Tržby\n\n\n3/2026;\n4/2026;?\n5/2026;1", "4 empty 5 not-amount"),
        ("Mesiac;2025;2026\njan;1;\nfeb;;2\n", "2 empty 3 empty"),
        ("3/2026;1\nmarec 2026;2", "2 twice"),
        ("2025-13;1\n2026-01;2\n2026-02;2", "1 not-period"),
        ("Mesiac;Tržby\n3/2026;1\n;1\n4/2026;5", "3 undated"),
        ("3/2026;1\n4/2026;2\nSpolu;4", "3 total"),
        ("Mesiac;Účet 602;DPH\n3/2026;100;20", "1 columns"),
        ("Mesiac;Cena;Tržby\n3/2026;100;", "1 columns"),
        ("Mesiac;Plán 2026;Skutočnosť 2025\nmarec;1;2", "1 columns"),
        (";3/2026;4/2026;5/2026\nTržby;1;2;3\nNáklady;1;1;1", "2 columns"),
        ("month,amount\n2026-02,1\n2026-03,44120,50", "3 split"),
        ("month,amount,note\n2026-03,44120,50", "1 columns"),
        ("Měsíc;Tržby v tis. Kč\n3/2026;1", "1 scaled"),
        ("v 000 EUR\n;3/2026;4/2026\nPromet;1;2", "1 scaled"),
        ("3/2026;1\n4/2026;2\nÚdaje sú v tisícoch", "3 scaled"),
        ("Mesiac;Tržby kumulatívne\n3/2026;1", "1 cumulative"),
        ("3/2026;1 €\n4/2026;2 Kč", "2 currency"),
        ("Měsíc;Tržby (Kč)\n3/2026;1", "1 currency"),
        ("Částky v Kč\nMěsíc;Tržby\n3/2026;1", "1 currency"),
        ("Mesiac;Tržby;Mena\n3/2026;1;EUR\n4/2026;1;XYZ", "3 currency"),
        ("Mesiac;Tržby\n3/2026;1\nMesiac;Plán\n4/2026;1", "3 second-table"),
        ("Od;Do;Suma\n1.3.2026;;1", "2 period"),
        ("Mesiac;Tržby;Mesiac;Tržby\n3/2025;1;3/2026;2", "1 columns"),
        ("3/2026;1;\"note\n4/2026;2", "1 open-quote"),
        ("%PDF-1.7", "0 not-sheet"),
        ("", "0 none"),
    ];
    check(&cases.map(|(file, expected)| (file, "", expected)));
}

#[test]
fn losses_take_their_heads_from_the_headings() {
    let losses = "losses = true";
    check(&[
        ("Mesec;Stalni stroški;Dobiček iz poslovanja (EUR);Skupaj\nmaj 2026;1;2;3", losses, "2026-05=1=2"),
        (";5/2026;6/2026\nOdpisy;1;2\nother_costs;3;4\nCelkem;4;6", losses, "2026-05=1=3 2026-06=2=4"),
        ("Mesec;Stalni stroški;Dobiček;Skupaj\nmaj 2026;1;2;4", losses, "2 heads-total"),
        ("Mesec;Stalni stroški;Drugi prihodki\nmaj 2026;1;2", losses, "1 head"),
        ("maj 2026;1", losses, "1 head"),
        ("maj 2026;1", "losses = true\nhead = 'profit'", "2026-05=1"),
    ]);
    let expected = Desk::with_claim(&case("si-second-year", &[])).settle().json();
    let list: Value = toml::from_str(&case("si-second-year", &[])).unwrap();
    let rows = list["item"][0]["losses"].as_array().unwrap();
    let heads: Vec<&String> = rows[0].as_object().unwrap().keys().collect();
    let line = |row: &Value| heads.iter().map(|key| row[key].to_string()).collect::<Vec<_>>().join(";") + "\n";
    let header = heads.iter().map(|key| key.as_str()).collect::<Vec<_>>().join(";");
    let file = format!("{header}\n{}", rows.iter().map(line).collect::<String>());
    let desk = Desk::with_claim(&claim_with("si-second-year", "losses", "\"losses.csv\"")).with("losses.csv", file);
    assert_eq!(desk.settle().json()["steps"], expected["steps"]);
}

#[test]
fn a_workbook_shows_its_currency_and_its_percentages_in_its_formats() {
    for name in ["formulas.xlsx", "formulas.xls", "formulas.ods"] {
        assert_eq!(read(sample(name), "sheet = 'koruny'"), "4 currency", "{name}");
        assert_eq!(read(sample(name), "sheet = 'List1'"), "0 no-sheet", "{name}");
        assert!(read(sample(name), "column = 'Podiel'").starts_with("4 not-amount"), "{name}");
    }
    let zeros = |_: &str, xml: String| {
        let cells = xml.split_inclusive("</c>").map(|cell| {
            match cell.split_once("<c r=\"B").filter(|_| cell.contains("<v>")) {
                Some((before, own)) => {
                    format!("{before}<c r=\"B{}<f>A1</f><v>0</v></c>", own.split("<v>").next().unwrap())
                }
                None => cell.to_owned(),
            }
        });
        cells.collect()
    };
    assert!(read(repack("sk-workbook.xlsx", zeros), "").starts_with("4 no-result"));
    assert_eq!(
        read(repack("sk-workbook.xlsx", |part, xml| zeros(part, xml).replace("fullCalcOnLoad", "unknown")), ""),
        "0 zeros"
    );
    let unhidden = repack("formulas.xlsx", |_, xml| xml.replace("state=\"hidden\"", ""));
    assert_eq!(read(unhidden, ""), "0 sheets");
}

#[test]
fn a_reference_is_checked_like_any_table_and_needs_a_folder() {
    let errors = desk(r#"{ file = "clean.csv", colum = "B", decimal = "dot" }"#, "clean.csv").settle().refused();
    assert!(errors.contains("item[1].turnover.colum: ") && errors.contains("`comma`, `point`"), "{errors}");
    let schema = &klauzula_claim::schema()["properties"]["item"]["items"]["properties"]["turnover"]["anyOf"][2];
    assert_eq!((&schema["additionalProperties"], &schema["required"]), (&json!(false), &json!(["file"])));

    let file = path("tests/ledgers/clean.csv");
    for reference in [format!("{file:?}"), format!("{{ file = {file:?} }}")] {
        let claim = claim_with("sk-ledger", "turnover", &reference);
        let mut document = Document::parse("posted", claim.as_bytes(), None).unwrap();
        assert_eq!(LIBRARY.settle(&mut document).err().unwrap()[0].message.id, "fault-no-files");
    }
}

static LIBRARY: std::sync::LazyLock<Library> = std::sync::LazyLock::new(Library::built_in);

#[test]
fn the_command_shows_how_a_file_was_read() {
    let desk = Desk::new().with("a.csv", sample("sk-excel-1250.csv")).with("b.csv", sample("refuse-two-amounts.csv"));
    let shown = flowed(&desk.run(&["ledger", "a.csv"]).ok());
    let facts = ["windows-1250", "separator ;", "B “Tržby”: amount", "row 1: Prehľad tržieb", "1,387,661.35 agrees"];
    for fact in facts.into_iter().chain(["gaps none", "B16 March 2026 44,120.50"]) {
        assert!(shown.contains(fact), "{fact}: {shown}");
    }
    assert!(desk.run(&["ledger", "a.csv", "--currency", "czk"]).refused().contains("a.csv:4: This is in EUR"));
    assert!(desk.run(&["ledger", "b.csv"]).refused().contains("`Stredisko A` (B), `Stredisko B` (C)"));
    let rows = &desk.run(&["ledger", "b.csv", "--column", "C", "--json"]).json()["rows"];
    assert_eq!(rows[0], json!({ "month": "2025-03", "amount": "46680.00" }));
}

#[test]
fn a_claim_takes_local_strings() {
    let edits = [
        ("= 420000", "= \"420 000,- €\""),
        ("= 3150.25", "= \"3.150,25\""),
        ("= 4.5", "= \"4,5 %\""),
        ("= 2026-03-14", "= \"14. marca 2026\""),
        ("= 2026-06-20", "= \"20. 6. 2026\""),
        ("\"2025-03\"", "\"03/2025\""),
        ("= true", "= \"Áno\""),
        ("\"EUR\"", "\"€\""),
    ];
    let settle = |edits| Desk::with_claim(&case("sk-ledger", edits)).settle();
    assert_eq!(settle(&edits).json()["steps"], settle(&[]).json()["steps"]);
    let refusals = [
        ([("= 420000", "= \"420 000 Kč\"")], "in CZK, but the policy’s currency is EUR"),
        ([("= 420000", "= \"420,000\"")], "thousands or decimals"),
        ([("= 420000", "= \"420.000\"")], "more than two decimals"),
        ([("= 420000", "= \"(420 000)\"")], "negative"),
        ([("= 2026-08-03", "= \"03/08/2026\"")], "could be swapped"),
        ([("= 2026-08-03", "= \"3. 8. 26\"")], "not a date"),
        ([("\"2025-03\"", "3.2025")], "not a month"),
    ];
    for (edit, words) in &refusals {
        assert!(settle(edit).refused().contains(words), "{edit:?}");
    }
}

#[test]
fn each_code_page_is_told_from_the_other() {
    let texts = "Tržby|Prehľad|Veľký Krtíš|Veľké Kapušany|Pekáreň Ľubovňa|Žilina|Nové Zámky, Poľná|Kráľová|Konateľ|\
        poisťovňa|Služby|Drožďáreň|Ružomberok|Kežmarok|Považská|Rožňava|Šaľa|Hoľa|Oceľ|Soľ|Požiar|Garáž|Možnosť|\
        Ležák|Pražská|Nádraží|Žďár|Kroměříž|Domžale|Sežana|Tržič|Jože|Blaž|Družba|Stroški|Škoda|Koža|Celkom koľko|\
        Dodávateľa|Tabuľka|Riaditeľka|Položka|Každý|Montáž|Žalec|Ľudová|Mäso a ľad|»Mizar«|Ťažba|Nedeľa|Ďalej|Krádež";
    let high = [
        ("ŠšŽžŤťĽľ", [0x8a, 0x9a, 0x8e, 0x9e, 0x8d, 0x9d, 0xbc, 0xbe]),
        ("ŠšŽžŤťĽľ", [0xa9, 0xb9, 0xae, 0xbe, 0xab, 0xbb, 0xa5, 0xb5]),
    ];
    let shared = [('č', 0xe8), ('ď', 0xef), ('Ď', 0xcf), ('ň', 0xf2), ('ě', 0xec), ('ř', 0xf8)];
    let mut wrong = Vec::new();
    for (page, (letters, bytes)) in high.iter().enumerate() {
        let table: Vec<(char, u8)> = letters.chars().zip(*bytes).chain(shared).collect();
        let byte = |c: char| table.iter().find(|(letter, _)| *letter == c).map_or(c as u8, |(_, byte)| *byte);
        for text in texts.split('|').filter(|text| page == 0 || !text.contains('»')) {
            let bytes: Vec<u8> = text.chars().map(byte).collect();
            wrong.extend(Some(decode_text(&bytes).unwrap().into_owned()).filter(|read| read != text));
        }
    }
    assert_eq!(wrong, [""; 0]);
}

/// A zipped sample with each XML part edited.
fn repack(name: &str, edit: impl Fn(&str, String) -> String) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(sample(name))).unwrap();
    let mut packed = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut part, mut xml) = (archive.by_index(index).unwrap(), String::new());
        let name = String::from_utf8_lossy(part.name_raw()).into_owned();
        if part.read_to_string(&mut xml).is_ok() {
            packed.start_file(&name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
            packed.write_all(edit(&name, xml).as_bytes()).unwrap();
        }
    }
    packed.finish().unwrap().into_inner()
}

#[test]
fn ten_years_of_days_are_ordinary() {
    let first: Date = "2017-01-01".parse().unwrap();
    let file: String = (0..3653).map(|day| format!("{};1 234,50\n", add_days(first, day))).collect();
    let ledger = Ledger::read("days", file.as_bytes(), &LedgerOptions::default()).unwrap();
    assert_eq!((ledger.rows.len(), ledger.gaps.len()), (3653, 0));
}

#[test]
fn what_is_past_a_limit_is_refused() {
    let far = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>"#;
    assert_eq!(
        read(repack("sk-workbook.xlsx", |_, xml| xml.replace("</sheetData>", far)), ""),
        "1048576 row-too-large"
    );

    let repeated = |rows: u64, columns: u64| {
        let row = format!(
            "<table:table-row table:number-rows-repeated=\"{rows}\"><table:table-cell office:value-type=\"float\" \
             office:value=\"1\" table:number-columns-repeated=\"{columns}\"/></table:table-row></table:table>"
        );
        read(repack("formulas.ods", |_, xml| xml.replace("</table:table>", &row)), "sheet = 'Tržby'")
    };
    assert!(repeated(u64::MAX, 1).ends_with("sheet-too-large") && repeated(40_000, 3_000).ends_with("sheet-too-large"));
    assert!(repeated(1, u64::MAX).ends_with("row-too-large"));

    let padding = format!("{}<sheetData>", format!("<a/>{}", " ".repeat(1020)).repeat(65 << 10));
    let mut bomb = repack("sk-workbook.xlsx", |_, xml| xml.replace("<sheetData>", &padding));
    assert_eq!(read(&bomb, ""), "0 workbook-too-large");
    // The same, with the archive's headers claiming that no part is over 64 kB.
    for at in 0..bomb.len() - 28 {
        match bomb[at..at + 4] {
            [b'P', b'K', 1, 2] => bomb[at + 26..at + 28].fill(0),
            [b'P', b'K', 3, 4] => bomb[at + 24..at + 26].fill(0),
            _ => {}
        }
    }
    assert!(read(&bomb, "").starts_with("0 workbook-"));

    assert_eq!(read("x\n".repeat(50_001), ""), "50001 sheet-too-large");
    assert_eq!(read(format!("a\n\"{}", "x\n".repeat(1 << 20)), ""), "2 row-too-large");
    assert_eq!(read(vec![b'\n'; 17 << 20], ""), "0 file-too-large");
    let values = format!("{{\"item\": [{}0]}}", "0,".repeat(1_000_000));
    assert_eq!(Document::parse("many", values.as_bytes(), None).unwrap_err()[0].message.id, "fault-too-many-values");
}

fn mutate(mut bytes: Vec<u8>, edits: &[(Index, u8, u8)]) -> Vec<u8> {
    for (place, kind, byte) in edits {
        let at = place.index(bytes.len());
        match kind % 4 {
            0 => bytes.insert(at, *byte),
            1 => drop(bytes.remove(at)),
            2 => bytes[at] = *byte,
            _ => bytes[at] = b"0123456789;,.-/\"\n <>"[usize::from(*byte) % 20],
        }
    }
    bytes
}

fn assert_settled_or_refused(claim: &[u8]) {
    let settled =
        Document::parse("claim", claim, None).and_then(|mut document| LIBRARY.settle(&mut document).map(drop));
    if let Err(faults) = settled {
        let has_hint = |fault: &Fault| Locale::new(Language::En).attribute(&fault.message, "hint").is_some();
        assert!(!faults.is_empty() && faults.iter().all(has_hint), "{faults:?}");
    }
}

fn settle_json(claim: &Value) -> Option<Value> {
    let mut document = Document::parse("claim", claim.to_string().as_bytes(), None).ok()?;
    let pack = LIBRARY.get("sk-opppp-2018").unwrap().unwrap();
    document.read(pack.rules.as_ref().unwrap().keys()).ok().map(|claim| claim.to_json())
}

/// The worked case as JSON, with one ledger row.
fn claim_with_row(row: Value) -> Value {
    let mut document = Document::parse("claim", case("sk-ledger", &[]).as_bytes(), None).unwrap();
    let pack = LIBRARY.get("sk-opppp-2018").unwrap().unwrap();
    let mut claim = document.read(pack.rules.as_ref().unwrap().keys()).unwrap().to_json();
    claim["item"][0]["turnover"] = json!([row]);
    claim
}

fn money() -> impl Strategy<Value = Money> {
    (0..14_u32, any::<i64>()).prop_map(|(digits, any)| Money::from_cents(i128::from(any % 10_i64.pow(digits))).unwrap())
}

fn day() -> impl Strategy<Value = Date> {
    (0..60_000_i64).prop_map(|days| add_days("1990-01-01".parse().unwrap(), days))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1250), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn arbitrary_bytes_are_read_or_refused(
        start in select(vec![&b""[..], b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", b"\xff\xfe", b"sep=", b"{"]),
        rest in prop::collection::vec(any::<u8>(), 0..600),
    ) {
        let bytes = [start, &rest].concat();
        read(&bytes, "");
        assert_settled_or_refused(&bytes);
    }

    #[test]
    fn arbitrary_values_are_read_or_refused(text in "(\\PC|[0-9]{1,4}|[-–.,/ :()]|marec|III|Kč|q|t){0,12}") {
        for row in [json!({ "month": text, "amount": text }), json!({ "from": text, "to": text, "amount": 1 })] {
            assert_settled_or_refused(claim_with_row(row).to_string().as_bytes());
        }
        read(format!("{text}\t{text}\nMesiac\t{text}\n{text}\t1\n3/2026\t{text}"), "");
    }

    #[test]
    fn arbitrary_tables_are_read_or_refused(
        rows in prop::collection::vec(prop::collection::vec(select(&[
            "", "", "Rok", "Mesiac", "Deň", "Od", "Do", "Tržby", "Spolu", "Mena", "Odpisy", "€", "2025", "2026", "1", "12",
            "1.234", "0,5", "dec", "jan", "3/2026", "1.3.2026", "02/03/2026", "Q1 2026", "46023", "999999999999", "Účet", "MD", "Dal", "602", "602100", "1.3.",
        ]), 0..6), 0..8),
        options in select(&["", "losses = true", "year = 2199", "column = 'B'", "period = 'month'", "entries = true", "accounts = '60'", "running = true"]),
    ) {
        read(rows.iter().map(|row| row.join(";") + "\n").collect::<String>(), options);
    }

    #[test]
    fn a_damaged_sample_is_read_or_refused(name in select(&SAMPLES), edits in prop::collection::vec(any::<(Index, u8, u8)>(), 1..6)) {
        read(mutate(sample(name), &edits), "");
        if name.ends_with("xlsx") || name.ends_with("ods") {
            let damage = |part: &str, xml: String| match part.contains("sheet") || part == "content.xml" {
                true => String::from_utf8_lossy(&mutate(xml.into_bytes(), &edits)).into_owned(),
                false => xml,
            };
            read(repack(name, damage), "");
        }
    }

    #[test]
    fn a_damaged_claim_is_read_or_refused(edits in prop::collection::vec(any::<(Index, u8, u8)>(), 1..4)) {
        let bytes = mutate(case("sk-ledger", &[]).into_bytes(), &edits);
        assert_settled_or_refused(&bytes);
    }

    #[test]
    fn what_a_letter_prints_is_read_back_in_a_claim(amount in money(), day in day(), language in select(Language::ALL)) {
        let locale = Locale::new(language).with_currency(Currency::Eur);
        let typed = json!({ "from": locale.date(day), "to": locale.period(Period::day(day)), "amount": locale.money(amount) });
        let read = settle_json(&claim_with_row(typed)).unwrap();
        prop_assert_eq!(&read["item"][0]["turnover"][0], &json!({ "from": day, "to": day, "amount": amount }));
    }

    #[test]
    fn a_generated_ledger_is_read_back(
        amounts in prop::collection::vec(money(), 3..30),
        first in day(),
        language in select(Language::ALL),
        separator in select(&[";", "\t", ",", "|"]),
        (daily, across, header, total) in any::<(bool, bool, bool, bool)>(),
    ) {
        let locale = Locale::new(language);
        let period = |day| if daily { Period::day(day) } else { Period::month_of(day) };
        let periods = std::iter::successors(Some(period(first)), |last| Some(period(add_days(last.to(), 1))));
        let rows: Vec<(Period, Money)> = periods.zip(amounts).collect();
        let sum = Money::from_cents(rows.iter().map(|(_, amount)| amount.cents()).sum());
        let mut lines = Vec::from_iter(header.then(|| ["Obdobie".to_owned(), "Tržby".to_owned()]));
        lines.extend(rows.iter().map(|(period, amount)| [locale.period(*period), locale.money(*amount)]));
        lines.extend(sum.filter(|_| total).map(|sum| ["Spolu".to_owned(), locale.money(sum)]));
        let lines: Vec<Vec<&String>> = match across {
            true => (0..2).map(|at| lines.iter().map(|line| &line[at]).collect()).collect(),
            false => lines.iter().map(|line| line.iter().collect()).collect(),
        };
        let quoted = |line: &Vec<&String>| line.iter().map(|cell| format!("\"{cell}\"")).collect::<Vec<_>>().join(separator);
        let file = lines.iter().map(quoted).collect::<Vec<_>>().join("\r\n");
        let ledger = Ledger::read("file", file.as_bytes(), &LedgerOptions::default()).unwrap();
        prop_assert_eq!(ledger.rows.iter().map(|entry| (entry.period, entry.amounts[0].1)).collect::<Vec<_>>(), rows);
    }
}

#[test]
fn a_sum_too_large_for_an_amount_is_refused_and_never_taken_for_0() {
    check(&[
        ("Mesiac;Tržby\n1/2025;600000000000\n2/2025;399999999999", "", "2025-01=600000000000 2025-02=399999999999"),
        ("Mesiac;Tržby\n1/2025;600000000000\n2/2025;400000000000", "", "0 sum-too-large"),
    ]);
}
