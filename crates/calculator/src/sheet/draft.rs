//! How does a step get its operation, and with it its value?

use klauzula_claim::Fault;
use klauzula_values::{Argument, Date, Message, Money, Percent};

use super::{Figure, Sheet};
use crate::binding::Basis;
use crate::outcome::{ClauseId, Operand, Operation, Placement, Source, Step, Value};

/// A step that has its name and its clause, and waits for its operation. It is the sheet's last, to spare moving it.
#[must_use]
pub(crate) struct Draft<'s, 'a> {
    pub(super) sheet: &'s mut Sheet<'a>,
    pub(super) is_recorded: bool,
}

impl Drop for Draft<'_, '_> {
    fn drop(&mut self) {
        if !self.is_recorded {
            self.sheet.steps.pop();
        }
    }
}

fn positions<T: Copy>(figures: &[Figure<T>]) -> Vec<usize> {
    figures.iter().map(|figure| figure.step).collect()
}

impl Draft<'_, '_> {
    pub(super) fn step(&mut self) -> &mut Step {
        let last = self.sheet.steps.len() - 1;
        &mut self.sheet.steps[last]
    }

    /// Gives the label an argument.
    pub(crate) fn about(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.step().label.arguments.push((name, value.into()));
        self
    }

    pub(crate) fn also(mut self, clause: &ClauseId) -> Self {
        if !self.step().clauses.contains(clause) {
            self.step().clauses.push(clause.clone());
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
        figures.iter().filter(|figure| figure.value != Money::ZERO).fold(self, |draft, figure| {
            let clause = draft.sheet.steps[figure.step].clauses[0].clone();
            draft.also(&clause)
        })
    }

    pub(crate) fn scheduled(mut self) -> Self {
        self.step().source = Source::Schedule;
        self
    }

    pub(crate) fn placed(mut self, placement: Placement) -> Self {
        self.step().placement = placement;
        self
    }

    pub(crate) fn always_shown(mut self) -> Self {
        self.step().always_shown = true;
        self
    }

    pub(crate) fn shown_if(mut self, is_shown: bool) -> Self {
        self.step().always_shown |= is_shown;
        self
    }

    fn record<T>(mut self, operation: Operation, recorded: Value, value: T) -> Figure<T> {
        let step = self.step();
        (step.operation, step.value) = (operation, recorded);
        self.is_recorded = true;
        Figure { step: self.sheet.steps.len() - 1, value }
    }

    fn given<T>(mut self, key: impl Into<String>, recorded: Value, value: T) -> Figure<T> {
        if self.step().source == Source::Wording {
            self.step().source = Source::Finding;
        }
        self.record(Operation::Input { key: key.into() }, recorded, value)
    }

    /// Stands in for a value that is out of range, which refuses the claim.
    fn evaluated(&mut self, operation: &Operation) -> Value {
        operation.evaluate(|step| self.sheet.steps[step].value).unwrap_or_else(|| {
            let key = self.sheet.item_key("");
            let message = Message::new("fault-overflow").with("step", &self.step().id);
            self.sheet.faults.push(Fault::new(key.trim_end_matches('.'), message));
            Value::Money(Money::ZERO)
        })
    }

    fn amount(mut self, operation: Operation) -> Figure {
        let amount = self.evaluated(&operation).money().unwrap_or_default();
        self.record(operation, Value::Money(amount), amount)
    }

    /// For a pack's own formula, whose units were checked when it loaded.
    pub(crate) fn of_any_unit(mut self, operation: Operation) -> Figure<Value> {
        let value = self.evaluated(&operation);
        self.record(operation, value, value)
    }

    pub(crate) fn input_of_any_unit(self, key: String, value: Value) -> Figure<Value> {
        self.given(key, value, value)
    }

    pub(crate) fn fixed(self, value: Value) -> Figure<Value> {
        self.record(Operation::Fixed, value, value)
    }

    fn day(self, operation: Operation) -> Figure<Date> {
        let day = operation.evaluate(|step| self.sheet.steps[step].value).and_then(Value::date).unwrap_or_default();
        self.record(operation, Value::Date(day), day)
    }

    pub(crate) fn input(self, key: impl Into<String>, amount: Money) -> Figure {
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
        self.amount(Operation::Proportion { amount: amount.step, numerator: part.into(), denominator: whole.into() })
    }

    pub(crate) fn reduce(self, amount: Figure, part: impl Into<Operand>, whole: impl Into<Operand>) -> Figure {
        self.amount(Operation::Reduce { amount: amount.step, numerator: part.into(), denominator: whole.into() })
    }

    pub(crate) fn percent(self, amount: Figure, percent: Figure<Percent>) -> Figure {
        self.amount(Operation::Percent { amount: amount.step, percent: percent.step })
    }

    pub(crate) fn adjust(self, amount: Figure, percent: Figure<Percent>) -> Figure {
        self.amount(Operation::Raise { amount: amount.step, percent: percent.step, never_lower: false })
    }

    pub(crate) fn raise(self, amount: Figure, percent: Figure<Percent>) -> Figure {
        self.amount(Operation::Raise { amount: amount.step, percent: percent.step, never_lower: true })
    }

    pub(crate) fn least(self, among: &[Figure]) -> Figure {
        self.amount(Operation::Least(positions(among)))
    }

    pub(crate) fn greatest(self, among: &[Figure]) -> Figure {
        self.amount(Operation::Greatest(positions(among)))
    }

    pub(crate) fn if_positive(self, amount: Figure, test: Figure) -> Figure {
        self.amount(Operation::IfPositive { amount: amount.step, test: test.step })
    }

    pub(crate) fn earliest(self, among: &[Figure<Date>]) -> Figure<Date> {
        self.day(Operation::Least(positions(among)))
    }

    pub(crate) fn end_of_months(self, first: Figure<Date>, months: u32) -> Figure<Date> {
        self.day(Operation::EndOfMonths { first: first.step, months })
    }

    pub(crate) fn add_days(self, date: Figure<Date>, days: i64) -> Figure<Date> {
        self.day(Operation::AddDays { date: date.step, days })
    }
}
