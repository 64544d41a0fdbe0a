//! The sheet that a settlement is worked on. Recording a step on it is the only way to obtain an amount.

mod figure;
mod new_step;
mod readings;

use klauzula_claim::{Choice, Claim, Fault, Switch};
use klauzula_values::{Message, Money, RaisedWarning};

pub(crate) use self::{
    figure::Figure,
    new_step::{NewStep, missing},
};
use crate::{
    binding::{Basis, Reading, Turn},
    outcome::{
        AppliedReading, Assumption, ClauseId, Explanation, ItemPeriod, MonthOfTurnover, Part, Placement, Remark,
        Section, Step, StepId, StepKind, StepName, Value, Warning,
    },
};

/// A settlement in the making.
pub(crate) struct Sheet<'a> {
    pub(crate) claim: &'a Claim,
    /// Whose law applies: `sk`, `cz` or `si`.
    pub(crate) country: &'a str,
    readings: &'a [Reading],
    /// Set while the other side of a switch is tried.
    trial: Option<(Switch, Choice)>,
    pub(crate) turns: Vec<Turn<'a>>,
    pub(crate) applied: Vec<AppliedReading>,
    steps: Vec<Step>,
    part: Part,
    section: Option<Section>,
    pub(crate) periods: Vec<ItemPeriod>,
    pub(crate) explanations: Vec<Explanation>,
    pub(crate) months: Vec<MonthOfTurnover>,
    pub(crate) assumptions: Vec<Assumption>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) faults: Vec<Fault>,
}

impl<'a> Sheet<'a> {
    pub(crate) fn new(
        claim: &'a Claim,
        country: &'a str,
        readings: &'a [Reading],
        trial: Option<(Switch, Choice)>,
    ) -> Self {
        Self {
            claim,
            country,
            readings,
            trial,
            turns: Vec::new(),
            applied: Vec::new(),
            steps: Vec::with_capacity(96),
            part: Part::Payment,
            section: None,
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
    }

    fn item(&self) -> Option<usize> {
        if let Part::Item(index) = self.part { Some(index) } else { None }
    }

    /// The claim's key for `name` in the current item; outside an item, `name` itself.
    pub(crate) fn item_key(&self, name: &str) -> String {
        self.item().map_or_else(|| name.to_owned(), |index| item_key(index, name))
    }

    /// The claim's key for `name` in a row of one of the current item's lists.
    pub(crate) fn row_key(&self, list: &str, number: usize, name: &str) -> String {
        self.item_key(&format!("{list}[{number}].{name}"))
    }

    /// Begins a step of the current part that is named after its kind.
    pub(crate) fn step(&mut self, kind: StepKind, basis: &Basis) -> NewStep<'_> {
        self.step_as(kind, kind, basis)
    }

    pub(crate) fn step_as(&mut self, name: impl Into<StepName>, kind: StepKind, basis: &Basis) -> NewStep<'_> {
        self.step_with_id(self.part.step(name), kind, basis)
    }

    /// Begins a step that may belong to another part than the one that it is taken in.
    pub(crate) fn step_with_id(&mut self, id: StepId, kind: StepKind, basis: &Basis) -> NewStep<'_> {
        let statute = basis.statute(self.country, self.claim.event.loss_date).cloned();
        NewStep::begin(&mut self.steps, &mut self.faults, id, kind, self.part, basis).under(statute)
    }

    /// Records the current item's amount at the key that has the kind's name. Without it, the claim is refused.
    pub(crate) fn found(&mut self, kind: StepKind, basis: &Basis, amount: impl Into<Option<Money>>) -> Figure {
        let key = self.item_key(kind.key());
        self.step(kind, basis).input(key, amount)
    }

    /// The current part's step of this name, if it has been recorded.
    pub(crate) fn recorded(&self, name: impl Into<StepName>) -> Option<Figure<Value>> {
        let id = self.part.step(name);
        let mut in_part = self.steps.iter().enumerate().rev().take_while(|(_, step)| step.part == self.part);
        in_part.find(|(_, step)| step.step_id == id).map(|(position, step)| Figure::new(position, step.value))
    }

    /// The step of this id in any part, if it has been recorded.
    pub(crate) fn find(&self, id: &StepId) -> Option<Figure<Value>> {
        let position = self.steps.iter().rposition(|step| step.step_id == *id)?;
        Some(Figure::new(position, self.steps[position].value))
    }

    /// The citation of the statute that a clause lets in, as a message's argument. It is empty if there is none.
    pub(crate) fn statute_of(&self, basis: &Basis) -> Vec<Message> {
        Vec::from_iter(basis.statute(self.country, self.claim.event.loss_date).map(|law| law.cited(self.country)))
    }

    pub(crate) fn kind_of(&self, figure: Figure) -> StepKind {
        self.steps[figure.step()].kind
    }

    /// The main clause behind a figure.
    pub(crate) fn basis_of<T: Copy>(&self, figure: Figure<T>) -> Basis {
        Basis::of(&self.steps[figure.step()].clauses[0])
    }

    /// Tells the customer that `amount` is not paid, unless it is nothing.
    pub(crate) fn explain_reduction(&mut self, amount: Figure, remark: impl Into<Remark>) {
        if amount.is_positive() {
            self.explain(amount, remark);
        }
    }

    pub(crate) fn explain(&mut self, amount: Figure, remark: impl Into<Remark>) {
        self.remark_on(amount, remark.into().with("amount", amount));
    }

    /// The same for a figure that need be no amount.
    pub(crate) fn remark_on<T: Copy>(&mut self, figure: Figure<T>, remark: Remark) {
        self.explanations.push(Explanation::new(remark, figure.step(), self.part));
    }

    /// Records what came off between two figures and, if anything did, explains it. Returns whether it did.
    pub(crate) fn explain_drop(
        &mut self,
        name: &str,
        before: Figure,
        after: Figure,
        remark: impl Into<Remark>,
    ) -> bool {
        if after.value() >= before.value() {
            return false;
        }
        let step = self.step_as(name, StepKind::Reduction, &self.basis_of(after)).resting_as(after);
        let lost = step.placed(Placement::Aside).sum(&[before], &[after]);
        self.explain_reduction(lost, remark.into().with("before", before).with("after", after));
        true
    }

    /// Whether `amount` reaches `threshold`, where that decides which steps follow. The workbook then watches it.
    pub(crate) fn reaches<T: Copy + Ord>(&mut self, amount: Figure<T>, threshold: Figure<T>) -> bool {
        let reached = amount.value() >= threshold.value();
        self.assumptions.push(Assumption { amount: amount.step(), threshold: threshold.step(), reached });
        reached
    }

    pub(crate) fn warn(&mut self, clause: Option<&ClauseId>, warning: impl Into<RaisedWarning>) {
        self.warnings.push(Warning { item: self.item(), clause: clause.cloned(), ..warning.into().into() });
    }

    pub(crate) fn refuse(&mut self, name: &str, message: Message) {
        self.faults.push(Fault::new(self.item_key(name), message));
    }
}

/// The claim's key for `name` in an item: `item[1].deductible`.
pub(crate) fn item_key(index: usize, name: &str) -> String {
    format!("item[{}].{name}", index + 1)
}
