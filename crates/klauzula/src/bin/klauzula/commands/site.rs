//! `klauzula site`

use std::path::{Path, PathBuf};

use klauzula::{Error, Fault, Klauzula, Language, Pack, letter::Letterhead};
use klauzula_i18n::Locale;
use klauzula_site::Options;
use klauzula_values::Message;
use klauzula_wording::PackFiles;

use crate::output::{self, Outcome};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The folder to write into. Files that an earlier run did not write are never touched
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Publish only this wording, with the documents that it builds on and its endorsements. Repeat it for more
    /// [default: all, other insurers' too]
    #[arg(long = "wording", value_name = "ID")]
    named: Vec<String>,
    /// The insurer's name, logo and colour, as for its letters
    #[arg(long, value_name = "FILE")]
    letterhead: Option<PathBuf>,
    /// For whom the site is
    #[arg(long, value_enum, default_value_t = Edition::Full)]
    edition: Edition,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Edition {
    /// For claims handlers: also each clause's role, the corrections, and the examples' claim files
    Full,
    /// The text, the terms and the plain explanations
    Customer,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let mut options = Options::default();
        options.letterhead = self.letterhead.as_deref().map(letterhead).transpose()?;
        options.edition = match self.edition {
            Edition::Full => klauzula_site::Edition::Full,
            Edition::Customer => klauzula_site::Edition::Customer,
        };
        let packs =
            if self.named.is_empty() { output::sound_packs(klauzula, language) } else { self.chosen(klauzula)? };
        klauzula_site::write(&klauzula_site::build_with(&packs, &options)?, &self.output)?;

        let locale = Locale::new(language);
        for warning in self.warnings(&packs) {
            output::warn(&locale.text(&warning), language);
        }
        let ready = Message::new("site-ready").with("file", self.output.join("index.html").display().to_string());
        output::print(&(locale.text(&ready) + "\n"))
    }

    /// The named wordings in the order given, each followed by its other documents.
    fn chosen<'a>(&self, klauzula: &'a Klauzula) -> Result<Vec<&'a Pack>, Error> {
        let mut packs: Vec<&Pack> = Vec::new();
        for id in &self.named {
            for document in klauzula.pack(id)?.wording.documents() {
                if packs.iter().all(|pack| pack.wording.id() != document.id()) {
                    packs.push(klauzula.pack(document.id())?);
                }
            }
        }
        Ok(packs)
    }

    fn warnings(&self, packs: &[&Pack]) -> Vec<Message> {
        let mut warnings = Vec::new();
        if self.named.is_empty() {
            let built_in = PackFiles::built_in();
            let ids: Vec<_> = built_in.iter().map(PackFiles::id).collect();
            warnings.push(Message::new("site-holds-others").with("wordings", ids.join(", ")));
        }
        for wording in packs.iter().map(|pack| &pack.wording) {
            if let Some(earlier) = wording.revises().filter(|id| packs.iter().all(|pack| pack.wording.id() != *id)) {
                warnings.push(Message::new("site-lacks-earlier").with("pack", wording.id()).with("earlier", earlier));
            }
        }
        warnings
    }
}

/// A letter can take the insurer's name from its claim, but the site has no other source.
fn letterhead(path: &Path) -> Result<Letterhead, Error> {
    let letterhead = Letterhead::open(path)?;
    if letterhead.name().is_some() {
        return Ok(letterhead);
    }
    let mut fault = Fault::new("name", Message::new("fault-missing").with("key", "name"));
    fault.file = Some(path.display().to_string());
    Err(fault.into())
}
