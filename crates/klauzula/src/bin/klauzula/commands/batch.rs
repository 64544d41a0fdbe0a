//! `klauzula batch`

use std::{num::NonZeroU16, path::PathBuf};

use indicatif::{ProgressBar, ProgressStyle};
use klauzula::{Klauzula, Language, batch::Progress, letter::Format};
use klauzula_i18n::Locale;
use klauzula_values::Message;

use super::letter::LetterArgs;
use crate::output::{self, Failure, Outcome};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A folder of claim files, JSON Lines, or a sheet with a row for each item
    input: PathBuf,
    /// The folder for the letters and the register
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// The letters' format; `none` writes the register only
    #[arg(long, default_value = "pdf", value_parser = ["pdf", "docx", "html", "txt", "xlsx", "none"])]
    format: String,
    /// How many claims to work on at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroU16>,
    /// With a doubt that the claim does not confirm, hold that claim back without a letter, and exit with 1
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    letter: LetterArgs,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let mut batch = klauzula.batch(&self.output);
        batch.format = Format::from_extension(&self.format);
        batch.options = self.letter.options()?;
        batch.language = language;
        batch.jobs = self.jobs;
        batch.strict = self.strict;
        let bar = ProgressBar::no_length();
        let summary = batch.run(&self.input, |progress| show(&bar, progress, language));
        bar.finish_and_clear();
        let (summary, locale) = (summary?, Locale::new(language));

        let counts = Message::new("batch-summary").with("settled", summary.settled).with("refused", summary.refused);
        let mut lines = vec![locale.text(&counts.with("file", summary.register.display().to_string()))];
        if summary.doubted > 0 {
            let id = if self.strict { "batch-held" } else { "batch-doubted" };
            lines.push(locale.text(&Message::new(id).with("count", summary.doubted)));
        }
        for (currency, total) in summary.totals {
            let amount = format!("{} {}", locale.number(total), currency.code());
            lines.push(locale.text(&Message::new("batch-total").with("amount", amount)));
        }
        let printed = output::print(&(lines.join("\n") + "\n"));
        if summary.refused > 0 || (self.strict && summary.doubted > 0) { Err(Failure::Found) } else { printed }
    }
}

#[deny(clippy::wildcard_enum_match_arm)]
fn show(bar: &ProgressBar, progress: Progress<'_>, language: Language) {
    match progress {
        Progress::Started(claims) => {
            let mut template = "{spinner} {pos}, {elapsed}";
            if let Some(claims) = claims {
                bar.set_length(claims);
                template = "{bar:40} {pos}/{len}, {eta}";
            }
            bar.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()));
        }
        Progress::Advanced => bar.inc(1),
        Progress::Refused(text) => bar.suspend(|| output::note(&output::line("line-error", text, language))),
        Progress::Doubt(text) => bar.suspend(|| output::note(&output::line("line-doubt", text, language))),
        Progress::Warning(text) => bar.suspend(|| output::warn(text, language)),
        _ => {}
    }
}
