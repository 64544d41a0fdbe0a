//! The doubts whether the claim's figures fit each other. Exact arithmetic on a wrong figure is a wrong payment.
//!
//! A doubt changes no figure, so these checks only read the claim and its steps. Each bound is model-chosen to lie
//! between what sound businesses show (seasons, growth or decline of a quarter) and what a slip gives: a zero too many
//! or too few, thousands, a sign. `docs/doubts.md` lists them.

mod amounts;
mod compare;
mod item_check;
mod ledger;
mod losses;
mod sales;
mod turnover;
mod whole_claim;

use klauzula_claim::Claim;
use klauzula_values::Period;

use self::{item_check::ItemCheck, sales::Sales};
use crate::outcome::{Part, Settlement, StepKind, Warning};

pub(crate) fn find(claim: &Claim, settlement: &Settlement) -> Vec<Warning> {
    let (mut found, mut are_items_sound) = (Vec::new(), true);
    for steps in settlement.steps.chunk_by(|one, next| one.part == next.part) {
        let (Part::Item(index), false) = (steps[0].part, steps[0].kind == StepKind::Declined) else { continue };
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
