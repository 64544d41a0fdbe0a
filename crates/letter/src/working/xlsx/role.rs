//! The steps that the workbook shows, and those of them that the reader may change.

use std::collections::{HashMap, HashSet};

use klauzula_calculator::{ExplanationKind, Operation, Placement, Settlement, Step};

/// What a step's cell is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// A figure of the claim that the reader may change.
    Input,
    /// An input that the step at this position already holds.
    Repeat(usize),
    /// A formula over other cells.
    Computed,
    /// A date, or a figure that the wording fixes.
    Fixed,
    /// A claimed amount that has no bearing on the amount payable.
    NotPaid,
    /// An amount that is only named: what the customer claimed, or an advance on a declined claim.
    NotCounted,
}

/// Each step's role; `None` for a step that only the chart of turnover needs.
pub(super) fn roles(settlement: &Settlement) -> Vec<Option<Role>> {
    let steps = &settlement.steps;
    let in_chart = needed_by(steps, settlement.months.iter().flat_map(|month| [month.standard, month.actual]));
    let is_shown = needed_by(steps, (0..steps.len()).filter(|position| !in_chart[*position]));
    let counts = needed_by(steps, [settlement.payable]);
    let no_reductions = settlement.explanations.iter().filter(|said| said.kind != ExplanationKind::Reduction);
    let only_named: HashSet<usize> = no_reductions.map(|said| said.step).collect();
    let mut holders = HashMap::new();
    let mut roles = Vec::with_capacity(steps.len());
    for (position, step) in steps.iter().enumerate() {
        let is_aside = step.placement == Placement::Aside && !counts[position];
        roles.push(is_shown[position].then(|| match &step.operation {
            _ if step.value.date().is_some() => Role::Fixed,
            Operation::Fixed | Operation::DaysBetween { .. } => Role::Fixed,
            Operation::Input { .. } if is_aside && only_named.contains(&position) => Role::NotCounted,
            Operation::Input { .. } if is_aside => Role::NotPaid,
            Operation::Input { key } => match *holders.entry(key).or_insert(position) {
                holder if holder == position => Role::Input,
                holder => Role::Repeat(holder),
            },
            _ => Role::Computed,
        }));
    }
    roles
}

/// For each step, whether it is one of `results` or feeds one.
fn needed_by(steps: &[Step], results: impl IntoIterator<Item = usize>) -> Vec<bool> {
    let mut is_needed = vec![false; steps.len()];
    results.into_iter().for_each(|result| is_needed[result] = true);
    for (position, step) in steps.iter().enumerate().rev() {
        if is_needed[position] {
            step.operation.inputs().into_iter().for_each(|input| is_needed[input] = true);
        }
    }
    is_needed
}
