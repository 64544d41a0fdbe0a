//! Is the query a citation, and of which clause?

use crate::{
    settings::{SETTINGS, lists},
    stem::{fold, words},
};

const POINT: usize = 3;

/// The clause id that `query` cites, in lower case: "čl. 7 bod 4", "II.9.3", "4. odstavek 11. člena", "Art. 7(4)(a)".
pub(crate) fn cited_id(query: &str) -> Option<String> {
    let names = &SETTINGS.citation_words;
    let levels = [&names.section, &names.article, &names.paragraph, &names.point, &names.subpoint];
    let text = fold(query).replace('§', " par ");
    let tokens: Vec<&str> = words(&text).map(|word| &text[word]).collect();
    let level = |token: &str| levels.iter().position(|list| lists(list, token));
    let is_number = |token: &str| {
        token.len() == 1 || token.starts_with(|c: char| c.is_ascii_digit()) || token.chars().all(|c| "ivx".contains(c))
    };
    let has_name = tokens.iter().any(|token| level(token).is_some());
    if !tokens.iter().all(|token| level(token).is_some() || is_number(token))
        || !(has_name || text.contains(char::is_numeric))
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
    let id: Vec<&str> = parts.iter().map(|(_, number)| *number).collect();
    (!id.is_empty()).then(|| id.join("."))
}

/// How well `id` names a clause: 2 exactly, 1 if only the clause's section is missing.
pub(crate) fn fit(id: &str, clause: &str) -> Option<u8> {
    let without_section = |id: &'_ str| {
        let (section, rest) = id.split_once('.')?;
        section.chars().all(|c| "ivxIVX".contains(c)).then(|| rest.to_owned())
    };
    if clause.eq_ignore_ascii_case(id) { Some(2) } else { (without_section(clause)? == id).then_some(1) }
}
