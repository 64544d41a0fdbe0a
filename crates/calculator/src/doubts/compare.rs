//! The rough arithmetic of doubts. None of it reaches a letter, so an amount that is out of range counts as the largest.

use std::ops::RangeInclusive;

use klauzula_values::{Doubt, Message, Money, RaisedWarning};

/// How many per cent one figure may be of another.
pub(super) type Bounds = RangeInclusive<i128>;

pub(super) const DAYS_A_YEAR: u32 = 365;

/// Whether `part` lies within so many per cent of `whole`. Nothing is out of proportion to a whole of 0 or less.
pub(super) fn fits(part: Money, whole: Money, bounds: Bounds) -> bool {
    let (part, whole) = (part.cents() * 100, whole.cents());
    whole <= 0 || (whole * bounds.start()..=whole * bounds.end()).contains(&part)
}

pub(super) fn exceeds(part: Money, whole: Money, percent: i128) -> bool {
    part.cents() * 100 > whole.cents() * percent
}

/// An amount of `from` days, spread over `to` days.
pub(super) fn scaled(amount: Money, from: u32, to: u32) -> Money {
    amount.times(to.into(), from.into()).unwrap_or_else(|| Money::nearest(amount.cents().signum() * i128::MAX))
}

pub(super) fn sum(amounts: impl IntoIterator<Item = Money>) -> Money {
    Money::nearest(amounts.into_iter().map(Money::cents).sum())
}

/// A doubt that two figures do not fit. Each has the id of the message that names it.
pub(super) fn disagree(doubt: Doubt, one: (&'static str, Money), other: (&'static str, Money)) -> RaisedWarning {
    let named = |(name, amount)| Message::new("doubt-figure").with("name", Message::new(name)).with("amount", amount);
    doubt.with("one", named(one)).with("other", named(other))
}
