//! Opens a spreadsheet or a delimited text file, and visits its rows. The content decides the format, not the name.

mod archive;
mod biff;
mod cell;
mod excel;
mod flaw;
mod format;
mod markup;
mod ods;
mod rows;
mod sheet;
mod survey;
mod text;
mod xml;

use std::{
    fs::File,
    io::{BufReader, Cursor, Read, Seek},
    ops::ControlFlow,
    path::Path,
};

pub use cell::{Cell, Row, cell_name, letters};
pub use flaw::{Flaw, sheet_too_large};
pub use format::NumberFormat;
use itertools::Itertools;
use klauzula_values::{Message, text::excerpt};
pub use rows::Size;
pub use sheet::{Remarks, Runs, Worksheet};

use self::{
    flaw::{damaged, unreadable},
    rows::{Input, Rows, Stop},
};
use crate::{decode, limits};

/// An open file. A text file has one sheet, without a name.
pub struct Book<'a> {
    pub sheets: Vec<Worksheet>,
    pub remarks: Remarks,
    size: Size,
    content: Content<'a>,
}

enum Content<'a> {
    Text(text::Text<'a>),
    Xlsx(Box<excel::Xlsx<'a>>),
    Xls(Box<excel::Xls>),
    Ods(ods::Ods<'a>),
    Markup(markup::Markup),
}

impl<'a> Book<'a> {
    pub fn of_bytes(bytes: &'a [u8], size: Size) -> Result<Self, Flaw> {
        Self::open(Box::new(Cursor::new(bytes)), size)
    }

    /// Opens a file to be streamed.
    pub fn of_file(path: &Path) -> Result<Self, Flaw> {
        let file = File::open(path).map_err(|error| klauzula_files::unreadable(path, &error))?;
        Self::open(Box::new(BufReader::new(file)), Size::Streamed)
    }

    fn open(mut input: Input<'a>, size: Size) -> Result<Self, Flaw> {
        let mut start = Vec::new();
        input.by_ref().take(8).read_to_end(&mut start).map_err(unreadable)?;
        let length = input.seek(std::io::SeekFrom::End(0)).map_err(unreadable)?;
        input.rewind().map_err(unreadable)?;
        if size == Size::Ledger {
            decode::within_limit(length)?;
        }
        let mut remarks = Remarks::default();
        let (sheets, content) = match start.as_slice() {
            [b'P', b'K', 3, 4, ..] => {
                let archive = archive::open(input, length, size)?;
                if archive.index_for_name(ods::CONTENT).is_some() {
                    ods::Ods::Zipped(archive).open(&mut remarks).map(|(sheets, book)| (sheets, Content::Ods(book)))?
                } else {
                    let (sheets, book) = excel::Xlsx::open(archive, &mut remarks)?;
                    (sheets, Content::Xlsx(Box::new(book)))
                }
            }
            [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                let (sheets, book) = excel::Xls::open(input, length, size, &mut remarks)?;
                (sheets, Content::Xls(Box::new(book)))
            }
            _ => match text::Text::open(input)? {
                mut text if text.is_markup => Self::open_markup(text.whole()?, &mut remarks)?,
                text => (vec![Worksheet::default()], Content::Text(text)),
            },
        };
        Ok(Self { sheets, remarks, size, content })
    }

    fn open_markup(text: String, remarks: &mut Remarks) -> Result<(Vec<Worksheet>, Content<'a>), Flaw> {
        let opening = text[..text.floor_char_boundary(16 << 10)].to_ascii_lowercase();
        let is_html = ["<html", "<!doctype html"].iter().any(|tag| opening.contains(tag));
        let (sheets, book) = if !is_html && opening.contains("<office:document") {
            return ods::Ods::Flat(text).open(remarks).map(|(sheets, book)| (sheets, Content::Ods(book)));
        } else if !is_html && opening.contains("urn:schemas-microsoft-com:office:spreadsheet") {
            markup::Markup::of_excel_xml(&text, remarks)?
        } else if is_html || !opening.starts_with("<?xml") || opening.contains("<table") {
            markup::Markup::of_html(&text)?
        } else {
            return Err(Message::new("fault-not-sheet").into());
        };
        Ok((sheets, Content::Markup(book)))
    }

    /// The format's usual name.
    pub fn format(&self) -> &'static str {
        match &self.content {
            Content::Text(_) => "text",
            Content::Xlsx(_) => "xlsx",
            Content::Xls(_) => "xls",
            Content::Ods(_) => "ods",
            Content::Markup(book) if book.is_html => "html",
            Content::Markup(_) => "xml",
        }
    }

    /// A text file's encoding and separator.
    pub fn dialect(&self) -> Option<(&'static str, char)> {
        let Content::Text(text) = &self.content else { return None };
        Some((text.encoding.name(), text.separator.into()))
    }

    /// The place of the named sheet, or of the first visible one.
    pub fn find(&self, name: Option<&str>) -> Result<usize, Flaw> {
        let Some(name) = name else {
            let visible = self.sheets.iter().position(|sheet| !sheet.hidden);
            return visible.or((!self.sheets.is_empty()).then_some(0)).ok_or_else(|| damaged(()));
        };
        if self.dialect().is_some() {
            return Err(Message::new("fault-sheet-in-text").into());
        }
        let plain = |name: &str| name.split_whitespace().join(" ").to_lowercase();
        let names = || self.sheets.iter().map(|sheet| sheet.name.as_str());
        let found =
            names().position(|sheet| sheet == name).or_else(|| names().position(|sheet| plain(sheet) == plain(name)));
        found.ok_or_else(|| {
            let choices = names().take(50).map(excerpt).join(", ");
            Message::new("fault-no-sheet").with("value", excerpt(name)).with("choices", choices).into()
        })
    }

    /// Up to so many of a sheet's first filled rows.
    pub fn first_rows(&mut self, sheet: usize, most: usize) -> Result<Vec<Row>, Flaw> {
        let (mut rows, mut cells) = (Vec::new(), 0);
        self.read(sheet, &mut |row| {
            cells += row.cells.len();
            rows.push(row);
            if rows.len() < most && cells <= limits::CELLS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        Ok(rows)
    }

    /// Visits the filled rows of one of its `sheets`.
    pub fn read(&mut self, sheet: usize, visit: &mut dyn FnMut(Row) -> ControlFlow<()>) -> Result<(), Flaw> {
        let mut rows = Rows::new(visit, self.size);
        let name = &self.sheets[sheet].name;
        let read = match &mut self.content {
            Content::Text(text) => text.read(&mut rows),
            Content::Xlsx(book) => book.read(name, &mut rows),
            Content::Xls(book) => book.read(name, &mut rows),
            Content::Ods(book) => book.read(sheet, &mut rows),
            Content::Markup(book) => book.read(sheet, &mut rows),
        };
        match read.and_then(|()| rows.flush()) {
            Ok(()) | Err(Stop::Enough) => Ok(()),
            Err(Stop::Flaw(flaw)) => Err(flaw),
        }
    }
}
