//! Tells TOML from JSON, and parses TOML into nodes that know their lines.

use compact_str::ToCompactString;
use klauzula_values::{Message, text::excerpt};
use toml::de::{DeTable, DeValue};

use crate::{
    json, limits,
    node::{Node, Raw, SyntaxError, deeper},
};

/// How a claim is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// TOML.
    Toml,
    /// JSON.
    Json,
}

pub(crate) fn parse(text: &str, syntax: Option<Syntax>) -> Result<Node, SyntaxError> {
    within_limit(text, limits::VALUES, b"\n,[{").map_err(|message| (1, message))?;
    match syntax.unwrap_or(if text.trim_start().starts_with('{') { Syntax::Json } else { Syntax::Toml }) {
        Syntax::Json => json::parse(text),
        Syntax::Toml => {
            let source = TomlText { text, line_ends: text.match_indices('\n').map(|(offset, _)| offset).collect() };
            let table = DeTable::parse(text).map_err(|error| source.toml_error(&error))?;
            source.toml(1, DeValue::Table(table.into_inner()), 0)
        }
    }
}

/// Refuses a text with more than `most` of the `joints`, each of which may cost a parser a hundred bytes.
pub(crate) fn within_limit(text: &str, most: usize, joints: &[u8]) -> Result<(), Message> {
    if text.len() > most && text.bytes().filter(|byte| joints.contains(byte)).count() > most {
        return Err(Message::new("fault-too-many-values").with("most", most));
    }
    Ok(())
}

struct TomlText<'a> {
    text: &'a str,
    line_ends: Vec<usize>,
}

impl TomlText<'_> {
    fn line(&self, offset: usize) -> u32 {
        self.line_ends.partition_point(|end| *end < offset) as u32 + 1
    }

    fn toml_error(&self, error: &toml::de::Error) -> SyntaxError {
        let line = self.line(error.span().map_or(0, |span| span.start));
        let text = self.text.lines().nth(line as usize - 1).unwrap_or_default().trim();
        let near = error.span().map_or(0..0, |span| span.start.saturating_sub(9)..span.end.min(self.text.len()));
        if text.contains('\\') && self.text.as_bytes()[near].contains(&b'\\') {
            return (line, Message::new("fault-backslash"));
        }
        (line, Message::new("fault-toml").with("cause", error.message()).with("text", excerpt(text)))
    }

    fn toml(&self, line: u32, value: DeValue<'_>, depth: usize) -> Result<Node, SyntaxError> {
        let depth = deeper(line, depth)?;
        let raw = match value {
            DeValue::String(text) => Raw::Text(text.into()),
            DeValue::Integer(number) => Raw::Number(number.to_compact_string()),
            DeValue::Float(number) => Raw::Number(number.as_str().into()),
            DeValue::Boolean(flag) => Raw::Flag(flag),
            DeValue::Datetime(date) => Raw::Text(date.to_compact_string()),
            DeValue::Array(rows) => {
                let rows = rows.into_iter().map(|row| self.toml(self.line(row.span().start), row.into_inner(), depth));
                Raw::List(rows.collect::<Result<_, _>>()?)
            }
            DeValue::Table(table) => {
                let entries = table.into_iter().map(|(key, value)| {
                    let node = self.toml(self.line(key.span().start), value.into_inner(), depth)?;
                    Ok((key.into_inner().into(), node))
                });
                Raw::Table(entries.collect::<Result<_, _>>()?)
            }
        };
        Ok(Node::new(line, raw))
    }
}
