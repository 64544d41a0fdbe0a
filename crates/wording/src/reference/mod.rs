//! References in a clause's text.
//!
//! The text is cut into tokens. A phrase of them names places, level by level, and perhaps a document. Places in this
//! wording are then looked up, starting from the clause that the text belongs to.

mod document;
mod label;
mod lookup;
mod phrase;
mod tokens;
mod vocabulary;

use std::ops::Range;

use crate::Clause;
use document::Document;
pub use lookup::Target;
use tokens::Tokens;

/// Words that point at a clause or at another document.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reference {
    /// Where the words lie in the text, in bytes.
    pub range: Range<usize>,
    /// What they point at.
    pub target: Target,
}

impl Clause<'_> {
    /// The references in `text`, sorted and not overlapping. `text` is one of its own paragraphs, or its title.
    ///
    /// Each member of a list is a reference, and so is each end of a range. Words that only point at where they stand
    /// ("v tomto článku", "týchto OPPPP") are none, nor are words that fit several clauses equally well.
    ///
    /// ```
    /// # use klauzula_wording::{PackFiles, Target, Wording};
    /// # let pack = PackFiles::built_in().into_iter().find(|pack| pack.id() == "sk-opppp-2018").unwrap();
    /// # let wording = Wording::load(&pack).unwrap();
    /// let text = "Výška poistného plnenia podľa bodu 3. je kalkulovaná nasledovne:";
    /// let found = wording.clause("7.4").unwrap().references(text);
    /// assert_eq!(&text[found[0].range.clone()], "bodu 3.");
    /// assert_eq!(found[0].target, Target::Clause("7.3".into()));
    /// ```
    pub fn references(self, text: &str) -> Vec<Reference> {
        let tokens = Tokens::of(text, self.wording);
        // Most texts name no place, and are spared the grammar.
        let has_noun = (0..tokens.len()).any(|at| vocabulary::noun(&tokens, at).is_some());
        let (mut found, related) = (Vec::new(), &self.wording.related);
        let reference = |span, target| Reference { range: tokens.bytes(span), target };
        // `free` is the first token that no reference has taken.
        let (mut at, mut free) = (0, 0);
        let mut follows_document = None;
        while at < tokens.len() {
            let places = if has_noun { phrase::read(&tokens, at) } else { Vec::new() };
            if let Some(end) = places.last().map(|place| place.span.end) {
                // "VPPM, článok 5"
                let named_before =
                    follows_document.filter(|_| at == free || (at == free + 1 && tokens.is(free, &[",", "("])));
                for place in places {
                    let target = match place.document.or(named_before.filter(|_| place.is_absolute())) {
                        Some(Document::Other) => Some(Target::Elsewhere),
                        Some(Document::Related(position)) => Some(lookup::related(&related[position], &place)),
                        _ => lookup::target(self, &place),
                    };
                    found.extend(target.map(|target| reference(place.span, target)));
                }
                (at, free, follows_document) = (end, end, None);
            } else if let Some((document, end)) = document::named(&tokens, at) {
                follows_document = Some(document).filter(|document| *document != Document::Own);
                match document {
                    Document::Own => {}
                    Document::Other => found.push(reference(at..end, Target::Elsewhere)),
                    Document::Related(position) => {
                        let wording = related[position].id().into();
                        found.push(reference(at..end, Target::Related { wording, clause: None }));
                    }
                }
                (at, free) = (end, end);
            } else {
                at += 1;
            }
        }
        found
    }
}
