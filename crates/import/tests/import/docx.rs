//! Is a Word document read as Word prints it?

use std::io::{Cursor, Write};

use klauzula_import::{Source, import};
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::{ids, options, text, title};

const STYLES: &str = r#"
<w:style w:styleId="Nadpis1"><w:name w:val="heading 1"/><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>
<w:style w:styleId="Clanok"><w:basedOn w:val="Nadpis1"/></w:style>
<w:style w:styleId="Kruh"><w:basedOn w:val="Kruh"/></w:style>"#;
const NUMBERING: &str = r#"
<w:abstractNum w:abstractNumId="0">
  <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="Článok %1"/></w:lvl>
  <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="(%2)"/></w:lvl>
  <w:lvl w:ilvl="2"><w:start w:val="1"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="%3)"/></w:lvl>
</w:abstractNum>
<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
<w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="1"><w:startOverride w:val="5"/></w:lvlOverride></w:num>"#;
const FOOTNOTES: &str = r#"<w:footnote w:id="2"><w:p><w:r><w:t>Aj blesk.</w:t></w:r></w:p></w:footnote>"#;

/// Each with its name.
pub(crate) fn parts(body: &str) -> [(&'static str, String); 4] {
    let body = format!("<w:body>{body}</w:body>");
    [("document", body), ("styles", STYLES.into()), ("numbering", NUMBERING.into()), ("footnotes", FOOTNOTES.into())]
}

pub(crate) fn zipped(parts: &[(&str, String)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        zip.start_file(format!("word/{name}.xml"), SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        write!(zip, r#"<w:{name} xmlns:w="urn:w">{xml}</w:{name}>"#).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn docx(body: &str) -> Vec<u8> {
    zipped(&parts(body))
}

fn run(text: &str) -> String {
    format!("<w:r><w:t>{text}</w:t></w:r>")
}

fn styled(style: &str, text: &str) -> String {
    format!(r#"<w:p><w:pPr><w:pStyle w:val="{style}"/></w:pPr>{}</w:p>"#, run(text))
}

fn numbered(list: u8, level: u8, runs: &str) -> String {
    format!(r#"<w:p><w:pPr><w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{list}"/></w:numPr></w:pPr>{runs}</w:p>"#)
}

/// With numbers, revisions, tables and notes.
pub(crate) fn body() -> String {
    let deleted = numbered(1, 1, "<w:del><w:r><w:delText>Preč.</w:delText></w:r></w:del>")
        .replace("</w:pPr>", "<w:rPr><w:del/></w:rPr></w:pPr>");
    let body = [
        styled("Clanok", "Krytie"),
        numbered(1, 1, &format!("<w:r><w:rPr><w:b/></w:rPr><w:t>Živel </w:t></w:r>{}", run("je:"))),
        numbered(1, 2, &format!(r#"{}<w:r><w:footnoteReference w:id="2"/></w:r>{}"#, run("požiar"), run(","))),
        numbered(
            1,
            2,
            &format!("<w:del><w:r><w:delText>dym</w:delText></w:r></w:del><w:ins>{}</w:ins>", run("výbuch.")),
        ),
        deleted,
        numbered(1, 1, &run("Limity:")),
        format!(
            "<w:tbl><w:tr><w:tc>{}</w:tc><w:tc>{}</w:tc></w:tr></w:tbl>",
            styled("Kruh", "požiar"),
            styled("", "100")
        ),
        styled("Nadpis1", "Výluky"),
        numbered(1, 1, &run("Vojna.")),
        numbered(2, 1, &run("Štrajk.")),
    ];
    body.concat()
}

#[test]
fn numbers_revisions_tables_and_notes() {
    let pack = import(&Source::docx(&docx(&body())).unwrap(), &options()).unwrap();
    assert_eq!(ids(&pack), "I I.1 I.1.a I.1.b I.2 II II.1 II.5");
    assert_eq!(title(&pack, "II"), Some("Výluky"));
    assert_eq!(
        [text(&pack, "I.1.a"), text(&pack, "I.1.b"), text(&pack, "I.2")],
        ["požiar [1: Aj blesk.],", "výbuch.", "Limity: ¶ požiar | 100"]
    );
    assert!(pack.files.get("wording.md").unwrap().contains("- (1) **Živel** je:"));
}

#[test]
fn damaged_deep_empty_and_swollen_files_are_refused() {
    let whole = docx(&styled("", "§ 1"));
    let deep = |start: &str| docx(&(start.repeat(50_000) + &"</w:sdt>".repeat(50_000)));
    let cases = [
        (whole[..whole.len() / 2].to_vec(), "damaged"),
        (docx("<w:p>"), "damaged"),
        (deep("<w:sdt>"), "too deep"),
        // What only looks like the end of an element.
        (deep("<w:sdt><!-- </w:sdt> -->"), "too deep"),
        (deep("<w:sdt><![CDATA[</w:sdt>]]>"), "too deep"),
        (deep("<w:sdt a='\"/>'>"), "too deep"),
        (docx(&"<a/> ".repeat(1_500_001)), "too many elements"),
        (docx(""), "no text"),
        (docx(&" ".repeat(33 << 20)), "32 MB"),
    ];
    for (bytes, cause) in cases {
        let error = Source::docx(&bytes).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_marker_cannot_swell() {
    let mut parts = parts(&numbered(1, 0, &run("Krytie")));
    parts[2].1 = NUMBERING.replace("Článok %1", &format!("§ 1 {}", "%1".repeat(48))).replacen("\"1\"", "\"888\"", 1);
    let pack = import(&Source::docx(&zipped(&parts)).unwrap(), &options()).unwrap();
    // 888 has twelve Roman figures, and eight times that fills the marker.
    assert_eq!(pack.files.get("source.txt").unwrap(), format!("§ 1 {} Krytie\n", "DCCCLXXXVIII".repeat(8)));
}
