//! `klauzula search`

use std::path::Path;

use klauzula::{
    Klauzula, Language, Wording,
    search::{Answer, Hit, Index, Silence},
};
use klauzula_files::Inputs;
use klauzula_i18n::Locale;
use klauzula_values::{Message, text::printable};

use crate::{
    kept_index::KeptIndex,
    output::{self, Destination, Outcome},
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// Words in any form, "a phrase in quotes", or a citation
    #[arg(allow_hyphen_values = true)]
    query: String,
    /// More words
    #[arg(value_name = "WORDS")]
    more: Vec<String>,
    /// Search this wording only
    #[arg(long, value_name = "ID")]
    wording: Option<String>,
    /// Search only the wordings in this language, if there are any: sk, cs, sl or en
    #[arg(long)]
    lang: Option<Language>,
    /// The most hits to print
    #[arg(long, value_name = "N", default_value_t = 10)]
    limit: usize,
    /// Print the hits as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    destination: Destination,
}

impl Args {
    /// None for one wording, which needs none; nor for a file, which must not replace any of the packs' own.
    pub(super) fn kept_index(&self, folder: Option<&Path>) -> Option<KeptIndex> {
        if self.wording.is_some() || self.destination.is_file() { None } else { KeptIndex::of(folder, self.lang) }
    }

    pub(super) fn run(self, klauzula: &Klauzula, kept: Option<KeptIndex>, language: Language) -> Outcome {
        let packs = match &self.wording {
            Some(id) => vec![klauzula.pack(id)?],
            None => output::sound_packs(klauzula, language),
        };
        let mut wordings: Vec<&Wording> = packs.iter().map(|pack| &pack.wording).collect();
        if wordings.iter().any(|wording| Some(wording.language()) == self.lang) {
            wordings.retain(|wording| Some(wording.language()) == self.lang);
        }
        let index = Index::new(&wordings);
        // A faulty pack is to be named at every search, which a kept index would not do.
        if let Some(kept) = kept.filter(|_| packs.len() == klauzula.ids().len()) {
            kept.write(&index);
        }
        self.answer(&index, klauzula.inputs(), language)
    }

    pub(super) fn answer(&self, index: &Index, inputs: &Inputs, language: Language) -> Outcome {
        let query = [std::slice::from_ref(&self.query), &self.more].concat().join(" ");
        let answer = index.search(&query, self.limit);
        let out = &self.destination;
        let remarks = if self.limit > 0 { remarks(&answer, language) } else { Vec::new() };
        if self.json || out.asks_for_json() {
            remarks.iter().for_each(|remark| output::note(remark));
            return out.value(&serde_json::json!(answer.hits), inputs);
        }
        let described = |marks| {
            let remarks = remarks.iter().map(|remark| printable(remark) + "\n");
            remarks.chain(answer.hits.iter().map(|hit| describe(hit, marks))).collect::<Vec<_>>().join("\n")
        };
        if output::has_colours() && !out.is_file() {
            output::print_styled(&described(["\x1b[1;4m", "\x1b[0m"]))
        } else {
            out.text(&described(["*", "*"]), inputs)
        }
    }
}

/// What is said before the hits, or in their place.
fn remarks(answer: &Answer, language: Language) -> Vec<String> {
    let silence = |silence: &Silence| {
        let message = Message::new("search-silent").with("wording", &silence.wording);
        message.with("answer", silence.text.get(language).1).with("clauses", silence.clauses.join(", "))
    };
    let mut messages: Vec<Message> = answer.silences.iter().map(silence).collect();
    match (&answer.missing, answer.hits.is_empty(), &answer.suggestion) {
        (Some(cited), true, _) => messages.push(Message::new("search-no-such-clause").with("cited", cited)),
        (Some(cited), false, _) => messages.push(Message::new("search-parent").with("cited", cited)),
        (None, true, Some(other)) => messages.push(Message::new("search-instead").with("other", other)),
        (None, true, None) if messages.is_empty() => messages.push(Message::new("search-nothing")),
        (None, ..) => {}
    }
    messages.iter().map(|message| Locale::new(language).text(message)).collect()
}

fn describe(hit: &Hit, [on, off]: [&str; 2]) -> String {
    let (mut snippet, mut done) = (String::new(), 0);
    for mark in &hit.marks {
        let [before, word] = [done..mark.start, mark.clone()].map(|part| printable(&hit.snippet[part]));
        snippet += &format!("{before}{on}{word}{off}");
        done = mark.end;
    }
    snippet += &printable(&hit.snippet[done..]);
    let title = if hit.title.is_empty() { String::new() } else { format!(" ({})", hit.title) };
    let options = textwrap::Options::new(100).initial_indent("    ").subsequent_indent("    ");
    printable(&format!("{}  {}{title}\n", hit.id(), hit.citation)) + &textwrap::fill(&snippet, options) + "\n"
}
