//! What a ledger shows, read without recording a step.

use klauzula_claim::Item;
use klauzula_values::{Date, Money, Period, add_days, add_months};

use super::compare::{scaled, sum};

pub(super) type Month = (Period, Money);

/// An item's ledger.
pub(super) struct Sales {
    /// In date order.
    rows: Vec<(Period, Money)>,
    /// The first day of the month that the item's period begins in.
    month_of_loss: Date,
    /// Those before the loss that the calculation can use, each as a whole month at the pace of its known days.
    pub(super) months: Vec<Month>,
}

impl Sales {
    pub(super) fn of(item: &Item, first_day: Date) -> Self {
        let mut rows = Vec::with_capacity(item.turnover.len());
        rows.extend(item.turnover.iter().filter_map(|row| Some((row.period()?, row.amount))));
        rows.sort();
        let mut sales = Self { rows, month_of_loss: first_day.first_of_month(), months: Vec::new() };
        if !sales.rows.is_empty() {
            let count = 12 + item.trend_months.unwrap_or(0) as i32;
            sales.months = (0..count).rev().filter_map(|back| sales.whole_month(back)).collect();
        }
        sales
    }

    fn whole_month(&self, back: i32) -> Option<Month> {
        let month = self.months_before(1, back)?;
        let (turnover, days) = self.known(month);
        (days >= 7).then(|| (month, scaled(turnover, days, month.days())))
    }

    /// The calendar months that end `back` months before that of the loss.
    pub(super) fn months_before(&self, count: i32, back: i32) -> Option<Period> {
        let after = add_months(self.month_of_loss, -back);
        Period::new(add_months(after, -count), add_days(after, -1))
    }

    /// The rows that have a day in `window`.
    pub(super) fn rows(&self, window: Period) -> &[(Period, Money)] {
        let first = self.rows.partition_point(|(days, _)| days.to() < window.from());
        &self.rows[first..self.rows.partition_point(|(days, _)| days.from() <= window.to())]
    }

    /// The turnover of those days of `window` that have a row, and how many they are.
    pub(super) fn known(&self, window: Period) -> (Money, u32) {
        let inside = |days: &Period| days.overlap(window).map_or(0, Period::days);
        let rows = self.rows(window);
        let turnover = sum(rows.iter().map(|(days, amount)| scaled(*amount, days.days(), inside(days))));
        (turnover, rows.iter().map(|(days, _)| inside(days)).sum())
    }

    /// The turnover of `window`, if every day of it has a row.
    pub(super) fn total(&self, window: Period) -> Option<Money> {
        let (turnover, days) = self.known(window);
        (days == window.days()).then_some(turnover)
    }
}
