//! The page's names for a choice, and for a key that a message mentions.

use klauzula_calculator::Rules;
use klauzula_claim::labels;
use klauzula_i18n::Locale;
use klauzula_values::Message;

pub(crate) fn choice(locale: Locale, rules: &Rules, value: &str) -> String {
    let in_pack = rules.name(value).map(|name| name.get(locale.language()).1.to_owned());
    let Some(name) = in_pack.or_else(|| labels::choice(locale, value)) else { return value.to_owned() };
    let mut letters = name.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}

/// The way out of a doubtful ledger is a line of TOML in a file, but a question on the page.
pub(crate) fn pointing_below(locale: Locale, message: &Message) -> Message {
    let mut message = message.clone();
    if message.question.is_some() {
        message.arguments.retain(|(name, _)| *name != "way");
        message = message.with("way", locale.word("workbench-see-below"));
    }
    message
}

/// Puts a field's label wherever a message about the key `at` has a key in backticks.
pub(crate) fn in_place_of_keys(locale: Locale, text: &str, at: &str) -> String {
    let mut worded = String::new();
    for (index, part) in text.split('`').enumerate() {
        if index % 2 == 0 {
            worded += part;
        } else if let Some(label) = labels::of_word(locale, part, at) {
            worded += &locale.text(&Message::new("quoted").with("text", label));
        } else {
            worded += part;
        }
    }
    worded
}
