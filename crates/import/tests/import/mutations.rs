//! Is a damaged PDF or DOCX imported or refused, without a panic or a hang?
//!
//! Most mutants are packed after the damage, so that it reaches the text and not only a checksum.

use klauzula_import::{Error, PdfError, Source, import};

use crate::{
    docx,
    mutator::{Grammar, try_mutants},
    options,
    pdf::{guide, page, with_fonts},
    printer::{column, file, line, objects, packed, pdf, stream},
};

const CONTENT: Grammar = Grammar {
    kinds: &["Td|TD|Tm|cm|Tc|Tw|Tz|TL|Tr|T*", "Tj|TJ|'|\"", "BT|ET|q|Q|EMC|BMC|BI|ID|EI", "R|B|U|P|F", "Tf|Do|BDC"],
    brackets: &[("[", "]"), ("(", ")"), ("<< /A ", " >>"), (" q 9 0 0 9 0 0 cm ", " Q "), (" /A BMC ", " EMC ")],
};
const OBJECTS: Grammar = Grammar {
    kinds: &[
        "Font|Page|Pages|Catalog|Form|Image|ObjStm|XRef|Type0",
        "Kids|Contents|Resources|Parent|Widths|W|Differences|DescendantFonts|ToUnicode|Filter|Encrypt",
        "MediaBox|CropBox|FontMatrix|Matrix|BBox",
        "Count|FirstChar|DW|Length|Rotate|UserUnit",
        "ccaron|uniD800|uni110000|f_f_i|a.sc|space",
    ],
    brackets: &[("[", "]"), ("<< /Kids [", "] >>"), ("(", ")")],
};
const MAP: Grammar = Grammar {
    kinds: &[
        "beginbfchar|beginbfrange|begincidrange|begincodespacerange|usecmap",
        "endbfchar|endbfrange|endcidrange|endcmap",
        "0000|0020|007e|010d|00ad|0301|d800|fb01|fffe|ffff|ffffffff|0a|",
    ],
    brackets: &[("[", "]"), ("<", ">"), ("<<", ">>"), ("(", ")")],
};
const WORD: Grammar = Grammar {
    kinds: &[
        "upperRoman|lowerLetter|upperLetter|lowerRoman|decimal|bullet|none|ordinal",
        "Nadpis1|Clanok|Kruh",
        "numId|ilvl|start|startOverride|lvlRestart|outlineLvl|abstractNumId|pStyle|numStyleLink|basedOn",
        "b|vanish|br|tab|sym|isLgl|footnoteReference",
        "Krytie|Vojna|Limity|§ 2|(1)|a)|**|#|&amp;|&#0;|&#x10ffff;",
    ],
    brackets: &[
        ("<w:sdt>", "</w:sdt>"),
        ("<w:tbl><w:tr><w:tc>", "</w:tc></w:tr></w:tbl>"),
        ("<w:txbxContent><w:p>", "</w:p></w:txbxContent>"),
        ("<!--", "-->"),
    ],
};

const TO_UNICODE: &str = "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
2 beginbfchar <0001> <010d> <0002> <00660069> endbfchar
2 beginbfrange <0020> <007e> <0020> <0003> <0004> [<017e> <0161>] endbfrange
endcmap end end";

/// Every operator of text, and a table.
fn second_page() -> String {
    let row = |top| -> String {
        let cells = ["1.", "Stroji", "naprave za obde-\nlavo lesa", "10 %"].into_iter().zip([30, 70, 200, 450]);
        cells.flat_map(|(cell, left)| column(left, top, cell)).collect()
    };
    let operators =
        "q 1 0 0 1 0 0 cm BT /R 10 Tf 1 0 0 1 30 700 Tm 12 TL 0 Tc 0 Tw 100 Tz 0 Tr [(\\(3\\) Kri) 20 (tje)] TJ
        (velja za stroje) ' 0 0 (in orodje.) \" 0 -12 TD /Span << /ActualText <feff00ad> >> BDC (-) Tj EMC ET Q
        q 9 0 0 9 0 0 cm /P Do Q\n";
    operators.to_owned() + &row(300) + &row(340) + &line(30, 780, 7, "1 Po zakonu.") + &line(290, 820, 8, "- 2 -")
}

/// Whatever is read must also give a pack that is true to it.
fn outcome(source: Result<Source, Error>) -> &'static str {
    match source.and_then(|source| import(&source, &options())) {
        Ok(_) => "imported",
        Err(Error::NoClauses | Error::Columns(_) | Error::Pdf(PdfError::NoText | PdfError::UnknownLetters)) => "read",
        Err(Error::Pdf(cause)) if cause != PdfError::Abandoned => "refused",
        Err(Error::Docx(cause)) if !cause.contains("abandoned") => "refused",
        Err(other) => panic!("{other:?}"),
    }
}

#[test]
fn a_pdfs_content() {
    try_mutants(150, &[("imported", 60), ("refused", 1)], |mutator| {
        let mut pages = [page(), second_page()];
        let damaged = &mut pages[mutator.below(2)];
        *damaged = mutator.mutated(damaged, &CONTENT);
        outcome(Source::pdf(&pdf(&pages, "")))
    });
}

#[test]
fn a_pdfs_pages_and_fonts() {
    try_mutants(150, &[("imported", 40), ("refused", 5)], |mutator| {
        let mut objects = objects(&[page(), second_page()]);
        // All but the contents.
        let damaged = &mut objects[mutator.pick(&[0, 1, 1, 2, 2, 3, 4, 7, 9])];
        *damaged = mutator.mutated(damaged, &OBJECTS);
        outcome(Source::pdf(&file(&objects.iter().map(String::as_bytes).collect::<Vec<_>>(), "")))
    });
}

#[test]
fn a_pdfs_map_of_codes_to_letters() {
    let codes = |text: &str| text.chars().map(|sign| format!("{:04x}", u32::from(sign))).collect::<String>();
    let lines =
        ["1. \u{1}len", "(1) Zavarovani so stroji in \u{3}age v delavnici.", "(2) Vojna ni krita, \u{2}nance tudi ne."];
    let content =
        format!("BT /F 10 Tf 30 700 Td 14 TL {} ET", lines.map(|text| format!("<{}> '", codes(text))).join(" "));
    let font = "<< /ToUnicode 5 0 R /DescendantFonts [<< /DW 600 /W [1 [500 600] 32 126 550] >>] >>";
    try_mutants(200, &[("imported", 25), ("read", 10)], |mutator| {
        let (font, map) = match mutator.below(4) {
            0 => (mutator.mutated(font, &OBJECTS), TO_UNICODE.to_owned()),
            _ => (font.to_owned(), mutator.mutated(TO_UNICODE, &MAP)),
        };
        let (map, content) = (packed("", map.as_bytes()), stream("", content.as_bytes()));
        outcome(Source::pdf(&with_fonts(&format!("/F {font}"), &map, &content)))
    });
}

/// A file whose objects lie in an object stream, which a cross-reference stream lists.
#[test]
fn a_pdfs_object_streams() {
    let members = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Count 1 /Kids [3 0 R] >>",
        "<< /Type /Page /Contents 4 0 R /Resources << /Font << /R << >> /B << /FontMatrix [0.001 0 0 1 0 0] >> >> >> >>",
    ];
    let list = format!("1 0 2 {} 3 {} ", members[0].len(), members[0].len() + members[1].len());
    let content =
        [b"%PDF-1.5\n4 0 obj\n", &packed("", page().replace("01", "63").as_bytes())[..], b"\nendobj\n"].concat();
    try_mutants(150, &[("imported", 20), ("refused", 10)], |mutator| {
        let mut texts = [
            list.clone() + &members.concat(),
            format!("/Type /ObjStm /N 3 /First {}", list.len()),
            "/Type /XRef /Root 1 0 R /Size 6 /Index [1 5] /W [1 2 1] /DecodeParms << /Predictor 12 /Columns 4 /Colors 1 >>".into(),
        ];
        let damaged = &mut texts[mutator.below(3)];
        *damaged = mutator.mutated(damaged, &OBJECTS);
        let start = [&content, &b"5 0 obj\n"[..], &packed(&texts[1], texts[0].as_bytes()), b"\nendobj\n"].concat();
        // Each row starts with its predictor, which is none.
        let [high, low] = u16::try_from(content.len()).unwrap().to_be_bytes();
        let rows = [[0, 2, 0, 5, 0], [0, 2, 0, 5, 1], [0, 2, 0, 5, 2], [0, 1, 0, 9, 0], [0, 1, high, low, 0]];
        let end = format!("\nendobj\nstartxref\n{}\n%%EOF\n", start.len());
        outcome(Source::pdf(&[&start, &b"6 0 obj\n"[..], &packed(&texts[2], &rows.concat()), end.as_bytes()].concat()))
    });
}

#[test]
fn the_bytes_of_a_real_pdf() {
    let whole = guide();
    try_mutants(60, &[("imported", 20), ("refused", 5)], |mutator| {
        let mut bytes = whole.clone();
        for _ in 0..=mutator.below(8) {
            bytes[mutator.below(whole.len())] = mutator.pick(b"\0\xff019 /<>[(R");
        }
        outcome(Source::pdf(&bytes))
    });
}

#[test]
fn the_parts_of_a_docx() {
    try_mutants(200, &[("imported", 25), ("refused", 10)], |mutator| {
        let mut parts = docx::parts(&docx::body());
        let (_, damaged) = &mut parts[mutator.pick(&[0, 0, 0, 1, 2, 2, 2, 3])];
        *damaged = mutator.mutated(damaged, &WORD);
        outcome(Source::docx(&docx::zipped(&parts)))
    });
}
