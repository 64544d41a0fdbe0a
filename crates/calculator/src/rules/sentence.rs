//! The sentence in `i18n/*/rules` that says what a table of `rules.toml` does.

use klauzula_values::{Message, Percent, Translated};
use rust_decimal::Decimal;
use serde::Deserialize;
use toml::de::{DeTable, DeValue, ValueDeserializer};

use crate::formula;

/// The options that change what a rule does, by the rule's name. The first that is set is added to the message's id:
/// its value if that is a text, and otherwise its key.
const OPTIONS: [(&str, &[&str]); 11] = [
    ("waiting-days", &["days"]),
    ("perils-group", &["narrows_cover", "by_default"]),
    ("perils-excluded", &["unless_named"]),
    ("test-policy_period", &["starts_after_premium"]),
    ("turnover-shortfall-gross_profit", &["gross_profit_is"]),
    ("average-on-turnover", &["scale_by_months"]),
    ("average-on-turnover-annual_turnover", &["year_ends_with_period"]),
    ("second-year", &["only_if_stated"]),
    ("section", &["order"]),
    ("section-deductible", &["percent", "held_in_sum", "held_to_item"]),
    ("payment-advance", &["raised_by_prices"]),
];

/// The message for `table`, which lies at `path`, directly in `outer`.
pub(super) fn message(path: &[&str], table: &DeTable<'_>, outer: &DeTable<'_>) -> Message {
    if let Some(own) = own(table) {
        return own;
    }
    let (name, head) = name(path);
    let options = OPTIONS.iter().filter(|(own, _)| *own == name).flat_map(|(_, options)| *options);
    let mut variants = options.filter_map(|&option| match table.get(option).or_else(|| outer.get(option))?.get_ref() {
        DeValue::String(value) => Some(value.as_ref()),
        DeValue::Boolean(false) => None,
        _ => Some(option),
    });
    let id = variants.next().map_or_else(|| format!("rule-{name}"), |variant| format!("rule-{name}-{variant}"));

    let mut message = Message::new(id).with("source", source(table));
    if let Some(head) = head {
        message = message.with("head", head);
    }
    for (key, number) in numbers(table) {
        let written = number.to_string();
        message = match (key, written.parse::<Percent>(), written.parse::<u32>()) {
            ("percent", Ok(percent), _) => message.with(key, percent),
            (_, _, Ok(whole)) => message.with(key, whole),
            _ => message.with(key, written),
        };
    }
    message
}

/// Where a rule's terms come from: the wording, the schedule or a statute.
pub(super) fn source<'a>(table: &'a DeTable<'_>) -> &'a str {
    let stated = table.get("source").and_then(|source| source.get_ref().as_str()).unwrap_or("wording");
    if table.contains_key("statute") { "statute" } else { stated }
}

fn number(value: &DeValue<'_>) -> Option<Decimal> {
    match value {
        DeValue::Integer(whole) => i64::from_str_radix(whole.as_str(), whole.radix()).ok().map(Into::into),
        DeValue::Float(fraction) => fraction.as_str().parse().ok(),
        other => other.as_str()?.parse().ok(),
    }
}

/// The numbers that a rule states itself, with their keys.
pub(super) fn numbers(table: &DeTable<'_>) -> impl Iterator<Item = (&'static str, Decimal)> {
    ["days", "months", "percent"].into_iter().filter_map(|key| Some((key, number(table.get(key)?.get_ref())?)))
}

pub(super) fn formulas<'a>(table: &'a DeTable<'_>) -> impl Iterator<Item = &'a str> {
    ["formula", "declines_if", "when"].into_iter().filter_map(|key| table.get(key)?.get_ref().as_str())
}

/// Those of its formulas, and an input's default. No wording spells out 0, 1 or 100 %, nor what the rule lists as `unquoted`.
pub(super) fn in_formulas(table: &DeTable<'_>) -> Vec<(&'static str, Decimal)> {
    let listed = table.get("unquoted").and_then(|list| list.get_ref().as_array()).into_iter().flatten();
    let mut free: Vec<Decimal> = listed.filter_map(|value| number(value.get_ref())).collect();
    free.extend([Decimal::ZERO, Decimal::ONE]);
    let default = table.get("default").and_then(|value| number(value.get_ref())).map(|number| ("", number));
    let all = formulas(table).flat_map(formula::literals).chain(default);
    all.filter(|own| !free.contains(&own.1) && *own != ("percent", Decimal::ONE_HUNDRED)).collect()
}

/// The sentence for one of the pack's own inputs, steps, rules or tests.
fn own(table: &DeTable<'_>) -> Option<Message> {
    let words = table.get("label").or(table.get("reason"))?;
    let label = Translated::deserialize(ValueDeserializer::from(words.clone())).unwrap_or_default();
    let text_at = |key| table.get(key).and_then(|value| value.get_ref().as_str());
    let role = text_at("does").or(text_at("kind").map(|_| "input")).or(text_at("declines_if").map(|_| "test"));
    let formula = formulas(table).next().unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ");
    let when = text_at("when").map(|when| Message::new("rule-own-when").with("formula", when));
    let message = Message::new("rule-own").with("role", role.unwrap_or("step")).with("label", &label);
    Some(message.with("formula", formula).with("when", Vec::from_iter(when)))
}

/// The path without the names that a pack chooses, and the head of loss that it ends in, if any.
fn name<'a>(path: &[&'a str]) -> (String, Option<&'a str>) {
    let (keys, head) = match *path {
        ["cover", _, "rule", block, list @ ("always" | "extras"), head] => (vec![block, list], Some(head)),
        ["cover", _, "rule", ref rest @ ..] => (rest.to_vec(), None),
        [table @ ("cover" | "section"), _, ref rest @ ..] => ([&[table], rest].concat(), None),
        ["perils", "defined", _] => (vec!["perils", "defined"], None),
        ["perils", "group", _, ref rest @ ..] => ([&["perils", "group"], rest].concat(), None),
        _ => (path.iter().filter_map(|key| key.split('[').next()).collect(), None),
    };
    (keys.join("-"), head)
}
