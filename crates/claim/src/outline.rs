//! The parties and dates of an unfinished claim, which are all that deadlines and a delay notice need.

use std::sync::LazyLock;

use klauzula_values::{Date, Language, schema::Day};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::{
    Delay, Document, Fault, Field, Keys, Party,
    consistency::out_of_order,
    node::{Node, Raw},
    reader::cover_of,
    scalar,
};

static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(Field::of::<Outline>);

/// A claim without its figures. Each field is that of a [`Claim`](crate::Claim).
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the claim explains them")]
pub struct Outline {
    pub language: Option<Language>,
    pub salutation: Option<String>,
    #[serde(rename = "claim")]
    pub event: OutlineEvent,
    pub policy: Option<OutlinePolicy>,
    pub insured: Option<Party>,
    pub insurer: Option<Party>,
    pub delay: Option<Delay>,
    /// The name of a pledgee that has not agreed that the customer is paid.
    #[doc(hidden)]
    #[serde(skip)]
    pub pledgee: Option<String>,
    /// Those of its items' covers that the wording knows.
    #[doc(hidden)]
    #[serde(skip)]
    pub covers: Vec<String>,
}

/// The dates of a claim that may still be open.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the claim explains them")]
pub struct OutlineEvent {
    pub number: Option<String>,
    #[schemars(with = "Day")]
    pub loss_date: Date,
    #[schemars(with = "Option<Day>")]
    pub reported: Option<Date>,
    /// Absent too while the claim's letter is an interim one.
    #[schemars(with = "Option<Day>")]
    pub settled: Option<Date>,
}

/// The policy of such a claim.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the claim explains it")]
pub struct OutlinePolicy {
    pub number: Option<String>,
}

impl Document {
    /// Reads the outline, with the keys that the claim's wording uses. Other keys, and blanks, are passed over.
    ///
    /// # Errors
    /// Every fault in the outline's own keys.
    pub fn read_outline(&self, wording: &Keys) -> Result<Outline, Vec<Fault>> {
        let mut document = self.clone();
        let is_interim =
            self.root.get("claim").and_then(|event| event.get("interim")).is_some_and(|interim| !is_blank(interim));
        keep_only(&mut document.root, &FIELDS, true);
        let mut keys = wording.clone();
        keys.allow_whole(FIELDS.iter());
        keys.require_nothing();
        let mut outline: Outline = document.read_as(&FIELDS, &keys, |outline: &Outline, unsound| {
            if unsound.is_empty() { outline.dates_out_of_order() } else { Vec::new() }
        })?;
        outline.event.settled.take_if(|_| is_interim);
        // These two are unfinished as often as not, so they are taken as far as they can be read.
        let consents = self.root.at("policy.pledgee.consents").is_some_and(|node| scalar::flag(node) == Ok(true));
        let pledgee = self.typed("policy.pledgee.name").filter(|_| !consents);
        outline.pledgee = pledgee.and_then(|name| scalar::text(name).ok()).map(Into::into);
        let items = self.root.get("item").map_or(&[][..], Node::rows);
        outline.covers = items.iter().filter_map(|item| cover_of(item, wording)).map(Into::into).collect();
        Ok(outline)
    }
}

impl Outline {
    fn dates_out_of_order(&self) -> Vec<Fault> {
        let loss = ("claim.loss_date", Some(self.event.loss_date));
        let notice = ("delay.date", self.delay.as_ref().map(|delay| delay.date));
        let pairs = [
            (loss, ("claim.reported", self.event.reported)),
            (loss, ("claim.settled", self.event.settled)),
            (loss, notice),
            (notice, ("delay.expected_by", self.delay.as_ref().and_then(|delay| delay.expected_by))),
        ];
        pairs.into_iter().filter_map(|(first, second)| out_of_order(first, second)).collect()
    }
}

/// Whether the value is empty, as a template leaves it.
fn is_blank(node: &Node) -> bool {
    match &node.raw {
        Raw::Absent => true,
        Raw::Text(text) => text.trim().is_empty(),
        Raw::List(rows) => rows.iter().all(is_blank),
        Raw::Table(entries) => entries.iter().all(|(_, inner)| is_blank(inner)),
        _ => false,
    }
}

/// The claim has more keys than the outline only at its top, in `claim` and in `policy`. Elsewhere one is a slip.
fn keep_only(node: &mut Node, fields: &[Field], has_more: bool) {
    let Raw::Table(entries) = &mut node.raw else { return };
    entries.retain_mut(|(name, inner)| match fields.iter().find(|field| field.name == *name) {
        Some(field) => {
            keep_only(inner, field.children(), matches!(field.path.as_str(), "claim" | "policy"));
            field.required || !is_blank(inner)
        }
        None => !has_more,
    });
}
