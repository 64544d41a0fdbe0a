//! The refusal of a claim that rests on an endorsement which its policy does not have.

use klauzula_claim::{Claim, Fault};
use klauzula_values::Message;
use serde_json::Value;

use crate::{outcome::Settlement, rules::Rules};

const KEY: &str = "policy.endorsements";

/// No letter may cite such a clause, and a value that only it would read must not be passed over in silence.
pub(super) fn refuse_unnamed(claim: &Claim, rules: &Rules, settlement: &Settlement) -> Result<(), Vec<Fault>> {
    let offered = rules.keys().get(KEY, &[""]).map_or(&[][..], |used| &used.choices);
    let unnamed: Vec<&String> = offered.iter().filter(|id| !claim.policy.endorsements.contains(id)).collect();
    if unnamed.is_empty() {
        return Ok(());
    }
    let refusal = |key: &str, clause: &str| {
        let endorsement = unnamed.iter().find(|id| clause.split_once(':').is_some_and(|(pack, _)| pack == **id))?;
        Some(Fault::new(key, Message::new("fault-endorsement-unnamed").with("endorsement", *endorsement)))
    };
    let (mut given, mut faults) = (Vec::new(), Vec::new());
    let json = claim.to_json();
    let all: Vec<&str> = claim.items.iter().map(|item| item.cover.as_str()).collect();
    keys_of(&json, "", &mut given);
    for key in &given {
        faults.extend(rules.keys().get(key, &all).and_then(|used| refusal(key, used.clause.as_ref()?)));
    }
    for (index, cover) in all.iter().enumerate() {
        given.clear();
        keys_of(&json["item"][index], "", &mut given);
        for key in &given {
            let clause = rules.keys().get(&format!("item.{key}"), &[cover]).and_then(|used| used.clause.as_ref());
            faults.extend(clause.and_then(|clause| refusal(&format!("item[{}].{key}", index + 1), clause)));
        }
    }
    let in_steps = settlement.steps.iter().flat_map(|step| &step.clauses);
    let mut cited =
        in_steps.chain(settlement.reasons.iter().map(|reason| &reason.clause)).chain(&settlement.peril_clause);
    if faults.is_empty() {
        faults.extend(cited.find_map(|clause| refusal(KEY, clause)));
    }
    if faults.is_empty() { Ok(()) } else { Err(faults) }
}

/// The keys of a table, and of the tables in it.
fn keys_of(table: &Value, prefix: &str, found: &mut Vec<String>) {
    for (name, inner) in table.as_object().into_iter().flatten() {
        found.push(format!("{prefix}{name}"));
        keys_of(inner, &format!("{prefix}{name}."), found);
    }
}
