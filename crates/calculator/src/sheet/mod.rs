//! How is an amount obtained? Only by recording a step on the sheet.

mod draft;

use std::fmt::{Display, Write};

use klauzula_claim::{Claim, Fault};
use klauzula_values::{
    Argument, Message, Money,
    warning::{Note, RaisedWarning},
};

pub(crate) use self::draft::Draft;
use crate::{
    binding::{Basis, Occasion, Reading},
    outcome::{
        Assumption, ClauseId, Explanation, ExplanationKind, ItemPeriod, MonthOfTurnover, Operand, Operation, Part,
        Placement, Section, Step, Value, Warning,
    },
};

/// The value of a recorded step. Only the sheet can make one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Figure<T = Money> {
    step: usize,
    value: T,
}

impl<T: Copy> Figure<T> {
    pub(crate) fn step(self) -> usize {
        self.step
    }

    pub(crate) fn value(self) -> T {
        self.value
    }
}

impl Figure {
    pub(crate) fn is_positive(self) -> bool {
        self.value > Money::ZERO
    }
}

impl Figure<Value> {
    pub(crate) fn amount(self) -> Figure {
        Figure { step: self.step, value: self.value.money().unwrap_or_default() }
    }
}

impl From<Figure> for Figure<Value> {
    fn from(figure: Figure) -> Self {
        Self { step: figure.step, value: Value::Money(figure.value) }
    }
}

impl<T> From<Figure<T>> for Operand {
    fn from(figure: Figure<T>) -> Self {
        Self::Step(figure.step)
    }
}

impl<T: Into<Argument>> From<Figure<T>> for Argument {
    fn from(figure: Figure<T>) -> Self {
        figure.value.into()
    }
}

/// A settlement in the making.
pub(crate) struct Sheet<'a> {
    pub(crate) claim: &'a Claim,
    /// Whose law applies: `sk`, `cz` or `si`.
    pub(crate) country: &'a str,
    readings: &'a [Reading],
    steps: Vec<Step>,
    part: Part,
    section: Option<Section>,
    /// What the ids of new steps start with.
    prefix: String,
    /// What the claim's keys in the current item start with.
    key_prefix: String,
    pub(crate) periods: Vec<ItemPeriod>,
    pub(crate) explanations: Vec<Explanation>,
    pub(crate) months: Vec<MonthOfTurnover>,
    pub(crate) assumptions: Vec<Assumption>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) faults: Vec<Fault>,
}

impl<'a> Sheet<'a> {
    pub(crate) fn new(claim: &'a Claim, country: &'a str, readings: &'a [Reading]) -> Self {
        Self {
            claim,
            country,
            readings,
            steps: Vec::with_capacity(96),
            part: Part::Payment,
            section: None,
            prefix: String::new(),
            key_prefix: String::new(),
            periods: Vec::new(),
            explanations: Vec::new(),
            months: Vec::new(),
            assumptions: Vec::new(),
            warnings: Vec::new(),
            faults: Vec::new(),
        }
    }

    /// How many steps it has.
    pub(crate) fn len(&self) -> usize {
        self.steps.len()
    }

    pub(crate) fn take_steps(&mut self) -> Vec<Step> {
        std::mem::take(&mut self.steps)
    }

    /// Starts on a part of the calculation.
    pub(crate) fn enter(&mut self, part: Part, section: Option<Section>) {
        (self.part, self.section) = (part, section);
        self.prefix.clear();
        self.key_prefix.clear();
        match part {
            Part::Item(index) => {
                self.prefix = item_id(index, "");
                self.key_prefix = item_key(index, "");
            }
            Part::Section(section) => self.prefix.extend([section.key(), "."]),
            Part::Payment => {}
        }
    }

    fn item(&self) -> Option<usize> {
        if let Part::Item(index) = self.part { Some(index) } else { None }
    }

    /// The claim's key for `name` in the current item.
    pub(crate) fn item_key(&self, name: &str) -> String {
        joined([&self.key_prefix, name])
    }

    /// The claim's key for `name` in a row of one of the current item's lists.
    pub(crate) fn row_key(&self, list: &str, number: usize, name: &str) -> String {
        joined([&self.key_prefix, list, "[", itoa::Buffer::new().format(number), "].", name])
    }

    /// Begins a step whose id and label are both `key`.
    pub(crate) fn step(&mut self, key: &'static str, basis: &Basis) -> Draft<'_, 'a> {
        self.begin(joined([&self.prefix, key]), key, basis)
    }

    /// Begins a step that belongs to one item, although it is taken in another part.
    pub(crate) fn item_step(&mut self, index: usize, key: &'static str, basis: &Basis) -> Draft<'_, 'a> {
        self.begin(item_id(index, key), key, basis)
    }

    /// Begins a step whose id, after the part's prefix, is `key`.
    pub(crate) fn step_as(&mut self, key: impl Display, label: &'static str, basis: &Basis) -> Draft<'_, 'a> {
        let mut id = String::with_capacity(48);
        id.push_str(&self.prefix);
        let _ = write!(id, "{key}");
        self.begin(id, label, basis)
    }

    fn begin(&mut self, id: String, label: &'static str, basis: &Basis) -> Draft<'_, 'a> {
        self.steps.push(Step {
            id,
            value: Value::Money(Money::ZERO),
            operation: Operation::Fixed,
            source: basis.source(),
            clauses: vec![basis.clause.clone()],
            statute: basis.statute.clone(),
            label: Message::new(label),
            part: self.part,
            placement: Placement::Calculation,
            always_shown: false,
        });
        Draft { sheet: self, is_recorded: false }
    }

    /// Records the current item's amount at `key`, as the adjuster found it.
    pub(crate) fn found(&mut self, key: &'static str, basis: &Basis, amount: Money) -> Figure {
        let at = self.item_key(key);
        self.step(key, basis).input(at, amount)
    }

    /// The current part's step of this id, if it has been recorded.
    pub(crate) fn recorded(&self, key: &str) -> Option<Figure<Value>> {
        let own = self.steps.iter().enumerate().rev().take_while(|(_, step)| step.part == self.part);
        let mut found = own.filter(|(_, step)| step.id.strip_prefix(&self.prefix) == Some(key));
        found.next().map(|(step, found)| Figure { step, value: found.value })
    }

    /// Gives a step another label, with the same arguments.
    pub(crate) fn relabel(&mut self, figure: Figure, label: &'static str) {
        self.steps[figure.step].label.id = label.into();
    }

    /// The main clause behind a figure.
    pub(crate) fn basis_of(&self, figure: Figure) -> Basis {
        Basis::of(&self.steps[figure.step].clauses[0])
    }

    /// Tells the customer that `amount` is not paid, unless it is nothing.
    pub(crate) fn explain_reduction(&mut self, amount: Figure, message: Message) {
        if amount.is_positive() {
            self.explain(ExplanationKind::Reduction, amount, message);
        }
    }

    pub(crate) fn explain(&mut self, kind: ExplanationKind, amount: Figure, message: Message) {
        let message = message.with("amount", amount);
        self.explanations.push(Explanation { kind, step: amount.step, part: self.part, message });
    }

    /// Records what came off between two figures and, if anything did, explains it. Returns whether it did.
    pub(crate) fn explain_drop(&mut self, key: impl Display, before: Figure, after: Figure, message: Message) -> bool {
        if after.value >= before.value {
            return false;
        }
        let Step { clauses, statute, source, .. } = self.steps[after.step].clone();
        let mut draft = self.step_as(key, "reduction", &self.basis_of(after)).placed(Placement::Aside);
        let step = draft.step();
        (step.clauses, step.statute, step.source) = (clauses, statute, source);
        let lost = draft.sum(&[before], &[after]);
        self.explain_reduction(lost, message.with("before", before).with("after", after));
        true
    }

    /// Whether `amount` reaches `threshold`, where that decides which steps follow. The workbook then watches it.
    pub(crate) fn reaches<T: Ord>(&mut self, amount: Figure<T>, threshold: Figure<T>) -> bool {
        let reached = amount.value >= threshold.value;
        self.assumptions.push(Assumption { amount: amount.step, threshold: threshold.step, reached });
        reached
    }

    pub(crate) fn warn(&mut self, clause: Option<&ClauseId>, warning: impl Into<RaisedWarning>) {
        self.warnings.push(Warning { item: self.item(), clause: clause.cloned(), ..warning.into().into() });
    }

    /// Reports the pack's readings for `occasion`, each once.
    pub(crate) fn reading_mattered(&mut self, occasion: Occasion) {
        for reading in self.readings {
            let reports_it = |warning: &Warning| warning.reading.as_ref() == Some(&reading.text);
            if reading.concerns(occasion, self.section, &self.claim.event.peril)
                && !self.warnings.iter().any(reports_it)
            {
                let (clause, text) = (Some(reading.clause.clone()), Some(reading.text.clone()));
                self.warnings.push(Warning { clause, reading: text, ..RaisedWarning::from(Note::Reading).into() });
            }
        }
    }

    pub(crate) fn refuse(&mut self, name: &str, message: Message) {
        self.faults.push(Fault::new(self.item_key(name), message));
    }
}

/// The id of an item's step: `item1.loss`.
fn item_id(index: usize, key: &str) -> String {
    joined(["item", itoa::Buffer::new().format(index + 1), ".", key])
}

/// The claim's key for `name` in an item: `item[1].deductible`.
pub(crate) fn item_key(index: usize, name: &str) -> String {
    joined(["item[", itoa::Buffer::new().format(index + 1), "].", name])
}

/// Each step has such a text or two, and `format!` takes several times as long.
fn joined<const PARTS: usize>(parts: [&str; PARTS]) -> String {
    let mut text = String::with_capacity(parts.iter().map(|part| part.len()).sum());
    text.extend(parts);
    text
}
