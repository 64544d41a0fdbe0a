//! The doubts whether a ledger looks like a business's turnover, and whether its shape suits the method.

use klauzula_claim::Baseline;
use klauzula_values::{Argument, Doubt, Money, Period, RaisedWarning, add_days, add_months};
use rust_decimal::Decimal;

use super::{
    compare::{DAYS_A_YEAR, disagree, exceeds, fits, scaled, sum},
    item_check::ItemCheck,
    sales::Month,
    turnover::YEAR,
};
use crate::{
    blocks::a_year_earlier,
    outcome::{Step, StepKind},
};

/// Fewer days than this are too much of a season to stand for a year.
const MOST_OF_A_YEAR: u32 = 300;
/// A zero too many or too few is ten times; a sharp season stays under this.
const ODD: i128 = 6;

impl ItemCheck<'_> {
    fn is_in_base(&self, days: Period) -> bool {
        let base = a_year_earlier(self.period, self.period.from(), self.item.baseline == Some(Baseline::SameWeekdays));
        self.item.expected.is_empty() && base.iter().any(|run| run.overlap(days).is_some())
    }

    pub(super) fn ledger_year(&self) -> Option<Money> {
        let (turnover, days) = self.sales.known(self.sales.months_before(12, 0)?);
        (days >= MOST_OF_A_YEAR).then(|| scaled(turnover, days, DAYS_A_YEAR))
    }

    /// The ledger's year begins without turnover, and ends with some.
    pub(super) fn opened_lately(&self) -> bool {
        let months = &self.sales.months;
        let year = &months[months.len().saturating_sub(12)..];
        matches!(year, [(_, first), .., (_, last)] if *first == Money::ZERO && *last > Money::ZERO)
    }

    /// For a new business, a year at the pace of its months of trade. Its accounts may be for a part of one.
    pub(super) fn trading_year(&self) -> Option<Money> {
        let turnovers = self.sales.months.iter().map(|(_, turnover)| *turnover);
        let open: Vec<Money> = turnovers.skip_while(|turnover| *turnover == Money::ZERO).collect();
        let is_new = !self.item.expected.is_empty() && (1..12).contains(&open.len());
        // A ledger in thousands must not vouch for a forecast in thousands.
        let year = scaled(sum(open.iter().copied()), open.len() as u32, 12);
        (is_new && exceeds(year, self.item.accounts.as_ref()?.turnover, *YEAR.start())).then_some(year)
    }

    pub(super) fn doubt_ledger_year(&self, ledger: Money, accounts: Money) -> Option<RaisedWarning> {
        // The accounts of a new business may hold as little as one of its months.
        let bounds = if self.opened_lately() { 10..=800 } else { self.against_accounts() };
        if fits(ledger, accounts, bounds) {
            return None;
        }
        let months = &self.sales.months;
        let rising = months.chunk_by(|one, next| one.1 <= next.1).map(<[_]>::len).max().unwrap_or(0);
        let doubt = if ledger > accounts && rising >= 6 { Doubt::RunningTotals } else { Doubt::LedgerScale };
        Some(doubt.with("ledger", ledger).with("accounts", accounts))
    }

    /// By how many per cent the last months before the loss grew, if the ledger has them twice.
    pub(super) fn recent_growth(&self) -> Option<Decimal> {
        (2..=6).rev().find_map(|count| {
            let total = |back| self.sales.total(self.sales.months_before(count, back)?).map(Money::decimal);
            Some((total(0)? * Decimal::ONE_HUNDRED).checked_div(total(12)?)? - Decimal::ONE_HUNDRED)
        })
    }

    pub(super) fn odd_rows(&mut self) {
        if let Some(((days, amount), usual)) = self.odd_month(&self.sales.months).or_else(|| self.odd_day()) {
            self.doubt(Doubt::OddRow.with("period", days).with("amount", amount).with("usual", usual));
        }
    }

    /// A month far from its neighbours, and what is usual.
    fn odd_month(&self, months: &[Month]) -> Option<(Month, Money)> {
        let mut sorted: Vec<Money> =
            months.iter().map(|(_, turnover)| *turnover).filter(|turnover| *turnover > Money::ZERO).collect();
        sorted.sort();
        let [_, _, _, .., second, _] = sorted[..] else { return None };
        let usual = sorted[sorted.len() / 2];
        let is_usual = |turnover: Money| exceeds(turnover, usual, 50);
        let is_steady = months.iter().filter(|(_, turnover)| !is_usual(*turnover)).count() <= 1;
        let is_odd = |at: usize| {
            let (days, turnover) = months[at];
            let beside = [at.checked_sub(1).map(|before| months[before].1), months.get(at + 1).map(|after| after.1)];
            let (is_inner, mut beside) = (beside.iter().all(Option::is_some), beside.into_iter().flatten());
            if turnover > usual {
                // At either end one neighbour is missing, and a season may begin or end there.
                (is_inner || exceeds(turnover, second, 300))
                    && beside.all(|other| other > Money::ZERO && turnover.cents() >= ODD * other.cents())
            } else if turnover == Money::ZERO {
                is_steady && self.is_in_base(days)
            } else {
                let is_in_thousands = turnover > Money::ZERO && turnover.cents() * 300 < usual.cents();
                is_in_thousands
                    || ((is_inner || is_steady)
                        && beside.all(|other| is_usual(other) && turnover.cents() * ODD <= other.cents()))
            }
        };
        (0..months.len()).find(|at| is_odd(*at)).map(|at| (months[at], usual))
    }

    /// A day of the base far above every other day.
    fn odd_day(&self) -> Option<(Month, Money)> {
        let year = Period::new(add_months(self.period.from(), -12), add_days(self.period.from(), -1))?;
        let mut days = self.sales.rows(year).to_vec();
        days.retain(|(days, turnover)| days.days() == 1 && *turnover > Money::ZERO);
        days.sort_by_key(|(_, turnover)| *turnover);
        let [_, _, _, .., (_, second), highest] = days[..] else { return None };
        (highest.1.cents() >= ODD * second.cents() && self.is_in_base(highest.0)).then_some((highest, second))
    }

    fn parts_of_split_rows(&self, kind: StepKind) -> Vec<Month> {
        let part = |step: &Step| match step.label.arguments.first() {
            Some((_, Argument::Period(days))) if step.kind == kind => Some((*days, step.value.money()?)),
            _ => None,
        };
        self.steps.iter().filter_map(part).collect()
    }

    /// The item's months in the period, each with its standard and its actual turnover.
    fn charted(&self) -> impl Iterator<Item = (Period, Money, Money)> {
        let months = self.settlement.months.iter().filter(|month| month.item == self.index);
        months.map(|month| (month.days, self.settlement.amount(month.standard), self.settlement.amount(month.actual)))
    }

    /// A whole month that sold far more than its standard, or less than nothing.
    pub(super) fn months_in_period(&mut self, standard: Money) {
        let is_material = |one: Money, other: Money| (one.cents() - other.cents()) * 20 > standard.cents();
        for (days, its_standard, actual) in self.charted().filter(|(days, ..)| days.is_month()).collect::<Vec<_>>() {
            let is_above = exceeds(actual, its_standard, 200) && is_material(actual, its_standard);
            if is_above || is_material(Money::ZERO, actual) {
                let message = Doubt::OddRow.with("period", days).with("amount", actual);
                return self.doubt(message.with("usual", its_standard));
            }
        }
    }

    pub(super) fn split_rows(&mut self, standard: Money) {
        let Some(shortfall) = self.figure(StepKind::Shortfall) else { return };
        let interrupted = self.parts_of_split_rows(StepKind::SplitInterrupted);
        let estimated =
            sum(self.parts_of_split_rows(StepKind::SplitUninterrupted).into_iter().map(|(_, amount)| amount));
        let left = sum(interrupted.iter().map(|(_, amount)| *amount));
        // More was put on the interrupted days than they would have sold undamaged.
        let is_overfull = |(days, amount): &Month| {
            let share = |(month, standard, _): (Period, Money, Money)| {
                scaled(standard, month.days(), month.overlap(*days).map_or(0, Period::days))
            };
            let is_covered = days.join(self.period) == self.period;
            is_covered && (amount.cents() - sum(self.charted().map(share)).cents()) * 25 > standard.cents()
        };
        let mut inside =
            self.sales.rows(self.period).iter().filter(|(days, _)| days.join(self.period) == self.period).peekable();
        let seems_shut = inside.peek().is_some() && inside.all(|(_, amount)| *amount == Money::ZERO);
        if exceeds(estimated, shortfall, 75)
            || interrupted.iter().any(is_overfull)
            || (seems_shut && exceeds(left, shortfall, 10))
        {
            let message = Doubt::SplitRows.with("estimated", estimated).with("left", left);
            self.doubt(message.with("shortfall", shortfall));
        }
    }

    pub(super) fn weekdays(&mut self) {
        if self.item.baseline == Some(Baseline::SameWeekdays) || !self.item.expected.is_empty() {
            return;
        }
        let of_day = |day| {
            self.sales.rows(Period::day(day)).first().filter(|(days, _)| days.days() == 1).map(|(_, amount)| *amount)
        };
        let total = |by_weekdays| {
            let runs = a_year_earlier(self.period, self.period.from(), by_weekdays);
            let days = runs.iter().flat_map(|run| (0..run.days()).map(|day| add_days(run.from(), day.into())));
            // A ledger cut to the same dates lacks a day or two at the end; the week before stands in for them.
            days.map(|day| of_day(day).or_else(|| of_day(add_days(day, -7)))).collect::<Option<Vec<Money>>>().map(sum)
        };
        if let Some(by_dates) = total(false)
            && let Some(by_weekdays) = total(true)
            && !fits(by_weekdays, by_dates, 95..=105)
        {
            let (one, other) = (("choice-same-dates", by_dates), ("choice-same-weekdays", by_weekdays));
            self.doubt(disagree(Doubt::Weekdays, one, other));
        }
    }
}
