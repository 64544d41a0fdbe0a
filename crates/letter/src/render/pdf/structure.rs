//! In which order, and as what, does a screen reader meet the content?
//!
//! The tree is built during layout, in reading order. Its leaves get their identifiers later, when they are drawn.

use krilla::tagging::{Identifier, Node, Tag, TagGroup, TagKind, TagTree};

#[derive(Clone, Copy)]
pub(super) struct Element(usize);

#[derive(Clone, Copy)]
pub(super) struct Leaf(usize);

enum Child {
    Element(Element),
    Leaf(Leaf),
}

pub(super) struct Structure {
    elements: Vec<Option<(TagKind, Vec<Child>)>>,
    leaves: Vec<Option<Identifier>>,
}

impl Structure {
    pub(super) const ROOT: Element = Element(0);

    pub(super) fn new() -> Self {
        Self { elements: vec![Some((Tag::Part.into(), Vec::new()))], leaves: Vec::new() }
    }

    fn adopt(&mut self, parent: Element, child: Child) {
        if let Some((_, children)) = &mut self.elements[parent.0] {
            children.push(child);
        }
    }

    pub(super) fn add(&mut self, parent: Element, tag: impl Into<TagKind>) -> Element {
        let element = Element(self.elements.len());
        self.elements.push(Some((tag.into(), Vec::new())));
        self.adopt(parent, Child::Element(element));
        element
    }

    pub(super) fn leaf(&mut self, parent: Element) -> Leaf {
        let leaf = Leaf(self.leaves.len());
        self.leaves.push(None);
        self.adopt(parent, Child::Leaf(leaf));
        leaf
    }

    pub(super) fn fill(&mut self, leaf: Leaf, identifier: Identifier) {
        self.leaves[leaf.0] = Some(identifier);
    }

    pub(super) fn into_tree(mut self) -> TagTree {
        let mut tree = TagTree::new();
        if let Some(root) = self.node(&Child::Element(Self::ROOT)) {
            tree.push(root);
        }
        tree
    }

    fn node(&mut self, child: &Child) -> Option<Node> {
        match child {
            Child::Leaf(leaf) => self.leaves[leaf.0].map(Into::into),
            Child::Element(element) => {
                let (tag, children) = self.elements[element.0].take()?;
                Some(
                    TagGroup::with_children(tag, children.iter().filter_map(|child| self.node(child)).collect()).into(),
                )
            }
        }
    }
}
