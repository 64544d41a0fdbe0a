//! What is wrong with a sheet, and the flaws that several formats share.

use klauzula_values::Message;

use crate::limits;

/// A fault whose file is not yet named.
#[derive(Clone, Debug)]
pub struct Flaw {
    pub row: Option<u32>,
    pub message: Message,
    /// Whether every row would have it, so that it is told once and alone.
    pub is_of_every_row: bool,
}

impl Flaw {
    pub fn new(row: Option<u32>, message: Message) -> Self {
        Self { row, message, is_of_every_row: false }
    }

    pub fn at(row: u32, message: Message) -> Self {
        Self::new(Some(row), message)
    }

    pub fn of_every_row(first: u32, message: Message) -> Self {
        Self { is_of_every_row: true, ..Self::at(first, message) }
    }
}

impl From<Message> for Flaw {
    fn from(message: Message) -> Self {
        Self::new(None, message)
    }
}

pub(super) fn damaged<E>(_: E) -> Flaw {
    Message::new("fault-workbook-damaged").into()
}

pub(super) fn unreadable(error: std::io::Error) -> Flaw {
    Message::new("fault-other").with("cause", error.to_string()).into()
}

pub(super) fn unpacks_too_far(most: u64) -> Flaw {
    Message::new("fault-workbook-too-large").with("megabytes", (most >> 20) as u32).into()
}

pub(super) fn row_too_large(row: u32) -> Flaw {
    let message = Message::new("fault-row-too-large").with("columns", limits::COLUMNS);
    Flaw::at(row, message.with("megabytes", limits::ROW_BYTES >> 20))
}

pub fn sheet_too_large(row: Option<u32>) -> Flaw {
    let message = Message::new("fault-sheet-too-large").with("rows", limits::SHEET_ROWS).with("cells", limits::CELLS);
    Flaw::new(row, message.with("megabytes", (limits::FILE_BYTES >> 20) as u32))
}
