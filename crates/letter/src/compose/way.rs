//! Which few signed rows lead from the loss to the payment?

use klauzula_calculator::{Change, Part, Step};
use klauzula_values::{Message, Money};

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

/// `advance` for `advance2`, and `average` for `item1.after_average`.
fn kind(step: &Step) -> &str {
    if step.id.split('.').take(2).any(|part| part == "own") {
        return "own";
    }
    let own = step.id.split_once('.').map_or(step.id.as_str(), |(_, own)| own);
    own.split('.').next().unwrap_or(own).trim_start_matches("after_").trim_end_matches(|c: char| c.is_ascii_digit())
}

/// A pack's own label names a limit or a new amount, and not what that takes off.
fn own_label(step: &Step) -> Message {
    let mut message = step.label.clone();
    message.id = match &*step.label.id {
        "own_after" => "way-own-limit".into(),
        "own_replaced" => "way-own-replaced".into(),
        _ => "step-own".into(),
    };
    message
}

pub(super) fn is_loss(words: &Words<'_>, change: &Change) -> bool {
    kind(words.step(change.step)) == "loss"
}

pub(super) fn terms(words: &Words<'_>) -> Vec<Term> {
    let mut terms: Vec<Term> = Vec::new();
    for change in &words.case.settlement.changes {
        let step = words.step(change.step);
        let label = match kind(step) {
            "loss" | "interest" => words.label(step, step.part),
            "own" => words.text(own_label(step)),
            kind => words.word(&format!("way-{kind}")),
        };
        let new = Term {
            label,
            cents: change.amount.cents(),
            part: step.part,
            grounds: words.cite_step(step).into_iter().step_by(2).collect(),
        };
        match terms.iter_mut().find(|term| term.label == new.label) {
            Some(term) => term.take(new),
            None => terms.push(new),
        }
    }
    terms
}

impl Term {
    fn take(&mut self, other: Self) {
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
        let amount = words.locale.money(Money::from_cents(term.cents).unwrap_or_default());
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
            others.take(terms.remove(at));
        }
    }
    terms.push(others);
}
