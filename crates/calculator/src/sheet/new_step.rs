//! A step that has its name and its clause, and is recorded once it is given its operation.
//!
//! Where a value is missing or out of range, the claim is refused. The step then gets a stand-in, so that the other faults
//! are found in the same run; no settlement is ever made of it.

use klauzula_claim::Fault;
use klauzula_values::{Argument, Date, Message, Money, Percent};

use super::Figure;
use crate::{
    binding::Basis,
    outcome::{ClauseId, Operand, Operation, Part, Placement, Source, Statute, Step, StepId, StepKind, Value},
};

#[must_use]
pub(crate) struct NewStep<'s> {
    step: Step,
    earlier: &'s mut Vec<Step>,
    faults: &'s mut Vec<Fault>,
}

fn positions<T: Copy>(figures: &[Figure<T>]) -> Vec<usize> {
    figures.iter().map(|figure| figure.step()).collect()
}

impl<'s> NewStep<'s> {
    pub(super) fn begin(
        earlier: &'s mut Vec<Step>,
        faults: &'s mut Vec<Fault>,
        step_id: StepId,
        kind: StepKind,
        part: Part,
        basis: &Basis,
    ) -> Self {
        let step = Step {
            id: step_id.to_string(),
            value: Value::Money(Money::ZERO),
            operation: Operation::Fixed,
            source: basis.source(),
            clauses: vec![basis.clause.clone()],
            statute: None,
            label: Message::new(kind.key()),
            part,
            placement: Placement::Calculation,
            always_shown: false,
            step_id,
            kind,
            is_our_method: kind.is_our_method(),
        };
        Self { step, earlier, faults }
    }

    pub(super) fn under(mut self, statute: Option<Statute>) -> Self {
        self.step.statute = statute;
        self
    }

    /// Gives it all the grounds of another figure.
    pub(crate) fn resting_as(mut self, figure: Figure) -> Self {
        let Step { clauses, statute, source, is_our_method, .. } = &self.earlier[figure.step()];
        (self.step.clauses, self.step.statute) = (clauses.clone(), statute.clone());
        (self.step.source, self.step.is_our_method) = (*source, *is_our_method);
        self
    }

    /// Marks a step that here follows a method which no clause prescribes.
    pub(crate) fn our_method_if(mut self, is_ours: bool) -> Self {
        self.step.is_our_method |= is_ours;
        self
    }

    /// Gives the label an argument.
    pub(crate) fn about(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.step.label.arguments.push((name, value.into()));
        self
    }

    pub(crate) fn also(mut self, clause: &ClauseId) -> Self {
        if !self.step.clauses.contains(clause) {
            self.step.clauses.push(clause.clone());
        }
        self
    }

    /// Cites, too, a part of the rule that the pack may not have bound.
    pub(crate) fn also_bound(self, basis: Option<&Basis>) -> Self {
        match basis {
            Some(basis) => self.also(&basis.clause),
            None => self,
        }
    }

    /// Cites, too, the main clause of each of these figures that is not 0.
    pub(crate) fn citing(self, figures: &[Figure]) -> Self {
        figures.iter().filter(|figure| figure.value() != Money::ZERO).fold(self, |step, figure| {
            let clause = step.earlier[figure.step()].clauses[0].clone();
            step.also(&clause)
        })
    }

    pub(crate) fn scheduled(mut self) -> Self {
        self.step.source = Source::Schedule;
        self
    }

    pub(crate) fn placed(mut self, placement: Placement) -> Self {
        self.step.placement = placement;
        self
    }

    pub(crate) fn always_shown(mut self) -> Self {
        self.step.always_shown = true;
        self
    }

    pub(crate) fn shown_if(mut self, is_shown: bool) -> Self {
        self.step.always_shown |= is_shown;
        self
    }

    fn record<T: Copy>(mut self, operation: Operation, recorded: Value, value: T) -> Figure<T> {
        (self.step.operation, self.step.value) = (operation, recorded);
        self.earlier.push(self.step);
        Figure::new(self.earlier.len() - 1, value)
    }

    fn given<T: Copy>(mut self, key: impl Into<String>, recorded: Value, value: T) -> Figure<T> {
        if self.step.source == Source::Wording {
            self.step.source = Source::Finding;
        }
        self.record(Operation::Input { key: key.into() }, recorded, value)
    }

    fn refuse(&mut self, fault: Fault) {
        if !self.faults.contains(&fault) {
            self.faults.push(fault);
        }
    }

    /// The operation's value as a `T`, or else the `stand_in`.
    fn evaluated<T>(&mut self, operation: &Operation, as_wanted: fn(Value) -> Option<T>, stand_in: T) -> T {
        operation.evaluate(|step| self.earlier[step].value).and_then(as_wanted).unwrap_or_else(|| {
            let key =
                if let Part::Item(index) = self.step.part { format!("item[{}]", index + 1) } else { String::new() };
            self.faults.push(Fault::new(key, Message::new("fault-overflow").with("step", &self.step.id)));
            stand_in
        })
    }

    fn amount(mut self, operation: Operation) -> Figure {
        let amount = self.evaluated(&operation, Value::money, Money::ZERO);
        self.record(operation, Value::Money(amount), amount)
    }

    fn day(mut self, operation: Operation) -> Figure<Date> {
        let day = self.evaluated(&operation, Value::date, Date::ZERO);
        self.record(operation, Value::Date(day), day)
    }

    /// For a pack's own formula, whose units were checked when it loaded.
    pub(crate) fn of_any_unit(mut self, operation: Operation) -> Figure<Value> {
        let value = self.evaluated(&operation, Some, Value::Money(Money::ZERO));
        self.record(operation, value, value)
    }

    pub(crate) fn input_of_any_unit(self, key: String, value: Value) -> Figure<Value> {
        self.given(key, value, value)
    }

    pub(crate) fn fixed(self, value: Value) -> Figure<Value> {
        self.record(Operation::Fixed, value, value)
    }

    /// Refuses the claim, because the step has no value.
    pub(crate) fn refused(mut self, fault: Fault, stand_in: Value) -> Figure<Value> {
        self.refuse(fault);
        self.fixed(stand_in)
    }

    /// The claim's amount at `key`. Without it, the claim is refused.
    pub(crate) fn input(mut self, key: impl Into<String>, amount: impl Into<Option<Money>>) -> Figure {
        let Some(amount) = amount.into() else {
            self.refuse(missing(&key.into()));
            return self.nothing();
        };
        self.given(key, Value::Money(amount), amount)
    }

    pub(crate) fn input_percent(self, key: impl Into<String>, percent: Percent) -> Figure<Percent> {
        self.given(key, Value::Percent(percent), percent)
    }

    pub(crate) fn input_day(self, key: impl Into<String>, day: Date) -> Figure<Date> {
        self.given(key, Value::Date(day), day)
    }

    pub(crate) fn nothing(self) -> Figure {
        self.record(Operation::Fixed, Value::Money(Money::ZERO), Money::ZERO)
    }

    pub(crate) fn fixed_percent(self, percent: Percent) -> Figure<Percent> {
        self.record(Operation::Fixed, Value::Percent(percent), percent)
    }

    pub(crate) fn sum(self, add: &[Figure], subtract: &[Figure]) -> Figure {
        self.amount(Operation::Sum { add: positions(add), subtract: positions(subtract), not_below_zero: false })
    }

    /// A sum that is not below 0.
    pub(crate) fn balance(self, add: &[Figure], subtract: &[Figure]) -> Figure {
        self.amount(Operation::Sum { add: positions(add), subtract: positions(subtract), not_below_zero: true })
    }

    pub(crate) fn proportion(self, amount: Figure, part: impl Into<Operand>, whole: impl Into<Operand>) -> Figure {
        self.amount(Operation::Proportion { amount: amount.step(), numerator: part.into(), denominator: whole.into() })
    }

    pub(crate) fn reduce(self, amount: Figure, part: impl Into<Operand>, whole: impl Into<Operand>) -> Figure {
        self.amount(Operation::Reduce { amount: amount.step(), numerator: part.into(), denominator: whole.into() })
    }

    pub(crate) fn percent(self, amount: Figure, percent: Figure<Percent>) -> Figure {
        self.amount(Operation::Percent { amount: amount.step(), percent: percent.step() })
    }

    pub(crate) fn adjust(self, amount: Figure, percent: Figure<Percent>) -> Figure {
        self.amount(Operation::Raise { amount: amount.step(), percent: percent.step(), never_lower: false })
    }

    pub(crate) fn raise(self, amount: Figure, percent: Figure<Percent>) -> Figure {
        self.amount(Operation::Raise { amount: amount.step(), percent: percent.step(), never_lower: true })
    }

    pub(crate) fn least(self, among: &[Figure]) -> Figure {
        self.amount(Operation::Least(positions(among)))
    }

    pub(crate) fn greatest(self, among: &[Figure]) -> Figure {
        self.amount(Operation::Greatest(positions(among)))
    }

    pub(crate) fn if_positive(self, amount: Figure, test: Figure) -> Figure {
        self.amount(Operation::IfPositive { amount: amount.step(), test: test.step() })
    }

    pub(crate) fn earliest(self, among: &[Figure<Date>]) -> Figure<Date> {
        self.day(Operation::Least(positions(among)))
    }

    pub(crate) fn end_of_months(self, first: Figure<Date>, months: u32) -> Figure<Date> {
        self.day(Operation::EndOfMonths { first: first.step(), months })
    }

    pub(crate) fn add_days(self, date: Figure<Date>, days: i64) -> Figure<Date> {
        self.day(Operation::AddDays { date: date.step(), days })
    }
}

/// The fault of a claim that has nothing at `key`.
pub(crate) fn missing(key: &str) -> Fault {
    Fault::new(key, Message::new("fault-missing").with("key", key.rsplit('.').next().unwrap_or(key)))
}
