//! What a reader knows of a sheet beside its cells: its file, the options and the remarks of its workbook.

use klauzula_tabular::grid::{Worksheet, cell_name};
use klauzula_values::{Doubt, Message, RaisedWarning, text::excerpt};

use crate::{File, LedgerOptions, headings, options::Setting};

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

    /// Amounts whose heading calls them running totals are read only if the user says that they are.
    pub(crate) fn refuse_cumulative<'h>(&self, mut read: impl Iterator<Item = &'h str>) -> Result<(), Message> {
        let heading = read.find(|heading| !self.options.running && headings::is_cumulative(heading));
        heading.map_or(Ok(()), |heading| Err(self.asking_for_running().with("value", excerpt(heading))))
    }

    pub(crate) fn asking_for_running(&self) -> Message {
        self.asking("fault-ledger-cumulative", &[Setting::To("running", true.into())])
    }

    /// Whoever sent the file did not see this amount, and may have meant another.
    pub(crate) fn doubt_hidden(&self, row: u32, column: usize) -> Option<RaisedWarning> {
        self.sheet.hides(row, column).then(|| Doubt::FileHidden.with("cell", cell_name(row, column)))
    }
}
