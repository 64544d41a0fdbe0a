//! Reads an OpenDocument spreadsheet.
//!
//! Not with calamine, which writes out every repeated cell: a file of a few hundred bytes can ask it for gigabytes.

use std::{collections::HashSet, io::BufReader, sync::Arc};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{
    Cell, Flaw, NumberFormat, Remarks, Worksheet,
    flaw::{damaged, row_too_large},
    rows::{Input, Rows, Stop},
    sheet_too_large,
    xml::{self, attribute},
};
use crate::limits;

pub(super) const CONTENT: &str = "content.xml";
const STYLES: &str = "styles.xml";
const REMARKS: [&str; 5] = ["style:header", "style:footer", "office:annotation", "draw:text-box", "draw:custom-shape"];
const SHEETS: usize = 10_000;

pub(super) enum Ods<'a> {
    Zipped(ZipArchive<Input<'a>>),
    /// All in one XML file.
    Flat(String),
}

impl Ods<'_> {
    pub(super) fn open(mut self, remarks: &mut Remarks) -> Result<(Vec<Worksheet>, Self), Flaw> {
        let mut outline = Outline::default();
        self.events(CONTENT, |event| outline.follow(&event, remarks))?;
        if matches!(self, Self::Zipped(_)) {
            // It holds only the page headers, so a book reads without it.
            let _ = self.events(STYLES, |event| outline.follow(&event, remarks));
        }
        Ok((outline.sheets, self))
    }

    pub(super) fn read(&mut self, sheet: usize, rows: &mut Rows<'_>) -> Result<(), Stop> {
        let (mut tables, mut table) = (0, Table::default());
        self.events(CONTENT, |event| {
            match &event {
                Event::Start(tag) if tag.name().as_ref() == "table:table" => tables += 1,
                _ if tables != sheet + 1 => {}
                Event::End(tag) if tag.name().as_ref() == "table:table" => return rows.flush().and(Err(Stop::Enough)),
                _ => table.follow(&event, rows)?,
            }
            Ok(())
        })
    }

    fn events<E: From<Flaw>>(&mut self, part: &str, take: impl FnMut(Event<'_>) -> Result<(), E>) -> Result<(), E> {
        match self {
            Self::Zipped(archive) => xml::events(BufReader::new(archive.by_name(part).map_err(damaged)?), take),
            Self::Flat(text) => xml::events(text.as_bytes(), take),
        }
    }
}

/// The sheets, and what they hide.
#[derive(Default)]
struct Outline {
    sheets: Vec<Worksheet>,
    style: Option<String>,
    hidden_styles: HashSet<String>,
    /// Those of the last sheet so far.
    rows: usize,
    columns: usize,
    remark: Option<String>,
}

impl Outline {
    fn follow(&mut self, event: &Event<'_>, remarks: &mut Remarks) -> Result<(), Flaw> {
        let is_remark = |name| REMARKS.contains(&name);
        match (event, &mut self.remark) {
            (Event::Start(tag), _) if is_remark(tag.name().into_inner()) => self.remark = Some(String::new()),
            (Event::End(tag), _) if is_remark(tag.name().into_inner()) => {
                remarks.add(&self.remark.take().unwrap_or_default())
            }
            (Event::Start(_), Some(remark)) => remark.push(' '),
            (_, Some(remark)) if remark.len() < limits::ROW_BYTES => xml::gather(remark, event),
            (Event::Start(tag), None) => self.start(tag),
            _ => {}
        }
        if self.sheets.len() + self.hidden_styles.len() > SHEETS { Err(damaged(())) } else { Ok(()) }
    }

    fn start(&mut self, tag: &BytesStart<'_>) {
        let is_hidden = || attribute(tag, "table:visibility").is_some_and(|shown| shown != "visible");
        match (tag.name().as_ref(), self.sheets.last_mut()) {
            ("style:style", _) => self.style = attribute(tag, "style:name"),
            ("style:table-properties", _) if attribute(tag, "table:display").is_some_and(|shown| shown == "false") => {
                self.hidden_styles.extend(self.style.take());
            }
            ("table:table", _) => {
                (self.rows, self.columns) = (0, 0);
                self.sheets.push(Worksheet {
                    name: attribute(tag, "table:name").unwrap_or_default(),
                    hidden: attribute(tag, "table:style-name").is_some_and(|style| self.hidden_styles.contains(&style)),
                    ..Worksheet::default()
                });
            }
            ("table:table-row", Some(sheet)) => {
                let count = repeats(tag, "table:number-rows-repeated");
                if is_hidden() {
                    sheet.hidden_rows.add(self.rows.saturating_add(1), count);
                }
                self.rows = self.rows.saturating_add(count);
            }
            ("table:table-column", Some(sheet)) => {
                let count = repeats(tag, "table:number-columns-repeated");
                if is_hidden() {
                    sheet.hidden_columns.add(self.columns, count);
                }
                self.columns = self.columns.saturating_add(count);
            }
            _ => {}
        }
    }
}

fn repeats(tag: &BytesStart<'_>, name: &str) -> usize {
    attribute(tag, name).map_or(1, |count| count.parse().unwrap_or(usize::MAX).max(1))
}

/// A cell, and how many columns it fills.
struct Run {
    column: usize,
    repeats: usize,
    /// Without one, the cell's paragraphs are its value.
    value: Option<Cell>,
    is_error: bool,
    /// Whether it has a formula, but not even the type of a result.
    is_unworked: bool,
    currency: Option<String>,
    format: Option<Arc<NumberFormat>>,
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
    fn follow(&mut self, event: &Event<'_>, rows: &mut Rows<'_>) -> Result<(), Stop> {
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
            _ if self.in_paragraph => xml::gather(&mut self.text, event),
            _ => {}
        }
        if self.bytes + self.text.len() > limits::ROW_BYTES || self.runs.len() > limits::COLUMNS {
            return Err(row_too_large(self.number(0)?).into());
        }
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart<'_>) {
        let columns = || repeats(tag, "table:number-columns-repeated");
        match tag.name().as_ref() {
            "table:table-row" => (self.column, self.row_repeats) = (0, repeats(tag, "table:number-rows-repeated")),
            "table:table-cell" => {
                let is_error = |name| attribute(tag, name).is_some_and(|kind| kind == "error");
                self.open = Some(Run {
                    column: self.column,
                    repeats: columns(),
                    value: value(tag),
                    is_error: is_error("calcext:value-type") || is_error("office:value-type"),
                    is_unworked: attribute(tag, "table:formula").is_some()
                        && attribute(tag, "office:value-type").is_none_or(|kind| kind != "string"),
                    currency: attribute(tag, "office:currency"),
                    format: None,
                });
                self.column = self.column.saturating_add(columns());
            }
            // What lies under a merged cell is not shown.
            "table:covered-table-cell" => self.column = self.column.saturating_add(columns()),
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
            None if run.is_unworked && text.is_empty() => Cell::Unworked,
            value => value.unwrap_or_else(|| Cell::of_text(&text)),
        };
        if let Cell::Number(digits) = &value {
            let mut format = NumberFormat::of_shown(digits, &text).unwrap_or_default();
            let units = run.currency.take().into_iter().chain(format.unit);
            format.unit = units.reduce(|code, shown| format!("{code} {shown}"));
            self.bytes += format.unit.as_ref().map_or(0, String::len);
            run.format = Some(format.into());
        }
        if value != Cell::Empty {
            self.bytes += value.text().map_or(0, str::len);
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
                        rows.put(number, column, run.value.clone().unwrap_or(Cell::Empty), run.format.as_ref())?;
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
