//! The subtotals that a list is cut into where it is too long for one formula.
//!
//! They stand below each other on a sheet of their own, so that the step names one range.

use klauzula_calculator::Operation;
use klauzula_values::Message;
use rust_decimal::Decimal;

use super::{
    cells::Cells,
    limits,
    tab::{Combined, Line, Subtotal, Tab},
};
use crate::compose::Words;

impl Subtotal {
    pub(super) fn label(&self, words: &Words<'_>) -> String {
        let id = match self.combined {
            Combined::Added => "working-subtotal-added",
            Combined::Deducted => "working-subtotal-deducted",
            Combined::Least => "working-subtotal-least",
            Combined::Greatest => "working-subtotal-greatest",
        };
        words.text(Message::new(id).with("number", self.number))
    }

    /// In the unit of its step.
    pub(super) fn value(&self, words: &Words<'_>) -> Decimal {
        let values = self.operands.iter().filter_map(|position| words.step(*position).value.decimal());
        match self.combined {
            Combined::Added | Combined::Deducted => values.sum(),
            Combined::Least => values.min().unwrap_or_default(),
            Combined::Greatest => values.max().unwrap_or_default(),
        }
    }
}

/// The subtotals that the steps on these `sheets` need, if they need any.
pub(super) fn sheet(words: &Words<'_>, sheets: &[Tab]) -> Option<Tab> {
    let cells = Cells::of(sheets, words.case.settlement.steps.len());
    let is_too_long = |operands: &[usize]| {
        operands.len() > limits::TERMS && cells.ranges(operands).is_some_and(|ranges| ranges.len() > limits::TERMS)
    };
    let mut lines = Vec::new();
    for position in sheets.iter().flat_map(Tab::steps) {
        let step = words.step(position);
        for (combined, operands) in lists(&step.operation).into_iter().filter(|(_, operands)| is_too_long(operands)) {
            let heading = Message::new("label-of-item").with("label", words.label(step, step.part));
            lines.push(Line::Heading(words.text(heading.with("name", words.title(step.part)))));
            for (number, part) in (1..).zip(operands.chunks(limits::TERMS)) {
                lines.push(Line::Subtotal(Subtotal { step: position, combined, operands: part.to_vec(), number }));
            }
        }
    }
    (!lines.is_empty()).then(|| Tab { name: words.word("working-sheet-subtotals"), lines })
}

fn lists(operation: &Operation) -> Vec<(Combined, &[usize])> {
    match operation {
        Operation::Sum { add, subtract, .. } => vec![(Combined::Added, add), (Combined::Deducted, subtract)],
        Operation::Least(among) => vec![(Combined::Least, among)],
        Operation::Greatest(among) => vec![(Combined::Greatest, among)],
        _ => Vec::new(),
    }
}
