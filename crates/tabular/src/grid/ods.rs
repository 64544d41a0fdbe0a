//! How is an OpenDocument spreadsheet read?
//!
//! Not with calamine, which writes out every repeated cell: a file of a few hundred bytes can ask it for gigabytes.

use std::{collections::HashSet, io::BufReader};

use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_predefined_entity,
    events::{BytesStart, Event},
};
use zip::ZipArchive;

use super::{Cell, Flaw, Input, Rows, Sheet, Stop, damaged, row_too_large, sheet_too_large};
use crate::limits;

pub(super) const CONTENT: &str = "content.xml";
const SHEETS: usize = 10_000;

pub(super) struct Ods<'a>(ZipArchive<Input<'a>>);

impl<'a> Ods<'a> {
    pub(super) fn open(archive: ZipArchive<Input<'a>>) -> Result<(Vec<Sheet>, Self), Flaw> {
        let (mut book, mut sheets) = (Self(archive), Vec::new());
        let (mut style, mut hidden_styles) = (None, HashSet::new());
        book.events(|event| {
            let Event::Start(tag) = event else { return Ok(()) };
            match tag.name().as_ref() {
                "style:style" => style = attribute(&tag, "style:name"),
                "style:table-properties" if attribute(&tag, "table:display").is_some_and(|shown| shown == "false") => {
                    hidden_styles.extend(style.take());
                }
                "table:table" => sheets.push(Sheet {
                    name: attribute(&tag, "table:name").unwrap_or_default(),
                    hidden: attribute(&tag, "table:style-name").is_some_and(|style| hidden_styles.contains(&style)),
                }),
                _ => {}
            }
            if sheets.len() + hidden_styles.len() > SHEETS { Err(damaged(())) } else { Ok(()) }
        })?;
        Ok((sheets, book))
    }

    pub(super) fn read(&mut self, sheet: usize, rows: &mut Rows<'_>) -> Result<(), Stop> {
        let (mut tables, mut table) = (0, Table::default());
        self.events(|event| {
            match &event {
                Event::Start(tag) if tag.name().as_ref() == "table:table" => tables += 1,
                _ if tables != sheet + 1 => {}
                Event::End(tag) if tag.name().as_ref() == "table:table" => return rows.flush().and(Err(Stop::Enough)),
                _ => table.take(&event, rows)?,
            }
            Ok(())
        })
    }

    fn events<E: From<Flaw>>(&mut self, mut take: impl FnMut(Event<'_>) -> Result<(), E>) -> Result<(), E> {
        let mut xml = Reader::from_reader(BufReader::new(self.0.by_name(CONTENT).map_err(damaged)?));
        xml.config_mut().expand_empty_elements = true;
        let (mut buffer, mut depth) = (Vec::new(), 0_u8);
        loop {
            buffer.clear();
            let event = xml.read_event_into(&mut buffer).map_err(damaged)?;
            depth = match event {
                Event::Eof if depth == 0 => return Ok(()),
                Event::Eof => None,
                Event::Start(_) => depth.checked_add(1),
                Event::End(_) => depth.checked_sub(1),
                _ => Some(depth),
            }
            .ok_or_else(|| damaged(()))?;
            take(event)?;
        }
    }
}

/// A cell, and how many columns it fills.
struct Run {
    column: usize,
    repeats: usize,
    /// Without one, the cell's paragraphs are its value.
    value: Option<Cell>,
    is_error: bool,
    currency: Option<String>,
}

#[derive(Default)]
struct Table {
    rows_done: usize,
    row_repeats: usize,
    /// The filled cells of the open row, and the bytes of their text.
    runs: Vec<Run>,
    bytes: usize,
    column: usize,
    open: Option<Run>,
    text: String,
    in_paragraph: bool,
    /// How deep inside a comment or a drawing, whose text is not the cell's.
    aside: usize,
}

impl Table {
    fn take(&mut self, event: &Event<'_>, rows: &mut Rows<'_>) -> Result<(), Stop> {
        match event {
            Event::Start(_) if self.aside > 0 => self.aside += 1,
            Event::End(_) if self.aside > 0 => self.aside -= 1,
            _ if self.aside > 0 => {}
            Event::Start(tag) => self.start(tag),
            Event::End(tag) => match tag.name().as_ref() {
                "text:p" => self.in_paragraph = false,
                "table:table-cell" | "table:covered-table-cell" => self.end_cell(),
                "table:table-row" => self.end_row(rows)?,
                _ => {}
            },
            Event::Text(text) if self.in_paragraph => self.text.push_str(text),
            Event::CData(text) if self.in_paragraph => self.text.push_str(text),
            Event::GeneralRef(name) if self.in_paragraph => match name.resolve_char_ref().map_err(damaged)? {
                Some(character) => self.text.push(character),
                None => self.text.push_str(resolve_predefined_entity(name).unwrap_or_default()),
            },
            _ => {}
        }
        if self.bytes + self.text.len() > limits::ROW_BYTES || self.runs.len() > limits::COLUMNS {
            return Err(row_too_large(self.number(0)?).into());
        }
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart<'_>) {
        let repeats = |name| attribute(tag, name).map_or(1, |count| count.parse().unwrap_or(usize::MAX).max(1));
        match tag.name().as_ref() {
            "table:table-row" => (self.column, self.row_repeats) = (0, repeats("table:number-rows-repeated")),
            "table:table-cell" => {
                let is_error = |name| attribute(tag, name).is_some_and(|kind| kind == "error");
                self.open = Some(Run {
                    column: self.column,
                    repeats: repeats("table:number-columns-repeated"),
                    value: value(tag),
                    is_error: is_error("calcext:value-type") || is_error("office:value-type"),
                    currency: attribute(tag, "office:currency"),
                });
                self.column = self.column.saturating_add(repeats("table:number-columns-repeated"));
            }
            // What lies under a merged cell is not shown.
            "table:covered-table-cell" => {
                self.column = self.column.saturating_add(repeats("table:number-columns-repeated"));
            }
            "text:p" => {
                self.in_paragraph = true;
                self.text.push('\n');
            }
            "text:s" | "text:tab" => self.text.push(' '),
            "text:line-break" => self.text.push('\n'),
            name if name == "office:annotation" || name.starts_with("draw:") => self.aside = 1,
            _ => {}
        }
    }

    fn end_cell(&mut self) {
        let text = std::mem::take(&mut self.text);
        let Some(mut run) = self.open.take() else { return };
        let value = match run.value.take() {
            _ if run.is_error => Cell::Error(text.trim().to_owned()),
            value => value.unwrap_or_else(|| Cell::of_text(&text)),
        };
        if value != Cell::Empty {
            self.bytes += value.text().map_or(0, str::len) + run.currency.as_ref().map_or(0, String::len);
            self.runs.push(Run { value: Some(value), ..run });
        }
    }

    fn end_row(&mut self, rows: &mut Rows<'_>) -> Result<(), Stop> {
        if !self.runs.is_empty() {
            if self.row_repeats > limits::SHEET_ROWS {
                return Err(sheet_too_large(Some(self.number(0)?)).into());
            }
            for repeat in 0..self.row_repeats {
                let number = self.number(repeat)?;
                for run in &self.runs {
                    for column in run.column..=run.column.saturating_add(run.repeats - 1) {
                        rows.put(number, column, run.value.clone().unwrap_or(Cell::Empty), run.currency.as_deref())?;
                    }
                }
            }
        }
        self.runs.clear();
        (self.bytes, self.rows_done) = (0, self.rows_done.saturating_add(self.row_repeats));
        Ok(())
    }

    fn number(&self, repeat: usize) -> Result<u32, Flaw> {
        self.rows_done.saturating_add(repeat + 1).try_into().map_err(damaged)
    }
}

fn value(tag: &BytesStart<'_>) -> Option<Cell> {
    match attribute(tag, "office:value-type")?.as_str() {
        kind @ ("float" | "currency" | "percentage") => {
            Some(Cell::of_number(attribute(tag, "office:value")?.parse().ok()?, kind == "percentage"))
        }
        "date" => Some(Cell::of_iso_date(&attribute(tag, "office:date-value")?)),
        "boolean" => Some(Cell::Flag(attribute(tag, "office:boolean-value")?.eq_ignore_ascii_case("true"))),
        _ => attribute(tag, "office:string-value").map(|text| Cell::of_text(&text)),
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
