//! The doubts whether the claim's dates, percentages and payments are as they were meant.

use std::collections::BTreeSet;

use klauzula_claim::Claim;
use klauzula_values::{Doubt, Message, Money, Percent, RaisedWarning, add_days, add_months};
use rust_decimal::Decimal;

use super::compare::{disagree, exceeds, fits, sum};
use crate::outcome::{Settlement, StepKind};

/// A notice, or the end of a stoppage, this far from where it belongs is more likely a year out.
const NEARLY_A_YEAR: i64 = 300;

/// What depends on the items' amounts is looked at only if those `are_sound`.
pub(super) fn find(claim: &Claim, settlement: &Settlement, are_sound: bool) -> Vec<RaisedWarning> {
    let mut found = years(claim);
    if settlement.is_covered {
        found.extend(fractions(claim));
        found.extend(rows_twice(claim));
        if are_sound {
            found.extend(payments(claim, settlement));
        }
    }
    found
}

fn years(claim: &Claim) -> Vec<RaisedWarning> {
    let event = &claim.event;
    let slip = |(one, first), (other, second)| {
        let message = Doubt::YearSlip.with("one", Message::new(one)).with("first", first);
        message.with("other", Message::new(other)).with("second", second)
    };
    let mut found = Vec::new();
    if let Some(reported) = event.reported
        && reported > add_days(event.loss_date, NEARLY_A_YEAR)
    {
        found.push(slip(("key-loss_date", event.loss_date), ("key-reported", reported)));
    }
    // A year earlier it would lie between the loss and the letter.
    if let Some(end) = event.interruption_end
        && end > event.settled
        && (event.loss_date..=event.settled).contains(&add_months(end, -12))
        && event.settled < add_days(event.loss_date, NEARLY_A_YEAR)
    {
        found.push(slip(("key-interruption_end", end), ("key-settled", event.settled)));
    }
    found
}

/// 0.2 for 20 %, as a spreadsheet holds it. Each key has the least that is ever agreed or found for it.
fn fractions(claim: &Claim) -> Vec<RaisedWarning> {
    let (one, half) = (Decimal::ONE, Decimal::new(5, 1));
    let mut given: Vec<(&'static str, Option<Percent>, Decimal)> = vec![
        ("key-interim", claim.event.interim.as_ref().map(|interim| interim.percent), Decimal::TWO),
        ("key-breach_percent", claim.event.breach_percent, one),
        ("key-deductible_percent", claim.policy.deductible_percent, half),
        ("key-average_tolerance_percent", claim.policy.average_tolerance_percent, one),
    ];
    given.extend(claim.interest.iter().map(|run| ("key-interest", Some(run.percent), one)));
    for item in &claim.items {
        given.push(("key-trend_percent", item.trend_percent, Decimal::new(3, 1)));
        given.push(("key-deductible_percent_of_loss", item.deductible_percent_of_loss, half));
        if let Some(importance) = &item.importance {
            let shares = [importance.declared_percent, importance.actual_percent];
            // Two fractions keep their ratio.
            if shares.iter().any(|percent| percent.decimal() > one) {
                given.push(("key-importance", shares.into_iter().min(), Decimal::TWO));
            }
        }
    }
    let mut found = Vec::new();
    for (name, percent, least) in given {
        if let Some(percent) = percent
            && !percent.decimal().is_zero()
            && percent.decimal().abs() < least
        {
            found.push(Doubt::Fraction.with("name", Message::new(name)).with("percent", percent));
        }
    }
    found
}

fn rows_twice(claim: &Claim) -> Vec<RaisedWarning> {
    fn twice<T: Ord>(list: &'static str, rows: impl Iterator<Item = (Money, T)>) -> Option<RaisedWarning> {
        let mut seen = BTreeSet::new();
        let (amount, _) = rows.filter(|(amount, _)| *amount > Money::ZERO).find_map(|row| seen.replace(row))?;
        Some(Doubt::RowTwice.with("name", Message::new(list)).with("amount", amount))
    }
    let mut found = vec![
        twice("key-advance", claim.advances.iter().map(|advance| (advance.amount, advance.date))),
        twice("key-payment", claim.payments.iter().map(|payment| (payment.amount, payment.date))),
        // An advance that is entered as a payment too comes off twice.
        claim
            .payments
            .iter()
            .find(|payment| {
                claim.advances.iter().any(|advance| (advance.amount, advance.date) == (payment.amount, payment.date))
            })
            .map(|payment| Doubt::RowTwice.with("name", Message::new("key-advance")).with("amount", payment.amount)),
        twice("key-rescue_items", claim.event.rescue_items.iter().map(|cost| (cost.amount, &cost.description))),
    ];
    for item in &claim.items {
        found.push(twice("key-costs", item.costs.iter().map(|cost| (cost.amount, (&cost.description, cost.date)))));
        found.push(twice(
            "key-increased_costs",
            item.increased_costs.iter().map(|cost| (cost.amount, &cost.description)),
        ));
        found.push(twice("key-excluded", item.excluded.iter().map(|finding| (finding.amount, &finding.note))));
    }
    found.into_iter().flatten().collect()
}

fn payments(claim: &Claim, settlement: &Settlement) -> Vec<RaisedWarning> {
    let insured = ("doubt-sums-insured", sum(claim.items.iter().map(|item| item.sum_insured)));
    let losses = settlement.steps.iter().filter(|step| step.step_id.name == StepKind::Loss.into());
    let loss = ("step-all_losses", sum(losses.filter_map(|step| step.value.money())));
    let (policy, rescue) = (&claim.policy, claim.rescue_costs().unwrap_or_default());
    let mut pairs = Vec::new();
    let advances = sum(claim.advances.iter().map(|advance| advance.amount));
    let due = sum([settlement.amount(settlement.indemnity), rescue]);
    for paid in [("key-advance", advances), ("key-payment", sum(claim.payments.iter().map(|payment| payment.amount)))] {
        if exceeds(paid.1, due, 200) {
            pairs.push((paid, ("step-indemnity", due)));
        }
    }
    if exceeds(rescue, loss.1, 200) && exceeds(rescue, insured.1, 10) {
        pairs.push((("key-rescue_costs", rescue), loss));
    }
    if let Some(premium) = policy.premium_due
        && exceeds(premium, insured.1, 10)
    {
        pairs.push((("key-premium_due", premium), insured));
    }
    if let Some(limit) = policy.limit {
        if !exceeds(limit, insured.1, 3) && limit < loss.1 {
            pairs.push((("key-limit", limit), insured));
        } else if let Some(used) = policy.limit_used.filter(|used| *used > limit) {
            pairs.push((("key-limit_used", used), ("key-limit", limit)));
        }
    }
    if let Some(theft) = &claim.event.theft
        && theft.first_loss != Some(true)
        && !fits(theft.stolen_value, theft.security_limit, 0..=1000)
    {
        pairs.push((("key-stolen_value", theft.stolen_value), ("key-security_limit", theft.security_limit)));
    }
    pairs.into_iter().map(|(one, other)| disagree(Doubt::PaymentSize, one, other)).collect()
}
