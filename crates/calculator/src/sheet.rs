//! How is an amount obtained? Only by recording a step on the sheet.

use std::fmt::Display;

use klauzula_claim::{Claim, Fault};
use klauzula_values::{Argument, Date, Message, Money, Percent};

use crate::{
    Assumption, ClauseId, Explanation, ExplanationKind, ItemPeriod, MonthOfTurnover, Operand, Operation, Part,
    Placement, Rules, Section, Source, Step, Value, Warning,
    rules::{Basis, Occasion},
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
    pub(crate) rules: &'a Rules,
    steps: Vec<Step>,
    part: Part,
    section: Option<Section>,
    /// What the ids of new steps start with.
    prefix: String,
    pub(crate) periods: Vec<ItemPeriod>,
    pub(crate) explanations: Vec<Explanation>,
    pub(crate) months: Vec<MonthOfTurnover>,
    pub(crate) assumptions: Vec<Assumption>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) faults: Vec<Fault>,
}

impl<'a> Sheet<'a> {
    pub(crate) fn new(claim: &'a Claim, rules: &'a Rules) -> Self {
        Self {
            claim,
            rules,
            steps: Vec::with_capacity(48),
            part: Part::Payment,
            section: None,
            prefix: String::new(),
            periods: Vec::new(),
            explanations: Vec::new(),
            months: Vec::new(),
            assumptions: Vec::new(),
            warnings: Vec::new(),
            faults: Vec::new(),
        }
    }

    pub(crate) fn take_steps(&mut self) -> Vec<Step> {
        std::mem::take(&mut self.steps)
    }

    /// Starts on a part of the calculation.
    pub(crate) fn enter(&mut self, part: Part, section: Option<Section>) {
        (self.part, self.section) = (part, section);
        self.prefix = match part {
            Part::Item(index) => format!("item{}.", index + 1),
            Part::Section(section) => format!("{}.", section.key()),
            Part::Payment => String::new(),
        };
    }

    fn item(&self) -> Option<usize> {
        if let Part::Item(index) = self.part { Some(index) } else { None }
    }

    /// The claim's key for `name` in the current item.
    pub(crate) fn item_key(&self, name: impl Display) -> String {
        self.item().map_or_else(|| name.to_string(), |index| format!("item[{}].{name}", index + 1))
    }

    /// Begins a step whose id and label are both `key`.
    pub(crate) fn step(&mut self, key: &'static str, basis: &Basis) -> Draft<'_, 'a> {
        self.step_as(key, key, basis)
    }

    /// Begins a step whose id, after the part's prefix, is `key`.
    pub(crate) fn step_as(&mut self, key: impl Display, label: &'static str, basis: &Basis) -> Draft<'_, 'a> {
        let step = Step {
            id: format!("{}{key}", self.prefix),
            value: Value::Money(Money::ZERO),
            operation: Operation::Fixed,
            source: basis.source(),
            clauses: vec![basis.clause.clone()],
            statute: basis.statute.clone(),
            label: Message::new(label),
            part: self.part,
            placement: Placement::Calculation,
            always_shown: false,
        };
        Draft { sheet: self, step }
    }

    /// Records the current item's amount at `key`, as the adjuster found it.
    pub(crate) fn found(&mut self, key: &'static str, basis: &Basis, amount: Money) -> Figure {
        let at = self.item_key(key);
        self.step(key, basis).input(at, amount)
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
        draft.step = Step { clauses, statute, source, ..draft.step };
        let lost = draft.sum(&[before], &[after]);
        self.explain_reduction(lost, message.with("before", before).with("after", after));
        true
    }

    pub(crate) fn warn(&mut self, clause: Option<&ClauseId>, message: Message) {
        self.warnings.push(Warning { item: self.item(), clause: clause.cloned(), message, reading: None });
    }

    /// Reports the pack's readings for `occasion`, each once.
    pub(crate) fn reading_mattered(&mut self, occasion: Occasion) {
        for reading in &self.rules.readings {
            let is_reported = self.warnings.iter().any(|warning| warning.reading.as_ref() == Some(&reading.text));
            if reading.concerns(occasion, self.section, &self.claim.event.peril) && !is_reported {
                let (clause, text) = (Some(reading.clause.clone()), Some(reading.text.clone()));
                self.warnings.push(Warning {
                    item: None,
                    clause,
                    message: Message::new("warning-reading"),
                    reading: text,
                });
            }
        }
    }

    pub(crate) fn refuse(&mut self, name: &str, message: Message) {
        self.faults.push(Fault::new(self.item_key(name), message));
    }
}

/// A step that has its name and its clause, and waits for its operation.
#[must_use]
pub(crate) struct Draft<'s, 'a> {
    sheet: &'s mut Sheet<'a>,
    step: Step,
}

fn positions<T: Copy>(figures: &[Figure<T>]) -> Vec<usize> {
    figures.iter().map(|figure| figure.step).collect()
}

impl Draft<'_, '_> {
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

    /// Cites, too, the main clause of each of these figures that is not 0.
    pub(crate) fn citing(self, figures: &[Figure]) -> Self {
        figures.iter().filter(|figure| figure.value != Money::ZERO).fold(self, |draft, figure| {
            let clause = draft.sheet.steps[figure.step].clauses[0].clone();
            draft.also(&clause)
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

    /// Gives the step an id outside the current part's.
    pub(crate) fn with_id(mut self, id: String) -> Self {
        self.step.id = id;
        self
    }

    fn record<T>(self, operation: Operation, recorded: Value, value: T) -> Figure<T> {
        self.sheet.steps.push(Step { operation, value: recorded, ..self.step });
        Figure { step: self.sheet.steps.len() - 1, value }
    }

    fn given<T>(mut self, key: impl Into<String>, recorded: Value, value: T) -> Figure<T> {
        if self.step.source == Source::Wording {
            self.step.source = Source::Finding;
        }
        self.record(Operation::Input { key: key.into() }, recorded, value)
    }

    fn amount(self, operation: Operation) -> Figure {
        let amount = operation.evaluate(&self.sheet.steps).and_then(Value::money);
        if amount.is_none() {
            let key = self.sheet.item_key("");
            let message = Message::new("fault-overflow").with("step", &self.step.id);
            self.sheet.faults.push(Fault::new(key.trim_end_matches('.'), message));
        }
        let amount = amount.unwrap_or_default();
        self.record(operation, Value::Money(amount), amount)
    }

    fn day(self, operation: Operation) -> Figure<Date> {
        let day = operation.evaluate(&self.sheet.steps).and_then(Value::date).unwrap_or_default();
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
