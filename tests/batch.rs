//! `klauzula batch`

#[path = "../crates/batch/tests/batch/claim.rs"]
mod claim;

use std::{
    collections::BTreeMap,
    fs,
    io::{Cursor, Read, Write},
    process::Stdio,
    time::SystemTime,
};

use calamine::{Data, Reader, Xlsx};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

pub(crate) use self::claim::line;
use crate::support::{Desk, case, klauzula};

pub(crate) fn register(desk: &Desk) -> Vec<Vec<String>> {
    let mut reader = csv::Reader::from_path(desk.path("out/register.csv")).unwrap();
    reader.records().map(|row| row.unwrap().iter().map(Into::into).collect()).collect()
}

pub(crate) fn column(desk: &Desk, column: usize) -> Vec<String> {
    register(desk).into_iter().map(|mut row| row.remove(column)).collect()
}

fn letters(desk: &Desk) -> BTreeMap<String, SystemTime> {
    let files = fs::read_dir(desk.path("out")).into_iter().flatten().flatten();
    let letters = files.filter(|file| file.path().extension().is_some_and(|extension| extension == "txt"));
    letters
        .map(|file| (file.file_name().into_string().unwrap(), file.metadata().unwrap().modified().unwrap()))
        .collect()
}

pub(crate) const TEXT: [&str; 6] = ["batch", "claims.jsonl", "-o", "out", "--format", "txt"];

#[test]
fn a_folder_gives_pdfs_and_a_register_with_totals() {
    let desk = Desk::new()
        .with("in/a.toml", case("sk-plain", &[("2026/0412", "A")]))
        .with("in/b.toml", case("sk-plain", &[("2026/0412", "B"), ("sum_insured", "sum")]))
        .with("in/c/c.toml", case("cz-repair", &[("2026/0412", "C")]))
        .with("in/d.json", line("D", 1000))
        .with("in/notes.txt", "no claim");
    let run = desk.run(&["batch", "in", "-o", "out"]);
    assert!(run.code == 1 && run.err.contains("error: claim B: in/b.toml:"), "{}", run.err);
    let rows: Vec<String> = register(&desk).iter().map(|row| row[..5].join(" ").trim_end().to_owned()).collect();
    let expected = [
        "A paid 80000.00 EUR A.pdf",
        "B error",
        "C paid 801500.00 CZK C.pdf",
        "D paid 900.00 EUR D.pdf",
        "Total  80900.00 EUR",
        "Total  801500.00 CZK",
    ];
    assert_eq!(rows, expected);
    assert!(
        register(&desk)[1][6].contains("sum_insured") && register(&desk)[2][5].contains("Check the signed wording")
    );
    desk.run(&["letter", "in/a.toml", "-o", "alone.pdf"]).ok();
    assert_eq!(fs::read(desk.path("alone.pdf")).unwrap(), fs::read(desk.path("out/A.pdf")).unwrap());
}

#[test]
fn a_bad_line_is_named_and_stops_nothing() {
    let desk = Desk::new().with(
        "claims.jsonl",
        [&line("1", 10), "\n{ torn\n", &line("3", 10).replace("fire", "x"), &line("4", 20)].concat(),
    );
    let run = desk.run(&TEXT);
    assert!(
        run.code == 1
            && run.err.contains("claims.jsonl:3: This is not valid JSON")
            && run.err.contains("claims.jsonl:4: claim.peril"),
        "{}",
        run.err
    );
    assert_eq!(column(&desk, 2), ["9.00", "", "", "18.00", "27.00"]);
}

#[test]
fn each_claim_has_the_readings_of_its_own_pack_as_a_single_letter_tells_them() {
    let cases = ["cz-repair", "cz-six-months", "cz-eighteen-months", "sk-ledger", "cz-six-months", "sk-ledger"];
    let mut desk = Desk::new();
    for (number, name) in cases.iter().enumerate() {
        desk = desk.with(&format!("in/{number}.toml"), case(name, &[]));
    }
    desk.run(&["batch", "in", "-o", "out", "--format", "none"]).ok();
    for (number, listed) in column(&desk, 5).iter().take(cases.len()).enumerate() {
        let warnings = desk.run(&["letter", &format!("in/{number}.toml")]).err;
        let messages = warnings.lines().filter_map(|line| line.strip_prefix("warning: "));
        let is_reading = |text: &&str| text.starts_with("A reading of the wording");
        let told: Vec<&str> = messages.filter(is_reading).collect();
        assert!(!told.is_empty(), "{}", cases[number]);
        assert_eq!(listed.lines().filter(is_reading).collect::<Vec<_>>(), told);
    }
}

#[test]
fn a_killed_run_leaves_whole_letters_and_is_finished_by_the_next() {
    let claims: String = (0..600).map(|number| line(&number.to_string(), number)).collect();
    let (killed, whole) = (Desk::new().with("claims.jsonl", &claims), Desk::new().with("claims.jsonl", &claims));
    whole.run(&[&TEXT[..], &["--jobs", "1"]].concat()).ok();
    let mut child = killed.command(&TEXT).stdout(Stdio::null()).spawn().unwrap();
    while fs::read_dir(killed.path("out/.klauzula-waiting")).map_or(0, Iterator::count) < 5
        && child.try_wait().unwrap().is_none()
    {}
    child.kill().unwrap();
    assert!(!child.wait().unwrap().success(), "it ended before it was killed");
    let same = |name: &String| killed.read(&format!("out/{name}")) == whole.read(&format!("out/{name}"));
    assert!(letters(&killed).keys().all(same));
    killed.run(&TEXT).ok();
    assert_eq!(letters(&whole).len(), 600);
    assert!(letters(&whole).keys().all(same) && register(&killed) == register(&whole));
    assert_eq!(fs::read_dir(killed.path("out")).unwrap().count(), 600 + 3);
}

#[cfg(unix)]
#[test]
fn a_full_disk_stops_the_batch_without_a_torn_file() {
    for (format, claims) in [("txt", 3), ("none", 30)] {
        let desk = Desk::new()
            .with("claims.jsonl", (0..claims).map(|number| line(&number.to_string(), 10)).collect::<String>());
        let script = format!("trap '' XFSZ; ulimit -f 4; exec \"$0\" batch claims.jsonl -o out --format {format}");
        let output = std::process::Command::new("sh")
            .args(["-c", &script, env!("CARGO_BIN_EXE_klauzula")])
            .current_dir(desk.path(""))
            .output()
            .unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(2) && errors.starts_with("error: ") && errors.contains("cannot be written"),
            "{errors}"
        );
        assert!(letters(&desk).is_empty() && !desk.path("out/register.xlsx").exists());
    }
}

pub(crate) const SHEET: &str = "Povodeň 2026\n\
wording;claim.number;claim.peril;claim.loss_date;claim.settled;policy.number;policy.currency;policy.start;policy.end;\
item.cover;item.name;item.sum_insured;item.new_value;item.actual_value;item.repair_cost;item.deductible;advance.2.date;advance.2.amount;# pozn.\n\
cz-zpp-s-2014;1;breakdown;14. 3. 2026;1. 4. 2026;7;CZK;1. 1. 2026;31. 12. 2026;machine-damage;Lis;900;900;800;400,50;50;20. 3. 2026;100;a\n\
;1;breakdown;;;;;;;machine-damage;Pila;900;900;800;200;20;;;\n\
;;;;;;;;;machine-damage;Vrtačka;900;900;800;100;;;;\n\
;;;;;;;;;;;;;;;;;;\n\
cz-zpp-s-2014;2;breakdown;14. 3. 2026;1. 4. 2026;7;CZK;1. 1. 2026;31. 12. 2026;machine-damage;Lis;900;900;800;300;;;;\n";

fn sheet(text: &str) -> (Desk, crate::support::Run) {
    let desk = Desk::new().with("claims.csv", text);
    let run = desk.run(&["batch", "claims.csv", "-o", "out", "--format", "none"]);
    (desk, run)
}

#[test]
fn a_sheets_rows_are_the_items_of_their_claims() {
    let (desk, run) = sheet(SHEET);
    run.ok();
    // 400.50 + 200 + 100, less one deductible of 50 and the advance of 100.
    assert_eq!(column(&desk, 2), ["550.50", "300.00", "850.50"]);
    assert_eq!(column(&desk, 7)[..2], ["claims.csv:3", "claims.csv:7"]);
}

#[test]
fn a_sheets_faults_name_their_row() {
    let faults = [
        (";1;breakdown;;", ";1;hail;;", 1, "claims.csv:4: claim.peril: The rows of this claim differ"),
        (";200;", ";mnoho;", 1, "claims.csv:4: item[2].repair_cost"),
        (";300;;;;", ";300;;;;;5", 1, "claims.csv:7: Column 20"),
        ("item.deductible", "item.deductable", 2, "Did you mean `item.deductible`?"),
        ("claim.number", "číslo", 2, "no header"),
    ];
    for (old, new, code, words) in faults {
        let (_, run) = sheet(&SHEET.replace(old, new));
        assert!(run.code == code && run.err.contains(words), "{words}: {}", run.err);
    }
}

/// A row under these columns for a machine that is insured for three quarters of its value.
fn filled_in<'a>(columns: impl Iterator<Item = &'a str>) -> Vec<&'static str> {
    let values = BTreeMap::from([
        ("wording", "cz-zpp-s-2014"),
        ("claim.number", "0042"),
        ("claim.peril", "breakdown"),
        ("claim.loss_date", "14. 3. 2026"),
        ("claim.settled", "1. 4. 2026"),
        ("policy.number", "7"),
        ("policy.currency", "CZK"),
        ("policy.start", "1. 1. 2026"),
        ("policy.end", "31. 12. 2026"),
        ("item.cover", "machine-damage"),
        ("item.name", "Lis"),
        ("item.sum_insured", "900"),
        ("item.new_value", "1200"),
        ("item.actual_value", "800"),
        ("item.repair_cost", "400"),
        ("item.deductible", "50"),
        ("advance.1.date", "20. 3. 2026"),
        ("advance.1.amount", "100"),
    ]);
    let row: Vec<&str> = columns.map(|column| values.get(column).copied().unwrap_or_default()).collect();
    assert_eq!(row.iter().filter(|cell| !cell.is_empty()).count(), values.len());
    row
}

/// The workbook as it is, with one more row on its first sheet.
fn with_row(workbook: Vec<u8>, number: usize, cells: &[&str]) -> Vec<u8> {
    let cells: String = cells.iter().map(|text| format!("<c t=\"inlineStr\"><is><t>{text}</t></is></c>")).collect();
    let (mut old, mut new) = (ZipArchive::new(Cursor::new(workbook)).unwrap(), ZipWriter::new(Cursor::new(Vec::new())));
    for index in 0..old.len() {
        let (mut part, mut xml) = (old.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut xml).unwrap();
        let name = String::from_utf8(part.name_raw().to_vec()).unwrap();
        if name.ends_with("/sheet1.xml") {
            xml = xml.replace("</sheetData>", &format!("<row r=\"{number}\">{cells}</row></sheetData>"));
        }
        new.start_file(name, SimpleFileOptions::default()).unwrap();
        new.write_all(xml.as_bytes()).unwrap();
    }
    new.finish().unwrap().into_inner()
}

#[test]
fn the_sheet_template_is_read_back() {
    let desk = Desk::new();
    for name in ["claims.csv", "claims.xlsx"] {
        desk.run(&["new", "--sheet", "-o", name]).ok();
    }
    let header = desk.read("claims.csv");
    let text = header.clone() + &filled_in(header.trim().split(',')).join(",");
    let mut template: Xlsx<_> = calamine::open_workbook(desk.path("claims.xlsx")).unwrap();
    let cells = template.worksheet_range_at(0).unwrap().unwrap();
    let columns: Vec<String> = cells.rows().next_back().unwrap().iter().map(Data::to_string).collect();
    let row = filled_in(columns.iter().map(String::as_str));
    let workbook = with_row(fs::read(desk.path("claims.xlsx")).unwrap(), cells.height() + 1, &row);

    for (name, file) in [("claims.csv", text.into_bytes()), ("claims.xlsx", workbook)] {
        let desk = Desk::new().with(name, file);
        desk.run(&["batch", name, "-o", "out", "--format", "none"]).ok();
        // Three quarters of 400, less the deductible of 50 and the advance of 100.
        assert_eq!(register(&desk)[0][..4], ["0042", "paid", "150.00", "CZK"], "{name}");
    }
}

#[test]
fn the_sheet_template_has_its_wordings_columns_and_no_claim() {
    let header = klauzula(&["new", "--sheet"]).ok();
    assert!(header.contains(",item.accounts.variable_costs,") && header.contains(",item.losses.1.fixed_costs,"));
    assert!(!klauzula(&["new", "si-ozp-2005", "--sheet"]).ok().contains("item.wear"));
    assert!(sheet(&header).1.refused().contains("holds no claim"));
    let desk = Desk::new();
    desk.run(&["new", "--sheet", "-o", "claims.xlsx"]).ok();
    assert!(desk.run(&["batch", "claims.xlsx", "-o", "out"]).refused().contains("holds no claim"));
    assert!(desk.run(&["new", "--sheet", "-o", "claims.xlsx"]).refused().contains("exists"));
}

#[test]
fn a_workbook_is_read_with_the_currency_of_its_cells() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    let rows: Vec<&str> = SHEET.lines().collect();
    sheet.write_row(0, 0, rows[1].split(';')).unwrap();
    for (row, format) in [(1, "0.00 \"Kč\""), (2, "0.00 \"€\"")] {
        sheet.write_row(row, 0, rows[6].split(';')).unwrap().write_number(row, 1, row).unwrap();
        sheet.write_number_with_format(row, 14, 300.1, &rust_xlsxwriter::Format::new().set_num_format(format)).unwrap();
    }
    let desk = Desk::new().with("claims.xlsx", workbook.save_to_buffer().unwrap());
    let run = desk.run(&["batch", "claims.xlsx", "-o", "out", "--format", "none"]);
    assert!(run.err.contains("claims.xlsx:3: item[1].repair_cost: This is in EUR"), "{}", run.err);
    assert_eq!(column(&desk, 2), ["300.10", "", "300.10"]);
}
