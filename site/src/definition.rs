//! The words that are quoted as a term's definition.

use klauzula_wording::{Clause, Paragraph, Wording};

/// The text of the clause `id`, a line for each paragraph. Where its paragraphs define a term each, only that of `words`.
pub(crate) fn quote(wording: &Wording, id: &str, words: &str) -> Vec<String> {
    let clause = wording.clause(id);
    let paragraphs = clause.map_or(wording.preamble(), Clause::opening);
    let is_list = paragraphs.iter().filter(|paragraph| paragraph.runs().iter().any(|run| run.bold)).count() > 1;

    let bold = |is_term: &dyn Fn(&str) -> bool| {
        paragraphs.iter().find(|paragraph| paragraph.runs().iter().any(|run| run.bold && is_term(run.text.trim())))
    };
    let own = bold(&|run| run == words)
        .or_else(|| bold(&|run| run.contains(words)))
        .or_else(|| paragraphs.iter().find(|paragraph| paragraph.to_string().contains(words)));
    match (own.filter(|_| is_list || clause.is_none()), clause) {
        (Some(paragraph), _) => vec![paragraph.to_string()],
        (None, Some(clause)) => clause.text().lines().map(str::to_owned).collect(),
        (None, None) => paragraphs.iter().map(Paragraph::to_string).collect(),
    }
}
