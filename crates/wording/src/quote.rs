//! The lines that a reader needs to see for a set of cited clauses.

use std::collections::HashSet;

use crate::{Clause, ClauseKind, Paragraph, Wording};

/// One paragraph of a quotation. The caller prints the heading of each `article`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct QuotedLine {
    /// The id of the clause whose own text this is.
    pub clause: String,
    /// The id of its article; for a section's own text, of the section.
    pub article: String,
    /// How far to indent: 0 for a paragraph or an article's own text, 1 for a point, 2 for a point in that.
    pub depth: usize,
    /// The marker, on the first line of a paragraph or a point.
    pub marker: Option<String>,
    /// Whether that marker is inferred.
    pub inferred: bool,
    /// Plain text. The first line of a paragraph that has a title is that title.
    pub text: String,
    /// Whether this is the first line of a clause that was asked for.
    pub cited: bool,
}

impl Wording {
    /// The lines that quote the clauses `ids`, in document order and each once: every clause whole, between the
    /// opening and the closing words of the clauses above it, as far as its article. An unknown id adds nothing.
    pub fn quote(&self, ids: &[&str]) -> Vec<QuotedLine> {
        let cited: Vec<_> = ids.iter().filter_map(|id| self.clause(id)).collect();
        let mut lines = Vec::new();
        for document in self.documents() {
            let own: Vec<_> = cited.iter().copied().filter(|clause| clause.wording.id() == document.id()).collect();
            lines.extend(document.quote_own(&own).into_iter().map(|line| QuotedLine {
                clause: self.qualified(document, &line.clause),
                article: self.qualified(document, &line.article),
                ..line
            }));
        }
        lines
    }

    fn quote_own(&self, cited: &[Clause<'_>]) -> Vec<QuotedLine> {
        let mut quotation = Quotation {
            cited: cited.iter().map(|clause| clause.position()).collect(),
            framing: cited.iter().flat_map(|clause| clause.ancestors_in_article()).map(Clause::position).collect(),
            lines: Vec::new(),
        };
        for clause in self.clauses().filter(|clause| clause.parent().is_none()) {
            quotation.visit(clause, false);
        }
        quotation.lines
    }
}

struct Quotation {
    cited: HashSet<usize>,
    /// The clauses whose own words surround a cited one.
    framing: HashSet<usize>,
    lines: Vec<QuotedLine>,
}

impl Quotation {
    fn visit(&mut self, clause: Clause<'_>, inside_cited: bool) {
        let whole = inside_cited || self.cited.contains(&clause.position());
        let shown = whole || self.framing.contains(&clause.position());
        if shown {
            self.open(clause);
        }
        for child in clause.children() {
            if whole && !child.is_headed() {
                self.lines.extend(child.headings_above().iter().map(|heading| line(clause, heading.clone())));
            }
            self.visit(child, whole);
        }
        if shown {
            self.lines.extend(clause.closing().iter().map(|words| line(clause, words.to_string())));
        }
    }

    fn open(&mut self, clause: Clause<'_>) {
        let is_item = !clause.is_headed();
        let title = clause.title().filter(|_| is_item).map(str::to_owned);
        let mut texts = title.into_iter().chain(clause.opening().iter().map(Paragraph::to_string));
        // Without words of its own an item still shows its marker, and an empty article that it was quoted.
        let needs_line = is_item || clause.children().len() == 0;
        let Some(first) = texts.next().or_else(|| needs_line.then(String::new)) else { return };
        self.lines.push(QuotedLine {
            marker: is_item.then(|| clause.marker().to_owned()),
            inferred: is_item && clause.is_inferred(),
            cited: self.cited.contains(&clause.position()),
            ..line(clause, first)
        });
        self.lines.extend(texts.map(|text| line(clause, text)));
    }
}

fn line(clause: Clause<'_>, text: String) -> QuotedLine {
    QuotedLine {
        clause: clause.id().to_owned(),
        article: clause.article().unwrap_or(clause).id().to_owned(),
        depth: clause.upwards().filter(|above| above.kind() == ClauseKind::Point).count(),
        marker: None,
        inferred: false,
        text,
        cited: false,
    }
}
