//! The script and the data with which a web page searches as the program does.

use klauzula_values::Language;
use klauzula_wording::Wording;
use serde_json::{Value, json};

use crate::{
    entry::{Entry, entries},
    glossary, settings, stem,
};

/// A classic script that defines `klauzulaSearch(data)`.
pub const SCRIPT: &str = concat!(
    include_str!("../script/words.js"),
    include_str!("../script/index.js"),
    include_str!("../script/query.js"),
    include_str!("../script/citation.js"),
    include_str!("../script/rank.js"),
    include_str!("../script/engine.js"),
);

/// A classic script that defines `klauzulaData`: the clauses, and the very rules that the program uses.
pub fn script_data(wordings: &[&Wording]) -> String {
    let parsed = |source| serde_json::from_str::<Value>(source).expect("the built-in data is valid");
    let concept = |concept: &crate::Concept| {
        Language::ALL.iter().map(|language| (language.code(), concept.terms(*language))).collect::<Value>()
    };
    let (entries, topics) = entries(wordings);
    let row =
        |Entry { wording, clause, citation, parent, names, article_title, text, is_section, everyday, .. }| {
            json!([wording, clause, citation, parent, names, article_title, text, is_section, everyday])
        };
    let data = json!({
        "stemming": parsed(stem::RULES),
        "roots": parsed(stem::ROOT_RULES),
        "settings": parsed(settings::SOURCE),
        "glossary": glossary().iter().map(concept).collect::<Value>(),
        "wordings": wordings.iter().map(|wording| json!({ "id": wording.id(), "language": wording.language() })).collect::<Value>(),
        "entries": entries.into_iter().map(row).collect::<Value>(),
        "topics": topics,
    });
    format!("var klauzulaData = {};\n", data.to_string().replace('<', "\\u003c"))
}
