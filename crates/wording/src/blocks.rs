//! The headings, list items and paragraphs of `wording.md`, as a flat list.

use klauzula_values::Message;
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use crate::{PackError, Paragraph, error::Lines};

pub(crate) const FILE: &str = "wording.md";

pub(crate) struct Block {
    pub(crate) role: Role,
    pub(crate) line: usize,
    /// How many list items it lies in. An item does not count itself.
    pub(crate) depth: usize,
    pub(crate) text: Paragraph,
}

pub(crate) enum Role {
    /// `id` is what `{#…}` gives; `{.unnumbered}` makes a sub-heading whatever the words are.
    Heading {
        level: HeadingLevel,
        id: Option<String>,
        unnumbered: bool,
    },
    /// The first paragraph of a list item, which starts with its marker.
    Item,
    Text,
}

pub(crate) fn read(markdown: &str, errors: &mut Vec<PackError>) -> Vec<Block> {
    let lines = Lines::of(markdown);
    let mut reader = Reader::default();
    for (event, range) in Parser::new_ext(markdown, Options::ENABLE_HEADING_ATTRIBUTES).into_offset_iter() {
        let line = lines.at(range.start);
        let mut refuse = |id: &'static str| errors.push(PackError::saying(FILE, Some(line), Message::new(id)));
        match event {
            Event::Start(Tag::Heading { level, id, classes, .. }) => {
                let unnumbered = classes.iter().any(|class| &**class == "unnumbered");
                reader.start(Role::Heading { level, id: id.map(|id| id.into_string()), unnumbered }, line);
            }
            Event::Start(Tag::Item) => reader.start_item(markdown.get(range).unwrap_or_default(), line),
            Event::End(TagEnd::Item) => reader.end_item(),
            Event::End(TagEnd::Heading(_) | TagEnd::Paragraph | TagEnd::HtmlBlock | TagEnd::CodeBlock) => reader.end(),
            // A tight item has no paragraph of its own to end its text.
            Event::Start(Tag::HtmlBlock) if !reader.is_on_item_line(line) => reader.end(),
            Event::Start(Tag::Strong) => reader.bold += 1,
            Event::End(TagEnd::Strong) => reader.bold = reader.bold.saturating_sub(1),
            Event::Text(text) | Event::Code(text) | Event::Html(text) | Event::InlineHtml(text) => {
                reader.push(&text, line);
            }
            Event::SoftBreak | Event::HardBreak => reader.push(" ", line),
            Event::Start(Tag::CodeBlock(_)) => refuse("pack-code"),
            Event::Start(Tag::BlockQuote(_)) => refuse("pack-quotation"),
            Event::Start(Tag::Image { .. }) => refuse("pack-image"),
            _ => {}
        }
    }
    reader.end();
    reader.blocks
}

#[derive(Default)]
struct Reader {
    blocks: Vec<Block>,
    current: Option<Block>,
    /// For each open Markdown item, whether it is an item of ours.
    items: Vec<bool>,
    depth: usize,
    bold: usize,
}

impl Reader {
    fn start(&mut self, role: Role, line: usize) {
        self.end();
        self.current = Some(Block { role, line, depth: self.depth, text: Paragraph::default() });
    }

    fn end(&mut self) {
        if let Some(mut block) = self.current.take() {
            block.text.trim_end();
            self.blocks.push(block);
        }
    }

    fn is_on_item_line(&self, line: usize) -> bool {
        self.current.as_ref().is_some_and(|block| matches!(block.role, Role::Item) && block.line == line)
    }

    fn start_item(&mut self, source: &str, line: usize) {
        // To Markdown `- 4. text` is a numbered list inside a bullet. To its writer it is one item.
        let is_new = !self.is_on_item_line(line);
        if is_new {
            self.start(Role::Item, line);
            self.depth += 1;
        }
        self.items.push(is_new);

        // The parser drops an item's number, so take it from the source.
        let first_word = source.split_whitespace().next().unwrap_or_default();
        if first_word.starts_with(|c: char| c.is_ascii_digit()) {
            self.push(first_word, line);
            self.push(" ", line);
        }
    }

    fn end_item(&mut self) {
        self.end();
        if self.items.pop() == Some(true) {
            self.depth -= 1;
        }
    }

    fn push(&mut self, text: &str, line: usize) {
        let depth = self.depth;
        let block = self.current.get_or_insert(Block { role: Role::Text, line, depth, text: Paragraph::default() });
        block.text.push(text, self.bold > 0);
    }
}
