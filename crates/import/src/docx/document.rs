//! The paragraphs, tables and notes of a Word document, as lines.

use std::{collections::HashMap, mem};

use klauzula_wording::source::{is_marker, visible};
use roxmltree::Node;

use super::{
    numbering::Numbering,
    styles::Styles,
    xml::{attribute, child, switch, value},
};

pub(super) fn text<'a>(
    body: Node<'a, 'a>,
    styles: &Styles<'a>,
    numbering: Numbering<'a>,
    notes: [Node<'a, 'a>; 2],
) -> Result<String, String> {
    let notes = notes.iter().flat_map(Node::children);
    let notes = notes.filter_map(|note| Some(((note.tag_name().name(), attribute(note, "id")?), note)));
    let mut reader = Reader { styles, numbering, notes: notes.collect(), notes_read: 0, carried: Runs::default() };
    let mut lines = reader.blocks(body);
    lines.push(reader.carried.finish());
    lines.retain(|line| !line.trim().is_empty());
    if lines.is_empty() {
        return Err("it holds no text; a scan must go through text recognition first".to_owned());
    }
    Ok(lines.join("\n\n") + "\n")
}

struct Reader<'a, 's> {
    styles: &'s Styles<'a>,
    numbering: Numbering<'a>,
    /// Those not yet read, by kind and id.
    notes: HashMap<(&'a str, &'a str), Node<'a, 'a>>,
    notes_read: usize,
    /// What is left of a paragraph whose end is a tracked deletion.
    carried: Runs,
}

/// Tracked deletions, and the second copy of a drawing.
fn is_left_out(node: Node<'_, '_>) -> bool {
    matches!(node.tag_name().name(), "del" | "moveFrom" | "Fallback" | "pPr" | "rPr")
}

impl<'a> Reader<'a, '_> {
    fn blocks(&mut self, parent: Node<'a, 'a>) -> Vec<String> {
        let mut lines = Vec::new();
        for node in parent.children().filter(|node| !is_left_out(*node)) {
            match node.tag_name().name() {
                "p" => lines.extend(self.paragraph(node)),
                "tr" if child(node, "trPr").is_some_and(|row| child(row, "del").is_some()) => {}
                "tr" => lines.extend(self.row(node)),
                _ => lines.extend(self.blocks(node)),
            }
        }
        lines.retain(|line| !line.trim().is_empty());
        lines
    }

    /// A row of data is one line. A table that only lays out the page gives its paragraphs.
    fn row(&mut self, row: Node<'a, 'a>) -> Vec<String> {
        let cells: Vec<Vec<String>> = row.children().map(|cell| self.blocks(cell)).collect();
        let is_data = cells.iter().all(|cell| cell.len() <= 1);
        let mut lines: Vec<String> = cells.into_iter().flatten().collect();
        if lines.len() > 1 && is_marker(visible(&lines[0]).trim()) {
            let marker = lines.remove(0);
            lines[0] = format!("{marker} {}", lines[0]);
        }
        if is_data { vec![lines.join(" | ")] } else { lines }
    }

    fn paragraph(&mut self, paragraph: Node<'a, 'a>) -> Vec<String> {
        let mut runs = mem::take(&mut self.carried);
        let mut boxes = Vec::new();
        self.inline(paragraph, &mut runs, &mut boxes);
        let mark = child(paragraph, "pPr").and_then(|properties| child(properties, "rPr"));
        if mark.is_some_and(|mark| child(mark, "del").or(child(mark, "moveFrom")).is_some()) {
            self.carried = runs;
            return boxes;
        }
        let text = runs.finish();
        let (depth, marker) = self.numbering.next(paragraph, self.styles).unwrap_or_default();
        let line = format!("{marker} {}", text.trim());
        // Some wordings give a heading's style to every numbered paragraph.
        let is_heading =
            self.styles.is_heading(paragraph) && !visible(&text).trim_end().ends_with(['.', ',', ';', ':']);
        let margin = if is_heading && !line.trim().is_empty() { "# ".to_owned() } else { "  ".repeat(depth) };
        boxes.insert(0, format!("{margin}{}", line.trim()));
        boxes
    }

    fn inline(&mut self, parent: Node<'a, 'a>, runs: &mut Runs, boxes: &mut Vec<String>) {
        let own = child(parent, "rPr");
        let styles = self.styles.chain(own.and_then(|properties| value(properties, "rStyle")));
        let properties: Vec<_> = own.into_iter().chain(styles.filter_map(|style| child(style, "rPr"))).collect();
        let is_on = |name| properties.iter().find_map(|properties| switch(*properties, name)) == Some(true);
        if is_on("vanish") {
            return;
        }
        for node in parent.children().filter(|node| !is_left_out(*node)) {
            match node.tag_name().name() {
                "t" => runs.push(&node.text().unwrap_or_default().replace(['\n', '\r'], " "), is_on("b")),
                "tab" | "ptab" => runs.push(" ", false),
                "br" | "cr" => runs.push("\n", false),
                "noBreakHyphen" => runs.push("-", is_on("b")),
                "sym" => {
                    let code = attribute(node, "char").and_then(|code| u32::from_str_radix(code, 16).ok());
                    let sign = code.and_then(char::from_u32).filter(|c| !c.is_control()).unwrap_or('\u{fffd}');
                    runs.push(&sign.to_string(), false);
                }
                "footnoteReference" => runs.push(&self.note("footnote", node), false),
                "endnoteReference" => runs.push(&self.note("endnote", node), false),
                "txbxContent" => boxes.extend(self.blocks(node)),
                _ => self.inline(node, runs, boxes),
            }
        }
    }

    /// A note stands where it is called, so that it stays with its clause.
    fn note(&mut self, kind: &'a str, reference: Node<'a, 'a>) -> String {
        let Some(note) = attribute(reference, "id").and_then(|id| self.notes.remove(&(kind, id))) else {
            return String::new();
        };
        self.notes_read += 1;
        // A note cannot call another.
        let others = mem::take(&mut self.notes);
        let text = self.blocks(note).join(" ");
        self.notes = others;
        format!(" [{}: {}]", self.notes_read, visible(&text).split_whitespace().collect::<Vec<_>>().join(" "))
    }
}

/// A paragraph's text, in stretches of one weight.
#[derive(Default)]
struct Runs(Vec<(String, bool)>);

impl Runs {
    fn push(&mut self, text: &str, bold: bool) {
        match self.0.last_mut() {
            Some((last, weight)) if *weight == bold => last.push_str(text),
            _ => self.0.push((text.to_owned(), bold)),
        }
    }

    fn finish(self) -> String {
        let marked = |(text, bold): (String, bool)| match text.trim() {
            core if bold && !core.is_empty() => text.replacen(core, &format!("**{core}**"), 1),
            _ => text,
        };
        self.0.into_iter().map(marked).collect()
    }
}
