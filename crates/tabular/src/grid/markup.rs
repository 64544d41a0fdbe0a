//! Reads a web page or Excel's XML. Accounting programs save both under the name of a workbook.

use std::{collections::HashMap, sync::Arc};

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};
use itertools::Itertools;
use klauzula_values::Message;
use quick_xml::events::{BytesStart, Event};

use super::{
    Cell, Flaw, NumberFormat, Remarks, Worksheet,
    rows::{Rows, Stop},
    xml,
};
use crate::limits;

/// The cells of each sheet, in order.
#[derive(Default)]
pub(super) struct Markup {
    pub(super) is_html: bool,
    cells: Vec<Vec<Placed>>,
    count: usize,
}

struct Placed {
    row: u32,
    column: usize,
    cell: Cell,
    format: Option<Arc<NumberFormat>>,
}

impl Markup {
    /// All its tables, and the lines of text between them, make one sheet.
    pub(super) fn of_html(text: &str) -> Result<(Vec<Worksheet>, Self), Flaw> {
        let mut page = Page { book: Self { is_html: true, cells: vec![Vec::new()], count: 0 }, ..Page::default() };
        let mut emitter = DefaultEmitter::default();
        emitter.naively_switch_states(true);
        for Ok(token) in Tokenizer::new_with_emitter(text, emitter) {
            match token {
                Token::StartTag(tag) => page.start(&tag)?,
                Token::EndTag(tag) => page.end(&tag.name)?,
                Token::String(more) if !page.is_in_code => page.text += &String::from_utf8_lossy(&more),
                _ => {}
            }
        }
        page.end(b"table")?;
        Ok((vec![Worksheet::default()], page.book))
    }

    pub(super) fn of_excel_xml(text: &str, remarks: &mut Remarks) -> Result<(Vec<Worksheet>, Self), Flaw> {
        let mut book = Workbook::default();
        xml::events(text.as_bytes(), |event| book.follow(&event, remarks))?;
        Ok((book.sheets, book.markup))
    }

    pub(super) fn read(&self, sheet: usize, rows: &mut Rows<'_>) -> Result<(), Stop> {
        let mut cells = self.cells[sheet].iter();
        cells.try_for_each(|placed| rows.put(placed.row, placed.column, placed.cell.clone(), placed.format.as_ref()))
    }

    fn add(&mut self, placed: Placed) -> Result<(), Flaw> {
        self.count += 1;
        if self.count > limits::XLS_CELLS {
            return Err(Message::new("fault-workbook-cells").with("cells", limits::XLS_CELLS).into());
        }
        if let Some(sheet) = self.cells.last_mut().filter(|_| placed.cell != Cell::Empty) {
            sheet.push(placed);
        }
        Ok(())
    }
}

#[derive(Default)]
struct Page {
    book: Markup,
    row: u32,
    next_column: usize,
    /// The column of the open cell.
    open: Option<usize>,
    /// For each column, the last row that a cell above reaches into.
    filled_to: Vec<u32>,
    text: String,
    is_in_code: bool,
}

impl Page {
    fn start(&mut self, tag: &StartTag<()>) -> Result<(), Flaw> {
        let span = |name: &[u8]| {
            let count = tag.attributes.get(name).and_then(|value| String::from_utf8_lossy(value).trim().parse().ok());
            count.unwrap_or(1).clamp(1, limits::COLUMNS)
        };
        match tag.name.as_slice() {
            b"style" | b"script" | b"xml" => self.is_in_code = true,
            b"table" | b"tr" => {
                self.close()?;
                (self.row, self.next_column) = (self.row + u32::from(tag.name.as_slice() == b"tr"), 0);
            }
            b"td" | b"th" => {
                self.close()?;
                self.row = self.row.max(1);
                let is_free = |column: &usize| self.filled_to.get(*column).is_none_or(|last| *last < self.row);
                let column = (self.next_column..limits::COLUMNS).find(is_free).unwrap_or(limits::COLUMNS);
                (self.open, self.next_column) = (Some(column), column + span(b"colspan"));
                self.filled_to.resize(self.filled_to.len().max(self.next_column), 0);
                self.filled_to[column..self.next_column].fill(self.row.saturating_add(span(b"rowspan") as u32 - 1));
            }
            b"br" | b"p" | b"div" => self.end(b"p")?,
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &[u8]) -> Result<(), Flaw> {
        match name {
            b"style" | b"script" | b"xml" => self.is_in_code = false,
            b"p" | b"div" | [b'h', b'1'..=b'6'] if self.open.is_some() => self.text.push(' '),
            b"td" | b"th" | b"tr" | b"table" | b"p" | b"div" | b"title" | b"caption" | [b'h', b'1'..=b'6'] => {
                self.close()?
            }
            _ => {}
        }
        Ok(())
    }

    /// Text outside any cell gets a row of its own.
    fn close(&mut self) -> Result<(), Flaw> {
        let cell = Cell::of_text(&std::mem::take(&mut self.text).split_ascii_whitespace().join(" "));
        if self.open.is_none() && cell != Cell::Empty {
            (self.row, self.next_column) = (self.row + 1, 1);
        } else if self.open.is_none() {
            return Ok(());
        }
        self.book.add(Placed { row: self.row, column: self.open.take().unwrap_or(0), cell, format: None })
    }
}

/// SpreadsheetML, of Excel 2003.
#[derive(Default)]
struct Workbook {
    markup: Markup,
    sheets: Vec<Worksheet>,
    style: String,
    formats: HashMap<String, Arc<NumberFormat>>,
    row: usize,
    next_column: usize,
    open: Option<Placed>,
    /// The type and the text of the open value.
    data: Option<(String, String)>,
    is_in_comment: bool,
}

impl Workbook {
    fn follow(&mut self, event: &Event<'_>, remarks: &mut Remarks) -> Result<(), Flaw> {
        match event {
            Event::Start(tag) if matches!(tag.local_name().as_ref(), "Header" | "Footer") => {
                remarks.add_margin(&xml::attribute(tag, "Data").unwrap_or_default());
            }
            Event::Start(tag) => self.start(tag),
            Event::End(tag) => match tag.local_name().as_ref() {
                "Comment" => self.is_in_comment = false,
                "Data" if self.is_in_comment => remarks.add(&self.data.take().unwrap_or_default().1),
                "Data" => {
                    if let Some(((kind, text), open)) = self.data.take().zip(self.open.as_mut()) {
                        open.cell = value(&kind, text.trim(), open.format.as_deref());
                    }
                }
                "Cell" => self.open.take().map_or(Ok(()), |placed| self.markup.add(placed))?,
                _ => {}
            },
            _ => self.data.iter_mut().for_each(|(_, text)| xml::gather(text, event)),
        }
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart<'_>) {
        let place = |next: usize| xml::number(tag, "Index").map_or(next, |index| index.saturating_sub(1));
        let span = |name| xml::number(tag, name).unwrap_or(0).saturating_add(1);
        match (tag.local_name().as_ref(), self.sheets.last_mut()) {
            ("Style", _) => self.style = xml::attribute(tag, "ID").unwrap_or_default(),
            ("NumberFormat", _) => {
                let code = match xml::attribute(tag, "Format").unwrap_or_default().as_str() {
                    "Percent" => "0.00%".to_owned(),
                    "Standard" | "Fixed" | "Currency" => "0.00".to_owned(),
                    "Euro Currency" => "0.00 €".to_owned(),
                    "General Number" => String::new(),
                    code => code.to_owned(),
                };
                self.formats.insert(self.style.clone(), NumberFormat::new(164, &code).into());
            }
            ("Worksheet", _) => {
                (self.row, self.next_column) = (0, 0);
                self.sheets
                    .push(Worksheet { name: xml::attribute(tag, "Name").unwrap_or_default(), ..Worksheet::default() });
                self.markup.cells.push(Vec::new());
            }
            ("Visible", Some(sheet)) => sheet.hidden = true,
            ("Column", Some(sheet)) => {
                let first = place(self.next_column);
                if xml::is_set(tag, "Hidden") {
                    sheet.hidden_columns.add(first, span("Span"));
                }
                self.next_column = first.saturating_add(span("Span"));
            }
            ("Row", Some(sheet)) => {
                (self.row, self.next_column) = (place(self.row).saturating_add(span("Span")), 0);
                if xml::is_set(tag, "Hidden") {
                    sheet.hidden_rows.add(self.row, 1);
                }
            }
            ("Cell", _) => {
                let column = place(self.next_column);
                self.next_column = column.saturating_add(span("MergeAcross"));
                let cell = xml::attribute(tag, "Formula").map_or(Cell::Empty, |_| Cell::Unworked);
                let format = xml::attribute(tag, "StyleID").and_then(|style| self.formats.get(&style).cloned());
                self.open = Some(Placed { row: self.row.try_into().unwrap_or(u32::MAX), column, cell, format });
            }
            ("Comment", _) => self.is_in_comment = true,
            ("Data", _) => self.data = Some((xml::attribute(tag, "Type").unwrap_or_default(), String::new())),
            _ => {}
        }
    }
}

fn value(kind: &str, text: &str, format: Option<&NumberFormat>) -> Cell {
    match (kind, text.parse()) {
        ("Number", Ok(number)) => Cell::of_number(number, format.is_some_and(|format| format.is_percent)),
        ("DateTime", _) => Cell::of_iso_date(text),
        ("Boolean", _) => Cell::Flag(text == "1"),
        ("Error", _) => Cell::Error(text.to_owned()),
        _ => Cell::of_text(text),
    }
}
