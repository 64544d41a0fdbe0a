//! The doubts whether the turnovers fit the accounts, and each other.

use klauzula_values::{Doubt, Money};
use rust_decimal::Decimal;

use super::{
    compare::{Bounds, DAYS_A_YEAR, disagree, exceeds, fits, scaled, sum},
    item_check::ItemCheck,
};
use crate::outcome::StepKind;

/// One year's turnover against the year before: growth or decline of a quarter, twice over, and a little more.
pub(super) const YEAR: Bounds = 55..=180;
/// Gross profit against turnover.
const RATE: Bounds = 3..=95;
/// A trend, as the standard against its base.
const TREND: Bounds = 50..=150;
/// Turnover reached above this share of the standard is more than growth explains.
const WELL_ABOVE: i128 = 130;

/// The standard against an even share of the year. The shorter the period, the more a season can move it.
fn season(days: u32) -> Bounds {
    match days {
        0..=61 => 15..=600,
        62..=183 => 15..=500,
        184..=329 => 30..=250,
        _ => YEAR,
    }
}

impl ItemCheck<'_> {
    fn months_of_accounts(&self) -> u32 {
        self.item.accounts_months.unwrap_or(12)
    }

    /// A year's turnover against that of the accounts, scaled to a year. A part of a year may be a season.
    pub(super) fn against_accounts(&self) -> Bounds {
        if self.months_of_accounts() < 12 { 25..=400 } else { YEAR }
    }

    pub(super) fn rate(&mut self) {
        let Some(accounts) = &self.item.accounts else { return };
        let whole = if self.months_of_accounts() == 12 { "step-accounts-turnover" } else { "doubt-accounts" };
        let named = |name, kind| Some((name, self.figure(kind)?));
        let profit = named("step-gross_profit", StepKind::GrossProfit);
        if let Some((name, part)) = profit.or_else(|| named("step-insured_heads", StepKind::InsuredHeads))
            && !fits(part, accounts.turnover, RATE)
        {
            self.doubt(disagree(Doubt::Rate, (name, part), (whole, accounts.turnover)));
        } else if let Some((annual, booked)) =
            self.item.annual.as_ref().and_then(|annual| annual.fixed_costs).zip(accounts.fixed_costs)
            && !fits(annual, booked, YEAR)
        {
            self.doubt(disagree(Doubt::SumInsured, ("key-annual", annual), ("key-accounts", booked)));
        }
    }

    /// The first of these that is wrong explains the others.
    pub(super) fn level_of_turnover(&mut self) {
        let Some(accounts) = &self.item.accounts else { return };
        let Some(standard) = self.figure(StepKind::StandardTurnover) else { return };
        let Some(actual) = self.figure(StepKind::ActualTurnover) else { return };
        let base = self.figure(StepKind::StandardBeforeTrend).unwrap_or(standard);
        let year = scaled(accounts.turnover, self.months_of_accounts(), 12);
        let name = if self.months_of_accounts() == 12 { "step-accounts-turnover" } else { "doubt-accounts-year" };
        let ledger_year = self.ledger_year();
        let doubt = if base < Money::ZERO || actual < Money::ZERO {
            Some(Doubt::NegativeTurnover.with("standard", base).with("actual", actual))
        } else if base == Money::ZERO || self.opened_lately() && self.item.expected.is_empty() {
            Some(Doubt::NoBase.with("standard", base))
        } else if let Some(ledger_year) = ledger_year {
            self.doubt_ledger_year(ledger_year, year)
        } else if let Some(annual) = self.item.annual_turnover
            && !fits(annual, year, self.against_accounts())
        {
            Some(disagree(Doubt::AnnualTurnover, ("step-annual_turnover", annual), (name, year)))
        } else {
            None
        };
        let is_sound = doubt.as_ref().is_none_or(|doubt| self.is_confirmed(doubt));
        if let Some(doubt) = doubt {
            self.doubt(doubt);
        }
        // A base from a ledger whose year is sound needs no test of its own.
        if is_sound && base > Money::ZERO && (ledger_year.is_none() || !self.item.expected.is_empty()) {
            let stated = self.item.annual_turnover.filter(|annual| fits(*annual, year, self.against_accounts()));
            self.standard_against_year(base, self.trading_year().or(stated).unwrap_or(year));
        }
        if is_sound {
            self.odd_rows();
            self.trend(base, standard);
        }
    }

    fn standard_against_year(&mut self, base: Money, year: Money) {
        let days = self.period.days();
        let even = scaled(year, DAYS_A_YEAR, days);
        let years = scaled(year, 1, days.div_ceil(DAYS_A_YEAR));
        let is_the_year_itself = days < 300 && base == year || days <= 120 && exceeds(base, year, 95);
        if !fits(base, even, season(days)) || exceeds(base, years, *YEAR.end()) || is_the_year_itself {
            let message = Doubt::StandardTurnover.with("standard", base).with("days", days);
            self.doubt(message.with("year", year).with("even", even));
        }
    }

    fn trend(&mut self, base: Money, standard: Money) {
        let percent = self.item.trend_percent.map(|percent| percent.decimal()).unwrap_or_default();
        // The books point one way and the trend the other, and 20 points lie between them.
        let is_against = |seen: Decimal| seen * percent < Decimal::ZERO && (seen - percent).abs() >= 20.into();
        if !fits(standard, base, TREND) || self.recent_growth().is_some_and(is_against) {
            let (one, other) = (("step-standard_turnover", standard), ("step-standard_before_trend", base));
            self.doubt(disagree(Doubt::Trend, one, other));
        }
    }

    pub(super) fn turnover_in_period(&mut self) {
        let Some(standard) = self.figure(StepKind::StandardTurnover) else { return };
        let Some(actual) = self.figure(StepKind::ActualTurnover) else { return };
        let against_standard =
            |doubt| disagree(doubt, ("step-actual_turnover", actual), ("step-standard_turnover", standard));
        if exceeds(actual, standard, WELL_ABOVE) {
            return self.doubt(against_standard(Doubt::AboveStandard));
        }
        if self.item.actual_turnover.is_some_and(|given| given > Money::ZERO && given.cents() * 1000 < standard.cents())
        {
            self.doubt(against_standard(Doubt::ActualTurnover));
        }
        if !self.item.turnover.is_empty() {
            self.months_in_period(standard);
            self.split_rows(standard);
            self.weekdays();
        }
        self.saved(if self.item.shut == Some(true) { Money::ZERO } else { actual });
    }

    /// Turnover or rent that a cost saved was earned, so it is a part of what was reached.
    pub(super) fn saved(&mut self, reached: Money) {
        let saved = sum(self.item.increased_costs.iter().map(|cost| cost.saved));
        if saved > reached.max(Money::ZERO) {
            self.doubt(Doubt::SavedTurnover.with("saved", saved).with("reached", reached));
        }
    }
}
