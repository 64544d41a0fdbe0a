//! Do the pack's worked claims still settle as recorded?

use std::collections::BTreeSet;

use klauzula_claim::Document;
use rust_decimal::Decimal;
use serde_json::Value;

use super::Checked;
use crate::{library::Pack, outcome::Settlement};

pub(super) fn check(pack: &Pack, checked: &mut Checked) {
    let claims = pack.files.names().filter(|name| name.starts_with("cases/") || name.starts_with("examples/"));
    let mut count = 0;
    for (name, stem) in claims.filter_map(|name| Some((name, name.strip_suffix(".toml")?))) {
        let (text, recorded) = (pack.files.get(name).unwrap_or_default(), format!("{stem}.expected.json"));
        let settled = Document::parse(name, text.as_bytes(), None).and_then(|mut claim| pack.settle(&mut claim));
        let expected = pack.files.get(&recorded).map(serde_json::from_str::<Value>);
        match (settled, expected) {
            (Err(faults), _) => checked.refused.extend(faults),
            (_, None) => {
                checked.fault(name, format!("it has no recorded figures; work them out, and put them in {recorded}"))
            }
            (_, Some(Err(cause))) => checked.fault(&recorded, format!("this is not valid JSON: {cause}")),
            (Ok(case), Some(Ok(expected))) => {
                differences(&case.settlement, &expected)
                    .into_iter()
                    .for_each(|difference| checked.fault(name, difference));
            }
        }
        count += 1;
    }
    checked.summary.extend(pack.rules.is_some().then(|| format!("worked claims: {count}")));
}

/// `expected` is a settlement record, or its short form: clauses for `reasons`, and `steps` by id.
fn differences(settlement: &Settlement, expected: &Value) -> Vec<String> {
    let text = |value: &Value| match value {
        Value::String(text) => text.clone(),
        Value::Null => "nothing".to_owned(),
        other => other.to_string(),
    };
    let mut found = Vec::new();
    if expected["decision"] != settlement.decision.key() {
        found.push(format!("the decision is {}, recorded {}", settlement.decision.key(), text(&expected["decision"])));
    }
    let reasons = expected["reasons"].as_array().into_iter().flatten();
    let recorded: BTreeSet<String> = reasons.map(|reason| text(reason.get("clause").unwrap_or(reason))).collect();
    let reasons: BTreeSet<String> = settlement.reasons.iter().map(|reason| reason.clause.to_string()).collect();
    found.extend(reasons.difference(&recorded).map(|clause| format!("clause {clause} is now a reason to decline")));
    found.extend(
        recorded.difference(&reasons).map(|clause| format!("clause {clause} is no longer a reason to decline")),
    );

    let listed = expected["steps"]
        .as_array()
        .into_iter()
        .flatten()
        .map(|step| (text(&step["id"]), &step["value"], &step["clauses"][0]));
    let by_id = expected["steps"]
        .as_object()
        .into_iter()
        .flatten()
        .map(|(id, step)| (id.clone(), &step["value"], &step["clause"]));
    let totals = ["indemnity", "payable"].map(|id| (id.to_owned(), &expected[id], &Value::Null));
    for (id, value, clause) in listed.chain(by_id).chain(totals) {
        let difference = match settlement.steps.iter().find(|step| step.id == id) {
            None => format!("clause {}: there is no step {id}; `settle --json` lists the steps", text(clause)),
            Some(step) if !is_same(&text(value), &step.value.to_string()) => {
                format!("clause {}: {id} is {}, recorded {}", step.clauses[0], step.value, text(value))
            }
            Some(step) if !clause.is_null() && !step.clauses.iter().any(|own| *clause == **own) => {
                format!("clause {}: {id} now cites {} instead", text(clause), step.clauses.join(", "))
            }
            Some(_) => continue,
        };
        found.extend((!found.contains(&difference)).then_some(difference));
    }
    found
}

/// 27000 is 27000.00.
fn is_same(recorded: &str, settled: &str) -> bool {
    recorded == settled
        || Decimal::from_str_exact(recorded).is_ok_and(|number| Ok(number) == Decimal::from_str_exact(settled))
}
