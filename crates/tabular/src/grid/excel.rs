//! Reads XLSX and XLS workbooks with calamine.

use std::{
    collections::HashMap,
    io::{Cursor, Read, Seek},
    panic::{AssertUnwindSafe, catch_unwind},
    sync::Arc,
};

use calamine::{Data, Reader, SheetType, SheetVisible, XlsError, XlsOptions};
use klauzula_values::Message;
use zip::ZipArchive;

use super::{
    Cell, Flaw, NumberFormat, Remarks, Size, Worksheet, biff,
    flaw::{damaged, unpacks_too_far},
    rows::{Input, Rows, Stop},
    survey::{Surveyed, survey},
};
use crate::{limits, local::date::day_of_serial};

const SECONDS_A_DAY: i64 = 86_400;

pub(super) struct Xlsx<'a> {
    book: calamine::Xlsx<Input<'a>>,
    surveyed: HashMap<String, Surveyed>,
}

impl<'a> Xlsx<'a> {
    pub(super) fn open(
        mut archive: ZipArchive<Input<'a>>,
        remarks: &mut Remarks,
    ) -> Result<(Vec<Worksheet>, Self), Flaw> {
        let surveyed = survey(&mut archive, remarks)?;
        let mut input = archive.into_inner();
        input.rewind().map_err(damaged)?;
        let book = guarded(|| calamine::Xlsx::new(input))?.map_err(damaged)?;
        let sheets = sheets(book.sheets_metadata(), |_, name| surveyed.get(name).map(|found| found.sheet.clone()));
        Ok((sheets, Self { book, surveyed }))
    }

    pub(super) fn read(&mut self, sheet: &str, rows: &mut Rows<'_>) -> Result<(), Stop> {
        let unworked = self.surveyed.get(sheet).map(|found| &found.unworked).filter(|cells| !cells.is_empty());
        let (from_1904, book) = (self.book.has_1904_epoch(), &mut self.book);
        let mut cells = guarded(move || book.worksheet_cells_reader(sheet))?.map_err(damaged)?;
        let formats = cells.styles().iter().map(|style| {
            let format = style.number_format.as_ref()?;
            Some(Arc::new(NumberFormat::new(format.format_id.unwrap_or(0), &format.format_code)))
        });
        let formats: Vec<Option<Arc<NumberFormat>>> = formats.collect();
        while let Some((cell, style)) = guarded(|| cells.next_cell_with_style_id())?.map_err(damaged)? {
            let (row, column) = cell.get_position();
            let format = formats.get(style).and_then(Option::as_ref);
            let is_unworked = unworked.is_some_and(|cells| cells.contains(&(row, column)));
            let cell =
                if is_unworked { Cell::Unworked } else { cell_of(&cell.get_value().clone().into(), format, from_1904) };
            rows.put(row.saturating_add(1), column as usize, cell, format)?;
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
    pub(super) fn open(
        mut input: Input<'_>,
        length: u64,
        size: Size,
        remarks: &mut Remarks,
    ) -> Result<(Vec<Worksheet>, Self), Flaw> {
        if length > limits::UNPACKED_BYTES {
            return Err(unpacks_too_far(limits::UNPACKED_BYTES));
        }
        let mut bytes = Vec::new();
        input.read_to_end(&mut bytes).map_err(damaged)?;
        let (found, formats): (Vec<Worksheet>, _) = guarded(|| biff::survey(&bytes, remarks))??.into_iter().unzip();
        let mut options = XlsOptions::default();
        options.max_cells = if size == Size::Ledger { limits::CELLS } else { limits::XLS_CELLS };
        let most = options.max_cells;
        let book = guarded(|| calamine::Xls::new_with_options(Cursor::new(bytes), options))?;
        let book = book.map_err(|error| match error {
            XlsError::CellLimitExceeded { .. } => Message::new("fault-workbook-cells").with("cells", most).into(),
            _ => damaged(()),
        })?;
        Ok((sheets(book.sheets_metadata(), |place, _| found.get(place).cloned()), Self { book, formats }))
    }

    pub(super) fn read(&mut self, sheet: &str, rows: &mut Rows<'_>) -> Result<(), Stop> {
        let range = self.book.worksheet_range(sheet).map_err(damaged)?;
        let place = self.book.sheets_metadata().iter().position(|other| other.name == sheet);
        let formats = place.and_then(|place| self.formats.get(place));
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let (row, column) = (top + row as u32, left + column as u32);
            let format = formats.and_then(|formats| formats.get(&(row, column)));
            let cell = cell_of(data, format, self.book.has_1904_epoch());
            rows.put(row.saturating_add(1), column as usize, cell, format)?;
        }
        Ok(())
    }
}

/// A damaged file may reach an assertion in the libraries.
fn guarded<T>(read: impl FnOnce() -> T) -> Result<T, Flaw> {
    catch_unwind(AssertUnwindSafe(read)).map_err(damaged)
}

/// Each with what was `surveyed` of it, by its place or its name.
fn sheets(all: &[calamine::Sheet], surveyed: impl Fn(usize, &str) -> Option<Worksheet>) -> Vec<Worksheet> {
    let sheet = |(place, sheet): (usize, &calamine::Sheet)| Worksheet {
        name: sheet.name.clone(),
        hidden: sheet.visible != SheetVisible::Visible,
        ..surveyed(place, &sheet.name).unwrap_or_default()
    };
    all.iter().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet).map(sheet).collect()
}

fn cell_of(data: &Data, format: Option<&Arc<NumberFormat>>, from_1904: bool) -> Cell {
    let is_percent = format.is_some_and(|format| format.is_percent);
    match data {
        Data::Empty => Cell::Empty,
        Data::String(text) => Cell::of_text(text),
        Data::Int(number) => Cell::of_number(*number as f64, is_percent),
        Data::Float(number) => Cell::of_number(*number, is_percent),
        Data::Bool(flag) => Cell::Flag(*flag),
        Data::DateTime(time) if time.is_datetime() && (1.0..2_900_000.0).contains(&time.as_f64()) => {
            // Rounding keeps a computed midnight on its own day.
            let seconds = (time.as_f64() * SECONDS_A_DAY as f64).round() as i64;
            Cell::of_moment(day_of_serial(seconds / SECONDS_A_DAY, from_1904), (seconds % SECONDS_A_DAY) as u32)
        }
        Data::DateTimeIso(text) => Cell::of_iso_date(text),
        Data::DateTime(_) | Data::DurationIso(_) | Data::Error(_) => Cell::Error(data.to_string()),
    }
}
