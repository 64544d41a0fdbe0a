//! How is a wording set on its page?

use askama::Template;
use klauzula_values::Language;
use klauzula_wording::{Clause, ClauseKind, Wording};

use crate::{
    File,
    book::Book,
    frame::Frame,
    paths,
    remarks::Remarks,
    text::{Mark, Turn},
};

#[derive(Template)]
#[template(path = "wording.html")]
struct Page<'a> {
    frame: &'a Frame,
    book: &'a Book<'a>,
    wording: &'a Wording,
    remarks: Remarks<'a>,
}

pub(crate) fn page(book: &Book<'_>, language: Language) -> File {
    let frame = &Frame::new(language, &paths::wording(book.wording));
    frame.file(&Page { frame, book, wording: book.wording, remarks: Remarks::new(book.pack, language) })
}

impl Page<'_> {
    fn is_headed(&self, clause: &Clause<'_>) -> bool {
        matches!(clause.kind(), ClauseKind::Section | ClauseKind::Article)
    }

    fn outline(&self) -> Vec<Clause<'_>> {
        self.wording.clauses().filter(|clause| self.is_headed(clause)).collect()
    }

    /// The level of its heading, and of the sub-headings above it.
    fn level(&self, clause: &Clause<'_>) -> usize {
        (2 + clause.upwards().skip(1).filter(|above| self.is_headed(above)).count()).min(6)
    }

    /// A title printed in capitals stays so, and is set smaller.
    fn class(&self, clause: &Clause<'_>) -> &'static str {
        match clause.kind() {
            ClauseKind::Section => "section",
            ClauseKind::Article if clause.title().is_some_and(|title| !title.contains(char::is_lowercase)) => {
                "article capitals"
            }
            ClauseKind::Article => "article",
            _ => "item",
        }
    }

    fn number<'c>(&self, clause: &Clause<'c>) -> &'c str {
        clause.id().rsplit('.').next().unwrap_or_default()
    }

    fn marker(&self, clause: &Clause<'_>) -> String {
        if clause.is_inferred() { format!("[{}]", clause.marker()) } else { clause.marker().to_owned() }
    }

    fn citation(&self, clause: &Clause<'_>) -> String {
        format!("{} {}", clause.citation(self.frame.language), self.wording.short_name())
    }

    fn has_inferred_numbers(&self) -> bool {
        self.wording.clauses().any(Clause::is_inferred)
    }
}
