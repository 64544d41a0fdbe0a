//! What is a settled claim, and how is the handler told of its warnings?

use klauzula_claim::{Claim, labels};
use klauzula_i18n::Locale;
use klauzula_values::{Argument, Language, Message};

use super::Pack;
use crate::{
    outcome::{Settlement, Warning},
    rules::Rules,
};

/// A claim, the wording that it was settled under, and the outcome.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case<'a> {
    /// The claim as it was read.
    pub claim: Claim,
    /// Its pack.
    pub pack: &'a Pack,
    /// The pack's rules.
    pub rules: &'a Rules,
    /// The outcome.
    pub settlement: Settlement,
}

impl Case<'_> {
    /// A warning in words, with its item and its clause. A doubt also says how to confirm it, or that it is confirmed.
    pub fn warning_text(&self, warning: &Warning, language: Language) -> String {
        let locale = Locale::new(language);
        let text = labels::beside_keys(locale, &self.warning_with_keys(warning, language), "item");
        if !warning.is_doubt() && !warning.is_confirmed() {
            return text;
        }
        let ending = Message::new(if warning.is_doubt() { "doubt-confirm" } else { "doubt-confirmed" });
        format!("{text} {}", locale.text(&ending.with("code", warning.code())))
    }

    /// The same, with the claim's keys in backticks and without their names.
    #[doc(hidden)]
    pub fn warning_with_keys(&self, warning: &Warning, language: Language) -> String {
        let locale = Locale::new(language).with_currency(self.claim.policy.currency);
        let mut message = warning.message.clone();
        for (name, argument) in &mut message.arguments {
            if let ("peril", Argument::Text(id)) = (*name, argument) {
                *id = self.name_of("peril", id, language);
            }
        }
        let reading = warning.reading.as_ref().map_or("", |reading| reading.get(language).1);
        let mut text = locale.text(&message.with("reading", reading));
        if let Some(index) = warning.item {
            text = format!("{}: {text}", self.item_title(index, language));
        }
        if let Some(citation) = warning.clause.as_ref().and_then(|id| self.pack.wording.cite(id, language)) {
            text += &format!(" [{citation}]");
        }
        text
    }

    /// The name of a `cover` or a `peril`: the pack's own, else the built-in one, else its id.
    #[doc(hidden)]
    pub fn name_of(&self, kind: &str, id: &str, language: Language) -> String {
        let (locale, built_in) = (Locale::new(language), format!("{kind}-{id}"));
        match self.rules.name(id) {
            Some(name) => name.get(language).1.to_owned(),
            None if locale.has(&built_in) => locale.word(&built_in),
            None => id.to_owned(),
        }
    }

    /// An item's name and its cover.
    #[doc(hidden)]
    pub fn item_title(&self, index: usize, language: Language) -> String {
        let item = &self.claim.items[index];
        let cover = self.name_of("cover", &item.cover, language);
        Locale::new(language).text(&Message::new("table-item").with("name", &item.name).with("cover", cover))
    }
}
