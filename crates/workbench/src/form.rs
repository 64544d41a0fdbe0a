//! Which fields does the form have? Those of the claim's model that the pack's rules use.

use std::collections::BTreeMap;

use klauzula_calculator::{Pack, Rules};
use klauzula_claim::{
    Field, Kind, LetterheadFile,
    labels::{self as names, dated, help, label},
};
use klauzula_i18n::Locale;
use serde::Serialize;

use crate::{
    labels,
    questions::{Asking, Condition},
};

#[derive(Serialize)]
pub(crate) struct Form {
    covers: Vec<String>,
    /// What a new claim starts with.
    blank: serde_json::Value,
    fields: Vec<FormField>,
}

#[derive(Serialize)]
pub(crate) struct FormField {
    name: String,
    kind: &'static str,
    label: String,
    /// The label once the day of the loss is known.
    dated: Option<String>,
    help: Option<String>,
    /// By cover, for the covers that it goes with.
    uses: BTreeMap<String, Use>,
    children: Vec<FormField>,
}

#[derive(Default, Serialize)]
struct Use {
    required: bool,
    /// The clause's id and its citation.
    clause: Option<(String, String)>,
    /// Each value with its label.
    choices: Vec<(String, String)>,
    /// The choices that stand for several others.
    groups: Vec<(String, Vec<String>)>,
    /// The id and the words of the question that it is behind.
    question: Option<(&'static str, String)>,
    condition: Option<Condition>,
}

struct Describing<'a> {
    pack: &'a Pack,
    rules: &'a Rules,
    has_letterhead: bool,
    locale: Locale,
}

impl Form {
    pub(crate) fn of(pack: &Pack, rules: &Rules, has_letterhead: bool, locale: Locale) -> Self {
        let covers: Vec<String> = rules.keys().covers().map(Into::into).collect();
        let blank = serde_json::json!({
            "format": klauzula_claim::FORMAT, "wording": pack.wording.id(),
            "policy": { "currency": rules.currency() }, "item": [{ "cover": covers.first() }],
        });
        Self { covers, blank, fields: Describing { pack, rules, has_letterhead, locale }.fields(rules.keys().fields()) }
    }
}

impl Describing<'_> {
    fn fields(&self, fields: &[Field]) -> Vec<FormField> {
        let keys = self.rules.keys();
        let mut described = Vec::new();
        // Doubts are confirmed where they are shown.
        let is_elsewhere = |field: &Field| matches!(field.path.as_str(), "format" | "wording" | "claim.confirmed");
        for field in fields.iter().filter(|field| !field.is_filled_in() && !is_elsewhere(field)) {
            let covers = keys.covers().filter(|cover| keys.applies(field, &[cover]));
            let uses: BTreeMap<String, Use> = covers.map(|cover| (cover.into(), self.usage(field, cover))).collect();
            if !uses.is_empty() {
                described.push(FormField::new(field, uses, self.fields(field.children()), self.locale));
            }
        }
        described
    }

    fn usage(&self, field: &Field, cover: &str) -> Use {
        let Self { pack, rules, has_letterhead, locale } = *self;
        let (keys, asking) = (rules.keys(), Asking { keys: rules.keys(), cover, has_letterhead });
        let used = keys.get(&field.path, &[cover]);
        let choices = match &field.kind {
            Kind::Choice(choices) => choices.as_slice(),
            Kind::Text | Kind::Choices => used.map_or(&[][..], |used| &used.choices),
            _ => &[],
        };
        let clause = used.and_then(|used| used.clause.clone());
        let named = |value: &String| {
            let own =
                names::own_choice(locale, field, value).or_else(|| Some(pack.wording.document(value)?.title().into()));
            (value.clone(), own.unwrap_or_else(|| labels::choice(locale, rules, value)))
        };
        Use {
            required: keys.requires(field, &[cover]),
            clause: clause.clone().zip(clause.and_then(|id| pack.wording.cite(&id, locale.language()))),
            choices: choices.iter().map(named).collect(),
            groups: used.map(|used| used.groups.clone()).unwrap_or_default(),
            question: asking.question(field).map(|id| (id, locale.word(&format!("question-{id}")))),
            condition: asking.condition(field),
        }
    }
}

impl FormField {
    fn new(field: &Field, uses: BTreeMap<String, Use>, children: Vec<Self>, locale: Locale) -> Self {
        let (label, dated, help) = (label(locale, field), dated(locale, field), help(locale, field));
        Self { name: field.name.clone(), kind: kind(&field.kind), label, dated, help, uses, children }
    }

    /// Those of the insurer's page, which knows no cover.
    pub(crate) fn of_letterhead(locale: Locale) -> Vec<Self> {
        fn describe(fields: &[Field], locale: Locale) -> Vec<FormField> {
            let typed = fields.iter().filter(|field| !matches!(field.path.as_str(), "format" | "logo"));
            let one = |field: &Field| {
                let choices = if let Kind::Choice(choices) = &field.kind { choices.as_slice() } else { &[] };
                let named = |value: &String| (value.clone(), names::choice(locale, value).unwrap_or_default());
                let required = matches!(field.path.as_str(), "name" | "address");
                let usage = Use { required, choices: choices.iter().map(named).collect(), ..Use::default() };
                FormField::new(field, [(String::new(), usage)].into(), describe(field.children(), locale), locale)
            };
            typed.map(one).collect()
        }
        describe(&LetterheadFile::fields(), locale)
    }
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
