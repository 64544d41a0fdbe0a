//! Look-ups in a part's XML. They ignore namespaces, since Word has a strict and a transitional one.

use roxmltree::Node;

pub(super) fn children<'a>(node: Node<'a, 'a>, name: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.tag_name().name() == name)
}

pub(super) fn child<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<Node<'a, 'a>> {
    children(node, name).next()
}

pub(super) fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value())
}

/// The `val` of a child.
pub(super) fn value<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<&'a str> {
    attribute(child(node, name)?, "val")
}

/// A child such as `<w:b/>`, which is on unless it says otherwise.
pub(super) fn switch<'a>(node: Node<'a, 'a>, name: &'static str) -> Option<bool> {
    child(node, name).map(|switch| !matches!(attribute(switch, "val"), Some("0" | "false" | "off")))
}
