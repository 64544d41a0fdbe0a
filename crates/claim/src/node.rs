//! An input before it is understood: a tree of texts, each with the place that it came from.

use std::sync::Arc;

use compact_str::CompactString;
use klauzula_values::Message;

use crate::limits;

#[derive(Clone, Debug)]
pub(crate) struct Node {
    /// Set where the value came from another file than the one around it.
    pub(crate) file: Option<Arc<str>>,
    pub(crate) line: u32,
    pub(crate) raw: Raw,
}

#[derive(Clone, Debug)]
pub(crate) enum Raw {
    Absent,
    Flag(bool),
    /// A number's own digits, so that it never passes through a float.
    Number(CompactString),
    Text(CompactString),
    List(Vec<Node>),
    Table(Vec<(CompactString, Node)>),
}

impl Node {
    pub(crate) fn new(line: u32, raw: Raw) -> Self {
        Self { file: None, line, raw }
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Node> {
        let Raw::Table(entries) = &self.raw else { return None };
        entries.iter().rfind(|(key, _)| key == name).map(|(_, node)| node)
    }

    /// The rows of a list. One table stands for a list of one, as in `[item]` for `[[item]]`.
    pub(crate) fn rows(&self) -> &[Node] {
        match &self.raw {
            Raw::List(rows) => rows,
            _ => std::slice::from_ref(self),
        }
    }

    pub(crate) fn text(&self) -> Option<&str> {
        match &self.raw {
            Raw::Number(text) | Raw::Text(text) => Some(text.trim()),
            _ => None,
        }
    }

    /// A key's value, or a row by its number.
    fn inner(&self, part: &str) -> Option<&Node> {
        self.get(part).or_else(|| self.rows().get(part.parse::<usize>().ok()?.checked_sub(1)?))
    }

    /// The value at a key such as `item[2].costs[1].amount`.
    pub(crate) fn at(&self, key: &str) -> Option<&Node> {
        parts(key).try_fold(self, Node::inner)
    }

    /// The file and line of `key`, or of the nearest table around it that is present.
    pub(crate) fn place(&self, key: &str) -> (Option<&str>, u32) {
        let mut node = self;
        let mut file = self.file.as_deref();
        for part in parts(key) {
            let Some(inner) = node.inner(part) else { break };
            node = inner;
            file = node.file.as_deref().or(file);
        }
        (file, node.line)
    }

    /// Every text and number in it.
    pub(crate) fn each_text<'a>(&'a self, visit: &mut dyn FnMut(&'a str)) {
        match &self.raw {
            Raw::List(rows) => rows.iter().for_each(|row| row.each_text(visit)),
            Raw::Table(entries) => entries.iter().for_each(|(_, inner)| inner.each_text(visit)),
            Raw::Number(text) | Raw::Text(text) => visit(text),
            Raw::Absent | Raw::Flag(_) => {}
        }
    }
}

fn parts(key: &str) -> impl Iterator<Item = &str> {
    key.split(['.', '[', ']']).filter(|part| !part.is_empty())
}

/// A line and what is wrong on it.
pub(crate) type SyntaxError = (u32, Message);

/// The depth inside a table or a list that begins on `line`.
pub(crate) fn deeper(line: u32, depth: usize) -> Result<usize, SyntaxError> {
    let too_deep = || (line, Message::new("fault-too-deep").with("most", limits::NESTING));
    if depth < limits::NESTING { Ok(depth + 1) } else { Err(too_deep()) }
}
