//! `klauzula deadlines`

use std::path::PathBuf;

use klauzula::{Deadline, Klauzula, Language};
use klauzula_i18n::Locale;
use klauzula_values::Message;
use serde_json::{Value, json};

use crate::output::{self, Destination, Outcome, ReportLanguage};

/// With -o FILE.ics it writes a calendar.
#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The claim files. Each needs only its wording and its dates
    #[arg(required = true, value_name = "CLAIM")]
    claims: Vec<PathBuf>,
    /// Print them as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    pub(super) language: ReportLanguage,
}

struct Listed {
    /// The claim's number, or else its file.
    claim: String,
    file: String,
    deadline: Deadline,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let (locale, mut all) = (Locale::new(language), Vec::new());
        for path in &self.claims {
            let (open, file) = (klauzula.open_file(path)?, path.display().to_string());
            if open.outline().event.reported.is_none() {
                output::warn(&locale.text(&Message::new("deadlines-not-reported").with("file", &file)), language);
            }
            let claim = open.outline().event.number.as_ref().unwrap_or(&file);
            let listed = |deadline| Listed { claim: claim.clone(), file: file.clone(), deadline };
            all.extend(open.deadlines().into_iter().map(listed));
        }
        all.sort_by_key(|listed| listed.deadline.due);
        let (out, inputs) = (&self.destination, klauzula.inputs().with(&self.claims));
        if out.has_extension("ics") {
            let events = all.iter().map(|listed| (listed.claim.as_str(), &listed.deadline));
            out.text(&klauzula::calendar(events, language), &inputs)
        } else if self.json || out.asks_for_json() {
            out.value(&all.iter().map(as_json).collect(), &inputs)
        } else {
            out.text(&all.iter().map(|listed| as_text(listed, locale)).collect::<Vec<_>>().join("\n"), &inputs)
        }
    }
}

fn as_json(Listed { claim, file, deadline }: &Listed) -> Value {
    json!({
        "claim": claim, "file": file, "code": deadline.code, "due": deadline.due, "last_day": deadline.last_day,
        "from": deadline.from, "met": deadline.is_met, "statute": deadline.statute,
        "message": Locale::new(Language::En).text(&deadline.message),
    })
}

fn as_text(Listed { claim, deadline, .. }: &Listed, locale: Locale) -> String {
    let name = locale.attribute(&deadline.message, "name").unwrap_or_default();
    let met = if deadline.is_met { format!(" ({})", locale.word("deadlines-met")) } else { String::new() };
    let more = Message::new("deadlines-details").with("last", deadline.last_day).with("statute", deadline.statute);
    let [text, more] = [&deadline.message, &more].map(|message| locale.text(message));
    format!("{}  {claim}: {name}{met}\n            {text}\n            {more}\n", deadline.due)
}
