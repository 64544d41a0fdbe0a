//! Which fields does the form have? Those of the claim's model that the pack's rules use.

use std::collections::BTreeMap;

use klauzula_calculator::{Pack, Rules};
use klauzula_claim::{
    Field, Kind,
    labels::{help, label},
};
use klauzula_i18n::Locale;
use serde::Serialize;

use crate::labels;

#[derive(Serialize)]
pub(crate) struct Form {
    covers: Vec<String>,
    /// What a new claim starts with.
    blank: serde_json::Value,
    fields: Vec<FormField>,
}

#[derive(Serialize)]
struct FormField {
    name: String,
    kind: &'static str,
    label: String,
    help: Option<String>,
    /// By cover, for the covers that it goes with.
    uses: BTreeMap<String, Use>,
    children: Vec<FormField>,
}

#[derive(Serialize)]
struct Use {
    required: bool,
    /// The clause's id and its citation.
    clause: Option<(String, String)>,
    /// Each value with its label.
    choices: Vec<(String, String)>,
}

impl Form {
    pub(crate) fn of(pack: &Pack, rules: &Rules, locale: Locale) -> Self {
        let covers: Vec<String> = rules.keys().covers().map(Into::into).collect();
        let blank = serde_json::json!({
            "format": klauzula_claim::FORMAT, "wording": pack.wording.id(),
            "policy": { "currency": rules.currency() }, "item": [{ "cover": covers.first() }],
        });
        let shown = Field::of_claim()
            .iter()
            .filter(|field| !matches!(field.name.as_str(), "format" | "wording") && !field.is_for_notice());
        Self { covers, blank, fields: shown.filter_map(|field| describe(field, pack, rules, locale)).collect() }
    }
}

fn describe(field: &Field, pack: &Pack, rules: &Rules, locale: Locale) -> Option<FormField> {
    let keys = rules.keys();
    let usage = |cover: &str| {
        let used = keys.get(&field.path, &[cover]);
        let choices = match &field.kind {
            Kind::Choice(choices) => choices.as_slice(),
            Kind::Text | Kind::Choices => used.map_or(&[][..], |used| &used.choices),
            _ => &[],
        };
        let clause = used.and_then(|used| pack.wording.clause(used.clause.as_ref()?));
        Use {
            required: keys.requires(field, &[cover]),
            clause: clause.map(|clause| (clause.id().to_owned(), clause.citation(locale.language()))),
            choices: choices.iter().map(|value| (value.clone(), labels::choice(locale, rules, value))).collect(),
        }
    };
    let uses: BTreeMap<String, Use> =
        keys.covers().filter(|cover| keys.applies(field, &[cover])).map(|cover| (cover.into(), usage(cover))).collect();
    let children = field
        .children()
        .iter()
        .filter(|child| !child.is_filled_in())
        .filter_map(|child| describe(child, pack, rules, locale))
        .collect();
    let (label, help) = (label(locale, field), help(locale, field));
    (!uses.is_empty()).then(|| FormField {
        name: field.name.clone(),
        kind: kind(&field.kind),
        label,
        help,
        uses,
        children,
    })
}

fn kind(kind: &Kind) -> &'static str {
    match kind {
        Kind::Lines => "lines",
        Kind::Clause => "clause",
        Kind::Choices => "choices",
        Kind::Flag => "flag",
        Kind::Amount { .. } => "amount",
        Kind::Percent { .. } => "percent",
        Kind::Count { .. } => "count",
        Kind::Date => "date",
        Kind::Month => "month",
        Kind::Table(_) => "table",
        Kind::List(_) => "list",
        Kind::Rows(_) => "rows",
        _ => "text",
    }
}
