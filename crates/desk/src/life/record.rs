//! What a letter settled, read from its record, which an earlier release may have written.
//!
//! A record lacks the steps that did not apply to its claim. Such an amount is `None`, and is never a failure.

use klauzula_calculator::{Decision, Part, Section, StepKind, Value};
use klauzula_claim::Claim;
use klauzula_letter::Record;
use klauzula_values::{Message, Money, Period};

use crate::{Error, Issued, LetterKind, Result, store::encoded};

pub(super) fn money(cents: i128) -> Result<Money> {
    let too_large = || Message::new("fault-amount-too-large").with("value", (cents / 100).to_string());
    Money::from_cents(cents).ok_or_else(|| too_large().into())
}

fn malformed(step: StepKind) -> Error {
    Message::new("fault-record-malformed").with("cause", step.key()).into()
}

pub(super) fn amount(record: &Record<Claim>, part: Part, step: StepKind) -> Result<Option<Money>> {
    match record.figure(&part.step(step)) {
        Some(Value::Money(amount)) => Ok(Some(amount)),
        Some(_) => Err(malformed(step)),
        None => Ok(None),
    }
}

pub(super) fn kind(record: &Record<Claim>) -> LetterKind {
    if record.claim.event.interim.is_some() && record.decision != Decision::Declined {
        LetterKind::Interim
    } else if record.claim.payments.is_empty() {
        LetterKind::Final
    } else {
        LetterKind::Supplementary
    }
}

/// What later letters deduct: the amount before any set-off, and without interest. A demand to repay settles nothing.
pub(super) fn settled(record: &Record<Claim>) -> Result<Money> {
    let paid = amount(record, Part::Payment, StepKind::BeforeInterest)?.unwrap_or(record.payable).max(Money::ZERO);
    let set_off = amount(record, Part::Payment, StepKind::PremiumSetOff)?;
    set_off.map_or(Ok(paid), |set_off| money(paid.cents() + set_off.cents()))
}

/// The letter, before it has its place in a claim.
pub(crate) fn issued(record: &Record<Claim>) -> Result<Issued> {
    Ok(Issued {
        number: 0,
        version: 0,
        kind: kind(record),
        date: record.claim.event.settled,
        decision: encoded(&record.decision),
        payable: Some(record.payable),
        settled: Some(settled(record)?),
        currency: Some(record.currency),
    })
}

/// What has been promised from a section: of an interim letter's indemnity, only its share.
pub(super) fn paid_from(record: &Record<Claim>, section: Section) -> Result<Money> {
    let Some(whole) = amount(record, Part::Section(section), StepKind::Indemnity)? else { return Ok(Money::ZERO) };
    let paid = match record.figure(&Part::Payment.step(StepKind::InterimPercent)) {
        Some(Value::Percent(percent)) => whole.times(percent.decimal(), 100.into()),
        Some(_) => None,
        None => Some(whole),
    };
    paid.ok_or_else(|| malformed(StepKind::InterimPercent))
}

/// A section has one deductible, so its items share what it paid in the ratio of their amounts.
pub(super) fn paid_for_item(record: &Record<Claim>, index: usize) -> Result<Money> {
    let (item, share, sum) = (Part::Item(index), StepKind::WithinLimit, StepKind::ItemsWithinLimits);
    for section in [Section::Damage, Section::Interruption] {
        if record.step(&Part::Section(section).step(sum)).is_some_and(|sum| sum.uses(&item.step(share)))
            && let Some(all) = amount(record, Part::Section(section), sum)?.filter(|all| *all > Money::ZERO)
        {
            let share = amount(record, item, share)?.ok_or_else(|| malformed(share))?;
            return paid_from(record, section)?.times(share.decimal(), all.decimal()).ok_or_else(|| malformed(sum));
        }
    }
    // The item was declined, or its section came to nothing.
    Ok(Money::ZERO)
}

/// The longest of its items' indemnity periods, if any has one.
pub(super) fn days_covered(record: &Record<Claim>) -> Option<u32> {
    let period = |index| {
        let day = |step: StepKind| match record.figure(&Part::Item(index).step(step))? {
            Value::Date(day) => Some(day),
            _ => None,
        };
        Period::new(day(StepKind::StoppageStart).or(day(StepKind::LossDate))?, day(StepKind::PeriodEnd)?)
    };
    (0..record.claim.items.len()).filter_map(period).map(Period::days).max()
}
