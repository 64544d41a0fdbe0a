//! Periods of whole days, and the counting of days and months.

use jiff::SignedDuration;
pub use jiff::civil::Date;
use serde::{Deserialize, Serialize};

/// Whole calendar days, both ends included. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Period {
    from: Date,
    to: Date,
}

impl Period {
    /// The days `from` to `to`, unless `to` comes first.
    pub fn new(from: Date, to: Date) -> Option<Self> {
        (from <= to).then_some(Self { from, to })
    }

    /// One day.
    pub fn day(day: Date) -> Self {
        Self { from: day, to: day }
    }

    /// The calendar month that holds `day`.
    pub fn month_of(day: Date) -> Self {
        Self { from: day.first_of_month(), to: day.last_of_month() }
    }

    /// The first day.
    pub fn from(self) -> Date {
        self.from
    }

    /// The last day.
    pub fn to(self) -> Date {
        self.to
    }

    /// How many days it holds.
    pub fn days(self) -> u32 {
        (self.to.duration_since(self.from).as_hours() / 24 + 1) as u32
    }

    /// Whether it is exactly one calendar month.
    pub fn is_month(self) -> bool {
        self == Self::month_of(self.from)
    }

    /// Whether it holds `day`.
    pub fn contains(self, day: Date) -> bool {
        (self.from..=self.to).contains(&day)
    }

    /// The days that lie in both.
    pub fn overlap(self, other: Self) -> Option<Self> {
        Self::new(self.from.max(other.from), self.to.min(other.to))
    }

    /// The shortest period that holds both.
    #[must_use]
    pub fn join(self, other: Self) -> Self {
        Self { from: self.from.min(other.from), to: self.to.max(other.to) }
    }
}

/// `day` moved by `days`, forward or back.
pub fn add_days(day: Date, days: i64) -> Date {
    day.saturating_add(SignedDuration::from_secs(days.saturating_mul(86_400)))
}

/// `day` moved by whole months. It keeps its number; where the month has no such day it becomes the 1st of the next.
pub fn add_months(day: Date, months: i32) -> Date {
    let on = |count: i64, number: i8| {
        Date::new(count.div_euclid(12).try_into().ok()?, count.rem_euclid(12) as i8 + 1, number).ok()
    };
    // Counted from January of the year 0.
    let count = i64::from(day.year()) * 12 + i64::from(day.month() - 1) + i64::from(months);
    on(count, day.day()).or_else(|| on(count + 1, 1)).unwrap_or(if months < 0 { Date::MIN } else { Date::MAX })
}

/// The last day of `months` months that begin on `first`.
pub fn end_of_months(first: Date, months: u32) -> Date {
    add_days(add_months(first, months.try_into().unwrap_or(i32::MAX)), -1)
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn months_end_the_day_before_the_same_number() {
        assert_eq!(end_of_months(date(2026, 3, 14), 12), date(2027, 3, 13));
        assert_eq!(end_of_months(date(2026, 1, 31), 1), date(2026, 2, 28));
        assert_eq!(end_of_months(date(2028, 1, 30), 1), date(2028, 2, 29));
    }

    #[test]
    fn a_missing_day_becomes_the_first_of_the_next_month() {
        assert_eq!(add_months(date(2028, 2, 29), -12), date(2027, 3, 1));
    }

    #[test]
    fn months_move_across_years_and_stop_at_the_ends_of_the_calendar() {
        assert_eq!(add_months(date(2026, 1, 31), -2), date(2025, 12, 1));
        assert_eq!(add_months(date(2026, 12, 31), 13), date(2028, 1, 31));
        assert_eq!([i32::MIN, i32::MAX].map(|months| add_months(date(2026, 3, 14), months)), [Date::MIN, Date::MAX]);
    }

    #[test]
    fn both_ends_count() {
        assert_eq!(Period::new(date(2026, 3, 14), date(2026, 6, 20)).unwrap().days(), 18 + 30 + 31 + 20);
    }
}
