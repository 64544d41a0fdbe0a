//! What does a ledger show, read without recording a step?

use klauzula_claim::LedgerRow;
use klauzula_values::{Money, Period};

use super::{scaled, sum};

/// A ledger's rows in date order.
pub(super) struct Sales(Vec<(Period, Money)>);

impl Sales {
    pub(super) fn of(rows: &[LedgerRow]) -> Self {
        let mut rows: Vec<_> = rows.iter().filter_map(|row| Some((row.period()?, row.amount))).collect();
        rows.sort();
        Self(rows)
    }

    /// The rows that have a day in `window`.
    pub(super) fn rows(&self, window: Period) -> &[(Period, Money)] {
        let first = self.0.partition_point(|(days, _)| days.to() < window.from());
        &self.0[first..self.0.partition_point(|(days, _)| days.from() <= window.to())]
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
