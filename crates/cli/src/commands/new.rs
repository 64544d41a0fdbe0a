//! `klauzula new`

use std::path::PathBuf;

use klauzula_calculator::Library;
use klauzula_claim::{Field, Keys, Kind, sheet_columns};
use rust_xlsxwriter::{Format, Note, Workbook, XlsxError};

use super::{pack, unknown};
use crate::{
    failure::{Failure, Outcome},
    output,
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The wording's id
    #[arg(required_unless_present = "sheet")]
    wording: Option<String>,
    /// The item's cover [default: the wording's first; in a sheet, all]
    #[arg(long, requires = "wording")]
    cover: Option<String>,
    /// Print the header of a sheet of claims for `batch`, as CSV
    #[arg(long)]
    sheet: bool,
    /// A new file to write instead; a sheet may be .xlsx
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let mut used: Vec<(&Keys, Vec<&str>)> = Vec::new();
        for id in self.wording.as_deref().map_or_else(|| library.ids(), |id| vec![id]) {
            used.extend(pack(library, id)?.rules.as_ref().map(|rules| (rules.keys(), rules.keys().covers().collect())));
        }
        let no_rules = || Failure::refused("the wording has no rules", "Add a rules.toml to its pack.");
        let (keys, covers) = used.first_mut().ok_or_else(no_rules)?;
        if let Some(cover) = self.cover.as_deref() {
            *covers = if covers.contains(&cover) { vec![cover] } else { return Err(unknown("cover", cover, covers)) };
        }
        let is_workbook = self
            .output
            .as_ref()
            .and_then(|path| path.extension())
            .is_some_and(|kind| kind.eq_ignore_ascii_case("xlsx"));
        let content = match self.wording.as_deref().filter(|_| !self.sheet) {
            Some(id) => {
                let wording = &pack(library, id)?.wording;
                let cite =
                    |id: &str| wording.clause(id).map(|clause| clause.citation(wording.language())).unwrap_or_default();
                klauzula_claim::template(id, covers[0], keys, &cite).into_bytes()
            }
            None if is_workbook => workbook(&sheet_columns(&used))
                .map_err(|error| Failure::refused(error.to_string(), "Write it as .csv."))?,
            None => (sheet_columns(&used).into_iter().map(|(name, _)| name).collect::<Vec<_>>().join(",") + "\n")
                .into_bytes(),
        };
        match &self.output {
            None => output::print(&String::from_utf8_lossy(&content)),
            Some(path) if path.exists() => {
                Err(Failure::refused(format!("{} exists", path.display()), "Choose a new name."))
            }
            Some(path) => output::write_file(path, &content),
        }
    }
}

/// Columns of text are marked as such, so that a spreadsheet leaves 7.10 and 3/2026 as they are typed.
fn workbook(columns: &[(String, &Field)]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_freeze_panes(1, 0)?;
    for (column, (name, field)) in (0..).zip(columns) {
        let format = match field.kind {
            Kind::Amount { .. } => "#,##0.00",
            Kind::Date => "yyyy-mm-dd",
            Kind::Percent { .. } | Kind::Count { .. } | Kind::Flag => "General",
            _ => "@",
        };
        sheet
            .set_column_format(column, &Format::new().set_num_format(format))?
            .set_column_width(column, name.len().max(12) as u32 + 2)?;
        sheet.write_string_with_format(0, column, name, &Format::new().set_bold())?;
        sheet.insert_note(
            0,
            column,
            &Note::new(&field.help).add_author_prefix(false).set_width(280).set_height(110),
        )?;
    }
    workbook.save_to_buffer()
}
