//! The names of keys and choices in the handler's language. A message marks those by backticks.

use itertools::Itertools;
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, WarningKind};

use crate::{Field, Kind};

/// `key-item-costs-amount` if there is one, else the more general `key-costs-amount` or `key-amount`.
fn message_id(locale: Locale, field: &Field) -> Option<String> {
    if field.words.is_some() {
        return None;
    }
    let parts: Vec<&str> = field.path.split('.').collect();
    (0..parts.len()).map(|skipped| format!("key-{}", parts[skipped..].join("-"))).find(|id| locale.has(id))
}

/// A key's name.
pub fn label(locale: Locale, field: &Field) -> String {
    if let Some(words) = &field.words {
        return words.label.get(locale.language()).1.to_owned();
    }
    message_id(locale, field).map_or_else(|| field.name.clone(), |id| locale.word(&id))
}

/// A key's name with the years that it means, if it has such a one: `{year}` for that of the loss, and `{before}`.
pub fn dated(locale: Locale, field: &Field) -> Option<String> {
    let message = Message::new(message_id(locale, field)?).with("year", "{year}").with("before", "{before}");
    locale.attribute(&message, "dated")
}

/// A key's help.
pub fn help(locale: Locale, field: &Field) -> Option<String> {
    if let Some(words) = &field.words {
        return Some(words.help.as_ref()?.get(locale.language()).1.to_owned());
    }
    locale.attribute(&Message::new(message_id(locale, field)?), "help")
}

/// The pack's name for a choice of one of its own inputs.
pub fn own_choice(locale: Locale, field: &Field, value: &str) -> Option<String> {
    let (_, name) = field.words.as_ref()?.choices.iter().find(|(id, _)| id == value)?;
    Some(name.get(locale.language()).1.to_owned())
}

/// The built-in name of a peril, a cover or another choice.
pub fn choice(locale: Locale, value: &str) -> Option<String> {
    let ids = ["choice", "peril", "cover", "key"].map(|kind| format!("{kind}-{value}"));
    let name = ids.iter().find(|id| locale.has(id)).map(|id| locale.word(id));
    name.or_else(|| locale.attribute(&WarningKind::from_code(value)?.message(), "name"))
}

/// The name of the key at a place such as `item[2].costs[1].amount`.
pub fn of_key(locale: Locale, key: &str) -> Option<String> {
    field_at(key).map(|field| label(locale, field))
}

fn path_of(key: &str) -> String {
    key.chars().filter(|c| !matches!(c, '[' | ']' | '0'..='9')).collect()
}

fn field_at(key: &str) -> Option<&'static Field> {
    let mut found: Option<&Field> = None;
    for name in path_of(key).split('.') {
        found = Some(found.map_or(Field::of_claim(), Field::children).iter().find(|field| field.name == name)?);
    }
    found
}

/// The name of a word that a message about the key `at` has in backticks. The nearest key of that name wins.
pub fn of_word(locale: Locale, word: &str, at: &str) -> Option<String> {
    let offers_choices = field_at(at).is_some_and(|field| matches!(field.kind, Kind::Text | Kind::Choices));
    let named = fields_named(word, Field::of_claim());
    let at = path_of(at);
    let nearness =
        |field: &&Field| field.path.split('.').zip(at.split('.')).take_while(|(one, other)| one == other).count();
    let as_key = named.into_iter().rev().max_by_key(nearness).map(|field| label(locale, field));
    if offers_choices { choice(locale, word).or(as_key) } else { as_key.or_else(|| choice(locale, word)) }
}

fn fields_named(key: &str, fields: &'static [Field]) -> Vec<&'static Field> {
    let here = |field: &'static Field| (field.name == key || field.path == key).then_some(field);
    fields.iter().flat_map(|field| here(field).into_iter().chain(fields_named(key, field.children()))).collect()
}

/// Puts its name after each key and id in backticks. The key stays, since it is what the user must type.
pub fn beside_keys(locale: Locale, text: &str, at: &str) -> String {
    let mut named = String::new();
    let mut parts = text.split('`').peekable();
    while let Some(before) = parts.next() {
        named += before;
        let Some(word) = parts.next() else { break };
        named = named + "`" + word;
        if parts.peek().is_some() {
            named.push('`');
            let is_plain = |name: &str| locale.language() == Language::En && says_the_same(name, word);
            if let Some(name) = of_word(locale, word, at).filter(|name| !is_plain(name)) {
                named += &format!(" ({name})");
            }
        }
    }
    named
}

fn says_the_same(name: &str, key: &str) -> bool {
    let name = name.to_lowercase();
    key.rsplit('.').next().unwrap_or(key).split(['_', '-']).all(|word| name.contains(word))
}

/// Ids as a message lists them, so that each gets its name.
pub fn list(ids: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    ids.into_iter().map(|id| format!("`{}`", id.as_ref())).join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn unlabelled(fields: &[Field]) -> Vec<&str> {
        let fields = fields.iter().filter(|field| !field.is_filled_in());
        let here = fields
            .clone()
            .filter(|field| message_id(Locale::new(Language::En), field).is_none())
            .map(|field| field.path.as_str());
        here.chain(fields.flat_map(|field| unlabelled(field.children()))).collect()
    }

    #[test]
    fn every_key_has_a_label() {
        assert_eq!(unlabelled(Field::of_claim()), [""; 0]);
    }
}
