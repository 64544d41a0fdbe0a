//! The bars of a chart by month, measured here so that the page does no arithmetic on money.

use klauzula_i18n::Locale;
use klauzula_values::{Money, Period};
use schemars::JsonSchema;
use serde::Serialize;

/// Its top and its height are in thousandths of the chart's.
#[derive(Serialize, JsonSchema)]
pub(crate) struct Bar {
    period: String,
    /// None for a sum that is too large to be money.
    amount: Option<String>,
    top: i128,
    height: i128,
}

/// The cents at the foot and at the head of a chart. Zero lies between them.
pub(crate) struct Scale(i128, i128);

impl Scale {
    pub(crate) fn of(cents: impl Iterator<Item = i128>) -> Self {
        cents.fold(Self(0, 1), |Self(least, most), cents| Self(least.min(cents), most.max(cents)))
    }

    pub(crate) fn bar(&self, days: Period, cents: i128, locale: Locale) -> Bar {
        let Self(least, most) = *self;
        let [top, height] = [most - cents.max(0), cents.max(least).abs()].map(|length| length * 1000 / (most - least));
        Bar { period: locale.period(days), amount: Money::from_cents(cents).map(|sum| locale.money(sum)), top, height }
    }
}
