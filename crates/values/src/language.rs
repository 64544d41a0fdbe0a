//! The languages that Klauzula writes, and a text that a pack gives in several.

use std::{collections::BTreeMap, fmt, str::FromStr, sync::Arc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

/// The language of a wording, a letter or a page.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema, IntoStaticStr,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Language {
    /// Slovak.
    Sk,
    /// Czech.
    Cs,
    /// Slovenian.
    Sl,
    /// English.
    En,
}

impl Language {
    /// Every language, in the order that lists show them.
    pub const ALL: &'static [Self] = &[Self::Sk, Self::Cs, Self::Sl, Self::En];

    /// The ISO 639-1 code.
    pub fn code(self) -> &'static str {
        self.into()
    }

    /// The mark between groups of thousands, and the one before the decimals.
    #[doc(hidden)]
    pub fn number_marks(self) -> (char, char) {
        match self {
            Self::Sk | Self::Cs => ('\u{a0}', ','),
            Self::Sl => ('.', ','),
            Self::En => (',', '.'),
        }
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

impl FromStr for Language {
    type Err = String;

    fn from_str(code: &str) -> Result<Self, String> {
        let found = Self::ALL.iter().copied().find(|language| language.code().eq_ignore_ascii_case(code));
        found.ok_or_else(|| format!("`{code}` is not one of sk (Slovak), cs (Czech), sl (Slovenian), en (English)"))
    }
}

/// A text that a pack gives in one language or in several, such as `{ en = "…", sk = "…" }`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Translated(Arc<BTreeMap<Language, String>>);

impl Translated {
    /// The text in `language`, else in English, else in any, with the language that it is in.
    pub fn get(&self, language: Language) -> (Language, &str) {
        let found = self.0.get_key_value(&language).or_else(|| self.0.get_key_value(&Language::En));
        found.or_else(|| self.0.first_key_value()).map_or((language, ""), |(language, text)| (*language, text))
    }
}
