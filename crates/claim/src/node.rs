//! How is an input held before it is understood? As text, with the place that each value came from.

use std::sync::Arc;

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
    Number(String),
    Text(String),
    List(Vec<Node>),
    Table(Vec<(String, Node)>),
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

    /// The file and line of `key`, or of the nearest table around it that is present.
    pub(crate) fn place(&self, key: &str) -> (Option<&str>, u32) {
        let mut node = self;
        let mut file = self.file.as_deref();
        for part in key.split(['.', '[', ']']).filter(|part| !part.is_empty()) {
            let row = || node.rows().get(part.parse::<usize>().ok()?.checked_sub(1)?);
            let Some(inner) = node.get(part).or_else(row) else { break };
            node = inner;
            file = node.file.as_deref().or(file);
        }
        (file, node.line)
    }
}
