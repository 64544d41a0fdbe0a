//! The steps that take a line, and their order.
//!
//! A step that changed nothing stands for the step whose figure it carries. A line is shown if the amount payable,
//! or a step that is always shown, needs it.

use klauzula_calculator::{Operation, Part, Placement, Step, StepKind};
use klauzula_values::{Argument, Money, Period};

/// A step, and the part whose table shows it.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub(super) step: usize,
    pub(super) part: Part,
}

pub(super) struct Lines<'a> {
    steps: &'a [Step],
    /// For each step, the step that shows its figure.
    origins: Vec<usize>,
    is_shown: Vec<bool>,
}

pub(super) fn is_zero(step: &Step) -> bool {
    step.value.money() == Some(Money::ZERO)
}

impl<'a> Lines<'a> {
    pub(super) fn of(steps: &'a [Step]) -> Self {
        let mut lines = Self { steps, origins: Vec::with_capacity(steps.len()), is_shown: vec![false; steps.len()] };
        for (position, step) in steps.iter().enumerate() {
            let carried = lines.carried(step).filter(|_| !step.always_shown);
            lines.origins.push(carried.map_or(position, |carried| lines.origins[carried]));
        }
        for (position, step) in steps.iter().enumerate().rev() {
            lines.is_shown[position] |= step.always_shown || lines.brings_to_nothing(step);
            if lines.is_shown[position] {
                for operand in lines.operands(step) {
                    lines.is_shown[operand] = true;
                }
            }
        }
        lines
    }

    /// A sum leaves out an item that comes to 0, but how it came to that must be shown.
    fn brings_to_nothing(&self, step: &Step) -> bool {
        use StepKind::{AfterImportance, AfterSecondYear, AfterSecurity, AfterValueCap, Net, OwnAfter, WithinLimit};
        let is_stage = matches!(
            step.kind,
            Net | AfterImportance | AfterSecurity | AfterValueCap | AfterSecondYear | OwnAfter | WithinLimit
        );
        is_stage
            && is_zero(step)
            && step.operation.inputs().iter().any(|operand| !is_zero(&self.steps[*operand]))
            && self.carried(step).is_none()
    }

    /// The operand whose figure the step merely passes on.
    fn carried(&self, step: &Step) -> Option<usize> {
        let operands = step.operation.inputs();
        let mut not_zero = operands.iter().copied().filter(|operand| !is_zero(&self.steps[*operand]));
        let candidate = match &step.operation {
            Operation::Sum { .. } | Operation::Greatest(_) => match (not_zero.next(), not_zero.next()) {
                (only, None) => only.or(operands.first().copied())?,
                _ => return None,
            },
            // An item held to its sum is not held to it a second time.
            Operation::Least(among) if among.len() == 2 && self.was_held(among[0], among[1]) => among[1],
            Operation::IfPositive { amount, test } => {
                if is_zero(step) {
                    *test
                } else {
                    *amount
                }
            }
            _ => *operands.first()?,
        };
        (self.steps[candidate].value == step.value).then_some(candidate)
    }

    fn was_held(&self, amount: usize, held: usize) -> bool {
        matches!(&self.steps[self.origins[held]].operation, Operation::Least(among) if self.origins[among[0]] == self.origins[amount])
    }

    /// The steps whose figures a shown step's operation names.
    pub(super) fn operands(&self, step: &Step) -> Vec<usize> {
        let mut operands = step.operation.inputs();
        match step.operation {
            _ if step.placement == Placement::LedgerSubtotal => operands.clear(),
            Operation::Sum { .. } | Operation::Greatest(_) => {
                let first = operands.first().copied();
                let is_given_row =
                    |operand: usize| self.steps[self.origins[operand]].placement != Placement::Calculation;
                operands.retain(|operand| {
                    Some(*operand) == first || !is_zero(&self.steps[*operand]) || is_given_row(*operand)
                });
            }
            _ => {}
        }
        operands.into_iter().map(|operand| self.origins[operand]).collect()
    }

    /// The calculation. A given figure stands just above the first line that uses it.
    pub(super) fn calculation(&self) -> Vec<Line> {
        let in_calculation =
            |position: &usize| self.is_shown[*position] && self.steps[*position].placement == Placement::Calculation;
        let waits =
            |position: usize| self.steps[position].operation.inputs().is_empty() && !self.steps[position].always_shown;
        let mut is_placed = vec![false; self.steps.len()];
        let mut lines = Vec::new();
        for position in (0..self.steps.len()).filter(in_calculation).filter(|position| !waits(*position)) {
            let part = self.steps[position].part;
            for given in
                self.operands(&self.steps[position]).into_iter().filter(in_calculation).filter(|given| waits(*given))
            {
                if !std::mem::replace(&mut is_placed[given], true) {
                    lines.push(Line { step: given, part });
                }
            }
            lines.push(Line { step: position, part });
        }
        lines
    }

    /// The workings of an item's ledger.
    pub(super) fn ledger(&self, part: Part) -> Vec<Line> {
        let in_ledger =
            |step: &Step| step.part == part && matches!(step.placement, Placement::Ledger | Placement::LedgerSubtotal);
        let mut shown: Vec<usize> =
            (0..self.steps.len()).filter(|step| self.is_shown[*step] && in_ledger(&self.steps[*step])).collect();
        shown.sort_by_key(|step| ledger_order(self.steps, &self.steps[*step]));
        shown.into_iter().map(|step| Line { step, part }).collect()
    }
}

/// Rows by date, then their shares by date, then the rest. A share of a split row stays with the rest, after its split.
fn ledger_order(steps: &[Step], step: &Step) -> (u8, Option<Period>) {
    let is_row = |step: &Step| step.kind == StepKind::LedgerRow;
    let is_share_of_row =
        step.kind == StepKind::LedgerShare && step.operation.inputs().iter().all(|row| is_row(&steps[*row]));
    match step.label.arguments.first() {
        Some((_, Argument::Period(days))) if is_row(step) || is_share_of_row => (is_share_of_row.into(), Some(*days)),
        _ => (2, None),
    }
}
