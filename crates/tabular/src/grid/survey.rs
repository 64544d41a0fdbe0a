//! Reads from an XLSX file what calamine does not tell: what is hidden, formulas without a result, and remarks.

use std::{
    collections::{HashMap, HashSet},
    io::BufReader,
};

use itertools::Itertools;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{Flaw, Remarks, Worksheet, flaw::damaged, rows::Input, xml};
use crate::limits;

#[derive(Default)]
pub(super) struct Surveyed {
    pub(super) sheet: Worksheet,
    /// The row and the column, both from 0, of each formula without a result.
    pub(super) unworked: HashSet<(u32, u32)>,
}

/// The sheets by name.
pub(super) fn survey(
    archive: &mut ZipArchive<Input<'_>>,
    remarks: &mut Remarks,
) -> Result<HashMap<String, Surveyed>, Flaw> {
    let plain = |name: &[u8]| String::from_utf8_lossy(name).to_lowercase().replace('\\', "/");
    let parts: Vec<String> = archive.file_names_raw().map(plain).collect();
    let mut walk = |ending: &str, visit: &mut dyn FnMut(Event<'_>)| {
        let Some(index) = parts.iter().position(|part| part.ends_with(ending)) else { return Ok(()) };
        xml::events(BufReader::with_capacity(1 << 16, archive.by_index(index).map_err(damaged)?), |event| {
            visit(event);
            Ok::<(), Flaw>(())
        })
    };
    let mut pairs = |ending: &str, key: &str, value: &str| {
        let mut found = HashMap::new();
        let read = walk(ending, &mut |event| {
            if let Event::Start(tag) = event {
                found.extend(xml::attribute(&tag, key).zip(xml::attribute(&tag, value)));
            }
        });
        read.map(|()| found)
    };
    let (names, targets) = (pairs("workbook.xml", "id", "name")?, pairs("workbook.xml.rels", "Id", "Target")?);
    let mut was_never_worked_out = false;
    walk("workbook.xml", &mut |event| {
        was_never_worked_out |= matches!(&event, Event::Start(tag) if xml::is_set(tag, "fullCalcOnLoad"))
    })?;
    let (mut sheets, mut seen) = (HashMap::new(), HashSet::new());
    for (id, name) in names.into_iter().sorted() {
        let target = targets.get(&id).map(|target| plain(target.as_bytes()));
        let Some(target) = target.filter(|target| seen.insert(target.clone())) else { continue };
        let mut scan = SheetScan { was_never_worked_out, ..SheetScan::default() };
        // What is not well-formed is left to calamine, which may not need it.
        let _ = walk(target.trim_start_matches(['/', '.']), &mut |event| scan.follow(&event, remarks));
        sheets.insert(name, scan.found);
    }
    let has_remarks = |part: &str| part.contains("comment") || part.contains("drawings/");
    for part in parts.iter().filter(|part| has_remarks(part) && part.ends_with(".xml")) {
        let (mut text, mut is_inside) = (String::new(), false);
        let _ = walk(part, &mut |event| match &event {
            Event::Start(tag) => is_inside = tag.local_name().as_ref() == "t",
            Event::End(tag) if matches!(tag.local_name().as_ref(), "p" | "text") => {
                remarks.add(&std::mem::take(&mut text))
            }
            _ if is_inside => xml::gather(&mut text, &event),
            _ => {}
        });
    }
    Ok(sheets)
}

#[derive(Default)]
struct SheetScan {
    found: Surveyed,
    /// Programs that cannot calculate say so, and store 0 or an empty text as each result.
    was_never_worked_out: bool,
    /// From 1, those of the open cell.
    row: usize,
    column: usize,
    /// Whether the open cell has a formula, and whether it has a result. An empty text is one.
    is_formula: bool,
    has_result: bool,
    is_text: bool,
    is_in_value: bool,
    margin: Option<String>,
}

impl SheetScan {
    fn follow(&mut self, event: &Event<'_>, remarks: &mut Remarks) {
        match event {
            Event::Start(tag) => self.start(tag),
            Event::End(tag) => {
                self.is_in_value = false;
                let is_unworked = self.is_formula && !self.has_result && tag.local_name().as_ref() == "c";
                if let Some(margin) = self.margin.take() {
                    remarks.add_margin(&margin);
                } else if is_unworked && self.found.unworked.len() < limits::XLS_CELLS {
                    let place = [self.row, self.column].map(|place| place.saturating_sub(1) as u32);
                    self.found.unworked.insert(place.into());
                }
            }
            Event::Text(text) if self.is_in_value => self.has_result = !self.was_never_worked_out || &**text != "0",
            _ if self.is_in_value => self.has_result = true,
            _ => self.margin.iter_mut().for_each(|margin| xml::gather(margin, event)),
        }
    }

    fn start(&mut self, tag: &BytesStart<'_>) {
        match tag.local_name().as_ref() {
            "c" => {
                (self.column, self.is_text, self.is_formula, self.has_result) =
                    (self.column.saturating_add(1), false, false, false);
                for attribute in tag.attributes().with_checks(false).flatten() {
                    match attribute.key.as_ref() {
                        "r" => self.column = column_of(&attribute.value),
                        "t" => self.is_text = attribute.value == "str",
                        _ => {}
                    }
                }
            }
            "f" => self.is_formula = true,
            "v" | "is" => (self.is_in_value, self.has_result) = (true, self.is_text && !self.was_never_worked_out),
            "row" => {
                (self.row, self.column) = (xml::number(tag, "r").unwrap_or(self.row.saturating_add(1)), 0);
                if is_hidden(tag, "ht") {
                    self.found.sheet.hidden_rows.add(self.row, 1);
                }
            }
            "col" if is_hidden(tag, "width") => {
                let [first, last] = ["min", "max"].map(|end| xml::number(tag, end).unwrap_or(1).saturating_sub(1));
                self.found.sheet.hidden_columns.add(first, last.saturating_sub(first).saturating_add(1));
            }
            name if name.ends_with("Header") || (name.ends_with("Footer") && name != "headerFooter") => {
                self.margin = Some(String::new());
            }
            _ => {}
        }
    }
}

fn is_hidden(tag: &BytesStart<'_>, size: &str) -> bool {
    xml::is_set(tag, "hidden") || xml::number(tag, size) == Some(0)
}

/// 2 for `B4`.
fn column_of(name: &str) -> usize {
    let letters = name.bytes().take_while(u8::is_ascii_alphabetic).take(4);
    letters.fold(0, |number, letter| number * 26 + usize::from(letter.to_ascii_uppercase() - b'A' + 1))
}
