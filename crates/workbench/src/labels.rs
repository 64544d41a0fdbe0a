//! What is each key and each choice called on the page?

use klauzula_calculator::Rules;
use klauzula_claim::Field;
use klauzula_i18n::Locale;
use klauzula_values::Message;

/// `key-item-costs-amount` if there is one, else the more general `key-costs-amount` or `key-amount`.
fn message_id(locale: Locale, field: &Field) -> Option<String> {
    let parts: Vec<&str> = field.path.split('.').collect();
    (0..parts.len()).map(|skipped| format!("key-{}", parts[skipped..].join("-"))).find(|id| locale.has(id))
}

pub(crate) fn label(locale: Locale, field: &Field) -> String {
    message_id(locale, field).map_or_else(|| field.name.clone(), |id| locale.word(&id))
}

/// A key that has no label yet still shows, with the help from the claim's model.
pub(crate) fn help(locale: Locale, field: &Field) -> Option<String> {
    message_id(locale, field).map_or_else(|| Some(field.help.clone()), |id| locale.attribute(&Message::new(id), "help"))
}

pub(crate) fn choice(locale: Locale, rules: &Rules, value: &str) -> String {
    let ids = ["choice", "peril", "cover", "key"].map(|kind| format!("{kind}-{value}"));
    let built_in = || ids.iter().find(|id| locale.has(id)).map(|id| locale.word(id));
    let Some(name) = rules.name(value).map(|name| name.get(locale.language()).1.to_owned()).or_else(built_in) else {
        return value.to_owned();
    };
    let mut letters = name.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}

/// Puts a field's label wherever a message has its key in backticks. The nearest field to `at` wins.
pub(crate) fn in_place_of_keys(locale: Locale, text: &str, at: &str) -> String {
    let at: String = at.chars().filter(|c| !matches!(c, '[' | ']' | '0'..='9')).collect();
    let worded = text.split('`').enumerate().map(|(index, part)| {
        let mut named = Vec::new();
        if index % 2 == 1 {
            collect(Field::of_claim(), part, &mut named);
        }
        let nearness =
            |field: &&Field| field.path.split('.').zip(at.split('.')).take_while(|(own, other)| own == other).count();
        match named.into_iter().rev().max_by_key(nearness) {
            Some(field) => locale.text(&Message::new("quoted").with("text", label(locale, field))),
            // The way out of a doubtful ledger is a line of TOML in a file, but a field on the page.
            None if index % 2 == 1 && part.contains(" = {") => locale.word("workbench-see-below"),
            None => part.to_owned(),
        }
    });
    worded.collect()
}

fn collect(fields: &'static [Field], key: &str, found: &mut Vec<&'static Field>) {
    found.extend(fields.iter().filter(|field| field.name == key || field.path == key));
    fields.iter().for_each(|field| collect(field.children(), key, found));
}

#[cfg(test)]
mod tests {
    use klauzula_values::Language;

    use super::*;

    fn unlabelled(fields: &[Field]) -> Vec<&str> {
        let own = fields
            .iter()
            .filter(|field| message_id(Locale::new(Language::En), field).is_none())
            .map(|field| field.path.as_str());
        own.chain(fields.iter().flat_map(|field| unlabelled(field.children()))).collect()
    }

    #[test]
    fn every_key_has_a_label() {
        assert_eq!(unlabelled(Field::of_claim()), ["format", "wording"]);
    }
}
