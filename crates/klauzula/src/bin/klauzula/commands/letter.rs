//! `klauzula letter`

use std::path::PathBuf;

use klauzula::{
    Klauzula, Language,
    letter::{Format, Letterhead, Options, SiteUrl},
};
use klauzula_i18n::Locale;
use klauzula_values::Message;

use crate::output::{self, Failure, Outcome};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The claim file, TOML or JSON
    claim: PathBuf,
    /// The file to write: .pdf, .docx, .html or .txt, or .xlsx for the working [default: text on standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// With a doubt that the claim does not confirm, write no letter and exit with 1
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    letter: LetterArgs,
}

/// The options of every command that writes letters.
#[derive(Debug, clap::Args)]
pub(super) struct LetterArgs {
    /// The letter's language: sk, cs, sl or en [default: the claim's, or else the wording's]
    #[arg(long)]
    lang: Option<Language>,
    #[command(flatten)]
    letterhead: LetterheadArg,
    /// Link citations to the clauses on a published site instead of to the annex
    #[arg(long, value_name = "URL")]
    site_url: Option<SiteUrl>,
}

/// The option of every command whose amounts follow the insurer's readings.
#[derive(Debug, clap::Args)]
pub(super) struct LetterheadArg {
    /// A file with the insurer's details, logo, colour and readings
    #[arg(long, value_name = "FILE")]
    letterhead: Option<PathBuf>,
}

impl LetterheadArg {
    pub(super) fn open(&self) -> Outcome<Letterhead> {
        Ok(self.letterhead.as_deref().map(Letterhead::open).transpose()?.unwrap_or_default())
    }
}

impl LetterArgs {
    pub(super) fn options(&self) -> Outcome<Options> {
        let mut options = Options::default();
        options.language = self.lang;
        options.site_url.clone_from(&self.site_url);
        options.letterhead = self.letterhead.open()?;
        Ok(options)
    }
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let options = self.letter.options()?;
        let settled = klauzula.for_insurer(&options.letterhead).settle_file(&self.claim)?;
        if self.strict && settled.has_doubts() {
            output::tell(&settled, settled.warnings(), language);
            let locale = Locale::new(language);
            output::note(&locale.word("strict-no-letter"));
            if let Some(earlier) = self.output.filter(|path| path.exists()) {
                let message = Message::new("strict-earlier-letter").with("file", earlier.display().to_string());
                output::note(&locale.text(&message));
            }
            return Err(Failure::Found);
        }
        let (about_letter, text) = match &self.output {
            Some(path) => (settled.write_letter(path, &options)?, Vec::new()),
            None => settled.letter(Format::Text, &options).map(|written| (written.warnings, written.bytes))?,
        };
        output::tell(&settled, settled.warnings().iter().chain(&about_letter), language);
        output::print(&String::from_utf8_lossy(&text))
    }
}
