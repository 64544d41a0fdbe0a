//! Which of the claim's keys does a wording use?

use std::sync::OnceLock;

use klauzula_values::{Message, Translated};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Field, severity::DOUBTS};

/// How a wording uses one key.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct KeyUse {
    /// Whether the key must be given.
    pub required: bool,
    /// The clause that explains it.
    pub clause: Option<String>,
    /// The statute behind it, where the clause only lets one in.
    #[doc(hidden)]
    pub statute: Option<Message>,
    /// The words that it may hold, where the wording decides them.
    pub choices: Vec<String>,
    /// The pack's own names for some of those words.
    #[doc(hidden)]
    pub names: Vec<(String, Translated)>,
    /// Clauses that the wording has, but that cannot support this key.
    pub unfit: Vec<String>,
    /// The wording's own ceiling on a count.
    pub most: Option<u32>,
    /// The choices that stand for several others, each with those.
    #[doc(hidden)]
    pub groups: Vec<(String, Vec<String>)>,
    /// The only perils that it goes with, if it does not go with all.
    #[doc(hidden)]
    pub perils: Vec<String>,
}

/// The keys that a wording's rules read, as a whole and by cover.
///
/// A key that the model requires applies wherever its table does. Any other applies only if it is listed here.
#[derive(Clone, Debug, Default)]
pub struct Keys {
    wording: FxHashMap<String, KeyUse>,
    covers: Vec<(String, FxHashMap<String, KeyUse>)>,
    /// The paths that some cover requires. A claim leaves most keys out, and this spares looking each one up twice.
    ever_required: OnceLock<FxHashSet<String>>,
    /// Set once the pack has declared an input of its own.
    pub(crate) shape: Option<Vec<Field>>,
}

const PARTY: [&str; 7] = ["name", "address", "company_id", "register", "share_capital", "iban", "handler"];

impl Keys {
    /// The keys that no rule reads: the letter's, the doubts that are confirmed, and the sources of ledgers.
    pub fn of_letter() -> Self {
        let mut keys = Self::default();
        let insured = PARTY.map(|name| format!("insured.{name}"));
        for path in ["language", "salutation", "claim.reported", "claim.repay_by", "insured"]
            .into_iter()
            .chain(insured.iter().map(String::as_str))
        {
            keys.allow(None, path);
        }
        keys.allow(None, "claim.confirmed").choices = DOUBTS.iter().map(|code| (*code).into()).collect();
        keys.allow_whole(Field::of_claim().iter().filter(|field| field.name == "insurer" || field.is_for_notice()));
        keys.allow_whole(Field::of_claim().iter().flat_map(Field::children).filter(|field| field.is_filled_in()));
        keys.allow(None, "item.sources.doubts").choices = DOUBTS.iter().map(|code| (*code).into()).collect();
        keys
    }

    pub(crate) fn allow_whole<'a>(&mut self, fields: impl IntoIterator<Item = &'a Field>) {
        for field in fields {
            self.allow(None, &field.path);
            self.allow_whole(field.children());
        }
    }

    pub(crate) fn require_nothing(&mut self) {
        self.wording.values_mut().for_each(|used| used.required = false);
    }

    /// Lets `path` be given, with `cover` or with any, and returns its use to fill in.
    pub fn allow(&mut self, cover: Option<&str>, path: &str) -> &mut KeyUse {
        self.ever_required.take();
        let uses = match cover {
            None => &mut self.wording,
            Some(cover) => {
                let place = self.covers.iter().position(|(name, _)| name == cover).unwrap_or_else(|| {
                    self.covers.push((cover.to_owned(), FxHashMap::default()));
                    self.covers.len() - 1
                });
                &mut self.covers[place].1
            }
        };
        uses.entry(path.to_owned()).or_default()
    }

    /// The wording's covers.
    pub fn covers(&self) -> impl Iterator<Item = &str> {
        self.covers.iter().map(|(name, _)| name.as_str())
    }

    /// How `path` is used in a claim, or an item, with these covers.
    pub fn get(&self, path: &str, covers: &[impl AsRef<str>]) -> Option<&KeyUse> {
        let own = |cover: &str| self.covers.iter().find(|(name, _)| name == cover)?.1.get(path);
        covers.iter().find_map(|cover| own(cover.as_ref())).or_else(|| self.wording.get(path))
    }

    /// Whether `field` may be given with these covers.
    pub fn applies(&self, field: &Field, covers: &[impl AsRef<str>]) -> bool {
        field.required || self.get(&field.path, covers).is_some()
    }

    /// Whether `field` must be given with these covers.
    pub fn requires(&self, field: &Field, covers: &[impl AsRef<str>]) -> bool {
        let ever_required = self.ever_required.get_or_init(|| {
            let uses = self.covers.iter().flat_map(|(_, uses)| uses).chain(&self.wording);
            uses.filter(|(_, used)| used.required).map(|(path, _)| path.clone()).collect()
        });
        let is_required = || self.get(&field.path, covers).is_some_and(|used| used.required);
        field.required || (ever_required.contains(&field.path) && is_required())
    }
}
