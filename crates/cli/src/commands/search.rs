//! `klauzula search`

use std::io::IsTerminal;

use klauzula_calculator::Library;
use klauzula_search::{Hit, Index};
use klauzula_values::Language;
use klauzula_wording::Wording;

use super::unknown;
use crate::{failure::Outcome, output};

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
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let ids = match self.wording.as_deref() {
            Some(id) if !library.ids().contains(&id) => return Err(unknown("wording", id, &library.ids())),
            Some(id) => vec![id],
            None => library.ids(),
        };
        let mut wordings: Vec<&Wording> =
            ids.iter().map(|id| Ok(&super::pack(library, id)?.wording)).collect::<Outcome<_>>()?;
        if wordings.iter().any(|wording| Some(wording.language()) == self.lang) {
            wordings.retain(|wording| Some(wording.language()) == self.lang);
        }
        let query = [&[self.query], self.more.as_slice()].concat().join(" ");
        let answer = Index::new(&wordings).search(&query, self.limit);
        let nothing = (answer.hits.is_empty() && self.limit > 0).then(|| match &answer.suggestion {
            Some(other) => format!("No clause found. Did you mean “{other}”?"),
            None => "No clause found. Try fewer words, a synonym, or a citation such as “čl. 7 bod 4”.".to_owned(),
        });
        if self.json {
            nothing.iter().for_each(|line| output::note(line));
            return output::print_json(&serde_json::to_value(&answer.hits).unwrap_or_default());
        }
        let is_styled = std::io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none();
        let hits: Vec<String> = answer.hits.iter().map(|hit| describe(hit, is_styled)).collect();
        output::print(&nothing.map_or_else(|| hits.join("\n"), |line| line + "\n"))
    }
}

fn describe(hit: &Hit, is_styled: bool) -> String {
    let (on, off) = if is_styled { ("\x1b[1;4m", "\x1b[0m") } else { ("*", "*") };
    let mut snippet = hit.snippet.clone();
    for mark in hit.marks.iter().rev() {
        snippet.insert_str(mark.end, off);
        snippet.insert_str(mark.start, on);
    }
    let options = textwrap::Options::new(100).initial_indent("    ").subsequent_indent("    ");
    format!("{}  {} ({})\n{}\n", hit.id(), hit.citation, hit.title, textwrap::fill(&snippet, options))
        .replacen(" ()\n", "\n", 1)
}
