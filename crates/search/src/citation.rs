//! Queries that are citations. `script/citation.js` is its twin, and must change with it.

use crate::{
    Index,
    settings::{SETTINGS, lists},
    stem::{fold, stem, words},
};

const POINT: usize = 3;
const CITED_SCORE: f32 = 300.0;

/// What a citation leads to.
pub(crate) struct Citation {
    pub(crate) entries: Vec<(usize, f32)>,
    /// The id that was cited, if no wording has it. The entries are then the nearest clauses above it.
    pub(crate) missing: Option<String>,
}

impl Index {
    /// Nothing if the query is to be searched as words.
    pub(crate) fn cited(&self, query: &str) -> Option<Citation> {
        let is_wording = |name: &str| self.contents.wordings.iter().any(|id| id == name.trim());
        let named = query.split_once(':').filter(|(wording, _)| is_wording(wording));
        let (wording, query) = named.map_or((None, query), |(wording, clause)| (Some(wording.trim()), clause));
        let parts = cited_parts(query)?;
        for length in (1..=parts.len()).rev() {
            let entries = self.with_id(&parts[..length].join("."), wording, query);
            if !entries.is_empty() {
                return Some(Citation { entries, missing: (length < parts.len()).then(|| shown(&parts)) });
            }
        }
        // A lone number may be a year, and a § that of a statute which some clause names.
        let is_surely_one =
            !query.contains('§') && (named.is_some() || parts.len() > 1 || query.contains(char::is_alphabetic));
        is_surely_one.then(|| Citation { entries: Vec::new(), missing: Some(shown(&parts)) })
    }

    /// A wording that cites in the query's own words comes first.
    fn with_id(&self, id: &str, wording: Option<&str>, query: &str) -> Vec<(usize, f32)> {
        let letters = |text: &str| fold(text).replace(|c: char| !c.is_alphanumeric(), "");
        let mut found = Vec::new();
        for (position, entry) in self.contents.entries.iter().enumerate() {
            let is_meant = wording.is_none_or(|wording| wording == self.contents.wordings[entry.wording]);
            if let Some(fit) = fit(id, &entry.clause).filter(|_| is_meant) {
                let vocabulary = &self.contents.vocabularies[&entry.language];
                let is_own_word = |word: &str| word.len() > 4 && vocabulary.has(&stem(word, entry.language));
                let is_own_style = letters(&entry.citation).ends_with(&letters(query))
                    || letters(query).starts_with(&letters(&entry.citation))
                    || words(query).any(|word| is_own_word(&fold(&query[word])));
                found.push((position, CITED_SCORE + f32::from(fit) + if is_own_style { 2.0 } else { 0.0 }));
            }
        }
        found.sort_by(|one, other| other.1.total_cmp(&one.1));
        found
    }
}

fn is_roman(part: &str) -> bool {
    part.chars().all(|c| "ivxIVX".contains(c))
}

/// As clause ids are written: a section in capitals.
fn shown(parts: &[String]) -> String {
    let first = if is_roman(&parts[0]) { parts[0].to_uppercase() } else { parts[0].clone() };
    [&[first], &parts[1..]].concat().join(".")
}

fn level(token: &str) -> Option<usize> {
    let names = &SETTINGS.citation_words;
    let levels = [&names.section, &names.article, &names.paragraph, &names.point, &names.subpoint];
    levels.iter().position(|list| lists(list, token))
}

/// The parts of the id that `query` cites, in lower case: "čl. 7 bod 4", "II.9.3", "4. odstavek 11. člena",
/// "Art. 7(4)(a)". A range cites the clause that holds it.
fn cited_parts(query: &str) -> Option<Vec<String>> {
    let text = fold(query).replace('§', " par ").replace(['-', '–', '—'], " az ");
    let mut tokens: Vec<&str> = words(&text).map(|word| &text[word]).collect();
    let is_range = drop_end_of_range(&mut tokens);
    let is_number =
        |token: &str| token.len() == 1 || token.starts_with(|c: char| c.is_ascii_digit()) || is_roman(token);
    let has_name = tokens.iter().any(|token| level(token).is_some());
    if !tokens.iter().all(|token| level(token).is_some() || is_number(token))
        || !(has_name || text.contains(char::is_numeric))
        || (!has_name && is_quantity(&text, &tokens))
    {
        return None;
    }
    // Slovenian puts a number before its noun, but a letter after it.
    let numbers_come_first = tokens.iter().position(|token| token.starts_with(char::is_numeric)).is_some_and(|first| {
        tokens.get(first + 1).is_some_and(|next| level(next).is_some())
            && (first == 0 || level(tokens[first - 1]).is_none())
    });
    let mut parts: Vec<(usize, &str)> = Vec::new();
    for (position, token) in tokens.iter().enumerate().filter(|(_, token)| level(token).is_none()) {
        let before = position.checked_sub(1).and_then(|before| level(tokens[before]));
        let after = tokens.get(position + 1).and_then(|after| level(after));
        let is_letter_of_point = before >= Some(POINT) && !token.starts_with(char::is_numeric);
        let named = if numbers_come_first && !is_letter_of_point { after.or(before) } else { before };
        parts.push((named.or(parts.last().map(|(level, _)| *level)).unwrap_or(0), token));
    }
    parts.sort_by_key(|(level, _)| *level);
    if is_range && parts.len() > 1 {
        parts.pop();
    }
    (!parts.is_empty()).then(|| parts.iter().map(|(_, number)| (*number).to_owned()).collect())
}

/// "10 %", "0,5", "5 000 €", "72 h".
fn is_quantity(text: &str, tokens: &[&str]) -> bool {
    text.contains(|c: char| !c.is_alphanumeric() && !c.is_whitespace() && !".()/".contains(c))
        || tokens.iter().any(|token| token.starts_with('0'))
        || (!text.contains(['.', '(', '/'])
            && matches!(tokens, [_, unit] if unit.len() == 3 || !unit.contains(char::is_numeric)))
}

/// Takes "až c" out of "písm. a až c", and "do 3" out of "1 do 3 točka 5 člena". True if there was a range.
fn drop_end_of_range(tokens: &mut Vec<&str>) -> bool {
    let is_dash = |token: &&str| lists(&SETTINGS.citation_words.range, token);
    let Some(dash) = tokens.iter().position(is_dash).filter(|dash| (1..tokens.len() - 1).contains(dash)) else {
        return false;
    };
    let mut end = (dash + if level(tokens[dash + 1]).is_some() { 3 } else { 2 }).min(tokens.len());
    let is_bare = |position: usize| tokens.get(position).is_none_or(|token| level(token).is_none());
    while end < tokens.len() && is_bare(end) && is_bare(end + 1) && tokens[end].len() <= 3 {
        end += 1;
    }
    tokens.drain(dash..end);
    true
}

/// How well `id` names a clause: 2 exactly, 1 if only the clause's section is missing.
fn fit(id: &str, clause: &str) -> Option<u8> {
    if clause.eq_ignore_ascii_case(id) {
        return Some(2);
    }
    clause.split_once('.').filter(|(section, rest)| is_roman(section) && *rest == id).map(|_| 1)
}
