//! A claim's versions, each with what changed from the one before it.

use indexmap::IndexMap;
use klauzula_claim::labels;
use klauzula_desk::Cause;
use klauzula_i18n::Locale;
use klauzula_values::text::excerpt;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{local, problem::Answer, routes::Request};

const VERSIONS_A_PAGE: usize = 200;
/// The keys whose values are shown by their names.
const CHOICES: [&str; 8] = ["approval", "baseline", "basis", "confirmed", "cover", "insured_extras", "peril", "perils"];

/// Each value's text, by its key.
type Values = IndexMap<String, String>;

#[derive(Deserialize, JsonSchema)]
pub(super) struct WhichVersions {
    id: String,
    before: Option<u32>,
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub(super) struct History {
    /// The latest first.
    versions: Vec<Version>,
    has_more: bool,
}

#[derive(Serialize, JsonSchema)]
struct Version {
    number: u32,
    at: String,
    cause: Cause,
    changes: Vec<Change>,
}

#[derive(Serialize, JsonSchema)]
struct Change {
    key: String,
    name: String,
    from: Option<String>,
    to: Option<String>,
}

pub(super) fn page(&Request { state, locale, .. }: &Request<'_>, which: WhichVersions) -> Answer<History> {
    // One more than is shown, for the last to be compared with.
    let stored = state.desk()?.history(&which.id, which.before.unwrap_or(u32::MAX), VERSIONS_A_PAGE as u32 + 1)?;
    let has_more = stored.len() > VERSIONS_A_PAGE;
    let (mut versions, mut earlier) = (Vec::new(), Values::new());
    for version in stored.into_iter().rev() {
        let mut values = Values::new();
        flatten("", &local::claim(version.outline, locale).0, &mut values, locale);
        let changes = changes(&earlier, &values, locale);
        // No version goes on from what was typed in a clash.
        if version.cause != Cause::Clash {
            earlier = values;
        }
        versions.push(Version { number: version.number, at: version.saved_at, cause: version.cause, changes });
    }
    Ok(History { versions: versions.into_iter().rev().take(VERSIONS_A_PAGE).collect(), has_more })
}

fn flatten(key: &str, value: &Value, found: &mut Values, locale: Locale) {
    match value {
        // The start of the digest tells two ledgers of one length apart.
        Value::Object(rows) if rows.contains_key("#blob") => {
            let mark: String = rows["#blob"].as_str().into_iter().flat_map(str::chars).take(6).collect();
            found.insert(key.into(), format!("{}: {} (#{mark})", locale.word("workbench-rows"), value["#rows"]));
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
                found.insert(key.into(), said.join(", "));
            }
        }
    }
}

fn word(key: &str, value: &Value, locale: Locale) -> String {
    let is_choice = key.rsplit_once('.').is_some_and(|(table, name)| table == "readings" || CHOICES.contains(&name));
    match value {
        Value::Bool(flag) => locale.word(if *flag { "workbench-yes" } else { "workbench-no" }),
        Value::String(text) => labels::choice(locale, text).filter(|_| is_choice).unwrap_or_else(|| text.clone()),
        other => other.to_string(),
    }
}

fn changes(old: &Values, new: &Values, locale: Locale) -> Vec<Change> {
    let keys = new.keys().chain(old.keys().filter(|key| !new.contains_key(*key)));
    let changed = keys.filter(|key| old.get(*key) != new.get(*key) && !matches!(key.as_str(), "format" | "wording"));
    let change = |key: &String| {
        let [from, to] = [old, new].map(|values| values.get(key).map(|text| excerpt(text)));
        Change { key: key.clone(), name: name(key, locale), from, to }
    };
    changed.map(change).collect()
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
