//! What a reader knows of a sheet beside its cells: its file, the options and the remarks of its workbook.

use klauzula_tabular::grid::{Worksheet, cell_name};
use klauzula_values::{Doubt, Message, RaisedWarning};

use crate::{File, LedgerOptions, options::Setting};

pub(crate) struct Origin<'a> {
    pub(crate) file: &'a File<'a>,
    pub(crate) is_one_of_several: bool,
    pub(crate) options: &'a LedgerOptions,
    pub(crate) sheet: &'a Worksheet,
    /// What the workbook says elsewhere.
    pub(crate) remarks: &'a [String],
    pub(crate) commas_separate: bool,
}

impl Origin<'_> {
    /// A message that shows the reference with more `settings`.
    pub(crate) fn asking(&self, id: &'static str, settings: &[Setting]) -> Message {
        self.options.asking(Message::new(id), &self.file.typed, settings)
    }

    pub(crate) fn doubting(&self, doubt: Doubt, settings: &[Setting]) -> RaisedWarning {
        self.options.doubting(doubt, &self.file.typed, settings)
    }

    /// Whoever sent the file did not see this amount, and may have meant another.
    pub(crate) fn doubt_hidden(&self, row: u32, column: usize) -> Option<RaisedWarning> {
        self.sheet.hides(row, column).then(|| Doubt::FileHidden.with("cell", cell_name(row, column)))
    }
}
