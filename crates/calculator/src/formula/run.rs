//! The running of a formula, which records its steps. Only what a claim needs is recorded: of an `if`, the branch that
//! it takes.

use std::{cmp::Ordering, ops::RangeInclusive};

use klauzula_claim::{Fault, Item};
use klauzula_values::{Argument, Date, Message, Money};
use rust_decimal::Decimal;

use super::{
    tree::{Fact, Factor, Meaning, Name, Term, Test},
    unit::Unit,
};
use crate::{
    binding::Basis,
    outcome::{Operand, Operation, Placement, StepKind, StepName, Value},
    sheet::{Figure, NewStep, Sheet, missing},
};

type Any = Figure<Value>;

/// A spreadsheet has no earlier day, and at the calendar's end a date would stand still without a word.
const YEARS: RangeInclusive<i16> = 1900..=2999;

/// What the settlement knows where a rule stands.
#[derive(Clone, Copy, Default)]
pub(crate) struct Known<'a> {
    pub(crate) item: Option<&'a Item>,
    /// Set where cover ran out before the stoppage began, so that no loss was measured.
    pub(crate) has_no_days: bool,
    pub(crate) sums_insured: &'a [Figure],
    pub(crate) loss: Option<Figure>,
    pub(crate) amount: Option<Figure>,
    /// Before the net amount is struck, the amount so far is the first of these less the second.
    pub(crate) terms: (&'a [Figure], &'a [Figure]),
}

/// The name, the label and the clause of a step. The figures on the way to it share the last two.
pub(super) struct Title<'a> {
    pub(super) name: StepName,
    pub(super) label: Argument,
    pub(super) basis: &'a Basis,
    pub(super) purpose: Purpose,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// A rule's own figure, which is never below 0.
    Result(StepKind),
    /// One that has a name of its own.
    Named,
    OnTheWay,
    /// A number that stands in the formula.
    Stated,
}

/// The rule or the test of cover that is run. It is written as the start of its steps' names.
#[derive(Clone, Copy, strum::Display)]
pub(super) enum Scope<'a> {
    #[strum(to_string = "own.{0}")]
    Rule(&'a str),
    #[strum(to_string = "test.{0}")]
    Test(&'a str),
}

impl Title<'_> {
    fn shown_label(&self) -> Argument {
        match self.purpose {
            Purpose::Result(_) | Purpose::Named => self.label.clone(),
            Purpose::OnTheWay => Message::new("own-on-the-way").with("label", self.label.clone()).into(),
            Purpose::Stated => Message::new("own-stated").with("label", self.label.clone()).into(),
        }
    }
}

pub(super) struct Run<'r, 'a> {
    sheet: &'r mut Sheet<'a>,
    known: &'r Known<'r>,
    pub(super) scope: Scope<'r>,
    unnamed: u32,
    /// What each test that was looked at found.
    pub(super) grounds: Vec<Message>,
}

fn told(value: Value) -> Argument {
    match value {
        Value::Money(amount) => amount.into(),
        Value::Percent(percent) => percent.into(),
        Value::Date(day) => day.into(),
        Value::Days(days) => crate::outcome::days(days).into(),
    }
}

impl<'r, 'a> Run<'r, 'a> {
    pub(super) fn new(sheet: &'r mut Sheet<'a>, known: &'r Known<'r>, scope: Scope<'r>) -> Self {
        Self { sheet, known, scope, unnamed: 0, grounds: Vec::new() }
    }

    /// Records a term under its title.
    pub(super) fn named(&mut self, term: &Term, title: &Title<'_>) -> Any {
        let not_below_zero = matches!(title.purpose, Purpose::Result(_));
        let mut operand = |term: &Term| self.operand(term, title).step();
        let operation = match term {
            Term::Fixed(value) => return self.titled(title).fixed(*value),
            Term::If { test, then, otherwise } => {
                let branch = if self.holds(test, title) { then } else { otherwise };
                return self.named(branch, title);
            }
            Term::Named(_) => Operation::Sum { add: vec![operand(term)], subtract: Vec::new(), not_below_zero },
            Term::Sum { add, subtract } => Operation::Sum {
                add: add.iter().map(&mut operand).collect(),
                subtract: subtract.iter().map(operand).collect(),
                not_below_zero,
            },
            Term::Percent { amount, percent } => {
                Operation::Percent { amount: operand(amount), percent: operand(percent) }
            }
            Term::Least(among) => Operation::Least(among.iter().map(operand).collect()),
            Term::Greatest(among) => Operation::Greatest(among.iter().map(operand).collect()),
            Term::AddDays { date, days } => Operation::AddDays { date: operand(date), days: *days },
            Term::EndOfMonths { first, months } => Operation::EndOfMonths { first: operand(first), months: *months },
            Term::DaysBetween { first, last } => {
                Operation::DaysBetween { first: operand(first), last: operand(last), both_count: false }
            }
            Term::Proportion { amount, by, over } => Operation::Proportion {
                amount: operand(amount),
                numerator: self.factor(by, false, title),
                denominator: self.factor(over, true, title),
            },
        };
        let figure = self.titled(title).of_any_unit(operation);
        // After a fault the date may be a stand-in.
        if self.sheet.faults.is_empty() && figure.value().date().is_some_and(|day| !YEARS.contains(&day.year())) {
            let message = Message::new("fault-own-date").with("label", title.shown_label());
            let [first, last] = [YEARS.start(), YEARS.end()].map(i16::to_string);
            self.sheet.refuse("own", message.with("first", first).with("last", last));
        }
        figure
    }

    fn titled(&mut self, title: &Title<'_>) -> NewStep<'_> {
        let kind = if let Purpose::Result(kind) = title.purpose { kind } else { StepKind::Own };
        let step = self.sheet.step_as(title.name.clone(), kind, title.basis).about("label", title.shown_label());
        step.shown_if(title.name == StepKind::Loss.into())
    }

    fn factor(&mut self, factor: &Factor, divides: bool, title: &Title<'_>) -> Operand {
        let term = match factor {
            Factor::Number(number) => return Operand::Number(*number),
            Factor::Figure(term) => term,
        };
        let figure = self.operand(term, title);
        if divides && self.sheet.faults.is_empty() && figure.value().decimal() <= Some(Decimal::ZERO) {
            let message = Message::new("fault-own-divisor").with("label", title.shown_label());
            self.sheet.refuse("own", message.with("divisor", described(term, figure)));
        }
        figure.into()
    }

    /// A figure on the way to a title's.
    fn operand(&mut self, term: &Term, title: &Title<'_>) -> Any {
        let purpose = match term {
            Term::Named(name) => return self.look_up(name, title.basis),
            Term::If { test, then, otherwise } => {
                let branch = if self.holds(test, title) { then } else { otherwise };
                return self.operand(branch, title);
            }
            Term::Fixed(_) => Purpose::Stated,
            _ => Purpose::OnTheWay,
        };
        self.unnamed += 1;
        let name = format!("{}.{}", self.scope, self.unnamed).into();
        let inner = Title { name, label: title.label.clone(), basis: title.basis, purpose };
        match term {
            // The operation that uses it shows it.
            Term::Fixed(value) => self.titled(&inner).placed(Placement::Aside).fixed(*value),
            _ => self.named(term, &inner),
        }
    }

    fn look_up(&mut self, name: &Name, basis: &Basis) -> Any {
        // The rules of one part share their inputs, and see each other's figures.
        let id = match (&name.meaning, self.scope) {
            (Meaning::Rule, _) | (Meaning::Input { .. }, Scope::Rule(_)) => Scope::Rule(&name.id).to_string(),
            (_, scope) => format!("{scope}.{}", name.id),
        };
        if let Some(recorded) = self.sheet.recorded(&*id) {
            return recorded;
        }
        let title = |basis| Title { name: id.into(), label: name.label.clone(), basis, purpose: Purpose::Named };
        match &name.meaning {
            Meaning::Step { term, basis, .. } => self.named(term, &title(basis)),
            Meaning::Fact(fact, _) => self.fact(*fact, &title(basis)),
            Meaning::Input { input, is_of_item } => {
                let (title, (key, given)) = (title(&input.basis), self.given(name, *is_of_item));
                match (given, input.default.as_ref().and_then(|default| input.value(&default.0)), input.unit()) {
                    (None, Some(default), _) => self.titled(&title).fixed(default),
                    (given, _, Some(unit)) => self.input(key, given.and_then(|text| input.value(&text)), unit, &title),
                    (.., None) => self.unknown(&title),
                }
            }
            Meaning::Rule | Meaning::Peril(_) | Meaning::Skippable | Meaning::Faulty => self.unknown(&title(basis)),
        }
    }

    /// An input's key in the claim, and the exact form of its value there.
    fn given(&self, name: &Name, is_of_item: bool) -> (String, Option<String>) {
        let key = format!("own.{}", name.id);
        let (inputs, key) = match self.known.item.filter(|_| is_of_item) {
            Some(item) => (&item.own, self.sheet.item_key(&key)),
            None => (&self.sheet.claim.own, key),
        };
        (key, inputs.get(&name.id).map(|value| value.as_str().map_or_else(|| value.to_string(), Into::into)))
    }

    fn input(&mut self, key: String, value: Option<Value>, unit: Unit, title: &Title<'_>) -> Any {
        match value {
            Some(value) => self.titled(title).input_of_any_unit(key, value),
            None => self.titled(title).refused(missing(&key), unit.stand_in()),
        }
    }

    /// Loading the pack should have ruled it out. Should a slip let it through, the claim is refused.
    fn unknown(&mut self, title: &Title<'_>) -> Any {
        let message = Message::new("fault-own-unknown").with("label", title.shown_label());
        let fault = Fault::new(self.sheet.item_key("own"), message);
        self.titled(title).refused(fault, Unit::Amount.stand_in())
    }

    fn day(&mut self, key: &str, day: Option<Date>, title: &Title<'_>) -> Any {
        self.input(key.into(), day.map(Value::Date), Unit::Date, title)
    }

    fn of_item(&mut self, kind: StepKind, pick: fn(&Item) -> Option<Money>, title: &Title<'_>) -> Any {
        let (key, value) = (self.sheet.item_key(kind.key()), self.known.item.and_then(pick).map(Value::Money));
        self.sheet.recorded(kind).unwrap_or_else(|| self.input(key, value, Unit::Amount, title))
    }

    /// A figure of the block that measured the loss. Where no day is covered, nothing was lost and each is 0.
    fn of_loss(&mut self, kind: StepKind, title: &Title<'_>) -> Any {
        match self.sheet.recorded(kind) {
            Some(figure) => figure,
            None if self.known.has_no_days => self.titled(title).nothing().into(),
            None => self.unknown(title),
        }
    }

    fn fact(&mut self, fact: Fact, title: &Title<'_>) -> Any {
        let (claim, known) = (self.sheet.claim, self.known);
        match fact {
            Fact::LossDate => self.day("claim.loss_date", Some(claim.event.loss_date), title),
            Fact::Reported => self.day("claim.reported", claim.event.reported, title),
            Fact::PolicyStart => self.day("policy.start", Some(claim.policy.start), title),
            Fact::PolicyEnd => self.day("policy.end", claim.policy.end, title),
            Fact::DaysStopped => self.days_until(StepKind::InterruptionEnd, title),
            Fact::DaysCovered => self.days_until(StepKind::PeriodEnd, title),
            Fact::Amount => {
                known.amount.unwrap_or_else(|| self.titled(title).balance(known.terms.0, known.terms.1)).into()
            }
            Fact::Loss => known.loss.map_or_else(|| self.unknown(title), Into::into),
            Fact::SumInsured => match known.sums_insured {
                [only] => (*only).into(),
                all => self.titled(title).sum(all, &[]).into(),
            },
            Fact::NewValue => self.of_item(StepKind::NewValue, |item| item.new_value, title),
            Fact::InsuredValue => self.of_item(StepKind::InsuredValue, |item| item.insured_value, title),
            Fact::ActualValue => self.of_item(StepKind::ActualValue, |item| item.actual_value, title),
            Fact::RepairCost => self.of_item(StepKind::RepairCost, |item| item.repair_cost, title),
            Fact::GrossProfit => self.of_loss(StepKind::GrossProfit, title),
            Fact::Turnover => self.of_loss(StepKind::AccountsTurnover, title),
            Fact::StandardTurnover => self.of_loss(StepKind::StandardTurnover, title),
        }
    }

    /// From the first day of the stoppage to the step `last`. An item has those days among its steps already.
    fn days_until(&mut self, last: StepKind, title: &Title<'_>) -> Any {
        let event = &self.sheet.claim.event;
        let first = match event.stoppage_start {
            Some(day) => (StepKind::StoppageStart, Some(day)),
            None => (StepKind::LossDate, Some(event.loss_date)),
        };
        let [first, last] = [first, (last, event.interruption_end)].map(|(kind, day)| {
            let (name, label) = (format!("{}.{}", title.name, kind.key()).into(), Message::new(kind.label_id()).into());
            let inner = Title { name, label, basis: title.basis, purpose: Purpose::Named };
            self.sheet.recorded(kind).unwrap_or_else(|| self.day(&format!("claim.{}", kind.key()), day, &inner)).step()
        });
        self.titled(title).of_any_unit(Operation::DaysBetween { first, last, both_count: true })
    }

    pub(super) fn holds(&mut self, test: &Test, title: &Title<'_>) -> bool {
        match test {
            Test::Not(inner) => !self.holds(inner, title),
            Test::All(all) => all.iter().all(|test| self.holds(test, title)),
            Test::Any(all) => all.iter().any(|test| self.holds(test, title)),
            Test::Among(name, wanted) => self.chosen(name).is_some_and(|chosen| wanted.contains(&chosen)),
            Test::Compare(one, relations, other) => self.compares(one, relations, other, title),
        }
    }

    /// `None` only where the claim is refused.
    fn chosen(&mut self, name: &Name) -> Option<String> {
        let (chosen, words) = match &name.meaning {
            Meaning::Input { input, is_of_item } => {
                let (key, given) = self.given(name, *is_of_item);
                let Some(chosen) = given.or_else(|| Some(input.default.as_ref()?.0.clone())) else {
                    if !self.sheet.faults.contains(&missing(&key)) {
                        self.sheet.faults.push(missing(&key));
                    }
                    return None;
                };
                let answer = Message::new(if chosen == "true" { "own-yes" } else { "own-no" });
                let words = input.choices.get(&chosen).map_or(answer.into(), Argument::from);
                (chosen, Some(words))
            }
            Meaning::Peril(perils) => {
                let peril = &self.sheet.claim.event.peril;
                (peril.clone(), perils.iter().find(|(id, _)| id == peril).map(|(_, words)| words.clone()))
            }
            _ => {
                self.sheet.refuse("own", Message::new("fault-own-unknown").with("label", name.label.clone()));
                return None;
            }
        };
        let ground = Message::new("own-chosen").with("label", name.label.clone());
        self.grounds.extend(words.map(|words| ground.with("value", words)));
        Some(chosen)
    }

    fn compares(&mut self, one: &Term, relations: &[Ordering], other: &Term, title: &Title<'_>) -> bool {
        let (first, second) = (self.operand(one, title), self.operand(other, title));
        // The workbook watches whichever of its two borders the comparison has.
        let [less, equal, greater] =
            [Ordering::Less, Ordering::Equal, Ordering::Greater].map(|relation| relations.contains(&relation));
        if less != equal {
            self.sheet.reaches(first, second);
        }
        if greater != equal {
            self.sheet.reaches(second, first);
        }
        let found = first.value().cmp(&second.value());
        let relation = match (found, first.value().date().is_some()) {
            (Ordering::Equal, _) => "equal",
            (Ordering::Less, false) => "less",
            (Ordering::Greater, false) => "more",
            (Ordering::Less, true) => "earlier",
            (Ordering::Greater, true) => "later",
        };
        let message = Message::new("own-compared").with("one", described(one, first)).with("relation", relation);
        self.grounds.push(message.with("other", described(other, second)));
        relations.contains(&found)
    }
}

fn described(term: &Term, figure: Any) -> Argument {
    let Term::Named(name) = term else { return told(figure.value()) };
    Message::new("own-figure").with("label", name.label.clone()).with("value", told(figure.value())).into()
}
