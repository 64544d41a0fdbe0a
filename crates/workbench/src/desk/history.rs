//! What changed from each version of a claim to the next?

use axum::Json;
use klauzula_claim::labels;
use klauzula_i18n::Locale;
use klauzula_values::text::excerpt;
use serde_json::{Value, json};

use super::Request;
use crate::{local, problem::Answer};

const VERSIONS_A_PAGE: usize = 200;

/// Each value's key, and its text.
type Values = Vec<(String, String)>;

/// The versions before `number`, the latest first.
pub(super) fn page(Request { desk, about, locale, .. }: Request<'_>) -> Answer<Json<Value>> {
    // One more than is shown, for the last to be compared with.
    let versions = desk.history(&about.id, about.number.unwrap_or(u32::MAX), VERSIONS_A_PAGE as u32 + 1)?;
    let mut all: Vec<Values> = Vec::new();
    for version in &versions {
        let mut values = Vec::new();
        flatten("", &local::claim(version.outline.clone(), locale), &mut values, locale);
        all.push(values);
    }
    let mut shown = Vec::new();
    for (at, version) in versions.iter().enumerate().take(VERSIONS_A_PAGE) {
        let earlier = (at + 1..versions.len()).find(|earlier| versions[*earlier].cause != "clash");
        let changes = changes(earlier.map_or(&[], |earlier| &all[earlier]), &all[at], locale);
        shown.push(
            json!({ "number": version.number, "at": version.saved_at, "cause": version.cause, "changes": changes }),
        );
    }
    Ok(Json(json!({ "versions": shown, "hasMore": versions.len() > VERSIONS_A_PAGE })))
}

fn flatten(key: &str, value: &Value, found: &mut Values, locale: Locale) {
    match value {
        // The start of the digest tells two ledgers of one length apart.
        Value::Object(rows) if rows.contains_key("#blob") => {
            let mark: String = rows["#blob"].as_str().unwrap_or_default().chars().take(6).collect();
            found.push((key.into(), format!("{}: {} (#{mark})", locale.word("workbench-rows"), value["#rows"])));
        }
        Value::Object(table) => {
            for (name, inner) in table.iter().filter(|(name, _)| !name.starts_with('#') && *name != "sources") {
                flatten(&if key.is_empty() { name.clone() } else { format!("{key}.{name}") }, inner, found, locale);
            }
        }
        Value::Array(rows) if rows.iter().any(Value::is_object) => {
            (1..).zip(rows).for_each(|(number, row)| flatten(&format!("{key}[{number}]"), row, found, locale));
        }
        _ => {
            let said: Vec<String> = klauzula_desk::rows(value).iter().map(|one| word(key, one, locale)).collect();
            if said.iter().any(|text| !text.trim().is_empty()) {
                found.push((key.into(), said.join(", ")));
            }
        }
    }
}

fn word(key: &str, value: &Value, locale: Locale) -> String {
    let is_choice = ["peril", "perils", "cover", "basis", "baseline", "insured_extras", "confirmed", "approval"]
        .iter()
        .any(|name| key.ends_with(&format!(".{name}")));
    match value {
        Value::Bool(flag) => locale.word(if *flag { "workbench-yes" } else { "workbench-no" }),
        Value::String(text) => labels::choice(locale, text).filter(|_| is_choice).unwrap_or_else(|| text.clone()),
        other => other.to_string(),
    }
}

fn changes(before: &[(String, String)], after: &[(String, String)], locale: Locale) -> Value {
    let index = |values: &[(String, String)]| values.iter().cloned().collect::<std::collections::HashMap<_, _>>();
    let (old, new) = (index(before), index(after));
    let keys = after.iter().chain(before.iter().filter(|(key, _)| !new.contains_key(key))).map(|(key, _)| key);
    let changed = keys.filter(|key| old.get(*key) != new.get(*key) && !matches!(key.as_str(), "format" | "wording"));
    let short = |text: Option<&String>| text.map(|text| excerpt(text));
    changed.map(|key| json!({ "key": key, "name": name(key, locale), "from": short(old.get(key)), "to": short(new.get(key)) })).collect()
}

/// `Insured items 2 › Sum insured`
fn name(key: &str, locale: Locale) -> String {
    let ends = key.match_indices('.').map(|(at, _)| at).chain([key.len()]);
    let part = |end: usize| {
        let label = labels::of_key(locale, &key[..end]).unwrap_or_else(|| key[..end].to_owned());
        let row = key[..end].strip_suffix(']').and_then(|open| open.rsplit('[').next());
        row.map_or_else(|| label.clone(), |row| format!("{label} {row}"))
    };
    ends.map(part).collect::<Vec<_>>().join(" › ")
}
