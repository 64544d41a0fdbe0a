//! `findings.toml`: the signs of a wrong citation that the import found, each for a person to accept.

use klauzula_values::Message;
use serde::{Deserialize, Serialize};

use crate::{PackError, PackFiles, error::Lines};

/// The file in a pack. A pack without it has no findings.
pub const FILE: &str = "findings.toml";
/// The format that this release writes.
pub const FORMAT: u32 = 1;

/// What was found, the gravest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize, strum::Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Kind {
    /// A heading's number leaves a gap after the one before.
    MissingArticle,
    /// A heading's number is printed twice.
    DoubledArticle,
    /// A heading's number is lower than the one before.
    MisplacedArticle,
    /// A clause has another number than the printed one.
    Renumbered,
    /// A marker leaves a gap in its list.
    MissingMarker,
    /// A paragraph that starts as a clause or a heading does was kept as text.
    UnreadNumber,
    /// A list follows words that seem to close the list round it.
    DoubtfulNesting,
    /// Articles start again, in a part that has no printed number.
    InferredPart,
    /// No article has a printed number.
    InferredArticles,
    /// A page is a picture.
    PageWithoutText,
    /// Most of a page's text is not upright.
    TurnedText,
    /// A page's text was laid over a picture by character recognition.
    RecognisedText,
    /// A letter could not be read.
    LostLetter,
}

/// A place where a citation may be wrong.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Finding {
    /// What was found.
    pub kind: Kind,
    /// The line of `source.txt`, from 1.
    pub line: usize,
    /// The page, if the source was a PDF.
    pub page: Option<usize>,
    /// What is printed there.
    pub printed: String,
    /// The id of the clause concerned, if there is one.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub clause: String,
    /// Whether a person has compared the place with the printed wording.
    pub accepted: bool,
}

impl Finding {
    /// What was found, without its place.
    pub fn to_message(&self) -> Message {
        Message::new(format!("import-{}", self.kind)).with("text", &self.printed).with("clause", &self.clause)
    }
}

/// A line of `source.txt`, with the page that it came from.
pub fn place(line: usize, page: Option<usize>) -> Message {
    let place = Message::new(if page.is_some() { "import-place-page" } else { "import-place" });
    place.with("line", line.to_string()).with("page", page.unwrap_or_default().to_string())
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    format: u32,
    #[serde(default)]
    finding: Vec<toml::Spanned<Finding>>,
}

/// A fault for each finding that nobody has accepted, or for a file that cannot be read.
pub fn unaccepted(files: &PackFiles) -> Vec<PackError> {
    let Some(text) = files.get(FILE) else { return Vec::new() };
    let lines = Lines::of(text);
    let fault = |offset: usize, message| PackError::saying(FILE, Some(lines.at(offset)), message);
    let findings = match toml::from_str::<File>(text) {
        Ok(file) if file.format == FORMAT => file.finding,
        Ok(file) => return vec![fault(0, Message::new("import-findings-format").with("format", file.format))],
        Err(error) => {
            let message = Message::new("import-findings-unreadable").with("cause", error.message());
            return vec![fault(error.span().map_or(0, |span| span.start), message)];
        }
    };
    let open = findings.iter().filter(|finding| !finding.get_ref().accepted);
    open.map(|spanned| {
        let finding = spanned.get_ref();
        let message = Message::new("import-unaccepted").with("place", place(finding.line, finding.page));
        fault(spanned.span().start, message.with("finding", finding.to_message()))
    })
    .collect()
}
