//! The form's fields: those of the claim's model that the pack's rules use. No script lists them.

use std::collections::BTreeMap;

use klauzula_calculator::{Pack, Rules};
use klauzula_claim::{
    Field, Kind, LetterheadFile,
    labels::{self as names, dated, help, label},
};
use klauzula_i18n::Locale;
use klauzula_values::Language;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    labels,
    local::HalfTyped,
    problem::{Answer, Problem},
    questions::{Condition, Cover},
    routes::Request,
};

#[derive(Deserialize, JsonSchema)]
pub(crate) struct WhichWording {
    wording: String,
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct Form {
    /// The wording's, as is the language.
    title: String,
    language: Language,
    covers: Vec<String>,
    /// What a new claim starts with.
    blank: HalfTyped,
    fields: Vec<FormField>,
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct FormField {
    name: String,
    kind: Control,
    label: String,
    path: String,
    /// The label once the day of the loss is known.
    dated: Option<String>,
    help: Option<String>,
    /// By cover, for the covers that it goes with.
    uses: BTreeMap<String, Use>,
    children: Vec<FormField>,
}

#[derive(Default, Serialize, JsonSchema)]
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

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Control {
    Text,
    Lines,
    Clause,
    Choices,
    Flag,
    Amount,
    Percent,
    Count,
    Counts,
    Date,
    Month,
    Table,
    List,
    Rows,
}

struct Describing<'a> {
    pack: &'a Pack,
    rules: &'a Rules,
    has_letterhead: bool,
    locale: Locale,
}

pub(crate) fn of_wording(&Request { state, locale, .. }: &Request<'_>, which: WhichWording) -> Answer<Form> {
    let pack = state.pack(&which.wording)?;
    let (wording, rules) = (&pack.wording, pack.rules.as_ref().ok_or_else(Problem::not_found)?);
    let has_letterhead = state.desk.is_some() || !state.options.letterhead.files_read().is_empty();
    let covers: Vec<String> = rules.keys().covers().map(Into::into).collect();
    let blank = HalfTyped(serde_json::json!({
        "format": klauzula_claim::FORMAT, "wording": wording.id(),
        "policy": { "currency": rules.currency() }, "item": [{ "cover": covers.first() }],
    }));
    let fields = Describing { pack, rules, has_letterhead, locale }.fields(rules.keys().fields());
    Ok(Form { title: wording.title().into(), language: wording.language(), covers, blank, fields })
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
        let (keys, asked) = (rules.keys(), Cover { keys: rules.keys(), id: cover, has_letterhead });
        let used = keys.get(&field.path, &[cover]);
        let choices = match &field.kind {
            Kind::Choice(choices) => choices.as_slice(),
            Kind::Text | Kind::Choices => used.map_or(&[][..], |used| &used.choices),
            _ => &[],
        };
        let clause = used.and_then(|used| used.clause.clone());
        let named = |value: &String| {
            let of_document = || Some(pack.wording.document(value)?.title().into());
            let name = names::own_choice(locale, field, value).or_else(of_document);
            (value.clone(), name.unwrap_or_else(|| labels::choice(locale, rules, value)))
        };
        Use {
            required: keys.requires(field, &[cover]),
            clause: clause.clone().zip(clause.and_then(|id| pack.wording.cite(&id, locale.language()))),
            choices: choices.iter().map(named).collect(),
            groups: used.map(|used| used.groups.clone()).unwrap_or_default(),
            question: asked.question(field).map(|id| (id, locale.word(&format!("question-{id}")))),
            condition: asked.condition(field),
        }
    }
}

impl FormField {
    fn new(field: &Field, uses: BTreeMap<String, Use>, children: Vec<Self>, locale: Locale) -> Self {
        let (label, dated, help) = (label(locale, field), dated(locale, field), help(locale, field));
        let (name, path) = (field.name.clone(), field.path.clone());
        Self { name, kind: control(&field.kind), label, path, dated, help, uses, children }
    }

    /// Those of the insurer's page, which knows no cover.
    pub(crate) fn of_letterhead(locale: Locale) -> Vec<Self> {
        fn describe(fields: &[Field], locale: Locale) -> Vec<FormField> {
            let typed = fields.iter().filter(|field| !matches!(field.path.as_str(), "format" | "logo"));
            let one = |field: &Field| {
                let choices = if let Kind::Choice(choices) = &field.kind { choices.as_slice() } else { &[] };
                let named = |value: &String| (value.clone(), names::choice(locale, value).unwrap_or(value.clone()));
                let required = matches!(field.path.as_str(), "name" | "address");
                let usage = Use { required, choices: choices.iter().map(named).collect(), ..Use::default() };
                let mut described =
                    FormField::new(field, [(String::new(), usage)].into(), describe(field.children(), locale), locale);
                if field.path == "readings" {
                    described.help = Some(locale.word("readings-of-insurer"));
                }
                described
            };
            typed.map(one).collect()
        }
        describe(&LetterheadFile::fields(), locale)
    }
}

fn control(kind: &Kind) -> Control {
    match kind {
        Kind::Lines => Control::Lines,
        Kind::Clause => Control::Clause,
        Kind::Choices => Control::Choices,
        Kind::Flag => Control::Flag,
        Kind::Amount { .. } => Control::Amount,
        Kind::Percent { .. } => Control::Percent,
        Kind::Count { .. } => Control::Count,
        Kind::Counts { .. } => Control::Counts,
        Kind::Date => Control::Date,
        Kind::Month => Control::Month,
        Kind::Table(_) => Control::Table,
        Kind::List(_) => Control::List,
        Kind::Rows(_) => Control::Rows,
        _ => Control::Text,
    }
}
