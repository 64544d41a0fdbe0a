//! Is the DOCX a sound document that says what the text letter says?

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    io::{Cursor, Read},
};

use roxmltree::{Document, Node};

use crate::support::{Desk, case, cases, flowed, path};

const BODY: &str = "word/document.xml";
const HEADER: &str = "word/header1.xml";
const STYLES: &str = "word/styles.xml";

struct Docx {
    bytes: Vec<u8>,
    parts: BTreeMap<String, Vec<u8>>,
}

impl Docx {
    fn of(claim: &str, options: &[&str]) -> Self {
        Self::at(&Desk::with_claim(&case(claim, &[])), "claim.toml", options)
    }

    fn at(desk: &Desk, claim: &str, options: &[&str]) -> Self {
        desk.run(&[&["letter", claim, "-o", "letter.docx"], options].concat()).ok();
        let bytes = fs::read(desk.path("letter.docx")).unwrap();
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes.clone())).unwrap();
        let mut parts = BTreeMap::new();
        for index in 0..archive.len() {
            let (mut entry, mut content) = (archive.by_index(index).unwrap(), Vec::new());
            assert_eq!(entry.last_modified(), Some(zip::DateTime::default()));
            entry.read_to_end(&mut content).unwrap();
            parts.insert(String::from_utf8(entry.name_raw().to_vec()).unwrap(), content);
        }
        Self { bytes, parts }
    }

    fn xml(&self, part: &str) -> Document<'_> {
        Document::parse(str::from_utf8(&self.parts[part]).unwrap()).unwrap()
    }

    fn all_xml(&self) -> impl Iterator<Item = (&String, Document<'_>)> {
        self.parts.keys().filter(|name| !name.ends_with(".png")).map(|name| (name, self.xml(name)))
    }

    fn text(&self, part: &str) -> String {
        flowed(&all(self.xml(part).root(), "p").map(text).collect::<Vec<_>>().join(" "))
    }
}

fn all<'a>(node: Node<'a, 'a>, name: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |node| node.tag_name().name() == name)
}

fn attribute<'a>(node: Node<'a, 'a>, name: &str) -> &'a str {
    node.attributes().find(|attribute| attribute.name() == name).map_or("", |attribute| attribute.value())
}

fn values<'a>(node: Node<'a, 'a>, element: &'a str, name: &str) -> Vec<&'a str> {
    all(node, element).map(|node| attribute(node, name)).collect()
}

fn text<'a>(paragraph: Node<'a, 'a>) -> String {
    let piece = |node: Node<'a, 'a>| match node.tag_name().name() {
        "t" => node.text(),
        "tab" => Some(" "),
        _ => None,
    };
    paragraph.descendants().filter_map(piece).collect()
}

fn style<'a>(styles: &'a Document<'a>, id: &str) -> Node<'a, 'a> {
    all(styles.root(), "style").find(|style| attribute(*style, "styleId") == id).unwrap_or_else(|| panic!("no {id}"))
}

fn figures(text: &str) -> BTreeSet<&str> {
    let figures = text.split(|c: char| !c.is_ascii_digit() && !",.".contains(c));
    figures.map(|figure| figure.trim_matches([',', '.'])).filter(|figure| !figure.is_empty()).collect()
}

#[test]
fn every_worked_case_has_its_figures_and_each_link_its_bookmark() {
    let desk = Desk::new();
    for claim in cases() {
        let claim = claim.to_str().unwrap();
        // English figures hold no spaces, so each is compared whole.
        let docx = Docx::at(&desk, claim, &["--lang", "en"]);
        desk.run(&["letter", claim, "--lang", "en", "-o", "letter.txt"]).ok();
        let (plain, drawn) = (desk.read("letter.txt"), docx.text(BODY) + " " + &docx.text("word/footer1.xml"));
        assert_eq!(figures(&plain), figures(&drawn), "{claim}");

        let body = docx.xml(BODY);
        let (links, names) = (values(body.root(), "hyperlink", "anchor"), values(body.root(), "bookmarkStart", "name"));
        assert!(!links.is_empty() && links.iter().all(|link| names.contains(link)), "{claim}");
        assert_eq!(names.iter().collect::<BTreeSet<_>>().len(), names.len(), "{claim}");
        for name in names {
            assert!(name.len() <= 40 && name.starts_with(char::is_alphabetic), "{name}");
            assert!(name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_'), "{name}");
        }
    }
}

#[test]
fn a_citation_leads_to_its_own_clause() {
    let docx = Docx::of("cz-repair", &["--lang", "en"]);
    let body = docx.xml(BODY);
    let link = all(body.root(), "hyperlink").find(|link| flowed(&text(*link)).ends_with("Art. 5(1)")).unwrap();
    let mark = all(body.root(), "bookmarkStart").find(|mark| attribute(*mark, "name") == attribute(link, "anchor"));
    let clause = mark.unwrap().parent().unwrap();
    let heading = clause.prev_siblings().find(|node| values(*node, "pStyle", "val") == ["Heading3"]).unwrap();
    assert!(text(clause).starts_with("1. ") && text(heading).contains("Článek 5"));
}

#[test]
fn the_look_comes_from_styles() {
    let docx = Docx::of("sk-three-covers", &["--letterhead", &path("examples/letterhead.toml")]);
    let styles = docx.xml(STYLES);
    assert!(values(docx.xml(BODY).root(), "pStyle", "val").contains(&"Heading2"));
    for (_, part) in docx.all_xml() {
        for element in ["pStyle", "rStyle", "tblStyle", "basedOn", "next"] {
            for id in values(part.root(), element, "val") {
                style(&styles, id);
            }
        }
    }
    for direct in ["b", "color", "sz", "rFonts", "jc", "spacing", "ind", "shd"] {
        assert_eq!(all(docx.xml(BODY).root(), direct).count(), 0, "{direct}");
    }
    for level in 1..=3 {
        let heading = style(&styles, &format!("Heading{level}"));
        assert_eq!(values(heading, "name", "val"), [format!("heading {level}")]);
        assert_eq!(values(heading, "outlineLvl", "val"), [(level - 1).to_string()]);
    }
    for id in ["Heading1", "Heading2", "Heading3", "Caption", "TableHeading", "Closing", "Signature"] {
        assert_eq!(all(style(&styles, id), "keepNext").count(), 1, "{id}");
    }
    assert_eq!(all(style(&styles, "AnnexTitle"), "pageBreakBefore").count(), 1);
    assert_eq!(values(style(&styles, "TableAmount"), "jc", "val"), ["right"]);
    assert_eq!(values(style(&styles, "ListBullet"), "numId", "val"), ["1"]);
    assert_eq!(values(style(&styles, "Letterhead"), "bottom", "color")[0], "0b6e6e");
}

/// LibreOffice forgives another order; Word does not.
#[test]
fn elements_are_in_the_order_of_the_schema() {
    let orders = BTreeMap::from([
        ("pPr", "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs spacing ind jc outlineLvl"),
        ("rPr", "rStyle rFonts b i color sz u lang"),
        ("style", "name basedOn next semiHidden qFormat pPr rPr tblPr tcPr tblStylePr"),
        ("tbl", "tblPr tblGrid tr"),
        ("tblPr", "tblStyle tblW tblInd tblBorders shd tblLayout tblCellMar tblLook"),
        ("tr", "trPr tc"),
        ("tc", "tcPr p"),
        ("tcPr", "tcW tcBorders shd tcMar vAlign"),
        ("sectPr", "headerReference footerReference pgSz pgMar titlePg"),
    ]);
    let mut seen = BTreeSet::new();
    for (name, part) in Docx::of("sk-overpaid", &[]).all_xml() {
        for node in part.descendants() {
            let Some(order) = orders.get(node.tag_name().name()) else { continue };
            seen.insert(order);
            let place = |child: Node<'_, '_>| order.split(' ').position(|name| name == child.tag_name().name());
            assert!(node.children().filter(Node::is_element).map(|child| place(child).unwrap()).is_sorted(), "{name}");
        }
        assert!(all(part.root(), "tc").all(|cell| all(cell, "p").count() > 0), "{name}");
    }
    assert_eq!(seen.len(), orders.len());
}

#[test]
fn tables_repeat_their_header_and_keep_their_rows_whole() {
    let docx = Docx::of("sk-three-covers", &[]);
    let body = docx.xml(BODY);
    let tables = all(body.root(), "tbl").filter(|table| values(*table, "tblStyle", "val") == ["Calculation"]);
    let tables: Vec<_> = tables.collect();
    assert!(tables.len() >= 3);
    for (index, row) in tables.into_iter().flat_map(|table| all(table, "tr").enumerate()) {
        assert_eq!((all(row, "tblHeader").count(), all(row, "cantSplit").count()), (usize::from(index == 0), 1));
    }
}

#[test]
fn the_letter_and_its_quotations_each_have_their_language() {
    for (language, tag, pages) in
        [("sk", "sk-SK", "1/1"), ("cs", "cs-CZ", "1/1"), ("sl", "sl-SI", "1/1"), ("en", "en-GB", "1/1")]
    {
        let docx = Docx::of("si-plain", &["--lang", language]);
        let (styles, body, footer) = (docx.xml(STYLES), docx.xml(BODY), docx.xml("word/footer2.xml"));
        assert_eq!(values(all(styles.root(), "docDefaults").next().unwrap(), "lang", "val"), [tag]);
        assert_eq!(values(style(&styles, "Wording"), "lang", "val"), ["sl-SI"]);
        let quotations = all(body.root(), "p").filter(|line| values(*line, "pStyle", "val").concat().contains("Quot"));
        let runs: Vec<_> = quotations.flat_map(|line| all(line, "t")).filter_map(|words| words.parent()).collect();
        assert!(!runs.is_empty() && runs.iter().all(|run| values(*run, "rStyle", "val") == ["Wording"]));
        assert_eq!(values(footer.root(), "fldSimple", "instr"), [" PAGE ", " NUMPAGES "]);
        assert!(docx.text("word/footer2.xml").ends_with(pages));
    }
}

#[test]
fn typed_markup_stays_text() {
    let name = r#"</w:t><w:br/> & "Syn" &amp; ]]> {{ x }}"#;
    let typed = format!("'{name}'");
    let fields = [r#""Pekáreň Ľubovňa s.r.o.""#, r#""Vzorová poisťovňa, a.s.""#, r#""Pekáreň""#, r#""2026/0412""#];
    let desk = Desk::with_claim(&case("sk-plain", &fields.map(|field| (field, typed.as_str()))));
    let desk = desk.with("head.toml", format!("format = 1\nlogo = {:?}", path("examples/logo.svg")));
    let docx = Docx::at(&desk, "claim.toml", &["--letterhead", "head.toml"]);
    assert!(docx.all_xml().all(|(_, part)| all(part.root(), "br").count() == 0));
    assert!([BODY, HEADER, "word/footer1.xml"].iter().all(|part| docx.text(part).contains(name)));
    assert_eq!(values(docx.xml(HEADER).root(), "docPr", "descr"), [name]);
    assert!(all(docx.xml("docProps/core.xml").root(), "title").any(|title| title.text().unwrap().contains(name)));
}

#[test]
fn the_address_is_on_the_side_of_the_window() {
    for (window, column) in [("left", 0), ("right", 2)] {
        let head = format!("format = 1\nwindow = \"{window}\"");
        let desk = Desk::with_claim(&case("sk-plain", &[])).with("head.toml", head);
        let docx = Docx::at(&desk, "claim.toml", &["--letterhead", "head.toml"]);
        assert_eq!(all(docx.xml(BODY).root(), "tc").position(|cell| text(cell).contains("Mlynská")), Some(column));
    }
}

#[test]
fn the_package_is_whole_and_the_same_every_time() {
    for options in [&[][..], &["--letterhead", &path("examples/letterhead.toml")]] {
        let docx = Docx::of("sk-plain", options);
        assert!(docx.bytes == Docx::of("sk-plain", options).bytes);
        assert_eq!(docx.parts.contains_key("word/media/logo.png"), !options.is_empty());
        let mut reached = BTreeSet::new();
        for (name, part) in docx.all_xml() {
            let folder = name.split("_rels/").next().unwrap();
            reached
                .extend(values(part.root(), "Relationship", "Target").iter().map(|target| format!("{folder}{target}")));
        }
        let parts = docx.parts.keys().filter(|name| !name.ends_with(".rels") && *name != "[Content_Types].xml");
        assert_eq!(reached, parts.cloned().collect());
    }
}
