//! The few signed rows that lead from the loss to the payment.

use klauzula_calculator::Part;
use klauzula_values::Message;

use super::{Words, calculation, voice::listed};
use crate::document::{Block, Row, Span, Table};

/// With more rows than this, the smallest deductions share one.
const MOST_ROWS: usize = 12;

/// The changes of one kind, over all items.
pub(super) struct Term {
    pub(super) label: String,
    pub(super) cents: i128,
    pub(super) part: Part,
    grounds: Vec<Span>,
}

pub(super) fn terms(words: &Words<'_>) -> Vec<Term> {
    let mut terms: Vec<Term> = Vec::new();
    for change in &words.case.settlement.changes {
        let step = words.step(change.step);
        let label = match step.kind.way_label() {
            Some(id) => {
                let mut label = step.label.clone();
                label.id = id.into();
                words.text(label)
            }
            None => words.label(step, step.part),
        };
        let new = Term {
            label,
            cents: change.amount.cents(),
            part: step.part,
            grounds: words.cite_step(step).into_iter().step_by(2).collect(),
        };
        match terms.iter_mut().find(|term| term.label == new.label) {
            Some(term) => term.absorb(new),
            None => terms.push(new),
        }
    }
    terms
}

impl Term {
    fn absorb(&mut self, other: Self) {
        self.cents += other.cents;
        for ground in other.grounds {
            if self.grounds.iter().all(|known| known.text != ground.text) {
                self.grounds.push(ground);
            }
        }
    }
}

pub(super) fn table(words: &Words<'_>) -> Option<Block> {
    let settlement = &words.case.settlement;
    let (after, mut before): (Vec<Term>, Vec<Term>) =
        terms(words).into_iter().partition(|term| term.part == Part::Payment);
    let has_indemnity = before.len() > 1 && !after.is_empty();
    let too_many = (before.len() + after.len() + usize::from(has_indemnity) + 1).saturating_sub(MOST_ROWS);
    if too_many > 0 {
        gather_smallest(words, &mut before, too_many + 1);
    }
    let total = |position: usize| {
        let step = words.step(position);
        row(words.label(step, step.part), words.locale.money(settlement.amount(position)), Vec::new(), true)
    };
    let signed = |(at, term): (usize, Term)| {
        let amount = words.locale.cents(term.cents);
        row(term.label, if at > 0 && term.cents > 0 { format!("+{amount}") } else { amount }, term.grounds, false)
    };
    let mut rows: Vec<Row> = before.into_iter().enumerate().map(signed).collect();
    rows.extend(has_indemnity.then(|| total(settlement.indemnity)));
    rows.extend((rows.len()..).zip(after).map(signed));
    rows.push(total(settlement.payable));
    (rows.len() > 1)
        .then(|| Block::Table(Table { caption: words.word("way-title"), columns: calculation::columns(words), rows }))
}

fn row(label: String, amount: String, grounds: Vec<Span>, is_total: bool) -> Row {
    Row {
        step: String::new(),
        label,
        operation: String::new(),
        operands: Vec::new(),
        amount,
        citation: listed(grounds),
        is_total,
    }
}

fn gather_smallest(words: &Words<'_>, terms: &mut Vec<Term>, count: usize) {
    if terms.iter().filter(|term| term.cents < 0).count() < 2 {
        return;
    }
    let mut others =
        Term { label: words.text(Message::new("way-others")), cents: 0, part: terms[0].part, grounds: Vec::new() };
    for _ in 0..count {
        let smallest = (0..terms.len()).filter(|at| terms[*at].cents < 0).max_by_key(|at| terms[*at].cents);
        if let Some(at) = smallest {
            others.absorb(terms.remove(at));
        }
    }
    terms.push(others);
}
