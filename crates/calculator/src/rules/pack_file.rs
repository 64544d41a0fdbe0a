//! The reading of a pack's versioned TOML file.

use klauzula_values::Message;
use klauzula_wording::PackError;
use serde::de::DeserializeOwned;
use toml::{Spanned, de::DeTable};

const FORMAT: &str = "1";

#[derive(Clone, Copy)]
pub(crate) struct PackFile<'a> {
    pub(crate) name: &'static str,
    pub(crate) text: &'a str,
}

impl<'a> PackFile<'a> {
    pub(crate) fn parse(self) -> Result<Spanned<DeTable<'a>>, Vec<PackError>> {
        let table = DeTable::parse(self.text).map_err(|cause| self.malformed(&cause))?;
        let format = table.get_ref().get("format").and_then(|format| format.get_ref().as_integer());
        if format.is_none_or(|format| format.as_str() != FORMAT) {
            let id = if format.is_some() { "pack-rules-format" } else { "pack-no-format" };
            return Err(vec![self.error(None, Message::new(id).with("format", FORMAT))]);
        }
        Ok(table)
    }

    pub(crate) fn read<T: DeserializeOwned>(self, table: Spanned<DeTable<'a>>) -> Result<T, Vec<PackError>> {
        T::deserialize(toml::Deserializer::from(table)).map_err(|cause| self.malformed(&cause))
    }

    pub(crate) fn error(self, offset: Option<usize>, message: Message) -> PackError {
        PackError::saying(self.name, offset.map(|offset| self.text[..offset].matches('\n').count() + 1), message)
    }

    fn malformed(self, cause: &toml::de::Error) -> Vec<PackError> {
        let message = Message::new("pack-malformed").with("cause", cause.message());
        vec![self.error(cause.span().map(|span| span.start), message)]
    }
}
