//! What text does a Word document print?

mod document;
mod numbering;
mod styles;

use std::io::{Cursor, Read};

use roxmltree::{Document, Node};
use zip::{ZipArchive, result::ZipError};

use self::{numbering::Numbering, styles::Styles};

/// The most that one part may unpack to, whatever size it declares.
const PART_BYTES: u64 = 32 << 20;
/// Tables in tables and text boxes nest far less. It bounds the recursion.
const DEEPEST: usize = 120;

/// A paragraph a line, with `#` before a heading and `**` round bold words.
pub(crate) fn text(bytes: &[u8]) -> Result<String, String> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| "the archive is damaged")?;
    let mut part = |name: &str| unpack(&mut archive, name);
    let relations = part("_rels/.rels")?.unwrap_or_else(|| "<none/>".to_owned());
    let is_main = |node: &Node<'_, '_>| attribute(*node, "Type").is_some_and(|kind| kind.ends_with("/officeDocument"));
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

fn parse(xml: &str) -> Result<Document<'_>, String> {
    // The parser recurses too, so the depth is counted before it runs.
    let mut depth = 0_usize;
    for tag in xml.split('<').skip(1).filter(|tag| !tag.starts_with(['?', '!'])) {
        let is_empty = tag
            .split_once('>')
            .is_some_and(|(inside, _)| inside.ends_with('/') && inside.matches(['"', '\'']).count() % 2 == 0);
        depth = if tag.starts_with('/') { depth.saturating_sub(1) } else { depth + usize::from(!is_empty) };
        if depth > DEEPEST {
            return Err("its XML nests too deep".to_owned());
        }
    }
    Document::parse(xml.trim_start_matches('\u{feff}')).map_err(|error| format!("its XML is damaged: {error}"))
}

// Names are compared without their namespace, of which Word has a strict and a transitional one.
fn children<'a>(node: Node<'a, 'a>, name: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.tag_name().name() == name)
}

fn child<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<Node<'a, 'a>> {
    children(node, name).next()
}

fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value())
}

/// The `val` of a child.
fn value<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<&'a str> {
    attribute(child(node, name)?, "val")
}

/// A child such as `<w:b/>`, which is on unless it says otherwise.
fn switch<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<bool> {
    child(node, name).map(|switch| !matches!(attribute(switch, "val"), Some("0" | "false" | "off")))
}
