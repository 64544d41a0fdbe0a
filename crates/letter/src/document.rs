//! The document model: what a letter consists of, whatever its format.

use klauzula_calculator::{ClauseId, Warning};
use klauzula_claim::Party;
use klauzula_values::{Date, Language};

use crate::{chart::Chart, look::letterhead::Look};

/// A letter, with every word chosen and every figure formatted.
#[derive(Clone, Debug)]
pub struct Letter {
    pub(crate) language: Language,
    pub(crate) date: Date,
    pub(crate) look: Look,
    /// The page that citations link to, if not the annex.
    pub(crate) published: Option<String>,
    /// The claim's, completed from the letterhead.
    pub(crate) insurer: Party,
    pub(crate) sender: Sender,
    pub(crate) recipient: Vec<String>,
    pub(crate) dateline: String,
    pub(crate) references: Vec<Fact>,
    pub(crate) subject: String,
    pub(crate) body: Vec<Block>,
    pub(crate) signature: Signature,
    /// The annexes before that of the clauses.
    pub(crate) appendices: Vec<Appendix>,
    /// Left out if it has no articles.
    pub(crate) annex: Annex,
    /// For the handler. No format prints them.
    pub(crate) warnings: Vec<Warning>,
}

#[derive(Clone, Debug)]
pub(crate) struct Sender {
    pub(crate) name: String,
    pub(crate) address: Vec<String>,
    /// What the law asks of a business letter, beyond the name and the seat.
    pub(crate) legal: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Fact {
    pub(crate) label: String,
    pub(crate) value: String,
}

#[derive(Clone, Debug)]
pub(crate) enum Block {
    Heading(String),
    Paragraph(Text),
    /// Small print that helps to read a table.
    Note(String),
    /// The amount, set off so that it is found at a glance.
    Amount {
        amount: Fact,
        details: Vec<Fact>,
    },
    List(Vec<Text>),
    Table(Table),
    Grid(Grid),
    Chart(Chart),
}

#[derive(Clone, Debug)]
pub(crate) struct Appendix {
    pub(crate) title: String,
    pub(crate) blocks: Vec<Block>,
}

/// Many amounts with short labels, set in several columns.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub(crate) caption: String,
    pub(crate) headings: Fact,
    pub(crate) cells: Vec<Fact>,
}

impl Grid {
    /// Its lines, in up to `most` columns that are read downward. The first holds the headings.
    pub(crate) fn lines(&self, most: usize) -> Vec<Vec<Option<&Fact>>> {
        let columns = most.min(self.cells.len().div_ceil(3)).max(1);
        let depth = self.cells.len().div_ceil(columns);
        let line = |line: usize| (0..columns).map(|column| self.cells.get(column * depth + line)).collect();
        [vec![Some(&self.headings); columns]].into_iter().chain((0..depth).map(line)).collect()
    }
}

pub(crate) type Text = Vec<Span>;

#[derive(Clone, Debug)]
pub(crate) struct Span {
    pub(crate) text: String,
    /// The clause that the words cite; the annex quotes it.
    pub(crate) clause: Option<ClauseId>,
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(crate) caption: String,
    pub(crate) columns: Columns,
    pub(crate) rows: Vec<Row>,
}

#[derive(Clone, Debug)]
pub(crate) struct Columns {
    pub(crate) label: String,
    pub(crate) operation: String,
    pub(crate) clause: String,
    pub(crate) amount: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub(crate) step: String,
    pub(crate) label: String,
    /// Empty where the figure is given rather than computed.
    pub(crate) operation: String,
    /// The steps whose rows hold the operation's figures.
    pub(crate) operands: Vec<String>,
    pub(crate) amount: String,
    pub(crate) citation: Text,
    /// A result of the rows above it.
    pub(crate) is_total: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Signature {
    pub(crate) closing: String,
    pub(crate) lines: Vec<String>,
    /// Empty if there is none.
    pub(crate) enclosure: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Annex {
    pub(crate) title: String,
    pub(crate) introduction: String,
    /// The wording's language, which the quotations are in.
    pub(crate) language: Language,
    pub(crate) articles: Vec<Article>,
}

#[derive(Clone, Debug)]
pub(crate) struct Article {
    pub(crate) id: String,
    pub(crate) heading: String,
    pub(crate) lines: Vec<Quotation>,
    /// How its clauses are applied, where that departs from their words. These are in the letter's language.
    pub(crate) notes: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Quotation {
    /// The clause that starts on this line, if the letter cites it.
    pub(crate) anchor: Option<String>,
    pub(crate) depth: usize,
    pub(crate) marker: String,
    pub(crate) text: String,
}

impl Letter {
    /// The page that a clause is published on. That of another document links to the annex.
    pub(crate) fn page_of(&self, clause: &str) -> Option<&str> {
        self.published.as_deref().filter(|_| !clause.contains(':'))
    }

    /// What the handler should know about the letter itself, such as a detail missing from its head.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

impl Span {
    pub(crate) fn plain(text: impl Into<String>) -> Self {
        Self { text: text.into(), clause: None }
    }
}

impl Block {
    /// Every run of text in it that may hold a citation.
    pub(crate) fn texts(&self) -> Vec<&Text> {
        match self {
            Self::Paragraph(text) => vec![text],
            Self::List(items) => items.iter().collect(),
            Self::Table(table) => table.rows.iter().map(|row| &row.citation).collect(),
            _ => Vec::new(),
        }
    }
}

pub(crate) fn plain(text: &[Span]) -> String {
    text.iter().map(|span| span.text.as_str()).collect()
}

impl Sender {
    /// The details for the foot of the page, on one line.
    pub(crate) fn imprint(&self) -> String {
        let seat = [std::slice::from_ref(&self.name), &self.address].concat().join(", ");
        [&[seat], self.legal.as_slice()].concat().join(" · ")
    }
}
