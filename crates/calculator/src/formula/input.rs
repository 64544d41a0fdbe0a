//! A pack's own input: what it asks of a claim, beyond the built-in keys.

use indexmap::IndexMap;
use klauzula_claim::{Kind, OwnWords};
use klauzula_values::Translated;
use serde::Deserialize;

use super::{
    naming::{is_choice, not_blank},
    unit::Unit,
};
use crate::{
    binding::{Basis, KeyList, number::AsWritten},
    outcome::Value,
};

pub(crate) type Inputs = IndexMap<String, Input>;

/// Ten years.
const MOST_DAYS: i64 = 3660;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Input {
    #[serde(flatten)]
    pub(crate) basis: Basis,
    kind: InputKind,
    #[serde(deserialize_with = "not_blank")]
    pub(super) label: Translated,
    help: Option<Translated>,
    #[serde(default)]
    pub(super) choices: IndexMap<String, Translated>,
    /// What holds where the claim gives none.
    pub(super) default: Option<AsWritten>,
    /// A claim needs it only if a formula comes to use it.
    #[serde(default)]
    only_when_used: bool,
    /// The highest percentage or number of days.
    most: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum InputKind {
    Amount,
    Percent,
    Days,
    Date,
    YesOrNo,
    Choice,
}

impl Input {
    /// `None` for a choice, and for a yes or no.
    pub(super) fn unit(&self) -> Option<Unit> {
        match self.kind {
            InputKind::Amount => Some(Unit::Amount),
            InputKind::Percent => Some(Unit::Percent),
            InputKind::Days => Some(Unit::Days),
            InputKind::Date => Some(Unit::Date),
            InputKind::YesOrNo | InputKind::Choice => None,
        }
    }

    pub(super) fn is_yes_or_no(&self) -> bool {
        self.kind == InputKind::YesOrNo
    }

    /// From its exact form.
    pub(super) fn value(&self, text: &str) -> Option<Value> {
        Value::parse(self.unit()?.into(), text)
    }

    /// The id of what is wrong with its declaration, if anything is.
    pub(super) fn misfit(&self) -> Option<&'static str> {
        let fits = |text: &str| match self.kind {
            InputKind::YesOrNo => text.parse::<bool>().is_ok(),
            InputKind::Choice => self.choices.contains_key(text),
            _ => self.value(text).is_some() && !text.starts_with('-'),
        };
        let has_fit_choices =
            if self.kind == InputKind::Choice { self.choices.len() > 1 } else { self.choices.is_empty() };
        let is_counted = matches!(self.kind, InputKind::Percent | InputKind::Days);
        if !has_fit_choices || !self.choices.keys().all(|id| is_choice(id)) {
            Some("formula-input-choices")
        } else if self.default.as_ref().is_some_and(|AsWritten(text)| !fits(text)) {
            Some("formula-input-default")
        } else {
            (self.most.is_some() && !is_counted).then_some("formula-input-most")
        }
    }

    /// A claim has one key of each name, so two covers must mean one thing by it.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        (self.kind, self.most, &self.label, &self.choices) == (other.kind, other.most, &other.label, &other.choices)
    }

    /// One that only an endorsement asks for is missed when its rule needs it.
    pub(crate) fn declare(&self, name: &str, is_endorsed: bool, keys: &mut KeyList<'_>) {
        let most = self.most.map(i64::from);
        let kind = match self.kind {
            InputKind::Amount => Kind::Amount { signed: false },
            InputKind::Percent => Kind::Percent { least: 0, most: most.unwrap_or(100) },
            InputKind::Days => Kind::Count { least: 0, most: most.unwrap_or(MOST_DAYS).min(i32::MAX.into()) },
            InputKind::Date => Kind::Date,
            InputKind::YesOrNo => Kind::Flag,
            InputKind::Choice => Kind::Choice(self.choices.keys().cloned().collect()),
        };
        let choices = self.choices.iter().map(|(id, name)| (id.clone(), name.clone())).collect();
        let words = OwnWords { label: self.label.clone(), help: self.help.clone(), choices };
        let path = keys.keys.declare(keys.cover, name, kind, words);
        let is_required = self.default.is_none() && !self.only_when_used && !is_endorsed;
        keys.optional(&path, &self.basis).required = is_required;
        let table = path.rsplit_once('.').map_or("", |(table, _)| table);
        keys.keys.allow(keys.cover, table).required |= is_required;
    }
}
