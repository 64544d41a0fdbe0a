//! `wording.toml` and `errata.toml`, and the reading of any pack file that states its `format`.

use klauzula_values::{Date, Language, Message, Translated};
use serde::{Deserialize, Deserializer, de::DeserializeOwned, de::Error as _};
use toml::Spanned;

use crate::{PackError, error::Lines};

pub(crate) const METADATA_FILE: &str = "wording.toml";
pub(crate) const ERRATA_FILE: &str = "errata.toml";
/// Stands for a clause id where the words lie before the first clause.
pub(crate) const PREAMBLE: &str = "preamble";
const FORMAT: i64 = 1;
const COUNTRIES: [&str; 3] = ["sk", "cz", "si"];

/// A doubt about the meaning of a clause, whose text is left as it stands.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Note {
    /// The clause's id, or `preamble`.
    pub clause: String,
    /// The doubt, for a claims handler.
    #[serde(deserialize_with = "translated")]
    pub text: Translated,
}

/// A plain slip in the text as received, and its correction.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Erratum {
    /// The id of the clause whose own text or title holds the words, or `preamble`.
    pub clause: String,
    /// The words in `source.txt`.
    #[serde(deserialize_with = "words")]
    pub scanned: String,
    /// The words in `wording.md`.
    #[serde(deserialize_with = "words")]
    pub corrected: String,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Metadata {
    #[serde(rename = "format")]
    _format: i64,
    #[serde(deserialize_with = "words")]
    pub(crate) title: String,
    #[serde(deserialize_with = "words")]
    pub(crate) short_name: String,
    pub(crate) language: Language,
    #[serde(deserialize_with = "country")]
    pub(crate) country: String,
    pub(crate) insurer: Option<String>,
    #[serde(default, deserialize_with = "date")]
    pub(crate) effective: Option<Date>,
    #[serde(default)]
    pub(crate) articles_restart: bool,
    #[serde(default)]
    pub(crate) source_is_markdown: bool,
    /// The ids of the packs that it rests on, such as the general terms.
    #[serde(default)]
    pub(crate) builds_on: Vec<String>,
    /// The ids of the packs that a policy may add to it.
    #[serde(default)]
    pub(crate) endorsements: Vec<String>,
    /// The id of the pack whose text it replaces.
    pub(crate) revises: Option<String>,
    /// Defined words that the wording also uses in another sense.
    #[serde(default)]
    pub(crate) not_terms: Vec<String>,
    #[serde(default)]
    pub(crate) cite_paragraphs_as: ParagraphName,
    #[serde(default, rename = "note")]
    pub(crate) notes: Vec<Spanned<Note>>,
}

/// What the wording calls the numbered parts of an article.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum ParagraphName {
    /// "ods.", "odst."
    #[default]
    Paragraph,
    /// "bod"
    Point,
}

impl Metadata {
    pub(crate) fn related_ids(&self) -> impl Iterator<Item = &String> {
        self.builds_on.iter().chain(&self.endorsements)
    }

    pub(crate) fn parse(text: &str) -> Result<Self, PackError> {
        from_versioned_toml(METADATA_FILE, text)
    }
}

/// Reads a file that states its `format`.
pub(crate) fn from_versioned_toml<T: DeserializeOwned>(file: &str, text: &str) -> Result<T, PackError> {
    #[derive(Deserialize)]
    struct Version {
        format: Spanned<i64>,
    }

    // The format comes first, since a later one may have keys that would be reported as unknown.
    let Version { format } = from_toml(file, text)?;
    if *format.get_ref() != FORMAT {
        let id = if *format.get_ref() > FORMAT { "pack-later-format" } else { "pack-wrong-format" };
        let message = Message::new(id).with("found", format.get_ref().to_string()).with("format", FORMAT.to_string());
        return Err(PackError::saying(file, Some(Lines::of(text).at(format.span().start)), message));
    }
    from_toml(file, text)
}

pub(crate) fn parse_errata(text: &str) -> Result<Vec<Spanned<Erratum>>, PackError> {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Errata {
        #[serde(default)]
        erratum: Vec<Spanned<Erratum>>,
    }

    from_toml(ERRATA_FILE, text).map(|Errata { erratum }| erratum)
}

fn from_toml<T: DeserializeOwned>(file: &str, text: &str) -> Result<T, PackError> {
    toml::from_str(text).map_err(|error| {
        let line = error.span().map(|span| Lines::of(text).at(span.start));
        PackError::saying(file, line, Message::new("pack-malformed").with("cause", error.message()))
    })
}

fn words<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    let text = String::deserialize(deserializer)?;
    if text.trim().is_empty() { Err(D::Error::custom("this text cannot be empty")) } else { Ok(text) }
}

pub(crate) fn translated<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Translated, D::Error> {
    let text = Translated::deserialize(deserializer)?;
    let (_, words) = text.get(Language::En);
    if words.trim().is_empty() { Err(D::Error::custom("give the text in at least one language")) } else { Ok(text) }
}

fn country<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    let code = String::deserialize(deserializer)?;
    if COUNTRIES.contains(&code.as_str()) {
        Ok(code)
    } else {
        Err(D::Error::custom(format!("`country` is `{code}`, but must be one of {}", COUNTRIES.join(", "))))
    }
}

fn date<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Date>, D::Error> {
    let day = match toml::Value::deserialize(deserializer)? {
        toml::Value::Datetime(day) if day.time.is_none() => day.to_string().parse().ok(),
        toml::Value::String(day) => day.parse().ok(),
        _ => None,
    };
    day.map(Some).ok_or_else(|| D::Error::custom("write the date as year-month-day, such as 2018-03-07"))
}
