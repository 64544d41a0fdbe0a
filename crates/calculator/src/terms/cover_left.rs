//! What a final settlement leaves of the cover for later losses.

use klauzula_claim::Claim;
use klauzula_values::Date;

use super::{CoverTests, IndemnityPeriod, SettledItem, section::SectionAmounts};
use crate::{
    blocks::next_insurance_year,
    outcome::{CoverLeft, Operation, Part, Placement, Section, StepKind, Value},
    sheet::{Figure, Sheet},
};

/// Whether the business goes on, and the insurance year of the loss still runs on the day of the letter.
pub(crate) fn can_be_used(claim: &Claim, insured_from: Date) -> bool {
    let event = &claim.event;
    event.closed.or(event.insolvent).is_none()
        && next_insurance_year(claim, insured_from).is_some_and(|next| event.settled < next)
}

/// The sums insured and the limit of a section, less the `indemnity` that it now pays.
pub(crate) fn sums(
    sheet: &mut Sheet<'_>,
    section: Section,
    items: &[&SettledItem<'_>],
    amounts: &SectionAmounts,
    indemnity: Figure,
) {
    let Some(basis) = items[0].cover.reduced_by_payments().filter(|_| indemnity.is_positive()) else { return };
    // Nothing is left to insure of a machine that is a total loss.
    if amounts.sums_left.len() == items.len()
        && items.iter().all(|item| sheet.kind_of(item.loss) != StepKind::TotalLoss)
    {
        let id = Part::Section(section).step(StepKind::SumsLeft);
        let step = sheet.step_with_id(id, StepKind::SumsLeft, basis).placed(Placement::Aside);
        let left = step.balance(&amounts.sums_left, &[indemnity]);
        let message = CoverLeft::Sum.with("items", items.len()).with("name", &items[0].facts.item.name);
        // What the one limit would not let anyone use is not called left.
        if amounts
            .limit_left
            .is_none_or(|limit| left.value().cents() <= limit.value().cents() - indemnity.value().cents())
        {
            sheet.explain(left, message.with("section", section.key()));
        }
    }
    if let Some(limit) = amounts.limit_left {
        let id = Part::Section(section).step(StepKind::LimitLeft);
        let step = sheet.step_with_id(id, StepKind::LimitLeft, &sheet.basis_of(limit)).also(&basis.clause);
        let left = step.placed(Placement::Aside).balance(&[limit], &[indemnity]);
        sheet.explain(left, CoverLeft::Limit);
    }
}

/// The days of the cover period that the longest stoppage leaves, where a year's stoppages share one period.
pub(crate) fn days(sheet: &mut Sheet<'_>, period: &IndemnityPeriod, tests: &CoverTests) -> Option<()> {
    let (shared, ends) = period.days_used.as_ref().zip(tests.cover_used_up.as_ref())?;
    let longest = sheet.periods.iter().max_by_key(|period| period.days.days())?;
    let (item, end) = (Part::Item(longest.item), longest.end);
    let day = |kind: StepKind| sheet.find(&item.step(kind));
    let last = day(StepKind::ShortenedEnd).or_else(|| day(StepKind::AgreedEnd))?;
    let between = |first, last, both_count| Operation::DaysBetween { first, last, both_count };
    let after_the_end = between(end, last.step(), false);
    // The days between the damage and a later stoppage were not used either.
    let unused = match day(StepKind::LossDate).zip(day(StepKind::StoppageStart)) {
        Some((loss, start)) if start.value() > last.value() => vec![between(loss.step(), last.step(), true)],
        Some((loss, start)) => vec![after_the_end, between(loss.step(), start.step(), false)],
        None => vec![after_the_end],
    };
    let mut add = Vec::new();
    for (number, days) in (1..).zip(unused) {
        let step = sheet.step_as((StepKind::DaysLeft, number), StepKind::DaysLeft, shared).placed(Placement::Aside);
        add.push(step.of_any_unit(days).step());
    }
    let step = sheet.step(StepKind::DaysLeft, shared).also(&ends.clause).placed(Placement::Aside);
    let left = step.of_any_unit(Operation::Sum { add, subtract: Vec::new(), not_below_zero: true });
    let Value::Days(count) = left.value() else { return None };
    let remark = if count > 0 { CoverLeft::Days } else { CoverLeft::NoDays };
    sheet.remark_on(left, remark.with("days", count.unsigned_abs()));
    Some(())
}
