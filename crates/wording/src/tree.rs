//! The nesting of the blocks of `wording.md` into clauses. It makes their ids, which are promised.

use std::{collections::HashMap, mem, ops::Range};

use klauzula_values::{Message, closest};
use pulldown_cmark::HeadingLevel;
use serde::Serialize;

use crate::{
    PackError, Paragraph,
    blocks::{self, Block, Role},
    error::Lines,
    marker::{Marker, NumberedHeading, Unit},
    metadata::PREAMBLE,
};

/// Far more than any wording needs; it bounds the recursion of whatever walks the tree.
const MAX_ITEM_DEPTH: usize = 8;

/// The level of a clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ClauseKind {
    /// A part, chapter or section: a group of articles.
    Section,
    /// An article, or a `§`.
    Article,
    /// A numbered part of an article.
    Paragraph,
    /// Anything below a paragraph, and a lettered part of an article.
    Point,
}

#[derive(Debug, Default)]
pub(crate) struct Tree {
    /// The title as `wording.md` prints it.
    pub(crate) title: Option<String>,
    pub(crate) preamble: Vec<Paragraph>,
    /// In document order.
    pub(crate) nodes: Vec<Node>,
    pub(crate) positions: HashMap<String, usize>,
}

#[derive(Debug)]
pub(crate) struct Node {
    pub(crate) id: String,
    pub(crate) line: usize,
    pub(crate) kind: ClauseKind,
    /// `None` for a list item.
    pub(crate) unit: Option<Unit>,
    pub(crate) marker: Marker,
    pub(crate) title: Option<String>,
    pub(crate) headings_above: Vec<String>,
    pub(crate) opening: Vec<Paragraph>,
    pub(crate) closing: Vec<Paragraph>,
    pub(crate) parent: Option<usize>,
    pub(crate) children: Vec<usize>,
}

impl Tree {
    pub(crate) fn parse(markdown: &str, articles_restart: bool) -> Result<Self, Vec<PackError>> {
        let mut builder = Builder { articles_restart, ..Builder::default() };
        for block in blocks::read(markdown, &mut builder.errors) {
            builder.add(block);
        }
        builder.finish()
    }

    /// A fault if it lacks the clause `id`, which a file names at `span` of its `text`.
    pub(crate) fn unknown_clause(&self, file: &str, text: &str, id: &str, span: Range<usize>) -> Option<PackError> {
        if id == PREAMBLE || self.positions.contains_key(id) {
            return None;
        }
        let message = match closest(id, self.nodes.iter().map(|node| node.id.as_str())) {
            Some(near) => Message::new("pack-no-clause-near").with("near", near),
            None => Message::new("pack-no-clause"),
        };
        Some(PackError::saying(file, Some(Lines::of(text).at(span.start)), message.with("clause", id)))
    }
}

#[derive(Default)]
struct Builder {
    tree: Tree,
    errors: Vec<PackError>,
    articles_restart: bool,
    sections: Vec<(HeadingLevel, usize)>,
    article: Option<usize>,
    items: Vec<usize>,
    /// Sub-headings that wait for the clause they stand above.
    headings: Vec<String>,
    /// The depth of a refused item. What lies inside it is skipped, so that one fault gives one error.
    refused_depth: Option<usize>,
}

impl Builder {
    fn add(&mut self, Block { role, line, depth, text }: Block) {
        if self.refused_depth.is_some_and(|refused| depth > refused) {
            return;
        }
        self.refused_depth = None;
        self.items.truncate(depth);
        match role {
            Role::Heading { .. } if depth > 0 => self.refuse(line, Message::new("pack-heading-indented")),
            Role::Heading { level, id, unnumbered } => {
                self.add_heading(level, id.as_deref(), unnumbered, text.to_string(), line);
            }
            Role::Text => self.add_text(text),
            Role::Item => {
                if let Err(message) = self.add_item(text, line) {
                    self.refuse(line, message);
                    self.refused_depth = Some(depth);
                }
            }
        }
    }

    fn add_heading(&mut self, level: HeadingLevel, id: Option<&str>, unnumbered: bool, text: String, line: usize) {
        let numbered = NumberedHeading::read(&text, id).filter(|_| !unnumbered);
        let Some(NumberedHeading { unit, marker, title }) = numbered else {
            let tree = &mut self.tree;
            if id.is_some() {
                self.refuse(line, Message::new("pack-id-misplaced"));
            } else if tree.title.is_none() && tree.preamble.is_empty() && tree.nodes.is_empty() {
                tree.title = Some(text);
            } else if !text.is_empty() {
                self.headings.push(text);
            }
            return;
        };
        if id.is_some_and(|id| !id.chars().all(char::is_alphanumeric)) {
            self.refuse(line, Message::new("pack-id-characters"));
        }

        // An article at a section's own level still lies in it: writers are not that strict with `#`.
        self.sections.retain(|&(open, _)| open < level || (open == level && unit.is_article()));
        let parent = self.sections.last().map(|&(_, section)| section);
        let prefix = parent.filter(|_| self.articles_restart || !unit.is_article());
        let id = self.id_under(prefix, id.unwrap_or(&marker.number));
        let kind = if unit.is_article() { ClauseKind::Article } else { ClauseKind::Section };
        let position = self.insert(Node { unit: Some(unit), title, ..Node::new(id, line, kind, marker, parent) });

        self.article = unit.is_article().then_some(position);
        if !unit.is_article() {
            self.sections.push((level, position));
        }
    }

    fn add_item(&mut self, mut text: Paragraph, line: usize) -> Result<(), Message> {
        let Some(parent) = self.items.last().copied().or(self.article) else {
            return Err(Message::new("pack-item-outside"));
        };
        if self.items.len() >= MAX_ITEM_DEPTH {
            return Err(Message::new("pack-too-deep").with("most", MAX_ITEM_DEPTH));
        }
        let marker = Marker::of_item(&text.take_first_word()).ok_or_else(|| Message::new("pack-no-marker"))?;
        self.check_fit(&marker, &self.tree.nodes[parent])?;

        let is_paragraph = self.items.is_empty() && marker.is_numeric();
        let kind = if is_paragraph { ClauseKind::Paragraph } else { ClauseKind::Point };
        let id = self.id_under(Some(parent), &marker.number);
        let opening = if text.is_empty() { Vec::new() } else { vec![text] };
        let position = self.insert(Node { opening, ..Node::new(id, line, kind, marker, Some(parent)) });
        self.items.push(position);
        Ok(())
    }

    /// Wrong indentation would otherwise give a clause the wrong id without a word.
    fn check_fit(&self, marker: &Marker, parent: &Node) -> Result<(), Message> {
        let misfit = |id| Err(Message::new(id).with("marker", &marker.printed).with("parent", &parent.id));
        if !parent.closing.is_empty() {
            return misfit("pack-after-closing");
        }
        if let Some(previous) = parent.children.last().map(|&child| &self.tree.nodes[child].marker)
            && previous.is_numeric() != marker.is_numeric()
        {
            return misfit("pack-mixed-list").map_err(|message| message.with("previous", &previous.printed));
        }
        if let Some(prefix) = marker.repeated_prefix()
            && !format!(".{}", parent.id).ends_with(&format!(".{prefix}"))
        {
            return misfit("pack-foreign-number");
        }
        Ok(())
    }

    fn add_text(&mut self, text: Paragraph) {
        let owner = self.items.last().copied().or(self.article).or(self.sections.last().map(|&(_, section)| section));
        let paragraphs = match owner.map(|position| &mut self.tree.nodes[position]) {
            None => &mut self.tree.preamble,
            Some(node) if node.children.is_empty() => &mut node.opening,
            Some(node) => &mut node.closing,
        };
        // A sub-heading above plain text has no clause to stand on, so it stays in the text.
        paragraphs.extend(self.headings.drain(..).map(|heading| Paragraph::bold(&heading)));
        if !text.is_empty() {
            paragraphs.push(text);
        }
    }

    fn id_under(&self, parent: Option<usize>, number: &str) -> String {
        parent.map_or_else(|| number.to_owned(), |parent| format!("{}.{number}", self.tree.nodes[parent].id))
    }

    fn insert(&mut self, mut node: Node) -> usize {
        let position = self.tree.nodes.len();
        if let Some(earlier) = self.tree.positions.insert(node.id.clone(), position) {
            self.refuse_duplicate(&node, earlier);
        }
        if let Some(parent) = node.parent {
            self.tree.nodes[parent].children.push(position);
        }
        node.headings_above = mem::take(&mut self.headings);
        self.tree.nodes.push(node);
        position
    }

    fn refuse_duplicate(&mut self, node: &Node, earlier: usize) {
        let earlier = &self.tree.nodes[earlier];
        let id = match node.kind {
            _ if node.parent == earlier.parent && node.kind == earlier.kind => "pack-clause-twice",
            // Its parent is the duplicate, and has been reported.
            ClauseKind::Paragraph | ClauseKind::Point if node.kind == earlier.kind => return,
            ClauseKind::Article if node.kind == earlier.kind && !self.articles_restart => "pack-article-twice",
            _ => "pack-section-twice",
        };
        self.refuse(node.line, Message::new(id).with("clause", &node.id).with("line", earlier.line));
    }

    fn refuse(&mut self, line: usize, message: Message) {
        self.errors.push(PackError::saying(blocks::FILE, Some(line), message));
    }

    fn finish(mut self) -> Result<Tree, Vec<PackError>> {
        self.items.clear();
        self.add_text(Paragraph::default());
        self.tree.nodes.iter_mut().for_each(Node::lift_bold_title);
        if self.tree.nodes.is_empty() && self.errors.is_empty() {
            self.errors.push(PackError::saying(blocks::FILE, None, Message::new("pack-no-article")));
        }
        self.errors.sort_by_key(|error| error.line);
        if self.errors.is_empty() { Ok(self.tree) } else { Err(self.errors) }
    }
}

impl Node {
    fn new(id: String, line: usize, kind: ClauseKind, marker: Marker, parent: Option<usize>) -> Self {
        let (headings_above, opening, closing, children) = Default::default();
        Self { id, line, kind, unit: None, marker, title: None, headings_above, opening, closing, parent, children }
    }

    /// In `- (1) **Požar**` the bold line is a title, if the item has more to say.
    fn lift_bold_title(&mut self) {
        let has_more = self.opening.len() > 1 || !self.children.is_empty();
        if self.unit.is_none() && has_more && self.opening.first().is_some_and(Paragraph::is_all_bold) {
            self.title = Some(self.opening.remove(0).to_string());
        }
    }
}
