//! The text that a Word document prints. The file comes from outside, so every part is read within limits.

mod document;
mod numbering;
mod styles;
mod xml;

use std::io::{Cursor, Read};

use quick_xml::events::Event;
use roxmltree::{Document, Node};
use zip::{ZipArchive, result::ZipError};

use self::{
    numbering::Numbering,
    styles::Styles,
    xml::{attribute, child},
};

/// The most that one part may unpack to, whatever size it declares.
const PART_BYTES: u64 = 32 << 20;
/// Tables in tables and text boxes nest far less. It bounds the recursion.
const DEEPEST: usize = 120;
/// In all the parts, which the parser holds at 72 bytes a node. Word writes a node in some twenty bytes.
const MOST_NODES: usize = 3_000_000;

/// A paragraph a line, with `#` before a heading and `**` round bold words.
pub(crate) fn text(bytes: &[u8]) -> Result<String, String> {
    // Each paragraph searches its styles, so a small file of many paragraphs and vast styles would take hours.
    let bytes = bytes.to_vec();
    klauzula_pdf::apart(move || read(&bytes)).map_err(|_| "its reading was abandoned")?
}

fn read(bytes: &[u8]) -> Result<String, String> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| "the archive is damaged")?;
    let mut part = |name: &str| unpack(&mut archive, name);
    let relations = part("_rels/.rels")?.unwrap_or_else(|| "<none/>".to_owned());
    let is_main = |node: &Node<'_, '_>| attribute(*node, "Type").is_some_and(|kind| kind.ends_with("/officeDocument"));
    let mut nodes = 0;
    let mut parse = |xml| parse(xml, &mut nodes);
    let relations = parse(&relations)?;
    let main =
        relations.descendants().find(is_main).and_then(|node| attribute(node, "Target")).unwrap_or("word/document.xml");
    let main = part(main.trim_start_matches('/'))?.ok_or("the archive holds no Word document")?;
    let mut optional =
        |name: &str| part(&format!("word/{name}.xml")).map(|xml| xml.unwrap_or_else(|| "<none/>".to_owned()));
    let [styles, numbering, footnotes, endnotes] =
        [optional("styles")?, optional("numbering")?, optional("footnotes")?, optional("endnotes")?];
    let [main, styles, numbering, footnotes, endnotes] =
        [parse(&main)?, parse(&styles)?, parse(&numbering)?, parse(&footnotes)?, parse(&endnotes)?];

    let body = child(main.root_element(), "body").ok_or("the archive holds no Word document")?;
    let styles = Styles::of(styles.root_element());
    let numbering = Numbering::of(numbering.root_element(), &styles);
    document::text(body, &styles, numbering, [footnotes.root_element(), endnotes.root_element()])
}

fn unpack(archive: &mut ZipArchive<Cursor<&[u8]>>, name: &str) -> Result<Option<String>, String> {
    let part = match archive.by_name(name) {
        Err(ZipError::FileNotFound) => return Ok(None),
        part => part.map_err(|_| format!("{name} is damaged or locked"))?,
    };
    let mut bytes = Vec::new();
    part.take(PART_BYTES + 1).read_to_end(&mut bytes).map_err(|_| format!("{name} is damaged"))?;
    if bytes.len() as u64 > PART_BYTES {
        return Err(format!("{name} unpacks to more than {} MB", PART_BYTES >> 20));
    }
    String::from_utf8(bytes).map(Some).map_err(|_| format!("{name} is not UTF-8"))
}

/// `nodes` counts those of all the parts.
fn parse<'a>(xml: &'a str, nodes: &mut usize) -> Result<Document<'a>, String> {
    let xml = xml.trim_start_matches('\u{feff}');
    // The parser recurses too, so the depth is counted before it runs.
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(xml), 0_usize);
    loop {
        match reader.read_event().map_err(|error| format!("its XML is damaged: {error}"))? {
            Event::Eof => return Document::parse(xml).map_err(|error| format!("its XML is damaged: {error}")),
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Start(_) => (depth, *nodes) = (depth + 1, *nodes + 1),
            _ => *nodes += 1,
        }
        if depth > DEEPEST {
            return Err("its XML nests too deep".to_owned());
        } else if *nodes > MOST_NODES {
            return Err("its XML has too many elements".to_owned());
        }
    }
}
