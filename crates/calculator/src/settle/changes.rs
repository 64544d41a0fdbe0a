//! What was added and taken off between one stage of a settlement and the next?

use klauzula_values::Money;

use crate::outcome::{Change, Operation, Step};

/// Each of the `chains` is the stages of one amount, in order. One that starts from a loss begins with that loss.
pub(super) fn along(steps: &[Step], losses: &[usize], chains: &[Vec<usize>]) -> Vec<Change> {
    let cents = |step: usize| steps[step].value.money().unwrap_or_default().cents();
    let mut found: Vec<(usize, i128)> = losses.iter().map(|loss| (*loss, cents(*loss))).collect();
    for pair in chains.iter().flat_map(|chain| chain.windows(2)) {
        let (before, after) = (pair[0], pair[1]);
        match &steps[after].operation {
            // A net amount may start from a loss that a cap has already lowered.
            Operation::Sum { add, subtract, not_below_zero }
                if (add.first() == Some(&before) && steps[after].label.id != "own_replaced")
                    || steps[after].id.ends_with(".net") =>
            {
                found.push((add[0], cents(add[0]) - cents(before)));
                found.extend(add[1..].iter().map(|step| (*step, cents(*step))));
                let mut left: i128 = add.iter().map(|step| cents(*step)).sum();
                for step in subtract {
                    let taken = if *not_below_zero { cents(*step).min(left) } else { cents(*step) };
                    left -= taken;
                    found.push((*step, -taken));
                }
            }
            _ => found.push((after, cents(after) - cents(before))),
        }
    }
    let changes = found.into_iter().enumerate().filter(|(at, (_, cents))| *at < losses.len() || *cents != 0);
    changes.filter_map(|(_, (step, cents))| Some(Change { step, amount: Money::from_cents(cents)? })).collect()
}
