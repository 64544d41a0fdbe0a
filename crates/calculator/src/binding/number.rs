//! The reading of a number in `rules.toml`, which never keeps it as a float.

use std::str::FromStr;

use serde::{Deserialize, Deserializer, de::Error};

/// A value as it was typed. TOML hands a fraction over as a float, whose shortest digits are the typed ones.
#[derive(Clone, Debug)]
pub(crate) struct AsWritten(pub(crate) String);

impl<'de> Deserialize<'de> for AsWritten {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(match toml::Value::deserialize(deserializer)? {
            toml::Value::String(text) => text,
            toml::Value::Float(number) => number.to_string(),
            toml::Value::Integer(number) => number.to_string(),
            toml::Value::Boolean(flag) => flag.to_string(),
            toml::Value::Datetime(day) => day.to_string(),
            _ => return Err(D::Error::custom("give one value")),
        }))
    }
}

/// For a percentage, which may have decimals.
pub(crate) fn optional<'de, D: Deserializer<'de>, T: FromStr>(deserializer: D) -> Result<Option<T>, D::Error> {
    let AsWritten(text) = AsWritten::deserialize(deserializer)?;
    let number = text.parse().ok().filter(|_| !text.starts_with('-'));
    number.map(Some).ok_or_else(|| D::Error::custom(format!("`{text}` is not a number such as 10 or 2.5")))
}
