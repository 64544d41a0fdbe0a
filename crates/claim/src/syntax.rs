//! How do TOML and JSON become located nodes?

use std::fmt;

use klauzula_values::{Message, text::excerpt};
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use toml::de::{DeTable, DeValue};

use crate::{
    limits,
    node::{Node, Raw},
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

/// A line and what is wrong on it.
pub(crate) type SyntaxError = (u32, Message);

pub(crate) fn parse(text: &str, syntax: Option<Syntax>) -> Result<Node, SyntaxError> {
    let is_joint = |byte: &u8| matches!(byte, b'\n' | b',' | b'[' | b'{');
    if text.len() > limits::VALUES && text.bytes().filter(is_joint).count() > limits::VALUES {
        return Err((1, Message::new("fault-too-many-values").with("most", limits::VALUES)));
    }
    let source = Source { text, line_ends: text.match_indices('\n').map(|(offset, _)| offset).collect() };
    match syntax.unwrap_or(if text.trim_start().starts_with('{') { Syntax::Json } else { Syntax::Toml }) {
        Syntax::Json => source.json(serde_json::from_str(text).map_err(|error| json_error(1, &error))?, 0),
        Syntax::Toml => {
            let table = DeTable::parse(text).map_err(|error| source.toml_error(&error))?;
            source.toml(1, DeValue::Table(table.into_inner()), 0)
        }
    }
}

struct Source<'a> {
    text: &'a str,
    line_ends: Vec<usize>,
}

impl Source<'_> {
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
            DeValue::String(text) => Raw::Text(text.into_owned()),
            DeValue::Integer(number) => Raw::Number(number.to_string()),
            DeValue::Float(number) => Raw::Number(number.as_str().to_owned()),
            DeValue::Boolean(flag) => Raw::Flag(flag),
            DeValue::Datetime(date) => Raw::Text(date.to_string()),
            DeValue::Array(rows) => {
                let rows = rows.into_iter().map(|row| self.toml(self.line(row.span().start), row.into_inner(), depth));
                Raw::List(rows.collect::<Result<_, _>>()?)
            }
            DeValue::Table(table) => {
                let entries = table.into_iter().map(|(key, value)| {
                    let node = self.toml(self.line(key.span().start), value.into_inner(), depth)?;
                    Ok((key.into_inner().into_owned(), node))
                });
                Raw::Table(entries.collect::<Result<_, _>>()?)
            }
        };
        Ok(Node::new(line, raw))
    }

    fn json(&self, value: &RawValue, depth: usize) -> Result<Node, SyntaxError> {
        let text = value.get();
        // A raw value is a slice of the source, so its address gives its place.
        let line = self.line(text.as_ptr().addr() - self.text.as_ptr().addr());
        let depth = deeper(line, depth)?;
        let located = |error| json_error(line, &error);
        let raw = match text.as_bytes().first() {
            Some(b'{') => {
                let entries = serde_json::Deserializer::from_str(text).deserialize_map(Entries).map_err(located)?;
                let entries = entries.into_iter().map(|(key, value)| Ok((key, self.json(value, depth)?)));
                Raw::Table(entries.collect::<Result<_, _>>()?)
            }
            Some(b'[') => {
                let rows: Vec<&RawValue> = serde_json::from_str(text).map_err(located)?;
                Raw::List(rows.into_iter().map(|row| self.json(row, depth)).collect::<Result<_, _>>()?)
            }
            Some(b'"') => Raw::Text(serde_json::from_str(text).map_err(located)?),
            Some(b't' | b'f') => Raw::Flag(text == "true"),
            Some(b'n') => Raw::Absent,
            _ => Raw::Number(text.to_owned()),
        };
        Ok(Node::new(line, raw))
    }
}

fn deeper(line: u32, depth: usize) -> Result<usize, SyntaxError> {
    let too_deep = || (line, Message::new("fault-too-deep").with("most", limits::NESTING));
    if depth < limits::NESTING { Ok(depth + 1) } else { Err(too_deep()) }
}

fn json_error(first_line: u32, error: &serde_json::Error) -> SyntaxError {
    let cause = error.to_string();
    let cause = cause.split(" at line ").next().unwrap_or_default();
    let line = first_line + error.line().saturating_sub(1) as u32;
    if cause == "invalid escape" {
        return (line, Message::new("fault-backslash"));
    }
    (line, Message::new("fault-json").with("cause", cause).with("column", error.column()))
}

/// Keeps every entry of an object, so that a key given twice is seen rather than overwritten.
struct Entries;

impl<'de> Visitor<'de> for Entries {
    type Value = Vec<(String, &'de RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
