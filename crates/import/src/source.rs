//! A wording as received: text, Markdown, DOCX or PDF.

use klauzula_wording::source::without_markup;

use crate::{Error, docx, guess::Guesses, pdf};

/// A wording as received.
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) received: String,
    /// The same lines without Markdown's markup, if they have any.
    pub(crate) unmarked: Option<String>,
    /// The page of each line of a PDF's text.
    pub(crate) pages: Vec<usize>,
    /// What reading the file has guessed.
    pub(crate) guesses: Guesses,
}

impl Source {
    fn of(received: String) -> Self {
        Self { received, unmarked: None, pages: Vec::new(), guesses: Guesses::default() }
    }

    /// Plain text or Markdown. The two need not be told apart, since converters mix them.
    pub fn text(text: &str) -> Self {
        let received = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n").replace('\0', " ");
        let unmarked = without_markup(&received);
        let differs = !unmarked.split_whitespace().eq(received.split_whitespace());
        Self { unmarked: differs.then_some(unmarked), ..Self::of(received) }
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
        docx::text(bytes).map(Self::of).map_err(Error::Docx)
    }

    /// Whether the bytes start as a PDF does. A mail or a web server may have put a few lines first.
    pub fn is_pdf(bytes: &[u8]) -> bool {
        let mut lines = bytes[..bytes.len().min(1024)].split(|byte| b"\r\n".contains(byte));
        lines.any(|line| line.trim_ascii_start().strip_prefix(b"\xef\xbb\xbf").unwrap_or(line).starts_with(b"%PDF-"))
    }

    /// The text of a PDF in the order of reading, without its running heads and page numbers.
    ///
    /// # Errors
    /// If it is a scan, needs a password, is damaged or is too large.
    pub fn pdf(bytes: &[u8]) -> Result<Self, Error> {
        let pdf::Extracted { text, pages, guesses } = pdf::text(bytes).map_err(Error::Pdf)?;
        Ok(Self { pages, guesses, ..Self::of(text) })
    }

    pub(crate) fn plain(&self) -> &str {
        self.unmarked.as_deref().unwrap_or(&self.received)
    }

    pub(crate) fn is_web_page(&self) -> bool {
        let start = self.received.trim_start().chars().take(1024).collect::<String>().to_lowercase();
        start.starts_with('<') && ["<!doctype html", "<html", "<head", "<body"].iter().any(|tag| start.contains(tag))
    }
}
