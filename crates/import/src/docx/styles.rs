//! The properties that a paragraph or a run takes from its style.

use std::{collections::HashMap, iter};

use roxmltree::Node;

use super::xml::{attribute, child, children, value};

/// Styles may be based on each other in a circle.
const LONGEST_CHAIN: usize = 20;

pub(super) struct Styles<'a>(HashMap<&'a str, Node<'a, 'a>>);

impl<'a> Styles<'a> {
    pub(super) fn of(root: Node<'a, 'a>) -> Self {
        Self(children(root, "style").filter_map(|style| Some((attribute(style, "styleId")?, style))).collect())
    }

    /// A style, then those that it is based on.
    pub(super) fn chain(&self, id: Option<&str>) -> impl Iterator<Item = Node<'a, 'a>> {
        let first = id.and_then(|id| self.0.get(id)).copied();
        iter::successors(first, |style| self.0.get(value(*style, "basedOn")?).copied()).take(LONGEST_CHAIN)
    }

    /// A paragraph's own properties, then those of its styles.
    pub(super) fn properties(&self, paragraph: Node<'a, 'a>) -> impl Iterator<Item = Node<'a, 'a>> {
        iter::once(paragraph).chain(self.chain(style_of(paragraph))).filter_map(|owner| child(owner, "pPr"))
    }

    pub(super) fn is_heading(&self, paragraph: Node<'a, 'a>) -> bool {
        // Built-in styles have English names in every language.
        let names = self.chain(style_of(paragraph)).filter_map(|style| value(style, "name"));
        let mut names = names.chain(style_of(paragraph)).map(str::to_lowercase);
        let is_named = || names.any(|name| name.starts_with("heading") || name.starts_with("title"));
        // Level 9 is body text.
        let level = self.properties(paragraph).find_map(|properties| value(properties, "outlineLvl"));
        level.map_or_else(is_named, |level| level != "9")
    }
}

pub(super) fn style_of<'a>(paragraph: Node<'a, 'a>) -> Option<&'a str> {
    value(child(paragraph, "pPr")?, "pStyle")
}
