//! How does JSON become located nodes?
//!
//! The library judges whether the text is JSON, but tells no value's line and turns numbers into floats. So a text that
//! it has passed is walked once more here, with no need to look for errors.

use klauzula_values::Message;
use serde::de::IgnoredAny;

use crate::{
    node::{Node, Raw},
    syntax::{SyntaxError, deeper},
};

pub(crate) fn parse(text: &str) -> Result<Node, SyntaxError> {
    serde_json::from_str::<IgnoredAny>(text).map_err(|error| fault(1, &error))?;
    Walk { rest: text, line: 1 }.value(0)
}

struct Walk<'a> {
    rest: &'a str,
    line: u32,
}

impl<'a> Walk<'a> {
    /// Passes over what parts the values, and returns the next sign.
    fn peek(&mut self) -> Option<u8> {
        for (at, byte) in self.rest.bytes().enumerate() {
            match byte {
                b'\n' => self.line += 1,
                b' ' | b'\t' | b'\r' | b',' | b':' => {}
                _ => {
                    self.take(at);
                    return Some(byte);
                }
            }
        }
        None
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn value(&mut self, depth: usize) -> Result<Node, SyntaxError> {
        let (first, line) = (self.peek(), self.line);
        let depth = deeper(line, depth)?;
        let raw = match first {
            // A key that is given twice stays twice, so that it is seen.
            Some(b'{') => Raw::Table(self.all(b'}', |walk| Ok((walk.text()?, walk.value(depth)?)))?),
            Some(b'[') => Raw::List(self.all(b']', |walk| walk.value(depth))?),
            Some(b'"') => Raw::Text(self.text()?),
            _ => {
                let end = self.rest.bytes().position(|byte| byte.is_ascii_whitespace() || b",]}".contains(&byte));
                match self.take(end.unwrap_or(self.rest.len())) {
                    "true" => Raw::Flag(true),
                    "false" => Raw::Flag(false),
                    "null" => Raw::Absent,
                    digits => Raw::Number(digits.to_owned()),
                }
            }
        };
        Ok(Node::new(line, raw))
    }

    /// All between the bracket that comes next and the `closing` one.
    fn all<T>(
        &mut self,
        closing: u8,
        one: impl Fn(&mut Self) -> Result<T, SyntaxError>,
    ) -> Result<Vec<T>, SyntaxError> {
        let mut all = Vec::new();
        self.take(1);
        while self.peek() != Some(closing) {
            all.push(one(self)?);
        }
        self.take(1);
        Ok(all)
    }

    fn text(&mut self) -> Result<String, SyntaxError> {
        let (bytes, mut end, mut has_escape) = (self.rest.as_bytes(), 1, false);
        while bytes[end] != b'"' {
            if bytes[end] == b'\\' {
                (end, has_escape) = (end + 1, true);
            }
            end += 1;
        }
        let quoted = self.take(end + 1);
        if has_escape {
            return serde_json::from_str(quoted).map_err(|error| fault(self.line, &error));
        }
        Ok(quoted[1..end].to_owned())
    }
}

fn fault(first_line: u32, error: &serde_json::Error) -> SyntaxError {
    let cause = error.to_string();
    let cause = cause.split(" at line ").next().unwrap_or_default();
    let line = first_line + error.line().saturating_sub(1) as u32;
    if cause == "invalid escape" {
        return (line, Message::new("fault-backslash"));
    }
    (line, Message::new("fault-json").with("cause", cause).with("column", error.column()))
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn value(node: &Node) -> Value {
        match &node.raw {
            Raw::Absent => Value::Null,
            Raw::Flag(flag) => (*flag).into(),
            Raw::Number(digits) => digits.parse().unwrap(),
            Raw::Text(text) => text.as_str().into(),
            Raw::List(rows) => rows.iter().map(value).collect(),
            Raw::Table(entries) => entries.iter().map(|(key, inner)| (key, value(inner))).collect(),
        }
    }

    #[test]
    fn every_text_one_edit_from_a_sample_is_read_as_the_library_reads_it() {
        let sample = json!({ "a\\": [1.5, -2, true, false, null, {}, [[]], "", "ž \"],:\n"], "b": { "c": 0 } });
        let mut accepted = 0;
        for text in [format!("{sample}"), format!(" {sample:#}\r\n")] {
            for (at, old) in text.char_indices() {
                for new in ["", " ", "\t", ",", ":", "\"", "\\", "{", "}", "[", "]", "7", "e", "\\ud800"] {
                    let edited = format!("{}{new}{}", &text[..at], &text[at + old.len_utf8()..]);
                    let expected = serde_json::from_str::<Value>(&edited).ok();
                    accepted += usize::from(expected.is_some());
                    assert_eq!(parse(&edited).ok().as_ref().map(value), expected, "{edited}");
                }
            }
        }
        assert!(accepted > 300, "{accepted}");
    }

    #[test]
    fn a_value_has_its_line_and_a_number_its_digits() {
        let root = parse("{\n\"a\":\n[0.10,\n1e3]}").unwrap();
        assert_eq!([root.place("a").1, root.place("a[1]").1, root.place("a[2]").1], [3, 3, 4]);
        assert_eq!(root.get("a").unwrap().rows()[0].text(), Some("0.10"));
    }
}
