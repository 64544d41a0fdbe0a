//! `klauzula search`

use klauzula::{
    Klauzula, Language, Wording,
    search::{Hit, Index},
};
use klauzula_i18n::Locale;
use klauzula_values::{Message, text::printable};

use crate::{
    failure::Outcome,
    output::{self, Destination},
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
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let packs = match &self.wording {
            Some(id) => vec![klauzula.pack(id)?],
            None => output::sound_packs(klauzula, language),
        };
        let mut wordings: Vec<&Wording> = packs.iter().map(|pack| &pack.wording).collect();
        if wordings.iter().any(|wording| Some(wording.language()) == self.lang) {
            wordings.retain(|wording| Some(wording.language()) == self.lang);
        }
        let query = [&[self.query], self.more.as_slice()].concat().join(" ");
        let answer = Index::new(&wordings).search(&query, self.limit);
        let (out, inputs) = (&self.destination, klauzula.inputs());
        let is_json = self.json || out.asks_for_json();
        if answer.hits.is_empty() && self.limit > 0 {
            let nothing = Locale::new(language).text(&match &answer.suggestion {
                Some(other) => Message::new("search-instead").with("other", other),
                None => Message::new("search-nothing"),
            });
            if !is_json {
                return out.text(&(nothing + "\n"), inputs);
            }
            output::note(&nothing);
        }
        let described = |marks| answer.hits.iter().map(|hit| describe(hit, marks)).collect::<Vec<_>>().join("\n");
        if is_json {
            out.value(&serde_json::to_value(&answer.hits).unwrap_or_default(), inputs)
        } else if output::has_colours() && !out.is_file() {
            output::print_styled(&described(["\x1b[1;4m", "\x1b[0m"]))
        } else {
            out.text(&described(["*", "*"]), inputs)
        }
    }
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
