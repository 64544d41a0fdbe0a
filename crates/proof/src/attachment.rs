//! The record that a PDF carries: the one that a reader would find among its attachments, by its name.

use encoding_rs::Encoding;
use hayro_syntax::{
    Pdf,
    object::{self, Array, Dict, Stream},
};
use klauzula_pdf::unpacked;
use klauzula_values::{Message, text::excerpt};

use crate::{
    limits::{MOST_RECORD_BYTES, refused, too_large},
    outline::is_record,
};

/// The name of the record inside a PDF.
pub const ATTACHMENT: &str = "settlement.json";
/// Attachments, and the nodes of the tree that names them.
const MOST_ENTRIES: usize = 200;
/// In one list, such as a page's annotations.
const MOST_TABLES: usize = 20_000;
/// Of any other attachment, only this much is unpacked to see whether it is a record too.
const MOST_OTHER_BYTES: usize = 16 << 20;

pub(crate) struct Attached {
    pub(crate) record: Vec<u8>,
    /// The names of the other files.
    pub(crate) others: Vec<String>,
}

struct File<'a> {
    /// A file may be named in three places, and a reader may show any of them.
    names: Vec<String>,
    content: Stream<'a>,
}

pub(crate) fn find(pdf: &Pdf) -> Result<Attached, Message> {
    let is_named = |file: &File<'_>| file.names.iter().any(|name| name.trim().eq_ignore_ascii_case(ATTACHMENT));
    let (named, others): (Vec<_>, Vec<_>) = files(pdf)?.into_iter().partition(is_named);
    let is_rival = |file: &File<'_>| unpacked(&file.content, MOST_OTHER_BYTES).is_ok_and(|bytes| is_record(&bytes));
    match &named[..] {
        [] => Err(Message::new("fault-not-record")),
        [only] if !others.iter().any(is_rival) => Ok(Attached {
            record: unpacked(&only.content, MOST_RECORD_BYTES).map_err(refused)?,
            others: others.iter().map(|file| excerpt(file.names.last().map_or("?", String::as_str))).collect(),
        }),
        _ => Err(Message::new("fault-several-records")),
    }
}

/// Those in the tree of names, those that PDF/A lists, and those that are pinned to a page; each once.
fn files(pdf: &Pdf) -> Result<Vec<File<'_>>, Message> {
    let root = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id()).unwrap_or_default();
    let mut entries: Vec<(Option<String>, Dict<'_>)> = Vec::new();
    let mut nodes = Vec::from_iter(root.get::<Dict<'_>>("Names").and_then(|names| names.get("EmbeddedFiles")));
    let mut seen = 0;
    while let Some(node) = nodes.pop() {
        nodes.extend(tables(&node, "Kids"));
        let mut pairs = node.get::<Array<'_>>("Names").unwrap_or_default().flex_iter();
        while let Some(name) = pairs.next::<object::String<'_>>().filter(|_| entries.len() <= MOST_ENTRIES) {
            entries.extend(pairs.next::<Dict<'_>>().map(|file| (Some(text(&name)), file)));
        }
        seen += 1;
        if seen + nodes.len() > MOST_ENTRIES {
            return Err(too_large());
        }
    }
    let pinned = pdf.pages().iter().flat_map(|page| tables(page.raw(), "Annots")).filter_map(|note| note.get("FS"));
    entries.extend(tables(&root, "AF").into_iter().chain(pinned).map(|file| (None, file)).take(MOST_ENTRIES + 1));
    if entries.len() > MOST_ENTRIES {
        return Err(too_large());
    }

    let mut files: Vec<File<'_>> = Vec::new();
    for (name, file) in entries {
        let file_names = ["F", "UF"].into_iter().filter_map(|key| file.get(key)).map(|name| text(&name));
        let names: Vec<String> = name.into_iter().chain(file_names).collect();
        let contents = file.get::<Dict<'_>>("EF").unwrap_or_default();
        for content in ["F", "UF"].into_iter().filter_map(|key| contents.get::<Stream<'_>>(key)) {
            match files.iter_mut().find(|known| known.content.obj_id() == content.obj_id()) {
                Some(known) => known.names.extend_from_slice(&names),
                None => files.push(File { names: names.clone(), content }),
            }
        }
    }
    Ok(files)
}

pub(crate) fn tables<'a>(table: &Dict<'a>, key: &str) -> Vec<Dict<'a>> {
    table.get::<Array<'a>>(key).unwrap_or_default().filter_iter().take(MOST_TABLES).collect()
}

/// A PDF's text is in PDFDocEncoding, unless a byte order mark announces Unicode.
pub(crate) fn text(string: &object::String<'_>) -> String {
    /// From byte 0x80 on. Its other letters are those of Latin-1.
    const OWN_SIGNS: &str = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\u{fffd}€";
    let bytes = &string.as_bytes()[..string.as_bytes().len().min(8_000)];
    let sign = |byte: &u8| byte.checked_sub(0x80).and_then(|at| OWN_SIGNS.chars().nth(at.into()));
    match Encoding::for_bom(bytes) {
        Some((unicode, _)) => unicode.decode(bytes).0.into_owned(),
        None => bytes.iter().map(|byte| sign(byte).unwrap_or(char::from(*byte))).collect(),
    }
}
