//! The check of a formula's units: which go together, and what each operation gives.

use std::{cmp::Ordering, sync::Arc};

use klauzula_values::{Message, Money};
use rust_decimal::Decimal;

use super::{
    tree::{Factor, Name, Term, Test},
    unit::Unit,
};
use crate::outcome::Value;

/// A part of a formula, with what it is.
pub(super) enum Typed {
    Figure(Term, Unit),
    /// An amount beside an amount, and otherwise a factor.
    Number(Decimal),
    /// Only to be added to a date.
    Months(u32),
    Test(Test),
    Choice(Arc<Name>),
}

type Checked<T = Typed> = Result<T, Message>;

fn unit_name(key: &str) -> Message {
    Message::new("formula-unit").with("unit", key)
}

impl Typed {
    fn name(&self) -> Message {
        unit_name(match self {
            Self::Figure(_, unit) => unit.into(),
            Self::Number(_) => "number",
            Self::Months(_) => "months",
            Self::Test(_) => "test",
            Self::Choice(_) => "choice",
        })
    }

    fn is_not(&self, wanted: &str) -> Message {
        Message::new("formula-wrong-unit").with("found", self.name()).with("wanted", unit_name(wanted))
    }

    pub(super) fn unit(&self) -> Option<Unit> {
        if let Self::Figure(_, unit) = self { Some(*unit) } else { None }
    }

    /// Only an amount goes without its unit, and 0.
    pub(super) fn into_figure(self, unit: Unit) -> Checked<Term> {
        match (self, unit) {
            (Self::Figure(term, found), _) if found == unit => Ok(term),
            (Self::Number(number), Unit::Amount) => {
                let amount = number.to_string().parse::<Money>().ok().filter(|_| number.scale() <= 2);
                Ok(Term::Fixed(Value::Money(amount.ok_or_else(|| Message::new("formula-number"))?)))
            }
            (Self::Number(number), Unit::Days) if number.is_zero() => Ok(Term::Fixed(Value::Days(0))),
            (Self::Number(number), Unit::Percent) if number.is_zero() => Ok(Term::Fixed(Value::Percent(0.into()))),
            (other, _) => Err(other.is_not(unit.into())),
        }
    }

    pub(super) fn into_test(self) -> Checked<Test> {
        if let Self::Test(test) = self { Ok(test) } else { Err(self.is_not("test")) }
    }

    fn into_factor(self) -> Checked<(Factor, Option<Unit>)> {
        match self {
            Self::Number(number) => {
                let whole = u32::try_from(number).ok().filter(|whole| *whole > 0 && number.is_integer());
                Ok((Factor::Number(whole.ok_or_else(|| Message::new("formula-factor"))?), None))
            }
            Self::Figure(term, unit) if unit != Unit::Date => Ok((Factor::Figure(Box::new(term)), Some(unit))),
            _ => Err(Message::new("formula-product")),
        }
    }
}

/// The terms, in the unit of the first that has one.
pub(super) fn alike(all: Vec<Typed>) -> Checked<(Vec<Term>, Unit)> {
    let unit = all.iter().find_map(Typed::unit).unwrap_or(Unit::Amount);
    Ok((all.into_iter().map(|typed| typed.into_figure(unit)).collect::<Checked<_>>()?, unit))
}

fn in_one_unit(one: Typed, other: Typed) -> Checked<(Term, Term, Unit)> {
    let unit = one.unit().or(other.unit()).unwrap_or(Unit::Amount);
    Ok((one.into_figure(unit)?, other.into_figure(unit)?, unit))
}

pub(super) fn compare(one: Typed, relations: &'static [Ordering], other: Typed) -> Checked {
    let (one, other, _) = in_one_unit(one, other)?;
    Ok(Typed::Test(Test::Compare(one, relations, other)))
}

pub(super) fn choose(test: Test, then: Typed, otherwise: Typed) -> Checked {
    let (then, otherwise, unit) = in_one_unit(then, otherwise)?;
    Ok(Typed::Figure(Term::If { test: Box::new(test), then: Box::new(then), otherwise: Box::new(otherwise) }, unit))
}

pub(super) fn sum(one: Typed, is_added: bool, other: Typed) -> Checked {
    if let Typed::Figure(date, Unit::Date) = one {
        return from_date(Box::new(date), is_added, other);
    }
    let (one, other, unit) = in_one_unit(one, other)?;
    let (mut add, mut subtract) =
        if let Term::Sum { add, subtract } = one { (add, subtract) } else { (vec![one], Vec::new()) };
    if is_added { &mut add } else { &mut subtract }.push(other);
    Ok(Typed::Figure(Term::Sum { add, subtract }, unit))
}

fn from_date(date: Box<Term>, is_added: bool, other: Typed) -> Checked {
    Ok(match (other, is_added) {
        (Typed::Figure(first, Unit::Date), false) => {
            Typed::Figure(Term::DaysBetween { first: Box::new(first), last: date }, Unit::Days)
        }
        (Typed::Figure(Term::Fixed(Value::Days(days)), _), _) => {
            Typed::Figure(Term::AddDays { date, days: (if is_added { days } else { -days }).into() }, Unit::Date)
        }
        (Typed::Months(months), true) => {
            let last = Box::new(Term::EndOfMonths { first: date, months });
            Typed::Figure(Term::AddDays { date: last, days: 1 }, Unit::Date)
        }
        _ => return Err(Message::new("formula-date")),
    })
}

/// `one * other / over`, rounded once. A ratio is never a figure of its own, so it is never rounded.
pub(super) fn product(one: Typed, other: Option<Typed>, over: Option<Typed>) -> Checked {
    let other = other.unwrap_or(Typed::Number(Decimal::ONE));
    let is_amount = |typed: &Typed| typed.unit() == Some(Unit::Amount);
    let is_swapped = !is_amount(&one) && (is_amount(&other) || (one.unit().is_some() && other.unit().is_none()));
    let (amount, by) = if is_swapped { (other, one) } else { (one, other) };
    let amount = Box::new(amount.into_figure(Unit::Amount).map_err(|_| Message::new("formula-product"))?);
    let term = match (by.into_factor()?, over.map(Typed::into_factor).transpose()?) {
        ((Factor::Figure(percent), Some(Unit::Percent)), None) => Term::Percent { amount, percent },
        ((by, None | Some(Unit::Days)), None) => Term::Proportion { amount, by, over: Factor::Number(1) },
        ((by, top), Some((over, bottom))) if top == bottom || top.xor(bottom) == Some(Unit::Days) => {
            Term::Proportion { amount, by, over }
        }
        _ => return Err(Message::new("formula-product")),
    };
    Ok(Typed::Figure(term, Unit::Amount))
}
