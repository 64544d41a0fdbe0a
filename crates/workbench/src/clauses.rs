//! A wording's clauses on the page: one to read in place, and those that a finding may cite.

use std::collections::HashSet;

use klauzula_values::Language;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    problem::{Answer, Problem},
    routes::Request,
};

const MOST_HITS: usize = 200;
const LETTERS_OFFERED: usize = 160;

#[derive(Deserialize, JsonSchema)]
pub(crate) struct WhichClause {
    wording: String,
    clause: String,
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct Quotation {
    citation: Option<String>,
    title: Option<String>,
    language: Language,
    /// Each with its depth, its marker and its text.
    lines: Vec<(usize, Option<String>, String)>,
}

pub(crate) fn quote(request: &Request<'_>, which: WhichClause) -> Answer<Quotation> {
    let wording = &request.state.pack(&which.wording)?.wording;
    let clause = wording.clause(&which.clause).ok_or_else(Problem::not_found)?;
    Ok(Quotation {
        citation: wording.cite(&which.clause, request.locale.language()),
        title: clause.article().unwrap_or(clause).title().map(Into::into),
        language: wording.language(),
        lines: wording.quote(&[&which.clause]).into_iter().map(|line| (line.depth, line.marker, line.text)).collect(),
    })
}

#[derive(Deserialize, JsonSchema)]
pub(crate) struct ClauseSearch {
    wording: String,
    /// That of the field which cites it.
    path: String,
    words: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct Offer {
    id: String,
    citation: Option<String>,
    text: String,
    language: Language,
}

/// Of the clauses that the field may cite, those that the words find or, without any, all.
pub(crate) fn find(&Request { state, locale, .. }: &Request<'_>, search: ClauseSearch) -> Answer<Vec<Offer>> {
    let pack = state.pack(&search.wording)?;
    let used = pack.rules.as_ref().and_then(|rules| rules.keys().get(&search.path, &[""]));
    let (wording, allowed) = (&pack.wording, used.map_or(&[][..], |used| &used.choices));
    let mut ids: Vec<&String> = Vec::new();
    if let Some(words) = search.words.filter(|words| !words.trim().is_empty()) {
        for document in wording.documents() {
            for hit in state.index(Some(document.id()))?.search(&words, MOST_HITS).hits {
                let found = wording.qualified(document, &hit.clause);
                ids.extend(allowed.iter().filter(|id| **id == found || id.starts_with(&format!("{found}."))));
            }
        }
    } else {
        ids.extend(allowed);
    }
    let offer = |id: &String| {
        let mut text = wording.clause(id)?.text();
        if let Some((end, _)) = text.char_indices().nth(LETTERS_OFFERED) {
            text.replace_range(end.., "…");
        }
        let citation = wording.cite(id, locale.language());
        Some(Offer { id: id.clone(), citation, text, language: wording.language() })
    };
    let mut seen = HashSet::new();
    Ok(ids.into_iter().filter(|id| seen.insert(*id)).filter_map(offer).collect())
}
