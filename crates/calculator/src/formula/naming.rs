//! What a pack may call its inputs, steps and rules, and the flaw that is reported where it may not.

use klauzula_values::{Language, Message, Translated};
use serde::{Deserialize, Deserializer, de::Error};

/// A fault in a formula or in a name.
pub(crate) struct Flaw {
    /// The formula or the name, to find its line by.
    pub(crate) text: String,
    pub(crate) message: Message,
}

impl Flaw {
    pub(crate) fn about(name: &str, cause: Message) -> Self {
        Self { text: name.into(), message: Message::new("pack-own-name").with("name", name).with("cause", cause) }
    }

    pub(super) fn in_formula(text: &str, at: usize, cause: Message) -> Self {
        let marked = format!("{}▸{}", &text[..at], &text[at..]).split_whitespace().collect::<Vec<_>>().join(" ");
        let message =
            Message::new("pack-formula").with("place", text[..at].chars().count() + 1).with("formula", marked);
        Self { text: text.into(), message: message.with("cause", cause) }
    }
}

pub(super) fn is_name(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_lowercase()) && word.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '_'))
}

pub(super) fn is_choice(word: &str) -> bool {
    is_name(&word.replace('-', "_"))
}

/// A blank label or reason would leave a figure or a refusal in the letter without words.
pub(super) fn not_blank<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Translated, D::Error> {
    let text = Translated::deserialize(deserializer)?;
    let is_blank = Language::ALL.iter().any(|language| text.get(*language).1.trim().is_empty());
    if is_blank { Err(D::Error::custom("a `label` or a `reason` cannot be empty")) } else { Ok(text) }
}
