//! The letter as plain text.

use klauzula_values::Language;
use textwrap::core::display_width;

use crate::{
    Letter,
    document::{Block, Fact, Grid, Table, plain},
    render::breaks::clings_to_next,
};

const WIDTH: usize = 78;

impl Letter {
    /// The letter as plain text, wrapped for a terminal or an e-mail.
    pub fn text(&self) -> String {
        let mut page = Page::new(self.language, WIDTH);
        let sender = [&self.sender.name].into_iter().chain(&self.sender.address).chain(&self.sender.legal);
        page.lines(sender);
        page.lines(&self.recipient);
        page.lines([&self.dateline]);
        page.facts(&self.references);
        page.heading(&self.subject, '=');
        self.body.iter().for_each(|block| page.block(block));
        page.lines([&self.signature.closing]);
        page.lines(&self.signature.lines);
        page.lines(Some(&self.signature.enclosure).filter(|enclosure| !enclosure.is_empty()));
        for appendix in &self.appendices {
            page.heading(&appendix.title, '=');
            appendix.blocks.iter().for_each(|block| page.block(block));
        }
        if self.annex.articles.is_empty() {
            return page.finish();
        }
        page.heading(&self.annex.title, '=');
        page.lines([&self.annex.introduction]);
        page.language = self.annex.language;
        for article in &self.annex.articles {
            page.wrapped("", &article.heading);
            for line in &article.lines {
                let marker = if line.marker.is_empty() { String::new() } else { format!("{} ", line.marker) };
                page.wrapped(&format!("{}{marker:<4}", "    ".repeat(line.depth)), &line.text);
            }
            article.notes.iter().for_each(|note| page.wrapped("> ", note));
            page.text.push('\n');
        }
        page.finish()
    }
}

pub(crate) struct Page {
    text: String,
    language: Language,
    width: usize,
}

/// Greedy lines of at most `width` columns. A longer word is never cut.
pub(crate) fn wrap(text: &str, width: usize, language: Language) -> Vec<String> {
    let words: Vec<&str> = text.split(' ').filter(|word| !word.is_empty()).collect();
    let mut lines: Vec<String> = Vec::new();
    for group in words.chunk_by(|word, next| clings_to_next(word, next, language)).map(|group| group.join(" ")) {
        match lines.last_mut().filter(|line| display_width(line) + 1 + display_width(&group) <= width) {
            Some(line) => *line += &format!(" {group}"),
            None => lines.push(group),
        }
    }
    lines
}

impl Page {
    pub(crate) fn new(language: Language, width: usize) -> Self {
        Self { text: String::new(), language, width }
    }

    pub(crate) fn finish(self) -> String {
        self.text.trim_end().to_owned() + "\n"
    }

    pub(crate) fn line(&mut self, line: &str) {
        self.text += line.trim_end();
        self.text.push('\n');
    }

    /// Lines after the first are indented as far as `lead` reaches.
    pub(crate) fn wrapped(&mut self, lead: &str, text: &str) {
        let indent = " ".repeat(display_width(lead));
        let lines = wrap(text, self.width.saturating_sub(indent.len()), self.language);
        for (index, line) in lines.iter().enumerate() {
            self.line(&format!("{}{line}", if index == 0 { lead } else { &indent }));
        }
        if lines.is_empty() && !lead.trim().is_empty() {
            self.line(lead);
        }
    }

    fn lines<'a>(&mut self, lines: impl IntoIterator<Item = &'a String>) {
        lines.into_iter().for_each(|line| self.wrapped("", line));
        self.line("");
    }

    pub(crate) fn heading(&mut self, text: &str, rule: char) {
        self.wrapped("", text);
        self.line(&rule.to_string().repeat(display_width(text).min(self.width)));
        self.line("");
    }

    fn facts(&mut self, facts: &[Fact]) {
        let width = facts.iter().map(|fact| display_width(&fact.label) + 2).max().unwrap_or(0);
        facts.iter().for_each(|fact| self.wrapped(&format!("{:<width$}", format!("{}:", fact.label)), &fact.value));
        self.line("");
    }

    pub(crate) fn block(&mut self, block: &Block) {
        match block {
            Block::Heading(text) => self.heading(text, '-'),
            Block::Paragraph(text) => self.lines([&plain(text)]),
            Block::Note(text) => self.lines([text]),
            Block::Amount { amount, details } => self.facts(&[std::slice::from_ref(amount), details].concat()),
            Block::List(items) => {
                items.iter().for_each(|item| self.wrapped("- ", &plain(item)));
                self.line("");
            }
            Block::Table(table) => self.table(table),
            Block::Grid(grid) => self.grid(grid),
            Block::Chart(_) => {}
        }
    }

    fn grid(&mut self, grid: &Grid) {
        self.lines([&grid.caption]);
        let widest = |text: fn(&Fact) -> &String| {
            grid.cells.iter().chain([&grid.headings]).map(|cell| display_width(text(cell))).max().unwrap_or(0)
        };
        let (labels, amounts) = (widest(|cell| &cell.label), widest(|cell| &cell.value));
        for line in grid.lines(self.width / (labels + amounts + 6)) {
            let padded = |cell: &Fact| format!("  {:<labels$}  {:>amounts$}", cell.label, cell.value);
            self.line(&line.into_iter().flatten().map(padded).collect::<Vec<_>>().join("  "));
        }
        self.line("");
    }

    fn table(&mut self, table: &Table) {
        self.lines([&table.caption]);
        let amounts = table.rows.iter().map(|row| display_width(&row.amount)).max().unwrap_or(0);
        let room = self.width - amounts - 6;
        for row in &table.rows {
            if row.is_total {
                self.line(&format!("{:>width$}", "-".repeat(amounts), width = self.width));
            }
            let mut labels = wrap(&row.label, room, self.language);
            let last = labels.pop().unwrap_or_default();
            labels.iter().for_each(|label| self.line(&format!("  {label}")));
            let dots = ".".repeat(self.width.saturating_sub(4 + display_width(&last) + display_width(&row.amount)));
            self.line(&format!("  {last} {dots} {}", row.amount));
            let citation = if row.citation.is_empty() { String::new() } else { format!("[{}]", plain(&row.citation)) };
            for detail in [row.operation.clone(), citation] {
                wrap(&detail, room - 2, self.language).iter().for_each(|line| self.line(&format!("      {line}")));
            }
        }
        self.line("");
    }
}
