//! A handle on one clause, and the ways to get one from a wording.

use std::{fmt, iter, ptr};

use crate::{ClauseKind, Paragraph, Wording, text::squeezed, tree::Node};

/// A handle on one clause of a [`Wording`].
#[derive(Clone, Copy)]
pub struct Clause<'a> {
    pub(crate) wording: &'a Wording,
    position: usize,
}

impl Wording {
    /// Every clause at every level, in document order.
    pub fn clauses(&self) -> impl DoubleEndedIterator<Item = Clause<'_>> + ExactSizeIterator + Clone {
        (0..self.tree.nodes.len()).map(|position| Clause { wording: self, position })
    }

    /// The clause with this id, such as `7.4.a`, without the wording's id in front; or one in another of its
    /// [`documents`](Self::documents), such as `vpp-2026:5.2`.
    pub fn clause(&self, id: &str) -> Option<Clause<'_>> {
        if let Some((pack, inner)) = id.split_once(':') {
            return self.document(pack)?.clause(inner);
        }
        self.tree.positions.get(id).map(|&position| Clause { wording: self, position })
    }
}

impl<'a> Clause<'a> {
    pub(crate) fn node(self) -> &'a Node {
        &self.wording.tree.nodes[self.position]
    }

    /// The id within its wording, such as `7.4.a`.
    pub fn id(self) -> &'a str {
        &self.node().id
    }

    /// The wording that it is in.
    pub fn wording(self) -> &'a Wording {
        self.wording
    }

    /// Its index in [`Wording::clauses`], which is document order.
    pub fn position(self) -> usize {
        self.position
    }

    /// Its level.
    pub fn kind(self) -> ClauseKind {
        self.node().kind
    }

    /// Its number as printed: "(a)", "4.", "Článok 7".
    pub fn marker(self) -> &'a str {
        &self.node().marker.printed
    }

    /// Its title. A paragraph can have one too.
    pub fn title(self) -> Option<&'a str> {
        self.node().title.as_deref()
    }

    /// Whether the text as received lacks its number or misprints it.
    pub fn is_inferred(self) -> bool {
        self.node().marker.inferred
    }

    /// The unnumbered sub-headings that stand directly above it.
    pub fn headings_above(self) -> &'a [String] {
        &self.node().headings_above
    }

    /// The clause that it lies in.
    pub fn parent(self) -> Option<Self> {
        self.node().parent.map(|position| Self { position, ..self })
    }

    /// The clauses directly below it.
    pub fn children(self) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        self.node().children.iter().map(move |&position| Self { position, ..self })
    }

    /// The article that it is or lies in. A section has none.
    pub fn article(self) -> Option<Self> {
        self.upwards().find(|clause| clause.kind() == ClauseKind::Article)
    }

    /// Its own text before its children: all of its text, if it has none.
    pub fn opening(self) -> &'a [Paragraph] {
        &self.node().opening
    }

    /// Its own text after its children.
    pub fn closing(self) -> &'a [Paragraph] {
        &self.node().closing
    }

    /// Its plain text, a line for each paragraph, with the markers, titles and text of its sub-clauses.
    /// Its own marker and title are left out.
    pub fn text(self) -> String {
        self.lines().join("\n")
    }

    /// Whether its text holds these whole words, however they are spaced: "15 dní" is not in "115 dní".
    pub fn says(self, words: &str) -> bool {
        says(&self.text(), words)
    }

    /// Its opening and closing words as plain text, a line for each paragraph.
    pub fn own_text(self) -> String {
        self.opening().iter().chain(self.closing()).map(Paragraph::to_string).collect::<Vec<_>>().join("\n")
    }

    /// The clauses above it, as far as its article, whose opening words lead into it; outermost first.
    pub fn lead_in(self) -> Vec<Self> {
        let mut ancestors: Vec<_> = self.ancestors_in_article().filter(|above| !above.opening().is_empty()).collect();
        ancestors.reverse();
        ancestors
    }

    /// The clause itself, then each clause that it lies in.
    pub fn upwards(self) -> impl Iterator<Item = Self> {
        iter::successors(Some(self), |clause| clause.parent())
    }

    pub(crate) fn ancestors_in_article(self) -> impl Iterator<Item = Self> {
        self.upwards().skip(1).take_while(|above| above.kind() != ClauseKind::Section)
    }

    /// Whether it is a section or an article, as against a list item.
    #[doc(hidden)]
    pub fn is_headed(self) -> bool {
        self.node().unit.is_some()
    }

    fn lines(self) -> Vec<String> {
        let mut lines: Vec<_> = self.opening().iter().map(Paragraph::to_string).collect();
        for child in self.children() {
            let mut inner = child.lines().into_iter();
            let runs_on = !child.is_headed() && !child.opening().is_empty();
            let beside_marker = child.title().map(str::to_owned).or_else(|| if runs_on { inner.next() } else { None });
            lines.extend_from_slice(child.headings_above());
            let marker = child.marker();
            lines.push(beside_marker.map_or_else(|| marker.to_owned(), |words| format!("{marker} {words}")));
            lines.extend(inner);
        }
        lines.extend(self.closing().iter().map(Paragraph::to_string));
        lines
    }
}

/// Whether `text` holds these whole words, however they are spaced.
pub(crate) fn says(text: &str, words: &str) -> bool {
    let holds = |text: &str, words: &str| {
        let is_cut = |inside: Option<char>, outside: Option<char>| {
            inside.zip(outside).is_some_and(|(a, b)| a.is_alphanumeric() && b.is_alphanumeric())
        };
        text.match_indices(words).any(|(start, _)| {
            !is_cut(words.chars().next(), text[..start].chars().next_back())
                && !is_cut(words.chars().next_back(), text[start + words.len()..].chars().next())
        })
    };
    !words.trim().is_empty() && (holds(text, words) || holds(&squeezed(text), &squeezed(words)))
}

impl PartialEq for Clause<'_> {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.wording, other.wording) && self.position == other.position
    }
}

impl Eq for Clause<'_> {}

impl fmt::Debug for Clause<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Clause({}:{})", self.wording.id(), self.id())
    }
}
