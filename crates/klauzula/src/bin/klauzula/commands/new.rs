//! `klauzula new`

use std::path::{Path, PathBuf};

use klauzula::{Klauzula, Language};
use klauzula_claim::{Field, Keys, Kind, Template, labels, sheet_columns_with_own};
use klauzula_files::has_extension;
use klauzula_i18n::Locale;
use klauzula_values::{Message, text::lies_in};
use rust_xlsxwriter::{Format, Note, Workbook, XlsxError};

use crate::output::{self, Outcome, ReportLanguage};

const SHEETS: [&str; 2] = ["csv", "xlsx"];
const CLAIMS: [&str; 2] = ["toml", "json"];
/// Names that promise what no template is.
const OTHERS: [&str; 8] = ["xls", "ods", "tsv", "jsonl", "ndjson", "pdf", "docx", "html"];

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
    /// A new file to write instead: .toml or .json; for a sheet, .csv or .xlsx
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    pub(super) language: ReportLanguage,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let path = self.output.as_deref().unwrap_or(Path::new(""));
        self.check_name(path)?;
        let (used, locale) = (self.keys_and_covers(klauzula, language)?, Locale::new(language));
        let content = match &self.wording {
            Some(id) if !self.sheet => {
                let (wording, (keys, covers)) = (&klauzula.pack(id)?.wording, &used[0]);
                let cite = |id: &str| wording.cite(id, language).unwrap_or_default();
                let template = Template { wording: id, cover: covers[0], keys, cite: &cite, locale };
                if has_extension(path, &["json"]) { format!("{:#}\n", template.json()) } else { template.toml() }
                    .into_bytes()
            }
            _ if has_extension(path, &["xlsx"]) => workbook(&columns(&used), locale)
                .map_err(|error| Message::new("fault-unwritable").with("cause", error.to_string()))?,
            _ => (columns(&used).into_iter().map(|(name, _)| name).collect::<Vec<_>>().join(",") + "\n").into_bytes(),
        };
        match &self.output {
            None => output::print(&String::from_utf8_lossy(&content)),
            Some(path) => Ok(klauzula_files::write(path, &content, klauzula.inputs())?),
        }
    }

    fn check_name(&self, path: &Path) -> Outcome {
        let (fitting, other) = if self.sheet { (SHEETS, CLAIMS) } else { (CLAIMS, SHEETS) };
        let message = if path.exists() {
            Message::new("fault-output-exists")
        } else if !self.sheet && has_extension(path, &SHEETS) {
            Message::new("fault-sheet-without-flag")
        } else if has_extension(path, &other) || has_extension(path, &OTHERS) {
            Message::new("fault-output-format").with("choices", format!(".{}", fitting.join(", .")))
        } else {
            return Ok(());
        };
        Err(message.with("file", path.display().to_string()).into())
    }

    /// For the named wording, or for all that have rules. It is never empty.
    fn keys_and_covers<'a>(
        &'a self,
        klauzula: &'a Klauzula,
        language: Language,
    ) -> Outcome<Vec<(&'a Keys, Vec<&'a str>)>> {
        let packs = match &self.wording {
            Some(id) => vec![klauzula.pack(id)?],
            None => output::sound_packs(klauzula, language),
        };
        let keys = packs.iter().filter_map(|pack| Some(pack.rules.as_ref()?.keys()));
        let mut used: Vec<(&Keys, Vec<&str>)> = keys.map(|keys| (keys, keys.covers().collect())).collect();
        let Some((_, covers)) = used.first_mut() else {
            let wording = self.wording.as_deref().unwrap_or_default();
            return Err(Message::new("fault-no-rules").with("wording", wording).into());
        };
        if let Some(cover) = self.cover.as_deref() {
            if !covers.contains(&cover) {
                let unknown = Message::new("fault-unknown-argument").with("value", cover);
                return Err(unknown.with("choices", labels::list(&*covers)).into());
            }
            *covers = vec![cover];
        }
        Ok(used)
    }
}

/// The readings come last, since few claims have their own.
fn columns<'a>(used: &[(&'a Keys, Vec<&str>)]) -> Vec<(String, &'a Field)> {
    let mut columns = sheet_columns_with_own(used);
    columns.sort_by_key(|(_, field)| lies_in(&field.path, "readings"));
    columns
}

/// Columns of text are marked as such, so that a spreadsheet leaves 7.10 and 3/2026 as they are typed.
fn workbook(columns: &[(String, &Field)], locale: Locale) -> Result<Vec<u8>, XlsxError> {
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
        let help = format!("{}. {}", labels::label(locale, field), labels::help(locale, field).unwrap_or_default());
        let note = Note::new(help.trim_end()).add_author_prefix(false).set_width(280).set_height(110);
        sheet.insert_note(0, column, &note)?;
    }
    workbook.save_to_buffer()
}
