//! The changes to a draft after a letter. A restored version gets them again, from the letters' records.

use klauzula_calculator::{Part, StepKind};
use klauzula_claim::{Claim, Keys};
use klauzula_letter::Record;
use klauzula_values::Money;
use serde_json::{Value, json};

use super::record::{self, money};
use crate::{
    Draft, LetterKind, Result,
    draft::typed::{amount, rows},
};

/// What belonged to that one letter. Doubts are confirmed anew for the next, whose figures are others.
const SPENT: [&str; 5] = ["settled", "interim", "changes", "repay_by", "confirmed"];

fn remove(table: Option<&mut Value>, keys: &[&str]) {
    if let Some(table) = table.and_then(Value::as_object_mut) {
        table.retain(|key, _| !keys.contains(&key.as_str()));
    }
}

/// An interim letter becomes an advance, and a final one a payment, so that the next letter pays only the difference.
/// The readings that the letter was settled under become the claim's own.
pub(crate) fn after_settlement(draft: &mut Draft, letter: &Record<Claim>, keys: Option<&Keys>) -> Result<()> {
    let (draft, is_interim) = (&mut draft.0, record::kind(letter) == LetterKind::Interim);
    remove(draft.get_mut("claim"), &SPENT);
    remove(Some(draft), &["interest", "delay"]);
    remove(Some(draft), &["readings"]);
    if !letter.claim.readings.is_empty() {
        draft["readings"] = json!(letter.claim.readings);
    }
    if is_interim {
        // It was only the last day counted. Left there, it would cut the final letter short.
        remove(draft.get_mut("claim"), &["interruption_end"]);
    }
    let lists = if is_interim { ["advance", "payment"] } else { ["payment", "advance"] };
    let list = lists.into_iter().find(|list| keys.is_some_and(|keys| keys.get(list, &[""]).is_some()));
    let settled = record::settled(letter)?;
    // A payment of nothing still makes the next letter a supplementary one.
    if let Some(list) = list.filter(|list| *list == "payment" || settled > Money::ZERO) {
        let row = json!({ "date": letter.claim.event.settled, "amount": settled });
        draft[list] = rows(&draft[list]).iter().cloned().chain([row]).collect();
    }
    let lowered = [("/policy/premium_due", StepKind::PremiumSetOff), ("/policy/pledgee/up_to", StepKind::ToPledgee)];
    for (pointer, step) in lowered {
        if let Some(value) = draft.pointer_mut(pointer)
            && let Some((whole, used)) = amount(value).zip(record::amount(letter, Part::Payment, step)?)
        {
            *value = json!(money((whole.cents() - used.cents()).max(0))?);
        }
    }
    Ok(())
}

pub(crate) fn after_notice(draft: &mut Draft) {
    remove(Some(&mut draft.0), &["delay"]);
}
