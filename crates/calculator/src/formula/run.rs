//! How does a formula become steps? Only what a claim needs is recorded: of an `if`, the branch that it takes.

use std::{cmp::Ordering, ops::RangeInclusive};

use klauzula_claim::{Fault, Item};
use klauzula_values::{Argument, Date, Message, Money};
use rust_decimal::Decimal;

use super::{
    Fact, Input,
    names::{Meaning, Name},
    tree::{Factor, Term, Test},
};
use crate::{
    binding::Basis,
    outcome::{Operand, Operation, Placement, Value},
    sheet::{Draft, Figure, Sheet},
};

type Any = Figure<Value>;

/// A spreadsheet has no earlier day, and at the calendar's end a date would stand still without a word.
const YEARS: RangeInclusive<i16> = 1900..=2999;

/// What the settlement knows where a rule stands.
#[derive(Clone, Copy, Default)]
pub(crate) struct Known<'a> {
    pub(crate) item: Option<&'a Item>,
    pub(crate) sums_insured: &'a [Figure],
    pub(crate) loss: Option<Figure>,
    pub(crate) amount: Option<Figure>,
    /// Before the net amount is struck, the amount so far is the first of these less the second.
    pub(crate) terms: (&'a [Figure], &'a [Figure]),
}

/// The id, the label and the clause of a step. The figures on the way to it share them.
pub(super) struct Title<'a> {
    pub(super) id: String,
    pub(super) label: Argument,
    pub(super) basis: &'a Basis,
    /// A rule's own figure is never below 0.
    pub(super) is_result: bool,
}

pub(super) struct Run<'r, 'a> {
    sheet: &'r mut Sheet<'a>,
    known: &'r Known<'r>,
    /// What the ids of the rule's steps begin with.
    prefix: String,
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
    pub(super) fn new(sheet: &'r mut Sheet<'a>, known: &'r Known<'r>, prefix: String) -> Self {
        Self { sheet, known, prefix, unnamed: 0, grounds: Vec::new() }
    }

    fn draft(&mut self, id: &str, label: &Argument, basis: &Basis) -> Draft<'_, 'a> {
        self.sheet.step_as(id, "own", basis).about("label", label.clone())
    }

    /// Records a term under its title.
    pub(super) fn named(&mut self, term: &Term, title: &Title<'_>) -> Any {
        let mut operand = |term: &Term| self.operand(term, title).step();
        let operation = match term {
            Term::Fixed(value) => return self.titled(title).fixed(*value),
            Term::If { test, then, otherwise } => {
                let branch = if self.holds(test, title) { then } else { otherwise };
                return self.named(branch, title);
            }
            Term::Named(_) => {
                Operation::Sum { add: vec![operand(term)], subtract: Vec::new(), not_below_zero: title.is_result }
            }
            Term::Sum { add, subtract } => Operation::Sum {
                add: add.iter().map(&mut operand).collect(),
                subtract: subtract.iter().map(operand).collect(),
                not_below_zero: title.is_result,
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
            let message = Message::new("fault-own-date").with("label", title.label.clone());
            let [first, last] = [YEARS.start(), YEARS.end()].map(i16::to_string);
            self.sheet.refuse("own", message.with("first", first).with("last", last));
        }
        figure
    }

    fn titled(&mut self, title: &Title<'_>) -> Draft<'_, 'a> {
        self.draft(&title.id, &title.label, title.basis).shown_if(title.id == "loss")
    }

    fn factor(&mut self, factor: &Factor, divides: bool, title: &Title<'_>) -> Operand {
        let term = match factor {
            Factor::Number(number) => return Operand::Number(*number),
            Factor::Figure(term) => term,
        };
        let figure = self.operand(term, title);
        if divides && figure.value().decimal() <= Some(Decimal::ZERO) {
            let message = Message::new("fault-own-divisor").with("label", title.label.clone());
            self.sheet.refuse("own", message.with("divisor", described(term, figure)));
        }
        figure.into()
    }

    /// A figure on the way to a title's.
    fn operand(&mut self, term: &Term, title: &Title<'_>) -> Any {
        let kind = match term {
            Term::Named(name) => return self.look_up(name, title.basis),
            Term::If { test, then, otherwise } => {
                let branch = if self.holds(test, title) { then } else { otherwise };
                return self.operand(branch, title);
            }
            Term::Fixed(_) => "own-stated",
            _ => "own-on-the-way",
        };
        self.unnamed += 1;
        let (id, whole) = (format!("{}.{}", self.prefix, self.unnamed), whole_label(&title.label));
        let own =
            Title { id, label: Message::new(kind).with("label", whole).into(), basis: title.basis, is_result: false };
        match term {
            // The operation that uses it shows it.
            Term::Fixed(value) => self.titled(&own).placed(Placement::Aside).fixed(*value),
            _ => self.named(term, &own),
        }
    }

    fn look_up(&mut self, name: &Name, basis: &Basis) -> Any {
        let id = match name.meaning {
            Meaning::Rule(_) => format!("own.{}", name.id),
            Meaning::Input { .. } if !self.prefix.starts_with("test.") => format!("own.{}", name.id),
            _ => format!("{}.{}", self.prefix, name.id),
        };
        if let Some(recorded) = self.sheet.recorded(&id) {
            return recorded;
        }
        let title = |basis| Title { id: id.clone(), label: name.label.clone(), basis, is_result: false };
        match &name.meaning {
            Meaning::Step { term, basis, .. } => self.named(term, &title(basis)),
            Meaning::Fact(fact, _) => self.fact(*fact, &title(basis)),
            Meaning::Input { input, is_of_item } => {
                let (key, text) = self.given(name, input, *is_of_item);
                let value = input.value(&text).or(input.value("1")).unwrap_or(Value::Date(Date::ZERO));
                let draft = self.titled(&title(&input.basis));
                if let Some(key) = key { draft.input_of_any_unit(key, value) } else { draft.fixed(value) }
            }
            // The loss of a stoppage that cover did not reach has none of its usual figures.
            _ => self.titled(&title(basis)).fixed(Value::Money(Money::ZERO)),
        }
    }

    /// The input's key and its value in the claim, or only its default.
    fn given(&mut self, name: &Name, input: &Input, is_of_item: bool) -> (Option<String>, String) {
        let key = format!("own.{}", name.id);
        let (own, key) = match self.known.item.filter(|_| is_of_item) {
            Some(item) => (&item.own, self.sheet.item_key(&key)),
            None => (&self.sheet.claim.own, key),
        };
        match (own.get(&name.id), &input.default) {
            (Some(value), _) => (Some(key), value.as_str().map_or_else(|| value.to_string(), Into::into)),
            (None, Some(default)) => (None, default.0.clone()),
            (None, None) => {
                self.miss(&key);
                (None, String::new())
            }
        }
    }

    fn miss(&mut self, key: &str) {
        let fault = Fault::new(key, Message::new("fault-missing").with("key", key.rsplit('.').next().unwrap_or(key)));
        if !self.sheet.faults.contains(&fault) {
            self.sheet.faults.push(fault);
        }
    }

    fn input(&mut self, key: String, value: Option<Value>, title: &Title<'_>) -> Any {
        if value.is_none() {
            self.miss(&key);
        }
        // The stand-in for a missing one is of its unit, and can be divided by.
        let stand_in = if key.starts_with("item") {
            Value::Money(Money::from_cents(1).unwrap_or_default())
        } else {
            Value::Date(Date::ZERO)
        };
        self.titled(title).input_of_any_unit(key, value.unwrap_or(stand_in))
    }

    fn fact(&mut self, fact: Fact, title: &Title<'_>) -> Any {
        let (claim, known) = (self.sheet.claim, self.known);
        let of_item = |run: &mut Self, name, pick: fn(&Item) -> Option<Money>| {
            let value = known.item.and_then(pick).map(Value::Money);
            run.sheet.recorded(name).unwrap_or_else(|| run.input(run.sheet.item_key(name), value, title))
        };
        let of_block =
            |run: &mut Self, id| run.sheet.recorded(id).unwrap_or_else(|| run.titled(title).nothing().into());
        match fact {
            Fact::LossDate => self.input("claim.loss_date".into(), Some(Value::Date(claim.event.loss_date)), title),
            Fact::Reported => self.input("claim.reported".into(), claim.event.reported.map(Value::Date), title),
            Fact::PolicyStart => self.input("policy.start".into(), Some(Value::Date(claim.policy.start)), title),
            Fact::PolicyEnd => self.input("policy.end".into(), claim.policy.end.map(Value::Date), title),
            Fact::DaysStopped => self.days("interruption_end", title),
            Fact::Days => self.days("period_end", title),
            Fact::Amount => {
                known.amount.unwrap_or_else(|| self.titled(title).balance(known.terms.0, known.terms.1)).into()
            }
            Fact::Loss => known.loss.unwrap_or_else(|| self.titled(title).nothing()).into(),
            Fact::SumInsured => match known.sums_insured {
                [only] => (*only).into(),
                all => self.titled(title).sum(all, &[]).into(),
            },
            Fact::NewValue => of_item(self, "new_value", |item| item.new_value),
            Fact::InsuredValue => of_item(self, "insured_value", |item| item.insured_value),
            Fact::ActualValue => of_item(self, "actual_value", |item| item.actual_value),
            Fact::RepairCost => of_item(self, "repair_cost", |item| item.repair_cost),
            Fact::GrossProfit => of_block(self, "gross_profit"),
            Fact::Turnover => of_block(self, "accounts.turnover"),
            Fact::StandardTurnover => of_block(self, "standard_turnover"),
        }
    }

    /// From the first day of the stoppage to the step `last`. An item has those days among its steps already.
    fn days(&mut self, last: &str, title: &Title<'_>) -> Any {
        let event = &self.sheet.claim.event;
        let first = if event.stoppage_start.is_some() { "stoppage_start" } else { "loss_date" };
        let [first, last] = [(first, event.stoppage_start.or(Some(event.loss_date))), (last, event.interruption_end)]
            .map(|(name, day)| {
                let (id, label) = (format!("{}.{name}", title.id), Message::new(format!("step-{name}")).into());
                let own = Title { id, label, basis: title.basis, is_result: false };
                self.sheet
                    .recorded(name)
                    .unwrap_or_else(|| self.input(format!("claim.{name}"), day.map(Value::Date), &own))
                    .step()
            });
        self.titled(title).of_any_unit(Operation::DaysBetween { first, last, both_count: true })
    }

    pub(super) fn holds(&mut self, test: &Test, title: &Title<'_>) -> bool {
        match test {
            Test::Not(inner) => !self.holds(inner, title),
            Test::All(all) => all.iter().all(|test| self.holds(test, title)),
            Test::Any(all) => all.iter().any(|test| self.holds(test, title)),
            Test::Among(name, wanted) => wanted.contains(&self.chosen(name)),
            Test::Compare(one, relations, other) => self.compares(one, relations, other, title),
        }
    }

    fn chosen(&mut self, name: &Name) -> String {
        let (chosen, words) = match &name.meaning {
            Meaning::Input { input, is_of_item } => {
                let (_, chosen) = self.given(name, input, *is_of_item);
                let answer = Message::new(if chosen == "true" { "own-yes" } else { "own-no" });
                let words = input.choices.get(&chosen).map_or(answer.into(), Argument::from);
                (chosen, Some(words))
            }
            Meaning::Peril(perils) => {
                let peril = &self.sheet.claim.event.peril;
                (peril.clone(), perils.iter().find(|(id, _)| id == peril).map(|(_, words)| words.clone()))
            }
            _ => (String::new(), None),
        };
        self.grounds.extend(
            words.map(|words| Message::new("own-chosen").with("label", name.label.clone()).with("value", words)),
        );
        chosen
    }

    fn compares(&mut self, one: &Term, relations: &[Ordering], other: &Term, title: &Title<'_>) -> bool {
        let (first, second) = (self.operand(one, title), self.operand(other, title));
        // The workbook watches whichever of its two borders the comparison has.
        let [less, equal, greater] =
            [Ordering::Less, Ordering::Equal, Ordering::Greater].map(|own| relations.contains(&own));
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

/// A figure inside a figure on the way is named after the same step.
fn whole_label(label: &Argument) -> Argument {
    match label {
        Argument::Messages(all) if all.first().is_some_and(|first| first.id == "own-on-the-way") => {
            all[0].arguments[0].1.clone()
        }
        other => other.clone(),
    }
}

fn described(term: &Term, figure: Any) -> Argument {
    match term {
        Term::Named(name) => {
            Message::new("own-figure").with("label", name.label.clone()).with("value", told(figure.value())).into()
        }
        _ => told(figure.value()),
    }
}
