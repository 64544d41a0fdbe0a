//! The limit on the tree of pages. The parser follows a list of kids once for each parent that refers to it, so forty
//! lists with two parents each make a million million pages.

use std::collections::HashMap;

use hayro_syntax::object::{Dict, Name, ObjectIdentifier};

use crate::Refusal;

/// A list has one parent, but each revision of a file may keep a copy of that parent.
const MOST_COPIES: usize = 64;

/// How many parents refer to each list of kids.
#[derive(Default)]
pub(crate) struct Parents(HashMap<ObjectIdentifier, usize>);

impl Parents {
    pub(crate) fn note(&mut self, dict: &Dict<'_>) {
        if let Some(kids) = dict.get_ref("Kids").filter(|_| may_be_of_type(dict, "Pages")) {
            *self.0.entry(kids.into()).or_default() += 1;
        }
    }

    pub(crate) fn check(self) -> Result<(), Refusal> {
        let copies = self.0.into_values().fold(1, usize::saturating_mul);
        if copies > MOST_COPIES { Err(Refusal::TooLarge) } else { Ok(()) }
    }
}

/// A type that is kept elsewhere may be any.
pub(crate) fn may_be_of_type(dict: &Dict<'_>, name: &str) -> bool {
    dict.get_ref("Type").is_some() || dict.get::<Name<'_>>("Type").is_some_and(|kind| *kind == *name.as_bytes())
}
