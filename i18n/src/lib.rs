//! Writes a message, a number or a date in a language.
//!
//! Every sentence is a Fluent message in the language's folder. Fluent's own numbers are floats, so amounts reach it
//! as text and only counts as numbers.

mod catalogue;
mod format;

use fluent::{FluentArgs, FluentValue};
use itertools::Itertools;
use klauzula_values::{Argument, Currency, Language, Message};

/// A language, and the currency that amounts are in.
///
/// ```
/// # use klauzula_i18n::Locale;
/// # use klauzula_values::{Currency, Language};
/// let locale = Locale::new(Language::Sl).with_currency(Currency::Eur);
/// assert_eq!(locale.money("1234567.5".parse().unwrap()), "1.234.567,50\u{a0}€");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Locale {
    language: Language,
    currency: Option<Currency>,
}

impl Locale {
    /// A locale that writes amounts without a currency.
    pub fn new(language: Language) -> Self {
        Self { language, currency: None }
    }

    /// The same, with a currency after each amount.
    #[must_use]
    pub fn with_currency(self, currency: Currency) -> Self {
        Self { currency: Some(currency), ..self }
    }

    /// Its language.
    pub fn language(self) -> Language {
        self.language
    }

    /// Whether there is a message of this id.
    pub fn has(self, id: &str) -> bool {
        catalogue::bundle(self.language).has_message(id)
    }

    /// The ids of the messages in one of the files.
    #[doc(hidden)]
    pub fn ids_in(file: &'static str) -> impl Iterator<Item = &'static str> {
        catalogue::ids_in(file)
    }

    /// A message that takes no arguments.
    pub fn word(self, id: &str) -> String {
        self.format(id, None, &[]).unwrap_or_else(|| missing(id))
    }

    /// A message's text.
    pub fn text(self, message: &Message) -> String {
        self.format(&message.id, None, &message.arguments).unwrap_or_else(|| missing(&message.id))
    }

    /// One of a message's attributes, such as a fault's `hint`.
    pub fn attribute(self, message: &Message, name: &str) -> Option<String> {
        self.format(&message.id, Some(name), &message.arguments)
    }

    fn format(self, id: &str, attribute: Option<&str>, arguments: &[(&'static str, Argument)]) -> Option<String> {
        let bundle = catalogue::bundle(self.language);
        let message = bundle.get_message(id)?;
        let pattern = match attribute {
            Some(name) => message.get_attribute(name)?.value(),
            None => message.value()?,
        };
        let arguments: FluentArgs<'_> = arguments.iter().map(|(name, value)| (*name, self.value(value))).collect();
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, Some(&arguments), &mut errors).into_owned();
        debug_assert!(errors.is_empty(), "{id} in {}: {errors:?}", self.language);
        Some(text)
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn value(self, argument: &Argument) -> FluentValue<'_> {
        match argument {
            Argument::Text(text) => text.as_str().into(),
            Argument::Count(count) => (*count).into(),
            Argument::Money(money) => self.money(*money).into(),
            Argument::Percent(percent) => self.percent(percent.decimal()).into(),
            Argument::Date(date) => self.date(*date).into(),
            Argument::Period(period) => self.period(*period).into(),
            Argument::Messages(messages) => messages.iter().map(|message| self.text(message)).join(", ").into(),
            Argument::Translated(words) => words.get(self.language).1.to_owned().into(),
            _ => FluentValue::None,
        }
    }
}

fn missing(id: &str) -> String {
    debug_assert!(false, "there is no message {id}");
    id.to_owned()
}
