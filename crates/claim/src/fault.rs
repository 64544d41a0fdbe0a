//! What is wrong with an input, and where?

use klauzula_values::Message;

/// A reason to refuse an input. Its message's `hint` attribute gives the way out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// The file, as the user named it.
    pub file: Option<String>,
    /// The line or row, from 1.
    pub line: Option<u32>,
    /// The key, with rows counted from 1: `item[2].costs[1].amount`. Empty if the fault is in the file as a whole.
    pub key: String,
    /// The cause.
    pub message: Message,
}

impl Fault {
    /// A fault at a key, whose file and line are not yet known.
    pub fn new(key: impl Into<String>, message: Message) -> Self {
        Self { file: None, line: None, key: key.into(), message }
    }

    /// A fault in a file as a whole, or on one of its lines.
    pub fn in_file(file: &str, line: Option<u32>, message: Message) -> Self {
        Self { file: Some(file.to_owned()), line, key: String::new(), message }
    }
}

/// The start of a value, short and printable enough to show in a message.
pub(crate) fn excerpt(text: &str) -> String {
    let mut shown: String = text.chars().take(60).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    if text.chars().nth(60).is_some() {
        shown.push('…');
    }
    shown
}
