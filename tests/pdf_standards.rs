//! The rules of PDF/A-3a (ISO 19005-3) and PDF/UA-1 (ISO 14289-1) that a letter could break, as far as a model knows them.

use std::{
    collections::{BTreeSet, HashMap},
    fs,
};

use hayro_syntax::{
    Pdf,
    content::UntypedIter,
    object::{self, Array, Dict, Name, Object, ObjectIdentifier, Stream},
    page::Page,
};

use crate::support::{Desk, case, path};

/// Letters with every kind of content between them.
fn letters() -> Vec<Pdf> {
    let odd = "A & B <Ωμέγα> Ω q\u{301} x\u{323}\u{302} a\u{200d}b й ≥ office";
    let (letterhead, delay) = (path("examples/letterhead.toml"), "[delay]\ndate = 2026-05-01\nreason = \"Čakáme\"\n");
    let runs = [
        (
            case("sk-ledger", &[("Pekáreň Ľubovňa", odd), ("2026/0412", "1 & <2>")]),
            vec!["letter", "--letterhead", &letterhead],
        ),
        (case("cz-both-sections", &[]), vec!["letter", "--lang", "en", "--site-url", "https://example.org"]),
        (case("si-lapsed", &[]), vec!["letter"]),
        (case("sk-plain", &[]) + delay, vec!["notice"]),
    ];
    let written = runs.into_iter().map(|(claim, command)| {
        let desk = Desk::with_claim(&claim);
        desk.run(&[&command[..], &["claim.toml", "-o", "letter.pdf"]].concat()).ok();
        Pdf::new(fs::read(desk.path("letter.pdf")).unwrap()).unwrap()
    });
    written.collect()
}

fn root(pdf: &Pdf) -> Dict<'_> {
    pdf.xref().get(pdf.xref().root_id()).unwrap()
}

fn table<'a>(outer: &Dict<'a>, key: &str) -> Dict<'a> {
    outer.get(key).unwrap_or_else(|| panic!("no {key}"))
}

fn tables<'a>(outer: &Dict<'a>, key: &str) -> Vec<Dict<'a>> {
    outer.get::<Array<'a>>(key).unwrap_or_default().filter_iter().collect()
}

fn name(table: &Dict<'_>, key: &str) -> String {
    table.get::<Name<'_>>(key).map(|name| String::from_utf8_lossy(&name).into()).unwrap_or_default()
}

fn has_text(table: &Dict<'_>, key: &str) -> bool {
    table.get::<object::String<'_>>(key).is_some_and(|text| (1..32_768).contains(&text.as_bytes().len()))
}

fn content(table: &Dict<'_>, key: &str) -> Vec<u8> {
    table.get::<Stream<'_>>(key).unwrap().decoded().unwrap().into_owned()
}

#[test]
fn the_file_says_what_it_is() {
    for pdf in letters() {
        let root = root(&pdf);
        assert!(has_text(&root, "Lang") && table(&root, "MarkInfo").get("Marked") == Some(true));
        assert_eq!(table(&root, "ViewerPreferences").get("DisplayDocTitle"), Some(true));
        assert!(has_text(&table(&table(&root, "Outlines"), "First"), "Title"));
        let [intent] = &tables(&root, "OutputIntents")[..] else { panic!("not one output intent") };
        assert_eq!(
            (name(intent, "S").as_str(), &content(intent, "DestOutputProfile")[12..20]),
            ("GTS_PDFA1", &b"mntrRGB "[..])
        );

        assert!(root.get::<Stream<'_>>("Metadata").unwrap().filters().is_empty());
        let xmp = String::from_utf8(content(&root, "Metadata")).unwrap();
        let xmp = roxmltree::Document::parse(&xmp).unwrap();
        let texts = |space: &str, local: &str| -> Vec<&str> {
            let found = xmp.descendants().filter(|node| node.has_tag_name((space, local)));
            found
                .flat_map(|node| node.descendants().filter(roxmltree::Node::is_text))
                .filter_map(|node| node.text())
                .collect()
        };
        let (archival, accessible) = ("http://www.aiim.org/pdfa/ns/id/", "http://www.aiim.org/pdfua/ns/id/");
        assert_eq!(
            [texts(archival, "part"), texts(archival, "conformance"), texts(accessible, "part")],
            [["3"], ["A"], ["1"]]
        );
        assert_eq!(texts("http://www.aiim.org/pdfa/ns/schema#", "namespaceURI"), [accessible]);
        assert_eq!(texts("http://purl.org/dc/elements/1.1/", "title").len(), 1);
    }
}

#[test]
fn the_record_is_an_associated_file() {
    let letters = letters();
    assert_eq!(letters.iter().map(|pdf| tables(&root(pdf), "AF").len()).collect::<Vec<_>>(), [1, 1, 1, 0]);
    let file = tables(&root(&letters[0]), "AF").remove(0);
    assert!(["F", "UF", "Desc"].iter().all(|key| has_text(&file, key)) && name(&file, "AFRelationship") == "Source");
    let stream = table(&file, "EF").get::<Stream<'_>>("F").unwrap();
    assert!(
        name(stream.dict(), "Subtype") == "application/json" && has_text(&table(stream.dict(), "Params"), "ModDate")
    );
}

/// How many pieces of a page's content are tagged. All the rest must be artifacts.
fn tagged_pieces(page: &Page<'_>) -> i32 {
    let content = content(page.raw(), "Contents");
    let (mut instructions, mut depth, mut count) = (UntypedIter::new(&content), 0, 0);
    while let Some(instruction) = instructions.next() {
        let operator: &[u8] = instruction.operator;
        match (operator, &instruction.operands().collect::<Vec<_>>()[..]) {
            (b"BDC", [Object::Name(kind), Object::Dict(properties)]) => {
                if depth > 0 {
                    assert!(has_text(properties, "ActualText") && !properties.contains_key("MCID"));
                } else if **kind != *b"Artifact" {
                    assert_eq!(properties.get("MCID"), Some(count));
                    count += 1;
                }
                depth += 1;
            }
            (b"EMC", _) => depth -= 1,
            _ => assert!(depth > 0, "{} is outside every mark", String::from_utf8_lossy(operator)),
        }
    }
    assert_eq!(depth, 0);
    count
}

#[derive(Default)]
struct Tree {
    /// The element that holds each piece of content, by its page and its number; and each link.
    pieces: HashMap<(ObjectIdentifier, i32), ObjectIdentifier>,
    links: HashMap<ObjectIdentifier, ObjectIdentifier>,
    roles: Vec<String>,
}

impl Tree {
    fn walk(&mut self, element: &Dict<'_>, parent: &Dict<'_>) {
        let (id, role, outer) = (element.obj_id().unwrap(), name(element, "S"), name(parent, "S"));
        assert_eq!(element.get_ref("P").map(ObjectIdentifier::from), parent.obj_id());
        let is_sound = match role.as_str() {
            "Figure" => has_text(element, "Alt"),
            "TH" => outer == "TR" && !name(&tables(element, "A")[0], "Scope").is_empty(),
            "TD" => outer == "TR",
            "TR" => outer == "THead" || outer == "TBody",
            "THead" | "TBody" | "Caption" => outer == "Table",
            "L" => name(&tables(element, "A")[0], "ListNumbering") == "Disc",
            "LI" => outer == "L",
            "Lbl" | "LBody" => outer == "LI",
            other => ["Document", "Part", "P", "H1", "H2", "H3", "BlockQuote", "Table", "Link"].contains(&other),
        };
        assert!(is_sound, "{role} in {outer}");
        self.roles.push(role.clone());
        let page = |holder: &Dict<'_>| table(holder, "Pg").obj_id().unwrap();
        for child in element.get::<Array<'_>>("K").unwrap().filter_iter::<Object<'_>>() {
            let earlier = match child {
                Object::Number(number) => self.pieces.insert((page(element), number.as_i64() as i32), id),
                Object::Dict(piece) if name(&piece, "Type") == "MCR" => {
                    self.pieces.insert((page(&piece), piece.get("MCID").unwrap()), id)
                }
                Object::Dict(link) if name(&link, "Type") == "OBJR" && role == "Link" => {
                    self.links.insert(table(&link, "Obj").obj_id().unwrap(), id)
                }
                inner => {
                    self.walk(&inner.into_dict().unwrap(), element);
                    None
                }
            };
            assert_eq!(earlier, None, "it is in the tree twice");
        }
    }
}

#[test]
fn every_piece_of_a_page_is_in_the_tree_once_and_leads_back_to_it() {
    let mut roles = BTreeSet::new();
    for pdf in letters() {
        let (top, mut tree) = (table(&root(&pdf), "StructTreeRoot"), Tree::default());
        tree.walk(&table(&top, "K"), &top);
        let numbers: Array<'_> = table(&top, "ParentTree").get("Nums").unwrap();
        let backlinks: Vec<Object<'_>> = numbers.filter_iter().skip(1).step_by(2).collect();
        let backlink = |holder: &Dict<'_>, key| backlinks[holder.get::<usize>(key).unwrap()].clone();
        for page in pdf.pages().iter() {
            let elements: Vec<Dict<'_>> =
                backlink(page.raw(), "StructParents").into_array().unwrap().filter_iter().collect();
            assert_eq!((elements.len() as i32, name(page.raw(), "Tabs").as_str()), (tagged_pieces(page), "S"));
            for (number, element) in (0..).zip(elements) {
                assert_eq!(tree.pieces.remove(&(page.raw().obj_id().unwrap(), number)), element.obj_id());
            }
            for link in tables(page.raw(), "Annots") {
                let element = backlink(&link, "StructParent").into_dict().unwrap();
                assert_eq!(tree.links.remove(&link.obj_id().unwrap()), element.obj_id());
                assert!(has_text(&link, "Contents") && link.get("F") == Some(4));
                assert!(link.contains_key("Dest") || has_text(&table(&link, "A"), "URI"));
            }
        }
        assert!(tree.pieces.is_empty() && tree.links.is_empty());
        let levels: Vec<u8> = tree.roles.iter().filter_map(|role| role.strip_prefix('H')?.parse().ok()).collect();
        assert!(levels[0] == 1 && levels.windows(2).all(|pair| pair[1] <= pair[0] + 1), "{levels:?}");
        roles.extend(tree.roles);
    }
    assert_eq!(roles.len(), 20, "{roles:?}");
}

#[test]
fn each_font_is_embedded_with_the_widths_and_the_letters_that_it_declares() {
    for pdf in letters() {
        let fonts = table(&table(pdf.pages()[0].raw(), "Resources"), "Font");
        for key in ["R", "B"] {
            let inner = tables(&table(&fonts, key), "DescendantFonts").remove(0);
            let program = content(&table(&inner, "FontDescriptor"), "FontFile2");
            let widths = read_fonts::TableProvider::hmtx(&read_fonts::FontRef::new(&program).unwrap()).unwrap();
            let declared: Vec<Object<'_>> = inner.get::<Array<'_>>("W").unwrap().filter_iter().collect();
            let declared: Vec<u16> = declared[1].clone().into_array().unwrap().filter_iter().collect();
            let own: Vec<u16> = (1..=declared.len() as u16).map(|code| widths.advance(code.into()).unwrap()).collect();
            assert!(declared.len() > 20 && declared == own, "{declared:?} {own:?}");
        }
        let mut reader = klauzula_pdf::Reader::new(64 << 20);
        let text: String =
            pdf.pages().iter().flat_map(|page| reader.page(page).unwrap().glyphs).map(|glyph| glyph.text).collect();
        assert!(text.len() > 500 && !text.contains(['\0', '\u{fffd}', '\u{feff}']), "{text}");
    }
}
