//! The indemnity period: the days for which an item is covered.

use std::num::NonZeroU32;

use klauzula_claim::{Choice, Claim, Item, Switch};
use klauzula_values::{Date, Message, Period};
use serde::Deserialize;

use crate::{
    binding::{Basis, KeyList},
    outcome::{ItemPeriod, PeriodEnding, Placement, StepKind},
    sheet::{Figure, Sheet},
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct IndemnityPeriod {
    starts: Basis,
    /// Set where the stoppage may begin later than the damage.
    stoppage_start: Option<Basis>,
    interruption_end: Basis,
    closed: Option<Basis>,
    insolvent: Option<Basis>,
    pub(super) months: Basis,
    default_months: Option<Months>,
    most_months: Option<Months>,
    months_by_item: Option<Basis>,
    pub(super) days_used: Option<Basis>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Months {
    #[serde(flatten)]
    pub(super) basis: Basis,
    pub(super) months: NonZeroU32,
}

/// A day on which the period could end.
struct End<'a> {
    day: Figure<Date>,
    basis: &'a Basis,
    ending: PeriodEnding,
}

impl IndemnityPeriod {
    fn most(&self) -> Option<u32> {
        self.most_months.as_ref().map(|most| most.months.get())
    }

    pub(crate) fn keys(&self, keys: &mut KeyList<'_>) {
        let basis = self.default_months.as_ref().map_or(&self.months, |default| &default.basis);
        let months = keys.optional("policy.indemnity_months", basis);
        (months.required, months.most) = (self.default_months.is_none(), self.most());
        keys.switch(Switch::FirstDay);
        keys.if_bound("claim.closed", &self.closed);
        keys.if_bound("claim.insolvent", &self.insolvent);
        keys.if_bound("policy.days_used", &self.days_used);
    }

    pub(crate) fn item_keys(&self, keys: &mut KeyList<'_>, runs_over_time: bool) {
        keys.required("claim.interruption_end", &self.interruption_end);
        keys.optional("item.interruption_end", &self.interruption_end);
        keys.if_bound("claim.stoppage_start", &self.stoppage_start);
        if runs_over_time && let Some(basis) = &self.months_by_item {
            keys.optional("item.indemnity_months", basis).most = self.most();
        }
    }

    /// Where the wording has no default, the claim must give them.
    pub(crate) fn policy_months(&self, claim: &Claim) -> u32 {
        claim.policy.indemnity_months.or(self.default_months.as_ref().map(|default| default.months.get())).unwrap_or(12)
    }

    pub(crate) fn months(&self, claim: &Claim, item: &Item) -> u32 {
        item.indemnity_months.unwrap_or_else(|| self.policy_months(claim))
    }

    /// Records the period's end: the earliest of the possible ones, and on a tie the first named. There are no days if
    /// cover ran out before the stoppage began.
    pub(crate) fn record(&self, sheet: &mut Sheet<'_>, index: usize) -> Option<Period> {
        let claim = sheet.claim;
        let (event, item) = (&claim.event, &claim.items[index]);
        let months = self.months(claim, item);
        let loss = sheet
            .step(StepKind::LossDate, &self.starts)
            .placed(Placement::Aside)
            .input_day("claim.loss_date", event.loss_date);
        let is_back_early = item.interruption_end.is_some_and(|day| Some(day) != event.interruption_end);
        let whole = if is_back_early { PeriodEnding::Item } else { PeriodEnding::Whole };
        let events = [
            (
                StepKind::InterruptionEnd,
                Some(&self.interruption_end),
                item.interruption_end.or(event.interruption_end),
                whole,
            ),
            (StepKind::Closed, self.closed.as_ref(), event.closed, PeriodEnding::Closed),
            (StepKind::Insolvent, self.insolvent.as_ref(), event.insolvent, PeriodEnding::Insolvent),
        ];
        let mut ends = Vec::new();
        for (kind, basis, day, ending) in events {
            if let Some((basis, day)) = basis.zip(day) {
                let is_items = kind == StepKind::InterruptionEnd && item.interruption_end.is_some();
                let key = if is_items { sheet.item_key(kind.key()) } else { format!("claim.{}", kind.key()) };
                let day = sheet.step(kind, basis).placed(Placement::Aside).input_day(key, day);
                ends.push(End { day, basis, ending });
            }
        }
        let first_day = match sheet.reads(Switch::FirstDay, Choice::NextDay) {
            true => sheet.step(StepKind::FirstDay, &self.starts).placed(Placement::Aside).add_days(loss, 1),
            false => loss,
        };
        let is_agreed = item.indemnity_months.or(claim.policy.indemnity_months).is_some();
        let default = self.default_months.as_ref().filter(|_| !is_agreed).map(|default| &default.basis);
        let step = sheet.step(StepKind::AgreedEnd, &self.months).also_bound(default).placed(Placement::Aside);
        let agreed = step.end_of_months(first_day, months);
        let used = claim.policy.days_used.unwrap_or(0);
        let last = match self.days_used.as_ref().filter(|_| used > 0) {
            None => End { day: agreed, basis: &self.months, ending: PeriodEnding::Months },
            Some(basis) => {
                let day = sheet
                    .step(StepKind::ShortenedEnd, basis)
                    .placed(Placement::Aside)
                    .add_days(agreed, -i64::from(used));
                End { day, basis, ending: PeriodEnding::DaysUsed }
            }
        };
        let first = ends.iter().chain([&last]).min_by_key(|end| end.day.value()).unwrap_or(&last);
        if ends.iter().all(|end| end.day.value() >= last.day.value()) {
            sheet.turned_on(Switch::FirstDay);
        }
        let candidates: Vec<_> = ends.iter().chain([&last]).map(|end| end.day).collect();
        let step =
            sheet.step(StepKind::PeriodEnd, first.basis).also_bound(default.filter(|_| std::ptr::eq(first, &last)));
        let end = step.placed(Placement::Aside).earliest(&candidates);
        let mut start = event.loss_date;
        if let Some((basis, day)) = self.stoppage_start.as_ref().zip(event.stoppage_start) {
            start = sheet
                .step(StepKind::StoppageStart, basis)
                .placed(Placement::Aside)
                .input_day("claim.stoppage_start", day)
                .value();
        }
        let covered = Period::new(start, end.value());
        let days = covered.or(Period::new(event.loss_date, end.value())).unwrap_or(Period::day(event.loss_date));
        let message = Message::new(format!("period-{}", <&str>::from(first.ending)))
            .with("from", days.from())
            .with("to", days.to());
        let message = message.with("days", days.days()).with("months", months).with("used", used);
        let message = message.with("source", if is_agreed { "agreed" } else { "wording" });
        sheet.periods.push(ItemPeriod { item: index, days, end: end.step(), message, ending: first.ending });
        covered
    }
}
