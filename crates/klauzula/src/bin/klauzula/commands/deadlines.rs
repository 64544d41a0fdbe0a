//! `klauzula deadlines`

use std::{
    collections::{BTreeMap, BTreeSet},
    path::PathBuf,
};

use klauzula::{CalendarEvent, Deadline, Klauzula, Language};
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
    has_number: bool,
    file: String,
    /// The file's one name, however it was typed.
    whole_path: String,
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
            if let Some(doubt) = open.doubt_on_deadlines() {
                output::warn(&locale.text(&doubt.with("file", &file)), language);
            }
            let number = open.outline().event.number.as_ref();
            // A pipe has no other name.
            let whole_path = path.canonicalize().map_or_else(|_| file.clone(), |whole| whole.display().to_string());
            let listed = |deadline| Listed {
                claim: number.unwrap_or(&file).clone(),
                has_number: number.is_some(),
                file: file.clone(),
                whole_path: whole_path.clone(),
                deadline,
            };
            all.extend(open.deadlines().into_iter().map(listed));
        }
        all.sort_by_key(|listed| listed.deadline.due);
        let (out, inputs) = (&self.destination, klauzula.inputs().with(&self.claims));
        if out.has_extension("ics") {
            out.text(&as_calendar(&all, language), &inputs)
        } else if self.json || out.asks_for_json() {
            out.value(&all.iter().map(as_json).collect(), &inputs)
        } else {
            out.text(&all.iter().map(|listed| as_text(listed, locale)).collect::<Vec<_>>().join("\n"), &inputs)
        }
    }
}

/// A claim is known by its number or, if it has none to itself, by its file. A file that is named twice counts once.
fn as_calendar(all: &[Listed], language: Language) -> String {
    let mut files: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for listed in all.iter().filter(|listed| listed.has_number) {
        files.entry(&listed.claim).or_default().insert(&listed.whole_path);
    }
    files.retain(|_, files| files.len() > 1);
    for number in files.keys() {
        let message = Message::new("deadlines-number-twice").with("number", *number);
        output::warn(&Locale::new(language).text(&message), language);
    }
    let mut seen = BTreeSet::new();
    let once = all.iter().filter(|listed| seen.insert((&listed.whole_path, listed.deadline.code)));
    let events = once.map(|Listed { claim, has_number, whole_path, deadline, .. }| {
        let identity = if *has_number && !files.contains_key(claim.as_str()) { claim } else { whole_path };
        CalendarEvent { identity, claim, deadline }
    });
    klauzula::calendar_of(events, language)
}

fn as_json(Listed { claim, file, deadline, .. }: &Listed) -> Value {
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
