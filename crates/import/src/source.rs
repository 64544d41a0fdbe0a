//! What text was received?

use klauzula_wording::source::without_markup;

use crate::{Error, docx};

/// A wording as received.
#[derive(Clone, Debug)]
pub struct Source {
    received: String,
    /// The same lines without Markdown's markup, if they have any.
    unmarked: Option<String>,
}

impl Source {
    /// Plain text or Markdown. The two need not be told apart, since converters mix them.
    pub fn text(text: &str) -> Self {
        let received = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n").replace('\0', " ");
        let unmarked = without_markup(&received);
        let differs = !unmarked.split_whitespace().eq(received.split_whitespace());
        Self { received, unmarked: differs.then_some(unmarked) }
    }

    /// Whether the bytes are a ZIP archive, as a DOCX is.
    pub fn is_docx(bytes: &[u8]) -> bool {
        bytes.starts_with(b"PK\x03\x04")
    }

    /// The text of a Word document, with the numbers that Word would print.
    ///
    /// # Errors
    /// If it is damaged, is another kind of archive, or unpacks too far.
    pub fn docx(bytes: &[u8]) -> Result<Self, Error> {
        Ok(Self { received: docx::text(bytes).map_err(Error::Docx)?, unmarked: None })
    }

    pub(crate) fn received(&self) -> &str {
        &self.received
    }

    pub(crate) fn plain(&self) -> &str {
        self.unmarked.as_deref().unwrap_or(&self.received)
    }

    pub(crate) fn is_markdown(&self) -> bool {
        self.unmarked.is_some()
    }
}
