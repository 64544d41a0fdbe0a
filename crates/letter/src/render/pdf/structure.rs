//! The order and the roles in which a screen reader meets the content.
//!
//! The tree is built during layout, in reading order. Its leaves learn their places later, when they are drawn.

use klauzula_values::Language;
use pdf_writer::{
    Ref, TextStr,
    types::{ListNumbering, StructRole, TableHeaderScope},
    writers::{StructElement, StructTreeRoot},
};

use super::file::{File, text};

#[derive(Clone, Copy)]
pub(super) struct Element(usize);

#[derive(Clone, Copy)]
pub(super) struct Leaf(usize);

#[derive(Clone)]
pub(super) struct Tag {
    role: StructRole,
    language: Option<Language>,
    /// A heading's title, or what a figure shows.
    words: Option<Box<str>>,
    scope: Option<TableHeaderScope>,
}

impl From<StructRole> for Tag {
    fn from(role: StructRole) -> Self {
        Self { role, language: None, words: None, scope: None }
    }
}

impl Tag {
    pub(super) fn described(role: StructRole, words: &str) -> Self {
        Self { words: Some(words.into()), ..role.into() }
    }

    pub(super) fn header(scope: TableHeaderScope) -> Self {
        Self { scope: Some(scope), ..StructRole::TH.into() }
    }

    pub(super) fn in_language(self, language: Language) -> Self {
        Self { language: Some(language), ..self }
    }

    fn write(&self, element: &mut StructElement<'_>) {
        element.kind(self.role);
        if let Some(language) = self.language {
            element.lang(TextStr(language.code()));
        }
        match &self.words {
            Some(words) if self.role == StructRole::Figure => _ = element.alt(text(words)),
            Some(words) => _ = element.title(text(words)),
            None => {}
        }
        if let Some(scope) = self.scope {
            element.attributes().push().table().scope(scope);
        } else if self.role == StructRole::L {
            element.attributes().push().list().list_numbering(ListNumbering::Disc);
        }
    }
}

enum Child {
    Element(Element),
    Leaf(Leaf),
}

struct Node {
    tag: Tag,
    parent: Option<Element>,
    children: Vec<Child>,
}

#[derive(Clone, Copy)]
enum Drawn {
    /// By its number on its page.
    Content(i32),
    Link(Ref),
}

/// What leads from a page back into the tree. Its place in the list is its key in the file.
enum Backlink {
    /// The element of each piece of a page's content.
    Page(Vec<Element>),
    Link(Element),
}

pub(super) struct Structure {
    nodes: Vec<Node>,
    /// Each with its element and, once it is drawn, its page.
    leaves: Vec<(Element, Option<(Ref, Drawn)>)>,
    backlinks: Vec<Backlink>,
    /// Those of the page that is being drawn.
    on_page: Vec<Element>,
}

impl Structure {
    pub(super) const ROOT: Element = Element(1);

    pub(super) fn new() -> Self {
        let document = Node { tag: StructRole::Document.into(), parent: None, children: Vec::new() };
        let mut structure =
            Self { nodes: vec![document], leaves: Vec::new(), backlinks: Vec::new(), on_page: Vec::new() };
        structure.add(Element(0), StructRole::Part);
        structure
    }

    pub(super) fn add(&mut self, parent: Element, tag: impl Into<Tag>) -> Element {
        let element = Element(self.nodes.len());
        self.nodes.push(Node { tag: tag.into(), parent: Some(parent), children: Vec::new() });
        self.nodes[parent.0].children.push(Child::Element(element));
        element
    }

    pub(super) fn leaf(&mut self, parent: Element) -> Leaf {
        let leaf = Leaf(self.leaves.len());
        self.leaves.push((parent, None));
        self.nodes[parent.0].children.push(Child::Leaf(leaf));
        leaf
    }

    /// Returns the number that marks the content on its page.
    pub(super) fn place_content(&mut self, leaf: Leaf, page: Ref) -> i32 {
        let number = self.on_page.len() as i32;
        self.leaves[leaf.0].1 = Some((page, Drawn::Content(number)));
        self.on_page.push(self.leaves[leaf.0].0);
        number
    }

    /// Returns the link's key.
    pub(super) fn place_link(&mut self, leaf: Leaf, page: Ref, link: Ref) -> i32 {
        self.leaves[leaf.0].1 = Some((page, Drawn::Link(link)));
        self.backlinks.push(Backlink::Link(self.leaves[leaf.0].0));
        self.backlinks.len() as i32 - 1
    }

    /// Returns the page's key.
    pub(super) fn end_page(&mut self) -> i32 {
        self.backlinks.push(Backlink::Page(std::mem::take(&mut self.on_page)));
        self.backlinks.len() as i32 - 1
    }

    /// Returns the tree's root.
    pub(super) fn write(self, file: &mut File) -> Ref {
        let (root, ids) = (file.next(), file.several(self.nodes.len()));
        for (node, id) in self.nodes.iter().zip(&ids) {
            let mut element = file.pdf.struct_element(*id);
            node.tag.write(&mut element);
            element.parent(node.parent.map_or(root, |parent| ids[parent.0]));
            let place = |child: &Child| if let Child::Leaf(leaf) = child { self.leaves[leaf.0].1 } else { None };
            let own_page = node.children.iter().find_map(place).map(|(page, _)| page);
            if let Some(page) = own_page {
                element.page(page);
            }
            let mut children = element.children();
            for child in &node.children {
                match (child, place(child)) {
                    (Child::Element(inner), _) => _ = children.struct_element(ids[inner.0]),
                    (_, Some((page, Drawn::Content(number)))) if Some(page) == own_page => {
                        children.marked_content_id(number);
                    }
                    (_, Some((page, Drawn::Content(number)))) => {
                        children.marked_content_ref().page(page).marked_content_id(number);
                    }
                    (_, Some((page, Drawn::Link(link)))) => _ = children.object_ref().page(page).object(link),
                    (Child::Leaf(_), None) => {}
                }
            }
        }
        let target = |backlink: &Backlink| match backlink {
            Backlink::Link(element) => ids[element.0],
            Backlink::Page(elements) => {
                let list = file.next();
                file.pdf.indirect(list).array().items(elements.iter().map(|element| ids[element.0]));
                list
            }
        };
        let targets: Vec<Ref> = self.backlinks.iter().map(target).collect();
        let mut tree = file.pdf.indirect(root).start::<StructTreeRoot<'_>>();
        tree.child(ids[0]).parent_tree_next_key(targets.len() as i32);
        let mut parents = tree.parent_tree();
        let mut numbers = parents.nums();
        (0..).zip(targets).for_each(|(key, target)| _ = numbers.insert(key, target));
        root
    }
}
