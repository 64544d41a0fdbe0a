//! How does the register look as a workbook? Its rows go to the disk as they come.

use std::{
    fs::File,
    io,
    panic::{self, AssertUnwindSafe},
    path::Path,
};

use csv::StringRecord;
use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::register::{AMOUNT, COLUMNS};

const WIDTHS: [u8; COLUMNS.len()] = [18, 11, 17, 10, 24, 60, 60, 30];
const ROWS_A_SHEET: u32 = 1_000_000;
const LONGEST_CELL: usize = 32_000;

pub(super) struct Spreadsheet {
    workbook: Workbook,
    rows: u32,
    /// For text and for amounts: plain, then bold.
    formats: [[Format; 2]; 2],
}

impl Spreadsheet {
    pub(super) fn new(folder: &Path) -> io::Result<Self> {
        let mut workbook = Workbook::new();
        workbook.set_tempdir(folder).map_err(io::Error::other)?;
        let plain = [Format::new(), Format::new().set_num_format("#,##0.00")];
        Ok(Self { workbook, rows: 0, formats: [plain.clone(), plain.map(Format::set_bold)] })
    }

    pub(super) fn add(&mut self, row: &StringRecord, is_total: bool) -> io::Result<()> {
        self.write(row, is_total).map_err(io::Error::other)
    }

    fn write(&mut self, cells: &StringRecord, is_total: bool) -> Result<(), XlsxError> {
        let (index, row) = (self.rows / ROWS_A_SHEET, self.rows % ROWS_A_SHEET + 1);
        if row == 1 {
            let sheet = self.workbook.add_worksheet_with_constant_memory()?;
            sheet.set_freeze_panes(1, 1)?.write_row_with_format(0, 0, COLUMNS, &self.formats[1][0])?;
            (0..).zip(WIDTHS).try_for_each(|(column, width)| sheet.set_column_width(column, width).map(drop))?;
        }
        self.rows += 1;
        let (sheet, [text, amount]) =
            (self.workbook.worksheet_from_index(index as usize)?, &self.formats[usize::from(is_total)]);
        for (column, cell) in (0..).zip(cells).filter(|(_, cell)| !cell.is_empty()) {
            match cell.parse::<f64>().ok().filter(|_| usize::from(column) == AMOUNT) {
                // A workbook holds no other kind of number. Fifteen digits survive it.
                Some(number) => sheet.write_number_with_format(row, column, number, amount)?,
                None if is_total => sheet.write_string_with_format(row, column, cell, text)?,
                None => sheet.write_string(row, column, &cell[..cell.floor_char_boundary(LONGEST_CELL)])?,
            };
        }
        Ok(())
    }

    pub(super) fn save(mut self, file: &mut File) -> io::Result<()> {
        self.workbook.save_to_writer(file).map_err(io::Error::other)
    }
}

/// The library panics when its temporary file meets a full disk. That is an error like any other.
pub(super) fn contained<T>(work: impl FnOnce() -> T) -> io::Result<T> {
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let done = panic::catch_unwind(AssertUnwindSafe(work));
    panic::set_hook(hook);
    done.map_err(|_| io::ErrorKind::StorageFull.into())
}
