//! Parses JSON into nodes that know their lines.
//!
//! The library tells no value's line and turns numbers into floats, so the text is walked here. Where it is not JSON,
//! the library says why.

use compact_str::CompactString;
use klauzula_values::Message;
use serde::de::IgnoredAny;
use serde_json::Value;

use crate::node::{Node, Raw, SyntaxError, deeper};

pub(crate) fn parse(text: &str) -> Result<Node, SyntaxError> {
    let (entries, rows) = (Vec::with_capacity(32), Vec::new());
    let mut walk = Walk { text, at: 0, line: 1, entries, rows, too_deep: None, stray_backslash: false };
    if let Some(root) = walk.value(0)
        && walk.peek().is_none()
    {
        return Ok(root);
    } else if walk.stray_backslash {
        return Err((walk.line, Message::new("fault-backslash")));
    }
    serde_json::from_str::<IgnoredAny>(text).map_err(|error| fault(&error))?;
    if let Some(too_deep) = walk.too_deep {
        return Err(too_deep);
    }
    // Half of a character, such as "\ud800", is found only by reading the texts.
    serde_json::from_str::<Value>(text).map_err(|error| fault(&error))?;
    Err((walk.line, Message::new("fault-other").with("cause", "JSON")))
}

/// Each of its steps gives `None` where the text cannot be read.
struct Walk<'a> {
    text: &'a str,
    at: usize,
    line: u32,
    /// Of all the tables and lists that are open. Gathered here, each is allocated once, at its own size.
    entries: Vec<(CompactString, Node)>,
    rows: Vec<Node>,
    too_deep: Option<SyntaxError>,
    stray_backslash: bool,
}

impl Walk<'_> {
    fn byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    /// Passes over the next byte, if it is one of these.
    fn skip(&mut self, bytes: &[u8]) -> bool {
        let is_next = self.byte().is_some_and(|byte| bytes.contains(&byte));
        self.at += usize::from(is_next);
        is_next
    }

    /// Passes over white space, and returns the next sign.
    fn peek(&mut self) -> Option<u8> {
        loop {
            match self.byte()? {
                b'\n' => self.line += 1,
                b' ' | b'\t' | b'\r' => {}
                sign => return Some(sign),
            }
            self.at += 1;
        }
    }

    fn expect(&mut self, sign: u8) -> Option<()> {
        (self.peek()? == sign).then(|| self.at += 1)
    }

    fn value(&mut self, depth: usize) -> Option<Node> {
        let (first, line) = (self.peek()?, self.line);
        let depth = deeper(line, depth).map_err(|fault| self.too_deep = Some(fault)).ok()?;
        let raw = match first {
            b'{' => self.table(depth)?,
            b'[' => self.list(depth)?,
            b'"' => Raw::Text(self.text()?),
            b't' => self.word("true").map(|()| Raw::Flag(true))?,
            b'f' => self.word("false").map(|()| Raw::Flag(false))?,
            b'n' => self.word("null").map(|()| Raw::Absent)?,
            _ => self.number()?,
        };
        Some(Node::new(line, raw))
    }

    /// A key that is given twice stays twice, so that it is seen.
    fn table(&mut self, depth: usize) -> Option<Raw> {
        let first = self.entries.len();
        self.expect(b'{')?;
        while self.expect(b'}').is_none() {
            if self.entries.len() > first {
                self.expect(b',')?;
            }
            let key = self.text()?;
            self.expect(b':')?;
            let value = self.value(depth)?;
            self.entries.push((key, value));
        }
        Some(Raw::Table(self.entries.split_off(first)))
    }

    fn list(&mut self, depth: usize) -> Option<Raw> {
        let first = self.rows.len();
        self.expect(b'[')?;
        while self.expect(b']').is_none() {
            if self.rows.len() > first {
                self.expect(b',')?;
            }
            let row = self.value(depth)?;
            self.rows.push(row);
        }
        Some(Raw::List(self.rows.split_off(first)))
    }

    fn word(&mut self, word: &str) -> Option<()> {
        self.text[self.at..].starts_with(word).then(|| self.at += word.len())
    }

    fn number(&mut self) -> Option<Raw> {
        let start = self.at;
        self.skip(b"-");
        if !self.skip(b"0") {
            self.digits()?;
        }
        if self.skip(b".") {
            self.digits()?;
        }
        if self.skip(b"eE") {
            self.skip(b"+-");
            self.digits()?;
        }
        Some(Raw::Number(self.text[start..self.at].into()))
    }

    fn digits(&mut self) -> Option<()> {
        let count = self.text.as_bytes()[self.at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        (count > 0).then(|| self.at += count)
    }

    fn text(&mut self) -> Option<CompactString> {
        self.expect(b'"')?;
        let (start, mut has_escapes) = (self.at, false);
        loop {
            let rest = &self.text.as_bytes()[self.at..];
            self.at += rest.iter().position(|byte| matches!(byte, b'"' | b'\\' | ..b' '))?;
            if !self.skip(b"\\") {
                break;
            }
            has_escapes = true;
            self.escape()?;
        }
        self.skip(b"\"").then_some(())?;
        match has_escapes {
            true => serde_json::from_str::<String>(&self.text[start - 1..self.at]).ok().map(Into::into),
            false => Some(self.text[start..self.at - 1].into()),
        }
    }

    /// Passes over the sign after a backslash. A wrong one is most often part of a Windows path.
    fn escape(&mut self) -> Option<()> {
        match self.text.as_bytes()[self.at..] {
            [] => return None,
            [b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't', ..] => {}
            [b'u', ref digits @ ..] if digits.iter().take(4).all(u8::is_ascii_hexdigit) => {}
            _ => self.stray_backslash = true,
        }
        (!self.stray_backslash).then(|| self.at += 1)
    }
}

fn fault(error: &serde_json::Error) -> SyntaxError {
    let cause = error.to_string();
    let cause = cause.split(" at line ").next().unwrap_or_default();
    let line = error.line().max(1) as u32;
    (line, Message::new("fault-json").with("cause", cause).with("column", error.column()))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn value(node: &Node) -> Value {
        match &node.raw {
            Raw::Absent => Value::Null,
            Raw::Flag(flag) => (*flag).into(),
            Raw::Number(digits) => digits.parse().unwrap(),
            Raw::Text(text) => text.as_str().into(),
            Raw::List(rows) => rows.iter().map(value).collect(),
            Raw::Table(entries) => entries.iter().map(|(key, inner)| (key.as_str(), value(inner))).collect(),
        }
    }

    #[test]
    fn every_text_one_edit_from_a_sample_is_read_as_the_library_reads_it() {
        let sample =
            json!({ "a\\": [1.5, -2, 1e30, 10, true, false, null, {}, [[]], "", "ž \"],:\n"], "b": { "c": 0 } });
        let mut accepted = 0;
        let escapes = r#"["\u017e\uD83D\ude00 \/\b\f\r\t"]"#;
        for text in [format!("{sample}"), format!(" {sample:#}\r\n"), escapes.into()] {
            for (at, old) in text.char_indices() {
                for new in [
                    "", " ", "\t", ",", ":", "\"", "\\", "{", "}", "[", "]", "7", "0", "-", "+", ".", "e", "\n", "ž",
                    "\\ud800",
                ] {
                    let edited = format!("{}{new}{}", &text[..at], &text[at + old.len_utf8()..]);
                    let expected = match serde_json::from_str::<Value>(&edited) {
                        // That is a limit of floats, and not of JSON.
                        Err(error) if error.to_string().contains("out of range") => continue,
                        read => read.ok(),
                    };
                    accepted += usize::from(expected.is_some());
                    let parsed = parse(&edited);
                    assert!(parsed.as_ref().err().is_none_or(|(_, message)| message.id != "fault-other"), "{edited}");
                    assert_eq!(parsed.ok().as_ref().map(value), expected, "{edited}");
                }
            }
        }
        assert!(accepted > 300, "{accepted}");
    }

    #[test]
    fn half_a_character_is_refused_at_its_place_in_the_line() {
        let (line, message) = parse("{\n\"name\": \"\\udc00\"}").unwrap_err();
        assert_eq!((line, &*message.id), (2, "fault-json"));
        assert!(message.arguments.contains(&("column", 15_u32.into())), "{message:?}");
    }

    #[test]
    fn a_value_has_its_line_and_a_number_its_digits() {
        let root = parse("{\n\"a\":\n[0.10,\n1e3]}").unwrap();
        assert_eq!([root.place("a").1, root.place("a[1]").1, root.place("a[2]").1], [3, 3, 4]);
        assert_eq!(root.get("a").unwrap().rows()[0].text(), Some("0.10"));
    }
}
