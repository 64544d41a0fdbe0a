//! A sentence as data, to be said once its language is known.

use std::borrow::Cow;

use crate::{Date, Money, Percent, Period};

/// A sentence as data: the id of a message in `i18n/`, and its arguments.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Message {
    /// The Fluent id.
    pub id: Cow<'static, str>,
    /// The arguments by name.
    pub arguments: Vec<(&'static str, Argument)>,
    #[doc(hidden)]
    pub question: Option<Box<Question>>,
}

/// What a form asks in place of a message's argument `way`, which is a line for a claim file. Stored drafts hold it.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, schemars::JsonSchema)]
pub struct Question {
    /// The options that it asks for, each with the value that a yes gives it, if there is one to propose.
    pub settings: Vec<(&'static str, Option<String>)>,
    /// The sheets, or the places in a sheet, that may be the answer.
    pub choices: Vec<String>,
}

/// A value in a message. Each language writes it its own way.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Argument {
    /// Text that is shown as it is.
    Text(String),
    /// A count, which chooses plural forms.
    Count(u32),
    /// An amount.
    Money(Money),
    /// A percentage.
    Percent(Percent),
    /// A day.
    Date(Date),
    /// A month or a run of days.
    Period(Period),
    /// Other messages, said in the same language and parted by commas.
    Messages(Vec<Message>),
    /// A pack's own words.
    Translated(crate::Translated),
}

impl From<&crate::Translated> for Argument {
    fn from(words: &crate::Translated) -> Self {
        Self::Translated(words.clone())
    }
}

impl Message {
    /// A message without arguments.
    pub fn new(id: impl Into<Cow<'static, str>>) -> Self {
        Self { id: id.into(), arguments: Vec::new(), question: None }
    }

    /// The message with one more argument.
    #[must_use]
    pub fn with(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.arguments.push((name, value.into()));
        self
    }

    /// The message with the choices that answer its question.
    #[doc(hidden)]
    #[must_use]
    pub fn among(mut self, choices: impl Iterator<Item = String>) -> Self {
        if let Some(question) = &mut self.question {
            question.choices = choices.collect();
        }
        self
    }
}

macro_rules! argument_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Argument {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

argument_from!(String => Text, &String => Text, &str => Text, u32 => Count);
argument_from!(Money => Money, Percent => Percent, Date => Date, Period => Period, Vec<Message> => Messages);

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Messages(vec![message])
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count.try_into().unwrap_or(u32::MAX))
    }
}

/// The candidate that `typed` is most likely a slip for, if any is near.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.chars().take(64).flat_map(char::to_lowercase).collect();
    let scored = candidates.into_iter().map(|name| (strsim::osa_distance(&typed, &name.to_lowercase()), name));
    scored
        .filter(|(edits, name)| *edits <= name.len().div_ceil(3))
        .min_by_key(|(edits, _)| *edits)
        .map(|(_, name)| name)
}
