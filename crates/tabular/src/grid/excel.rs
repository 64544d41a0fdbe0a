//! How are XLSX and XLS workbooks read?

use std::{
    io::{Cursor, Read, Seek},
    panic::{AssertUnwindSafe, catch_unwind},
};

use calamine::{Data, Reader, SheetType, SheetVisible, XlsError, XlsOptions};
use klauzula_values::Message;

use super::{Cell, Flaw, Input, Rows, Sheet, Size, Stop, biff, cell::NumberFormat, damaged, unpacks_too_far};
use crate::limits;

pub(super) struct Xlsx<'a>(calamine::Xlsx<Input<'a>>);

impl<'a> Xlsx<'a> {
    pub(super) fn open(mut input: Input<'a>) -> Result<(Vec<Sheet>, Self), Flaw> {
        input.rewind().map_err(damaged)?;
        let book = guarded(|| calamine::Xlsx::new(input))?.map_err(damaged)?;
        Ok((sheets(book.sheets_metadata()), Self(book)))
    }

    pub(super) fn read(&mut self, sheet: &str, rows: &mut Rows<'_>) -> Result<(), Stop> {
        let (from_1904, book) = (self.0.has_1904_epoch(), &mut self.0);
        let mut cells = guarded(move || book.worksheet_cells_reader(sheet))?.map_err(damaged)?;
        let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
        let formats: Vec<Option<NumberFormat>> = formats
            .map(|format| format.map(|format| NumberFormat::new(format.format_id.unwrap_or(0), &format.format_code)))
            .collect();
        while let Some((cell, style)) = guarded(|| cells.next_cell_with_style_id())?.map_err(damaged)? {
            let format = formats.get(style).and_then(Option::as_ref);
            put(rows, cell.get_position(), &cell.get_value().clone().into(), format, from_1904)?;
        }
        Ok(())
    }
}

pub(super) struct Xls {
    book: calamine::Xls<Cursor<Vec<u8>>>,
    /// In the order of the book's sheets.
    formats: Vec<biff::Formats>,
}

impl Xls {
    pub(super) fn open(mut input: Input<'_>, length: u64, size: Size) -> Result<(Vec<Sheet>, Self), Flaw> {
        if length > limits::UNPACKED_BYTES {
            return Err(unpacks_too_far(limits::UNPACKED_BYTES));
        }
        let mut bytes = Vec::new();
        input.read_to_end(&mut bytes).map_err(damaged)?;
        let formats = guarded(|| biff::survey(&bytes))??;
        let mut options = XlsOptions::default();
        options.max_cells = if size == Size::Ledger { limits::CELLS } else { limits::XLS_CELLS };
        let most = options.max_cells;
        let book = guarded(|| calamine::Xls::new_with_options(Cursor::new(bytes), options))?;
        let book = book.map_err(|error| match error {
            XlsError::CellLimitExceeded { .. } => Message::new("fault-workbook-cells").with("cells", most).into(),
            _ => damaged(()),
        })?;
        Ok((sheets(book.sheets_metadata()), Self { book, formats }))
    }

    pub(super) fn read(&mut self, sheet: &str, rows: &mut Rows<'_>) -> Result<(), Stop> {
        let range = self.book.worksheet_range(sheet).map_err(damaged)?;
        let place = self.book.sheets_metadata().iter().position(|other| other.name == sheet);
        let formats = place.and_then(|place| self.formats.get(place));
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let position = (top + row as u32, left + column as u32);
            let format = formats.and_then(|formats| formats.get(&position));
            put(rows, position, data, format.map(AsRef::as_ref), self.book.has_1904_epoch())?;
        }
        Ok(())
    }
}

/// A damaged file may reach an assertion in the libraries.
fn guarded<T>(read: impl FnOnce() -> T) -> Result<T, Flaw> {
    catch_unwind(AssertUnwindSafe(read)).map_err(damaged)
}

fn sheets(all: &[calamine::Sheet]) -> Vec<Sheet> {
    let grids = all.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    grids.map(|sheet| Sheet { name: sheet.name.clone(), hidden: sheet.visible != SheetVisible::Visible }).collect()
}

fn put(
    rows: &mut Rows<'_>,
    (row, column): (u32, u32),
    data: &Data,
    format: Option<&NumberFormat>,
    from_1904: bool,
) -> Result<(), Stop> {
    let is_percent = format.is_some_and(|format| format.is_percent);
    let cell = match data {
        Data::Empty => Cell::Empty,
        Data::String(text) => Cell::of_text(text),
        Data::Int(number) => Cell::of_number(*number as f64, is_percent),
        Data::Float(number) => Cell::of_number(*number, is_percent),
        Data::Bool(flag) => Cell::Flag(*flag),
        Data::DateTime(time) if time.is_datetime() && (1.0..2_900_000.0).contains(&time.as_f64()) => {
            // Half a second keeps a computed midnight on its own day.
            Cell::Date(Cell::day_of_serial((time.as_f64() + 0.5 / 86_400.0) as i64, from_1904))
        }
        Data::DateTimeIso(text) => Cell::of_iso_date(text),
        Data::DateTime(_) | Data::DurationIso(_) | Data::Error(_) => Cell::Error(data.to_string()),
    };
    rows.put(row.saturating_add(1), column as usize, cell, format.and_then(|format| format.unit.as_deref()))
}
