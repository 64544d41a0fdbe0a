//! Which sentence in `i18n/*/rules` says what a table of `rules.toml` does?

use klauzula_values::{Message, Percent};
use toml::de::{DeTable, DeValue};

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
    numbers(table).fold(message, |message, (key, number)| match key {
        "percent" => message.with(key, Percent::from(number)),
        _ => message.with(key, number),
    })
}

/// Where a rule's terms come from: the wording, the schedule or a statute.
pub(super) fn source<'a>(table: &'a DeTable<'_>) -> &'a str {
    let stated = table.get("source").and_then(|source| source.get_ref().as_str()).unwrap_or("wording");
    if table.contains_key("statute") { "statute" } else { stated }
}

/// The numbers that a rule states itself, with their keys.
pub(super) fn numbers(table: &DeTable<'_>) -> impl Iterator<Item = (&'static str, u32)> {
    ["days", "months", "percent"].into_iter().filter_map(|key| {
        let number = table.get(key)?.get_ref().as_integer()?;
        Some((key, u32::from_str_radix(number.as_str(), number.radix()).ok()?))
    })
}

/// The path without the names that a pack chooses, and the head of loss that it ends in, if any.
fn name<'a>(path: &[&'a str]) -> (String, Option<&'a str>) {
    let (keys, head) = match *path {
        ["cover", _, "rule", block, list @ ("always" | "extras"), head] => (vec![block, list], Some(head)),
        ["cover", _, "rule", ref rest @ ..] => (rest.to_vec(), None),
        [table @ ("cover" | "section"), _, ref rest @ ..] => ([&[table], rest].concat(), None),
        ["perils", "group", _, ref rest @ ..] => ([&["perils", "group"], rest].concat(), None),
        _ => (path.iter().filter_map(|key| key.split('[').next()).collect(), None),
    };
    (keys.join("-"), head)
}
