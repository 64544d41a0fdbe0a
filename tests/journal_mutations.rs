//! Is a damaged journal or list of entries read or refused, without a panic or a hang?

use std::io::{Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

use crate::{
    ledgers::read,
    mutator::{Grammar, Mutator, try_mutants},
};

const CELLS: Grammar = Grammar {
    kinds: &[
        "Datum|DUZP|Splatnost|Období|Vystaveno|Rok",
        "MD|Dal|Účet|Částka|Základ|DPH|Strana|Měna|Zostatok|Typ",
        "311000|602100|604000|343021|710000|701000|602|60|6|602.100|#N/A",
        "Faktura|Dobropis|Storno|Zálohová faktura|Počiatočný stav|Uzávěrka|Spolu|Prodej",
        "2025|1899|2199|9999|0000|25",
        "D|C|EUR|CZK|tis. €",
        ";|;;|\n|;-|;(|;\"",
    ],
    brackets: &[("(", ")"), ("\"", "\""), ("-", ""), (";", ";"), ("\nSpolu;", "\n")],
};
const XML: Grammar = Grammar {
    kinds: &["inlineStr|n|s|str|b|e|d", "A1|B2|D3|E4|XFD1048576|A0|ZZZZZZZ9"],
    brackets: &[("<a>", "</a>"), ("<row>", "</row>"), ("<f>", "</f>"), ("<!--", "-->")],
};

/// Each with the keys of the reference to it.
const BOOKS: [(&str, &str); 7] = [
    (
        "Datum;Text;MD;Dal;Částka\n1.3.2025;Prodej;311000;602100;1200,50\n1.3.2025;DPH;311000;343021;240\n\
         9.4.2025;Dobropis;604000;311000;30\n31.12.2025;Uzávěrka;602100;710000;1200,50\nSpolu;;;;2671",
        "accounts = '60'",
    ),
    (
        "Datum;MD;Dal;Částka\n1.1.2025;311000;602100;5\n7.1.2025;311000;;123\n7.1.2025;;602100;100\n7.1.2025;;343021;23",
        "accounts = '602'",
    ),
    ("Datum;Částka;Strana;Účet\n1.3.2025;70;C;602100\n2.3.2025;2;D;602100\n2.4.2025;9;C;604000", "accounts = '60'"),
    (
        "Datum;Text;MD;Dal;Zostatok\nÚčet 602100 Tržby\n;Počiatočný stav;0;0;0\n3.2.2025;Prodej;0;700;700\n\
         4.3.2025;Dobropis;20;0;680\nSpolu;;20;700;680\nÚčet 604000 Zboží\n5.3.2025;Prodej;0;90;90",
        "accounts = '602, 604'",
    ),
    (
        "Faktury 1.3.2025 - 30.4.2025\nTyp;Vystaveno;DUZP;Základ;DPH;Měna\nFaktura;2.3.2025;1.3.2025;700;147;EUR\n\
         Dobropis;9.4.2025;8.4.2025;20;4;EUR\nFaktura;30.4.2025;30.4.2025;55;11;EUR\nSpolu;;;775;162",
        "entries = true\ncolumn = 'Základ'",
    ),
    ("Předvaha 03/2025\nÚčet;Obrat MD;Obrat Dal\n602;1;10\n602100;1;4\n602200;0;6\n311000;5;1", "accounts = '60'"),
    (
        "Období;Účet;MD;Dal\n01/2025;602100;1;10\n02/2025;602100;2;25\n02/2025;311000;12;0",
        "accounts = '60'\nrunning = true",
    ),
];

/// A sheet of these rows, with numbers as numbers.
fn sheet(text: &str) -> String {
    let cell = |(text, column): (&str, char), row: usize| match text.replace(',', ".") {
        number if number.parse::<f64>().is_ok() => format!("<c r=\"{column}{row}\" t=\"n\"><v>{number}</v></c>"),
        _ => format!("<c r=\"{column}{row}\" t=\"inlineStr\"><is><t>{}</t></is></c>", text.replace(['<', '&'], " ")),
    };
    let row = |(line, row): (&str, usize)| {
        format!(
            "<row r=\"{row}\">{}</row>",
            line.split(';').zip('A'..='Z').map(|own| cell(own, row)).collect::<String>()
        )
    };
    text.lines().zip(1..).map(row).collect()
}

fn workbook(rows: &str) -> Vec<u8> {
    let relation = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!("<Relationships><Relationship Id=\"a\" Type=\"{kind}\" Target=\"{target}\"/></Relationships>")
    };
    let parts = [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml")),
        ("xl/workbook.xml", "<workbook><sheets><sheet name=\"A\" r:id=\"a\"/></sheets></workbook>".to_owned()),
        ("xl/worksheets/sheet1.xml", format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
    ];
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        zip.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// `read` tells each fault and warning in every language.
fn outcome(file: impl AsRef<[u8]>, keys: &str) -> &'static str {
    let said = read(file, keys);
    let row = said.split(' ').next().and_then(|row| row.parse::<u32>().ok());
    match row {
        None => "read",
        Some(0 | 1) => "refused whole",
        Some(_) => "refused at a row",
    }
}

/// One time in four, with a key that it was not meant for.
fn book(mutator: &mut Mutator) -> (&'static str, String) {
    let (text, keys) = mutator.pick(&BOOKS);
    let odd =
        ["scale = 1000000", "scale = -1", "year = 2199", "dates = 'mdy'", "period = 'month'", "date_column = 'B'"];
    (text, if mutator.below(4) == 0 { format!("{keys}\n{}", mutator.pick(&odd)) } else { keys.to_owned() })
}

#[test]
fn the_books_are_read_before_they_are_damaged() {
    for (text, keys) in BOOKS {
        assert_eq!(outcome(text, keys), "read", "{text}: {}", read(text, keys));
        assert_eq!(read(workbook(&sheet(text)), keys), read(text, keys));
    }
}

#[test]
fn as_csv() {
    try_mutants(300, &[("read", 30), ("refused at a row", 15)], |mutator| {
        let (text, keys) = book(mutator);
        outcome(mutator.mutated(text, &CELLS), &keys)
    });
}

#[test]
fn as_a_workbooks_cells() {
    try_mutants(150, &[("read", 30), ("refused at a row", 15)], |mutator| {
        let (text, keys) = book(mutator);
        outcome(workbook(&sheet(&mutator.mutated(text, &CELLS))), &keys)
    });
}

#[test]
fn as_a_workbooks_xml() {
    try_mutants(150, &[("read", 15), ("refused at a row", 10)], |mutator| {
        let (text, keys) = book(mutator);
        outcome(workbook(&mutator.mutated(&sheet(text), &XML)), &keys)
    });
}
