//! `klauzula show`

use klauzula::{Klauzula, Pack};
use klauzula_values::{Language, Message};
use klauzula_wording::{Clause, Wording};
use serde_json::{Value, json};

use crate::output::{Destination, Outcome};

const WIDTH: usize = 100;

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A clause (sk-opppp-2018:7.4.a), or a wording's id for its outline
    id: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    pub(super) fn run(self, klauzula: &Klauzula) -> Outcome {
        let (wording_id, clause_id) = self.id.split_once(':').unwrap_or((&self.id, ""));
        let pack = klauzula.pack(wording_id)?;
        let wording = &pack.wording;
        let (out, inputs) = (&self.destination, klauzula.inputs());
        match (clause_id, self.json || out.asks_for_json()) {
            ("", true) => {
                let clauses: Value = wording.clauses().map(|clause| as_json(wording, clause)).collect();
                out.value(&json!({ "id": wording.id(), "title": wording.title(), "clauses": clauses }), inputs)
            }
            ("", false) => out.text(&outline(wording), inputs),
            (id, true) => out.value(&as_json(wording, find(wording, id)?), inputs),
            (id, false) => out.text(&as_text(pack, find(wording, id)?), inputs),
        }
    }
}

fn find<'a>(wording: &'a Wording, id: &str) -> Outcome<Clause<'a>> {
    wording.clause(id).ok_or_else(|| {
        let above = id.rmatch_indices('.').find_map(|(dot, _)| wording.clause(&id[..dot]));
        let message = match above {
            Some(above) => Message::new("fault-no-such-clause-below").with("above", above.id()),
            None => Message::new("fault-no-such-clause"),
        };
        message.with("wording", wording.id()).with("value", id).into()
    })
}

fn as_json(wording: &Wording, clause: Clause<'_>) -> Value {
    let lead_in: Vec<String> =
        clause.lead_in().iter().flat_map(|above| above.opening()).map(ToString::to_string).collect();
    json!({
        "id": format!("{}:{}", wording.id(), clause.id()),
        "kind": clause.kind(),
        "citation": clause.citation(wording.language()),
        "title": clause.title(),
        "inferred": clause.is_inferred(),
        "lead_in": lead_in,
        "text": clause.text(),
    })
}

fn marker(marker: &str, is_inferred: bool) -> String {
    if is_inferred { format!("[{marker}]") } else { marker.to_owned() }
}

fn heading(clause: Clause<'_>) -> String {
    let marker = marker(clause.marker(), clause.is_inferred());
    format!("{marker} {}", clause.title().unwrap_or_default()).trim_end().to_owned()
}

fn fill(lead: &str, text: &str) -> String {
    let indent = " ".repeat(lead.chars().count());
    let options = textwrap::Options::new(WIDTH).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(text, options.initial_indent(lead).subsequent_indent(&indent)) + "\n"
}

fn as_text(pack: &Pack, clause: Clause<'_>) -> String {
    let wording = &pack.wording;
    let mut text = format!("{}, {}\n", wording.short_name(), clause.citation(wording.language()));
    let lines = wording.quote(&[clause.id()]);
    for article in lines.chunk_by(|one, next| one.article == next.article) {
        text += &format!("\n{}\n", wording.clause(&article[0].article).map(heading).unwrap_or_default());
        for line in article {
            let marker = line.marker.as_ref().map(|printed| marker(printed, line.inferred) + " ").unwrap_or_default();
            text += &fill(&format!("{}{marker:<4}", "    ".repeat(line.depth)), &line.text);
        }
    }
    if lines.iter().any(|line| line.inferred) {
        text += "\nA number in square brackets is inferred.\n";
    }
    let notes = wording.notes().iter().filter(|note| note.clause == clause.id()).map(|note| ("Note: ", &note.text));
    let readings =
        pack.rules.iter().flat_map(|rules| rules.readings()).filter(|reading| *reading.clause == *clause.id());
    for (lead, remark) in notes.chain(readings.map(|reading| ("Reading: ", &reading.text))) {
        text += &format!("\n{}", fill(lead, remark.get(Language::En).1));
    }
    text
}

fn outline(wording: &Wording) -> String {
    let mut text = format!("{}\n", wording.title());
    for clause in wording.clauses() {
        let is_headed = clause.is_headed();
        let words =
            if is_headed { heading(clause) } else { clause.title().map_or_else(|| clause.own_text(), Into::into) };
        let mut start: String = words.replace('\n', " ").chars().take(WIDTH - 16).collect();
        if start.chars().count() < words.chars().count() {
            start.push('…');
        }
        text += &format!("{}{:<12}{start}\n", if is_headed { "\n" } else { "  " }, format!("{} ", clause.id()));
    }
    text
}
