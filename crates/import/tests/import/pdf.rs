//! Is a PDF read as a person reads it, or else refused with the cause?

use klauzula_import::{Error, Imported, PdfError, Source, import};

use crate::{
    findings, ids, imported, options,
    printer::{column, file, line, packed, pdf, stream},
    sample, text, title,
};

const LEFT: &str = "\
*1. člen - PREDMET
(1) Zavarovani so stroji, ki stojijo v de-
    lavnici in so navedeni v tej pogodbi
(2) Zavarovanje ne krije škod zaradi:
    a) vojne in notranjih nemirov,
    b) potresa in zemeljskega plazu.
(3) Zaloge so zavarovane le, če tako velja";
const RIGHT: &str = "    po posebnem dogovoru s stranko.
*2. člen - PREMIJA
(1) Premija se plača vnaprej, kot določa
    (2) odstavek tega člena, in v evrih.
(2) Obroki so mogoči samo po dogovoru.";
const IDS: &str = "1 1.1 1.2 1.2.a 1.2.b 1.3 2 2.1 2.2";
const PICTURE: &str = "q 595 0 0 842 0 0 cm /P Do Q\n";

#[track_caller]
fn read(pages: &[String]) -> Imported {
    import(&Source::pdf(&pdf(pages, "")).unwrap(), &options()).unwrap()
}

#[track_caller]
fn refusal(bytes: &[u8]) -> PdfError {
    match Source::pdf(bytes) {
        Err(Error::Pdf(cause)) => cause,
        other => panic!("{other:?}"),
    }
}

fn columns() -> [Vec<String>; 2] {
    [column(30, 120, LEFT), column(310, 120, RIGHT)]
}

pub(crate) fn page() -> String {
    columns().concat().concat()
}

pub(crate) fn guide() -> Vec<u8> {
    std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/own-wording.pdf")).unwrap()
}

#[test]
fn the_guides_pdf_gives_the_clauses_of_its_text() {
    let (printed, typed) =
        (import(&Source::pdf(&guide()).unwrap(), &options()).unwrap(), imported(&sample("own-wording")));
    assert_eq!(ids(&printed), "1 1.1 1.2 2 2.1 2.2 2.3 3 3.1 3.2 3.3 3.4 4 4.1 5 5.1 5.2");
    assert_eq!(printed.files.get("wording.md"), typed.files.get("wording.md"));
    assert_eq!(findings(&printed), [""; 0]);
}

#[test]
fn columns_are_read_in_turn_however_they_are_drawn() {
    let [left, right] = columns();
    let across: String = (0..left.len()).flat_map(|row| [left.get(row), right.get(row)]).flatten().cloned().collect();
    let heading = line(150, 90, 16, "Pogoji za zavarovanje delavnice");
    for content in [left.concat() + &right.concat(), right.concat() + &left.concat(), across] {
        let pack = read(&[content + &heading]);
        assert_eq!((ids(&pack).as_str(), findings(&pack)), (IDS, Vec::new()));
        assert_eq!((pack.wording.title(), title(&pack, "2")), ("Pogoji za zavarovanje delavnice", Some("PREMIJA")));
        assert_eq!(text(&pack, "1.1"), "Zavarovani so stroji, ki stojijo v delavnici in so navedeni v tej pogodbi");
        assert_eq!(text(&pack, "1.3"), "Zaloge so zavarovane le, če tako velja po posebnem dogovoru s stranko.");
        assert_eq!(text(&pack, "2.1"), "Premija se plača vnaprej, kot določa (2) odstavek tega člena, in v evrih.");
    }
}

#[test]
fn running_heads_and_page_numbers_are_dropped_but_a_stock_sentence_stays() {
    let pages = [(1, "strojev"), (2, "zalog"), (3, "vozil")].map(|(number, things)| {
        let body = format!(
            "*{number}. člen\n(1) Kritje velja za vse vrste {things}, ki jih\n    navaja polica ali njen dodatek."
        );
        line(30, 30, 8, "Zavarovalnica Lipa")
            + &column(30, 60, &body).concat()
            + &line(290, 820, 8, &format!("- {number} -"))
    });
    let pack = read(&pages);
    assert_eq!(ids(&pack), "1 1.1 2 2.1 3 3.1");
    assert_eq!(text(&pack, "2.1"), "Kritje velja za vse vrste zalog, ki jih navaja polica ali njen dodatek.");
    assert!(pack.files.get("review.txt").unwrap().contains("page 1: dropped “Zavarovalnica Lipa”"));
}

#[test]
fn size_and_weight_tell_headings_from_points() {
    let chapter = |top, name| {
        let body = "*1. Predmet\nKritje obsega naslednje stvari:\n1. Stroji v delavnici\n2. Orodje\n*2. Premija\nPlača se za leto vnaprej.";
        line(30, top, 14, name) + &column(30, top + 20, body).concat()
    };
    let pack = read(&[line(30, 100, 18, "Pogoji") + &chapter(130, "Požar") + &chapter(300, "Vlom")]);
    assert_eq!(ids(&pack), "I* I.1 I.1.1 I.1.2 I.2 II* II.1 II.1.1 II.1.2 II.2");
    assert_eq!((title(&pack, "II"), text(&pack, "I.2").as_str()), (Some("Vlom"), "Plača se za leto vnaprej."));
}

#[test]
fn footnotes_and_a_table_after_the_articles_get_parts_of_their_own() {
    let note = line(30, 780, 7, "1 Po zakonu o zavarovalništvu.");
    let pack = read(&[page() + &note, line(30, 100, 14, "Tabela") + &line(30, 120, 10, "Stroj se amortizira v letu.")]);
    assert_eq!(ids(&pack), format!("{IDS} P1* P2*"));
    assert_eq!(text(&pack, "2.2"), "Obroki so mogoči samo po dogovoru.");
    assert!(text(&pack, "P2").ends_with("1 Po zakonu o zavarovalništvu."));
}

#[test]
fn the_rows_of_a_table_are_no_clauses() {
    let row = |top, cells: [&str; 4]| -> String {
        cells.into_iter().zip([30, 70, 200, 450]).flat_map(|(cell, left)| column(left, top, cell)).collect()
    };
    let table = row(300, ["1.", "Stroji", "naprave za obde-\nlavo lesa", "10 %"])
        + &row(340, ["2.", "Zaloge", "surovine in\nizdelki", "20 %"]);
    let pack = read(&[line(30, 260, 10, "*1. člen") + &line(30, 280, 10, "Franšize so:") + &table]);
    assert_eq!(ids(&pack), "1");
    assert_eq!(
        text(&pack, "1"),
        "Franšize so: ¶ | 1. | Stroji | naprave za obdelavo lesa | 10 % ¶ | 2. | Zaloge | surovine in izdelki | 20 %"
    );
}

#[test]
fn the_indent_tells_which_list_some_words_close() {
    let lines = "*1. člen\n[1 ] Kritje obsega:\n  a) stroje,\n  b) zaloge, ki so:\n    1) v skladišču,\n    2) na poti do kupca ali od njega,\nnajveč do zavarovalne vsote.";
    let pack = read(&[column(30, 120, lines).concat()]);
    assert_eq!(ids(&pack), "1 1.1* 1.1.a 1.1.b 1.1.b.1 1.1.b.2");
    assert_eq!(text(&pack, "1.1"), "Kritje obsega: ¶ največ do zavarovalne vsote.");
}

#[test]
fn the_head_of_a_second_page_is_dropped_though_it_stands_once() {
    let [left, right] = columns();
    let head = line(30, 30, 10, "*PG-del/26-1") + &line(30, 40, 8, "Pogoji za delavnice");
    let pack = read(&[left.concat(), head + &right.concat()]);
    assert_eq!(text(&pack, "1.3"), "Zaloge so zavarovane le, če tako velja po posebnem dogovoru s stranko.");
}

#[test]
fn signs_that_are_not_seen_do_not_change_a_word() {
    let tab = "/Span << /ActualText <feff0009> >> BDC (  ) Tj EMC";
    let soft_hyphen = "/Span << /ActualText <feff00ad> >> BDC [( ) 600] TJ EMC";
    let drawn =
        format!("BT /R 10 Tf 30 700 Td (Zavarovani so) Tj {tab} (vsi stro) Tj {soft_hyphen} (ji v delavnici.) Tj ET");
    assert_eq!(text(&read(&[line(30, 120, 10, "*1. člen") + &drawn]), "1"), "Zavarovani so vsi stroji v delavnici.");
}

#[test]
fn a_scanned_page_among_others_is_a_finding() {
    assert_eq!(findings(&read(&[page(), PICTURE.to_owned()])), ["page-without-text 2"]);
    assert_eq!(findings(&read(&[format!("{PICTURE}3 Tr {}", page())])), ["recognised-text 1"]);
    let turned = format!("0 1 -1 0 842 0 cm 0.5 0 0 0.5 0 300 cm {}", page());
    assert_eq!(findings(&read(&[page(), turned])), ["turned-text 2"]);
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    assert_eq!(refusal(&pdf(&[PICTURE.to_owned()], "")), PdfError::NoText);
    assert_eq!(refusal(&pdf(&[page().replace("/R ", "/U ")], "")), PdfError::UnknownLetters);
    assert_eq!(refusal(&pdf(&vec![String::new(); 1001], "")), PdfError::TooLarge);
    assert_eq!(refusal(&pdf(&[page() + "/F Do"], "")), PdfError::Damaged);
    let key = "5a".repeat(32);
    let locked = format!("/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{key}> /U <{key}> >>");
    assert_eq!(refusal(&pdf(&[page()], &locked)), PdfError::Encrypted);
}

#[test]
fn a_part_of_a_file_is_never_taken_for_the_whole() {
    let whole = pdf(&[page(), page()], "");
    assert_eq!(refusal(&whole[..whole.len() - 400]), PdfError::Damaged);
    let text = String::from_utf8(whole).unwrap();
    for (part, lost) in [("/Contents 11 0 R", "/Contents 99 0 R"), ("10 0 R ]", "99 0 R ]")] {
        assert_eq!(refusal(text.replace(part, lost).as_bytes()), PdfError::Damaged, "{part}");
    }
    let mut packed = guide();
    let content = packed.windows(6).position(|word| word == b"stream").unwrap();
    packed[content + 500] ^= 0x10;
    assert_eq!(refusal(&packed), PdfError::Damaged);
}

/// A file with one page that draws `content` in the fonts `fonts`, which may refer to `shared` as object 5.
pub(crate) fn with_fonts(fonts: &str, shared: &[u8], content: &[u8]) -> Vec<u8> {
    let page = format!("<< /Type /Page /Contents 4 0 R /Resources << /Font << {fonts} >> >> >>");
    let (catalog, pages) = (b"<< /Type /Catalog /Pages 2 0 R >>", b"<< /Type /Pages /Count 1 /Kids [3 0 R] >>");
    file(&[catalog, pages, page.as_bytes(), content, shared], "")
}

#[test]
fn a_small_file_cannot_swell_through_its_fonts() {
    let mapped = |map: &str, count: usize| {
        let (map, text) = (format!("1 beginbfchar {map} endbfchar"), "a".repeat(count));
        let content = format!("BT /F 10 Tf 30 700 Td ({text}) Tj ET");
        with_fonts("/F << /ToUnicode 5 0 R >>", &packed("", map.as_bytes()), &stream("", content.as_bytes()))
    };
    let long_code = format!("<61> <{}>", "0061".repeat(10_000));
    assert!(Source::pdf(&mapped(&long_code, 1)).is_ok());
    assert_eq!(refusal(&mapped(&long_code, 500)), PdfError::TooLarge);
    assert_eq!(refusal(&mapped(&"<61> <0061> ".repeat(400_000), 40)), PdfError::TooLarge);

    // Each font takes its own copy of a map of 3 MB.
    let sharing = |count: usize| {
        let fonts: String = (0..count).map(|font| format!("/F{font} << /Name /F{font} /ToUnicode 5 0 R >>")).collect();
        let content: String = (0..count).map(|font| format!("/F{font} 10 Tf ")).collect();
        with_fonts(&fonts, &stream("", &vec![b')'; 3 << 20]), &stream("", content.as_bytes()))
    };
    assert_eq!([refusal(&sharing(2)), refusal(&sharing(20))], [PdfError::NoText, PdfError::TooLarge]);
}

#[test]
fn a_small_file_cannot_swell_through_its_streams() {
    // Each pair of bytes is a run of 128 spaces, and 128 ends the data.
    let runs = |keys: &str, megabytes: usize| {
        stream(&format!("{keys} /Filter /RunLengthDecode"), &[&b"\x81 ".repeat(megabytes << 13)[..], b"\x80"].concat())
    };
    let with = |content, objects| refusal(&with_fonts("", &runs("/Type /ObjStm /N 1", objects), &runs("", content)));
    assert_eq!([with(1, 1), with(65, 1), with(1, 257)], [PdfError::NoText, PdfError::TooLarge, PdfError::TooLarge]);
}
