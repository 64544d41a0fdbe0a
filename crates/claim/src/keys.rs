//! The keys of a claim that a wording uses, as its rule blocks declare them.

use std::sync::OnceLock;

use klauzula_values::{Doubt, Message, Translated, text::lies_in};
use rustc_hash::FxHashMap;

use crate::{Claim, Field, Finding, Switch};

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
    /// By path.
    uses: FxHashMap<String, Uses>,
    covers: Vec<String>,
    /// For each table, the names that some cover requires. A claim leaves most keys out, and this spares looking them up.
    ever_required: OnceLock<FxHashMap<String, Vec<String>>>,
    /// The parts of the wording that concern some covers only, each with those.
    parts: Vec<(String, Vec<String>)>,
    /// Set once the pack has declared an input of its own.
    pub(crate) shape: Option<Vec<Field>>,
}

/// How one key is used with any cover, and with single ones.
#[derive(Clone, Debug, Default)]
struct Uses {
    wording: Option<KeyUse>,
    covers: Vec<(String, KeyUse)>,
}

const PARTY: [&str; 7] = ["name", "address", "company_id", "register", "share_capital", "iban", "handler"];

impl Keys {
    /// The keys that no rule reads: the letter's, the doubts that are confirmed, and the sources of ledgers.
    pub fn of_letter() -> Self {
        let mut keys = Self::default();
        for path in ["language", "salutation", "claim.reported", "claim.repay_by", "insured"] {
            keys.allow(None, path);
        }
        for name in PARTY {
            keys.allow(None, &format!("insured.{name}"));
        }
        keys.allow(None, "claim.confirmed").choices = Doubt::codes().map(Into::into).collect();
        keys.allow_whole(Field::of_claim().iter().filter(|field| field.name == "insurer" || field.is_for_notice()));
        keys.allow_whole(Field::of_claim().iter().flat_map(Field::children).filter(|field| field.is_filled_in()));
        keys.allow(None, "item.sources.doubts").choices = Doubt::codes().map(Into::into).collect();
        keys
    }

    pub(crate) fn allow_whole<'a>(&mut self, fields: impl IntoIterator<Item = &'a Field>) {
        for field in fields {
            self.allow(None, &field.path);
            self.allow_whole(field.children());
        }
    }

    pub(crate) fn require_nothing(&mut self) {
        self.ever_required.take();
        self.uses.values_mut().flat_map(|uses| &mut uses.wording).for_each(|used| used.required = false);
    }

    /// Lets `path` be given, with `cover` or with any, and returns its use to fill in.
    pub fn allow(&mut self, cover: Option<&str>, path: &str) -> &mut KeyUse {
        self.ever_required.take();
        let uses = self.uses.entry(path.to_owned()).or_default();
        let Some(cover) = cover else { return uses.wording.get_or_insert_default() };
        if !self.covers.iter().any(|name| name == cover) {
            self.covers.push(cover.to_owned());
        }
        let place = uses.covers.iter().position(|(name, _)| name == cover).unwrap_or_else(|| {
            uses.covers.push((cover.to_owned(), KeyUse::default()));
            uses.covers.len() - 1
        });
        &mut uses.covers[place].1
    }

    /// Says that the clauses in `part` of the wording concern these covers only.
    #[doc(hidden)]
    pub fn confine(&mut self, part: &str, covers: Vec<String>) {
        self.parts.push((part.to_owned(), covers));
    }

    /// Whether a finding under `clause` can defeat an item of this cover.
    #[doc(hidden)]
    pub fn reaches(&self, clause: &str, cover: &str) -> bool {
        let mut around = self.parts.iter().filter(|(part, _)| lies_in(clause, part));
        around.all(|(_, covers)| covers.iter().any(|own| own == cover))
    }

    /// The findings that defeat the claim's item at `index`.
    #[doc(hidden)]
    pub fn findings_on<'a>(&'a self, claim: &'a Claim, index: usize) -> impl Iterator<Item = &'a Finding> {
        let reaches = move |finding: &&Finding| self.reaches(&finding.clause, &claim.items[index].cover);
        claim.declined.iter().filter(move |finding| finding.is_for(index)).filter(reaches)
    }

    /// Whether the wording leaves this question to the insurer.
    #[doc(hidden)]
    pub fn offers(&self, switch: Switch) -> bool {
        self.uses.contains_key(&switch.path())
    }

    /// The wording's covers.
    pub fn covers(&self) -> impl Iterator<Item = &str> {
        self.covers.iter().map(String::as_str)
    }

    /// How `path` is used in a claim, or an item, with these covers.
    pub fn get(&self, path: &str, covers: &[impl AsRef<str>]) -> Option<&KeyUse> {
        let uses = self.uses.get(path)?;
        let with_cover = |cover: &str| uses.covers.iter().find(|(name, _)| name == cover).map(|(_, used)| used);
        covers.iter().find_map(|cover| with_cover(cover.as_ref())).or(uses.wording.as_ref())
    }

    /// Whether `field` may be given with these covers.
    pub fn applies(&self, field: &Field, covers: &[impl AsRef<str>]) -> bool {
        field.required || self.get(&field.path, covers).is_some()
    }

    /// Whether `field` must be given with these covers.
    pub fn requires(&self, field: &Field, covers: &[impl AsRef<str>]) -> bool {
        field.required || self.get(&field.path, covers).is_some_and(|used| used.required)
    }

    /// The names, among the fields of one table, that the wording or one of its covers requires.
    pub(crate) fn ever_required(&self, fields: &[Field]) -> &[String] {
        let by_table = self.ever_required.get_or_init(|| {
            let mut by_table: FxHashMap<String, Vec<String>> = FxHashMap::default();
            for (path, uses) in &self.uses {
                if uses.wording.iter().chain(uses.covers.iter().map(|(_, used)| used)).any(|used| used.required) {
                    let (table, name) = path.split_at(path.rfind('.').map_or(0, |dot| dot + 1));
                    by_table.entry(table.into()).or_default().push(name.into());
                }
            }
            by_table
        });
        let table = fields.first().and_then(|field| field.path.strip_suffix(&field.name));
        table.and_then(|table| by_table.get(table)).map_or(&[], Vec::as_slice)
    }
}
