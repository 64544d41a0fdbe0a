//! What the claim would pay under the other side of each switch that its settlement turned on.

use klauzula_claim::{Claim, Switch};
use klauzula_values::{Message, Note};

use crate::{
    binding::Turn,
    outcome::{AppliedReading, Decision, PeriodEnding, Settlement, Warning},
};

/// Tells the handler and the customer of a switch. `other` is the claim settled under its other side, if it can be.
pub(super) fn report(claim: &Claim, settlement: &mut Settlement, turn: Turn<'_>, other: Option<Settlement>) {
    let Turn { switch, taken, reading } = turn;
    let other = other.filter(|_| !(switch == Switch::FirstDay && has_totals_to_the_end(claim, settlement)));
    let outcome = |of: &Settlement| (of.decision != Decision::Declined, of.amount(of.indemnity), of.amount(of.payable));
    let (ours, theirs) = (outcome(settlement), other.as_ref().map(outcome));
    let is_packs_side = reading.side_of(switch) == Some(taken);
    let sentence = Message::new(format!("reading-{}-{}", switch.key(), taken.key()));
    // The steps of a side that the insurer chose need their sentence, whatever they come to.
    if theirs != Some(ours) || !is_packs_side {
        let message = Message::new("reading-applied").with("reading", sentence.clone());
        let is_in_body = !is_packs_side || theirs.is_none_or(|theirs| theirs > ours);
        settlement.readings.push(AppliedReading { clause: reading.clause.clone(), message, is_in_body });
    }
    if theirs == Some(ours) {
        return;
    }
    let alternative = match theirs {
        Some((true, _, payable)) => Message::new("other-side-pays").with("amount", payable),
        Some((false, ..)) => Message::new("other-side-declines"),
        None => Message::new("other-side-unknown"),
    };
    let alternative = alternative.with("key", switch.path()).with("choice", switch.other_than(taken).key());
    // The pack's own words argue for one side only.
    let text = is_packs_side.then(|| reading.text.clone());
    let side = Vec::from_iter((!is_packs_side).then(|| Message::new("reading-side").with("reading", sentence)));
    let raised = Note::Reading.with("side", side).with("other", alternative);
    settlement.warnings.push(Warning { clause: Some(reading.clause.clone()), reading: text, ..raised.into() });
}

/// Totals are entered for the period as it is, and say nothing of a day more or less.
fn has_totals_to_the_end(claim: &Claim, settlement: &Settlement) -> bool {
    settlement.periods.iter().any(|period| {
        let item = &claim.items[period.item];
        matches!(period.ending, PeriodEnding::Months | PeriodEnding::DaysUsed)
            && item.standard_turnover.or(item.standard_rent).is_some()
    })
}
