//! The check that a pack's worked claims still settle as recorded.

use std::collections::BTreeSet;

use klauzula_claim::Document;
use klauzula_values::Message;
use rust_decimal::Decimal;
use serde_json::Value;

use super::Checked;
use crate::{library::Pack, outcome::Settlement};

pub(super) fn check(pack: &Pack, checked: &mut Checked) {
    let claims = pack.files.names().filter(|name| name.starts_with("cases/") || name.starts_with("examples/"));
    let mut count = 0_u32;
    for (name, stem) in claims.filter_map(|name| Some((name, name.strip_suffix(".toml")?))) {
        let (text, recorded) = (pack.files.get(name).unwrap_or_default(), format!("{stem}.expected.json"));
        let settled = Document::parse(name, text.as_bytes(), None).and_then(|mut claim| pack.settle(&mut claim));
        let expected = pack.files.get(&recorded).map(serde_json::from_str::<Value>);
        match (settled, expected) {
            (Err(faults), _) => checked.refused.extend(faults),
            (_, None) => checked.fault(name, Message::new("pack-case-unrecorded").with("file", &recorded)),
            (_, Some(Err(cause))) => {
                checked.fault(&recorded, Message::new("pack-malformed").with("cause", cause.to_string()))
            }
            (Ok(case), Some(Ok(expected))) => {
                for difference in differences(&case.settlement, &expected) {
                    checked.fault(name, difference);
                }
            }
        }
        count += 1;
    }
    if pack.rules.is_some() {
        checked.passed(Message::new("checked-cases").with("count", count));
    }
}

/// `expected` is a settlement record, or its short form: clauses for `reasons`, and `steps` by id.
fn differences(settlement: &Settlement, expected: &Value) -> Vec<Message> {
    let text = |value: &Value| match value {
        Value::String(text) => text.clone(),
        Value::Null => "–".to_owned(),
        other => other.to_string(),
    };
    let mut found = Vec::new();
    if expected["decision"] != settlement.decision.key() {
        let message = Message::new("pack-case-decision").with("now", settlement.decision.key());
        found.push(message.with("recorded", text(&expected["decision"])));
    }
    let reasons = expected["reasons"].as_array().into_iter().flatten();
    let recorded: BTreeSet<String> = reasons.map(|reason| text(reason.get("clause").unwrap_or(reason))).collect();
    let reasons: BTreeSet<String> = settlement.reasons.iter().map(|reason| reason.clause.to_string()).collect();
    let about = |id, clause: &String| Message::new(id).with("clause", clause);
    found.extend(reasons.difference(&recorded).map(|clause| about("pack-case-new-reason", clause)));
    found.extend(recorded.difference(&reasons).map(|clause| about("pack-case-lost-reason", clause)));

    let (listed, by_id) = (expected["steps"].as_array(), expected["steps"].as_object());
    let listed = listed.into_iter().flatten().map(|step| (text(&step["id"]), &step["value"], &step["clauses"][0]));
    let by_id = by_id.into_iter().flatten().map(|(id, step)| (id.clone(), &step["value"], &step["clause"]));
    let totals = ["indemnity", "payable"].map(|id| (id.to_owned(), &expected[id], &Value::Null));
    for (id, value, clause) in listed.chain(by_id).chain(totals) {
        let difference = match settlement.steps.iter().find(|step| step.id == id) {
            None => Message::new("pack-case-no-step").with("clause", text(clause)),
            Some(step) if !is_same(&text(value), &step.value.to_string()) => {
                let message = Message::new("pack-case-figure").with("clause", &*step.clauses[0]);
                message.with("now", step.value.to_string()).with("recorded", text(value))
            }
            Some(step) if !clause.is_null() && !step.clauses.iter().any(|own| *clause == **own) => {
                Message::new("pack-case-citation").with("clause", text(clause)).with("now", step.clauses.join(", "))
            }
            Some(_) => continue,
        };
        let difference = difference.with("step", id);
        if !found.contains(&difference) {
            found.push(difference);
        }
    }
    found
}

/// 27000 is 27000.00.
fn is_same(recorded: &str, settled: &str) -> bool {
    recorded == settled
        || Decimal::from_str_exact(recorded).is_ok_and(|number| Ok(number) == Decimal::from_str_exact(settled))
}
