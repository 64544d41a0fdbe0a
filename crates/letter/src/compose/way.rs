//! The few signed rows that lead from the loss to the payment.

use klauzula_calculator::{Part, StepKind};
use klauzula_values::Message;

use super::{Words, calculation, voice::listed};
use crate::document::{Block, Row, Span, Table};

/// With more rows than this, the smallest deductions share one.
const MOST_ROWS: usize = 12;

/// The changes of one kind, over all items. A deduction is whole, as it is in the reasons and in the annex.
pub(super) struct Term {
    pub(super) label: String,
    pub(super) cents: i128,
    pub(super) part: Part,
    /// The first of its steps.
    step: usize,
    grounds: Vec<Span>,
}

pub(super) fn terms(words: &Words<'_>) -> Vec<Term> {
    let mut terms: Vec<Term> = Vec::new();
    let settlement = &words.case.settlement;
    for change in settlement.changes.iter().chain(&settlement.uncharged) {
        let step = words.step(change.step);
        let is_as_paid =
            step.kind == StepKind::AdvanceRaised && words.step(step.operation.inputs()[0]).value == step.value;
        let kind = if is_as_paid { StepKind::Advance } else { step.kind };
        let label = match (kind.way_label(), step.part) {
            (None, Part::Item(index)) if step.kind == StepKind::CostsLoss => words.text(
                Message::new("way-costs").with("cover", words.name("cover", &words.case.claim.items[index].cover)),
            ),
            (Some(id), _) => {
                let mut label = step.label.clone();
                label.id = id.into();
                words.text(label)
            }
            (None, _) => words.label(step, step.part),
        };
        let new = Term {
            label,
            cents: change.amount.cents(),
            part: step.part,
            step: change.step,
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
    let (mut after, mut before): (Vec<Term>, Vec<Term>) =
        terms(words).into_iter().partition(|term| term.part == Part::Payment);
    after.sort_by_key(|term| term.step);
    after.extend(given_back(words, "way-beyond-advance", |part| part == Part::Payment));
    before.extend(given_back(words, "way-beyond-loss", |part| part != Part::Payment));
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

/// The row that gives back what the deductions of some parts took beyond what there was.
fn given_back(words: &Words<'_>, label: &str, is_of: fn(Part) -> bool) -> Option<Term> {
    let beyond = || words.case.settlement.uncharged.iter().filter(|change| is_of(words.step(change.step).part));
    let (step, cents) = (beyond().next()?.step, -beyond().map(|change| change.amount.cents()).sum::<i128>());
    let grounds = vec![Span::plain(words.word("source-our-method"))];
    Some(Term { label: words.word(label), cents, part: words.step(step).part, step, grounds })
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
    let mut others = Term {
        label: words.text(Message::new("way-others")),
        cents: 0,
        part: terms[0].part,
        step: terms[0].step,
        grounds: Vec::new(),
    };
    for _ in 0..count {
        let smallest = (0..terms.len()).filter(|at| terms[*at].cents < 0).max_by_key(|at| terms[*at].cents);
        if let Some(at) = smallest {
            others.absorb(terms.remove(at));
        }
    }
    terms.push(others);
}
