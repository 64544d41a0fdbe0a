//! What was added and taken off between one stage of a settlement and the next.

use klauzula_claim::Fault;
use klauzula_values::{Message, Money};

use crate::outcome::{Change, Operation, Step, StepKind};

/// Each of the `chains` is the stages of one amount, in order. One that starts from a loss begins with that loss.
///
/// The second list has the parts of deductions for which nothing was left.
pub(super) fn along(steps: &[Step], losses: &[usize], chains: &[Vec<usize>]) -> Result<[Vec<Change>; 2], Fault> {
    let out_of_range = |step: usize| Fault::from(Message::new("fault-overflow").with("step", &steps[step].id));
    let cents = |step: usize| steps[step].value.money().map(Money::cents).ok_or_else(|| out_of_range(step));
    let (mut found, mut uncharged) = (Vec::new(), Vec::new());
    for loss in losses {
        found.push((*loss, cents(*loss)?));
    }
    for pair in chains.iter().flat_map(|chain| chain.windows(2)) {
        let (before, after) = (pair[0], pair[1]);
        match &steps[after].operation {
            // A net amount may start from a loss that a cap has already lowered.
            Operation::Sum { add, subtract, not_below_zero }
                if (add.first() == Some(&before) && steps[after].kind != StepKind::OwnReplaced)
                    || steps[after].kind == StepKind::Net =>
            {
                found.push((add[0], cents(add[0])? - cents(before)?));
                let mut left = cents(add[0])?;
                for step in &add[1..] {
                    left += cents(*step)?;
                    found.push((*step, cents(*step)?));
                }
                for step in subtract {
                    let taken = if *not_below_zero { cents(*step)?.min(left) } else { cents(*step)? };
                    left -= taken;
                    found.push((*step, -taken));
                    uncharged.push((*step, taken - cents(*step)?));
                }
            }
            _ => found.push((after, cents(after)? - cents(before)?)),
        }
    }
    let changes = found.into_iter().enumerate().filter(|(at, (_, cents))| *at < losses.len() || *cents != 0);
    let change =
        |(step, cents)| Ok(Change { step, amount: Money::from_cents(cents).ok_or_else(|| out_of_range(step))? });
    let uncharged = uncharged.into_iter().filter(|(_, cents)| *cents != 0).map(change).collect::<Result<_, Fault>>()?;
    Ok([changes.map(|(_, found)| change(found)).collect::<Result<_, Fault>>()?, uncharged])
}
