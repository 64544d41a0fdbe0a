//! Do the claim's figures fit each other? Exact arithmetic on a wrong figure is a wrong payment.
//!
//! A doubt changes no figure, so these checks only read the claim and its steps. Each bound is model-chosen to lie
//! between what sound businesses show (seasons, growth or decline of a quarter) and what a slip gives: a zero too many
//! or too few, thousands, a sign. `docs/doubts.md` lists them.

mod amounts;
mod ledger;
mod losses;
mod sales;
mod turnover;
mod whole_claim;

use std::ops::RangeInclusive;

use klauzula_claim::{Claim, Item};
use klauzula_values::{
    Message, Money, Period,
    warning::{Doubt, RaisedWarning},
};

use self::sales::Sales;
use crate::outcome::{Part, Settlement, Step, Warning};

/// How many per cent one figure may be of another.
type Bounds = RangeInclusive<i128>;

const DAYS_A_YEAR: u32 = 365;

pub(crate) fn find(claim: &Claim, settlement: &Settlement) -> Vec<Warning> {
    let (mut found, mut are_items_sound) = (Vec::new(), true);
    for steps in settlement.steps.chunk_by(|one, next| one.part == next.part) {
        let Part::Item(index) = steps[0].part else { continue };
        let period = settlement.periods.iter().find(|period| period.item == index).map(|period| period.days);
        let period = period.unwrap_or(Period::day(claim.event.loss_date));
        let item = &claim.items[index];
        let sales = &Sales::of(item, period.from());
        let mut check = ItemCheck { claim, settlement, item, index, steps, period, sales, found: Vec::new() };
        // A figure that is plainly wrong throws all later ones out, so those are doubted only once it is settled.
        let stages = [ItemCheck::rate, ItemCheck::level_of_turnover, ItemCheck::measure_of_loss, ItemCheck::amounts];
        for stage in stages {
            stage(&mut check);
            if check.found.iter().any(|doubt| !check.is_confirmed(doubt)) {
                are_items_sound = false;
                break;
            }
        }
        found.extend(check.found.into_iter().map(|doubt| Warning { item: Some(index), ..doubt.into() }));
    }
    found.extend(whole_claim::find(claim, settlement, are_items_sound).into_iter().map(Warning::from));
    found
}

/// One item, and its steps.
struct ItemCheck<'a> {
    claim: &'a Claim,
    settlement: &'a Settlement,
    item: &'a Item,
    index: usize,
    steps: &'a [Step],
    period: Period,
    sales: &'a Sales,
    found: Vec<RaisedWarning>,
}

impl ItemCheck<'_> {
    /// The amount of the item's step `key`, such as `loss`.
    fn figure(&self, key: &str) -> Option<Money> {
        self.steps.iter().find(|step| has_key(step, key))?.value.money()
    }

    fn doubt(&mut self, doubt: RaisedWarning) {
        self.found.push(doubt);
    }

    fn is_confirmed(&self, doubt: &RaisedWarning) -> bool {
        self.claim.event.confirmed.iter().any(|code| code == doubt.kind.code())
    }

    fn measure_of_loss(&mut self) {
        self.turnover_in_period();
        self.losses();
        self.rent();
        self.machine();
    }
}

/// Whether the step's id is `key` after its part's name.
fn has_key(step: &Step, key: &str) -> bool {
    let part = step.id.strip_suffix(key).and_then(|start| start.strip_suffix('.'));
    part.is_some_and(|part| !part.contains('.'))
}

/// Whether `part` lies within so many per cent of `whole`. Nothing is out of proportion to a whole of 0 or less.
fn fits(part: Money, whole: Money, bounds: Bounds) -> bool {
    let (part, whole) = (part.cents() * 100, whole.cents());
    whole <= 0 || (whole * bounds.start()..=whole * bounds.end()).contains(&part)
}

fn exceeds(part: Money, whole: Money, percent: i128) -> bool {
    part.cents() * 100 > whole.cents() * percent
}

/// An amount of `from` days, spread over `to` days.
fn scaled(amount: Money, from: u32, to: u32) -> Money {
    if from == to && from > 0 { amount } else { amount.times(to.into(), from.into()).unwrap_or_default() }
}

fn sum(amounts: impl IntoIterator<Item = Money>) -> Money {
    Money::from_cents(amounts.into_iter().map(Money::cents).sum()).unwrap_or_default()
}

/// A doubt that two figures do not fit. Each has the id of the message that names it.
fn disagree(doubt: Doubt, one: (&'static str, Money), other: (&'static str, Money)) -> RaisedWarning {
    let named = |(name, amount)| Message::new("doubt-figure").with("name", Message::new(name)).with("amount", amount);
    doubt.with("one", named(one)).with("other", named(other))
}
