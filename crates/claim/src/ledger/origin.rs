//! What does a reader know of a sheet, beside its cells?

use klauzula_tabular::grid::{Sheet, cell_name};
use klauzula_values::{
    Message,
    warning::{Doubt, RaisedWarning},
};

use super::{LedgerOptions, book::File};

pub(super) struct Origin<'a> {
    pub(super) file: &'a File<'a>,
    pub(super) is_one_of_several: bool,
    pub(super) options: &'a LedgerOptions,
    pub(super) sheet: &'a Sheet,
    /// What the workbook says elsewhere.
    pub(super) remarks: &'a [String],
    pub(super) commas_separate: bool,
}

impl Origin<'_> {
    /// A message that shows the reference with one more `setting`.
    pub(super) fn asking(&self, id: &'static str, setting: &str) -> Message {
        self.options.asking(id, &self.file.typed, setting)
    }

    pub(super) fn doubting(&self, doubt: Doubt, setting: &str) -> RaisedWarning {
        self.options.doubting(doubt, &self.file.typed, setting)
    }

    /// Whoever sent the file did not see this amount, and may have meant another.
    pub(super) fn doubt_hidden(&self, row: u32, column: usize) -> Option<RaisedWarning> {
        self.sheet.hides(row, column).then(|| Doubt::FileHidden.with("cell", cell_name(row, column)))
    }
}
