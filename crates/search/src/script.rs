//! The script and the data with which a web page searches as the program does.

use klauzula_values::Language;
use klauzula_wording::Wording;
use serde_json::{Value, json};

use crate::{entry::entries, glossary, settings, stem};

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
    let rows = entries.into_iter().map(|entry| {
        json!([
            entry.wording,
            entry.clause,
            entry.citation,
            entry.parent,
            entry.names,
            entry.article_title,
            entry.text,
            entry.is_section,
            entry.everyday
        ])
    });
    let data = json!({
        "stemming": parsed(stem::RULES),
        "roots": parsed(stem::ROOT_RULES),
        "settings": parsed(settings::SOURCE),
        "glossary": glossary().iter().map(concept).collect::<Value>(),
        "wordings": wordings.iter().map(|wording| json!({ "id": wording.id(), "language": wording.language() })).collect::<Value>(),
        "entries": rows.collect::<Value>(),
        "topics": topics,
    });
    format!("var klauzulaData = {};\n", data.to_string().replace('<', "\\u003c"))
}
