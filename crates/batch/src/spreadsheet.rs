//! The register's columns, and its look as a workbook. Its rows go to the disk as they come.

use std::{fs::File, io, path::Path};

use rust_xlsxwriter::{Format, Workbook, XlsxError};

pub(crate) const COLUMNS: [&str; 9] =
    ["claim", "decision", "amount", "currency", "file", "warnings", "error", "source", "doubts"];
pub(crate) const AMOUNT: usize = 2;
const WIDTHS: [u8; COLUMNS.len()] = [18, 11, 17, 10, 24, 60, 60, 30, 80];
const ROWS_A_SHEET: u32 = 1_000_000;
const LONGEST_CELL: usize = 32_000;

pub(crate) struct Spreadsheet {
    workbook: Workbook,
    rows: u32,
    amount: Format,
    bold: Format,
    total: Format,
}

impl Spreadsheet {
    pub(crate) fn new(folder: &Path) -> io::Result<Self> {
        let mut workbook = Workbook::new();
        workbook.set_zip_compression_level(2).set_tempdir(folder).map_err(io::Error::other)?;
        let amount = Format::new().set_num_format("#,##0.00");
        Ok(Self { workbook, rows: 0, bold: Format::new().set_bold(), total: amount.clone().set_bold(), amount })
    }

    pub(crate) fn add(&mut self, row: &[&str], is_total: bool) -> io::Result<()> {
        self.write(row, is_total).map_err(io::Error::other)
    }

    fn write(&mut self, cells: &[&str], is_total: bool) -> Result<(), XlsxError> {
        let (index, row) = (self.rows / ROWS_A_SHEET, self.rows % ROWS_A_SHEET + 1);
        if row == 1 {
            let sheet = self.workbook.add_worksheet_with_constant_memory()?;
            sheet.set_freeze_panes(1, 1)?.write_row_with_format(0, 0, COLUMNS, &self.bold)?;
            // A format that is given with each cell is looked up for each.
            sheet.set_column_format(AMOUNT as u16, &self.amount)?;
            (0..).zip(WIDTHS).try_for_each(|(column, width)| sheet.set_column_width(column, width).map(drop))?;
        }
        self.rows += 1;
        let sheet = self.workbook.worksheet_from_index(index as usize)?;
        for (column, cell) in (0..).zip(cells.iter().copied()).filter(|(_, cell)| !cell.is_empty()) {
            match (usize::from(column) == AMOUNT).then(|| cell.parse::<f64>().ok()).flatten() {
                // A workbook holds no other kind of number. Fifteen digits survive it.
                Some(number) if is_total => sheet.write_number_with_format(row, column, number, &self.total)?,
                Some(number) => sheet.write_number(row, column, number)?,
                None if is_total => sheet.write_string_with_format(row, column, cell, &self.bold)?,
                None => sheet.write_string(row, column, &cell[..cell.floor_char_boundary(LONGEST_CELL)])?,
            };
        }
        Ok(())
    }

    pub(crate) fn save(mut self, file: &mut File) -> io::Result<()> {
        self.workbook.save_to_writer(file).map_err(io::Error::other)
    }
}
