//! An item's ledger: the turnover that it gives for a run of days, and what that would have been.

use klauzula_claim::Baseline;
use klauzula_values::{Date, Message, Percent, Period, add_days, add_months};

use super::{
    Facts,
    rows::{EXPECTED, Row, Rows, TURNOVER},
};
use crate::{
    binding::Basis,
    outcome::{Method, MonthOfTurnover, Operand, Placement, StepKind},
    sheet::{Figure, NewStep, Sheet},
};

/// Fifty-two weeks.
const WEEKS_A_YEAR: i64 = 364;

/// The clauses behind the two turnovers.
#[derive(Clone, Copy)]
pub(super) struct Sales<'a> {
    pub(super) standard: &'a Basis,
    /// Lets other circumstances move the standard: a trend, or a forecast.
    pub(super) trend: Option<&'a Basis>,
    pub(super) actual: &'a Basis,
    /// Behind the rows of a ledger, which serve both.
    pub(super) rows: &'a Basis,
}

#[derive(Clone, Copy)]
pub(super) enum Trend {
    Percent(Figure<Percent>),
    Ratio { recent: Figure, earlier: Figure },
}

impl Trend {
    pub(super) fn apply(self, step: NewStep<'_>, base: Figure) -> Figure {
        match self {
            Self::Percent(percent) => step.adjust(base, percent),
            Self::Ratio { recent, earlier } => step.proportion(base, recent, earlier),
        }
    }
}

pub(crate) struct Ledger<'a> {
    sales: Sales<'a>,
    rows: Rows<'a>,
    /// The adjuster's forecast, which stands in for the year before.
    expected: Option<Rows<'a>>,
    pub(super) trend: Option<Trend>,
    interruption: Period,
    by_weekdays: bool,
    is_shut: bool,
}

impl<'a> Ledger<'a> {
    /// Takes the item's rows, and splits those that straddle the start or the end of the interruption.
    pub(super) fn open(sheet: &mut Sheet<'_>, facts: &Facts<'_>, sales: Sales<'a>, trend: Option<Trend>) -> Self {
        let (item, interruption) = (facts.item, facts.interruption);
        let mut ledger = Self {
            sales,
            rows: Rows::new(TURNOVER, &item.turnover, sales.rows),
            expected: (!item.expected.is_empty()).then(|| Rows::new(EXPECTED, &item.expected, sales.standard)),
            trend,
            interruption,
            by_weekdays: item.baseline == Some(Baseline::SameWeekdays),
            is_shut: item.shut == Some(true),
        };
        if let Some(months) = item.trend_months {
            ledger.trend = ledger.trend_of(sheet, months);
        }
        if ledger.is_shut {
            for row in ledger.rows.straddling(Period::day(interruption.from()), interruption) {
                ledger.split_as_shut(sheet, row);
            }
            return ledger;
        }
        let straddling = ledger.rows.straddling(facts.period, interruption);
        let uninterrupted: u32 = straddling.iter().map(|row| ledger.uninterrupted_days(*row)).sum();
        if let Some(row) = straddling.first()
            && uninterrupted > interruption.days()
        {
            let message = Message::new("fault-split-swamps").with("days", uninterrupted).with("stoppage", interruption);
            sheet.refuse(&format!("turnover[{}]", row.number), message.with("length", interruption.days()));
        }
        for row in straddling {
            ledger.split(sheet, row);
        }
        ledger
    }

    fn uninterrupted_days(&self, row: Row) -> u32 {
        row.days.days() - row.days.overlap(self.interruption).map_or(0, Period::days)
    }

    /// The whole months before that of the loss, against the same months a year earlier.
    fn trend_of(&mut self, sheet: &mut Sheet<'_>, months: u32) -> Option<Trend> {
        let after = self.interruption.from().first_of_month();
        let mut total = |id: &str, back: i32| {
            let days = Period::new(add_months(after, -back - months as i32), add_days(add_months(after, -back), -1))?;
            let (gaps, shares) = (self.rows.gaps(), self.rows.shares(sheet, days));
            let step = sheet.step_as(id, StepKind::TrendTurnover, self.sales.trend?).about("period", days);
            let total = step.always_shown().sum(&shares, &[]);
            if !total.is_positive() && self.rows.gaps() == gaps {
                let message = Message::new("fault-no-trend").with("period", days).with("amount", total);
                sheet.refuse("trend_months", message);
            }
            Some(total)
        };
        Some(Trend::Ratio { recent: total("trend.recent", 0)?, earlier: total("trend.earlier", 12)? })
    }

    /// Sharing such a row by days would count sales made before the loss as made after it. So its uninterrupted days
    /// are taken to have run at standard, as far as the row reaches, and the interrupted days get the rest.
    fn split(&mut self, sheet: &mut Sheet<'_>, row: Row) {
        let (whole, number) = (self.rows.whole(sheet, row), row.number);
        let (actual, standard_clause) = (self.sales.actual, &self.sales.standard.clause);
        let before = Period::new(row.days.from(), add_days(self.interruption.from(), -1));
        let after = Period::new(add_days(self.interruption.to(), 1), row.days.to());
        let (mut parts, mut taken) = (Vec::new(), Vec::new());
        for (side, days) in [("before", before), ("after", after)] {
            let Some(days) = days else { continue };
            let id = format!("turnover{number}.{side}");
            let standard = self.standard_for(sheet, &format!("{id}.standard"), days, Placement::Ledger);
            let step = sheet.step_as(format!("{id}.room"), StepKind::SplitRoom, actual).about("period", row.days);
            let room = step.placed(Placement::Ledger).sum(&[whole], &taken);
            let step = sheet.step_as(format!("{id}.held"), StepKind::SplitHeld, actual).about("period", days);
            let held = step.placed(Placement::Ledger).least(&[standard, room]);
            let step = sheet.step_as(id, StepKind::SplitUninterrupted, actual).also(standard_clause);
            let part = step.about("period", days).placed(Placement::Ledger).always_shown().balance(&[held], &[]);
            taken.push(part);
            parts.push((days, part));
        }
        let days = row.days.overlap(self.interruption).unwrap_or(row.days);
        let step = sheet.step_as(format!("turnover{number}.interrupted"), StepKind::SplitInterrupted, actual);
        let step = step.also(standard_clause).about("period", days);
        let rest = step.placed(Placement::Ledger).always_shown().sum(&[whole], &taken);
        let message = Method::Split.with("period", row.days).with("whole", whole).with("days", days);
        sheet.explain(rest, message);
        parts.push((days, rest));
        self.rows.divide(row, parts);
    }

    /// Nothing needs estimating: all of the row was sold on its uninterrupted days.
    fn split_as_shut(&mut self, sheet: &mut Sheet<'_>, row: Row) {
        let Some(before) = Period::new(row.days.from(), add_days(self.interruption.from(), -1)) else { return };
        let (whole, open) = (self.rows.whole(sheet, row), self.uninterrupted_days(row));
        let step = sheet.step_as(format!("turnover{}.before", row.number), StepKind::ShutBefore, self.sales.actual);
        let step = step.about("period", before).placed(Placement::Ledger);
        let part = if open == before.days() {
            step.sum(&[whole], &[])
        } else {
            step.proportion(whole, Operand::Days(before.days()), Operand::Days(open))
        };
        self.rows.divide(row, vec![(before, part)]);
    }

    /// The shares of the turnover that was reached in `window`.
    pub(super) fn shares(&mut self, sheet: &mut Sheet<'_>, window: Period) -> Vec<Figure> {
        let last = if self.is_shut { add_days(self.interruption.from(), -1).min(window.to()) } else { window.to() };
        Period::new(window.from(), last).map_or_else(Vec::new, |days| self.rows.shares(sheet, days))
    }

    /// The shares that the standard of `window` starts from.
    pub(super) fn base(&mut self, sheet: &mut Sheet<'_>, window: Period) -> Vec<Figure> {
        if let Some(expected) = &mut self.expected {
            return expected.shares(sheet, window);
        }
        let earlier = a_year_earlier(window, self.interruption.from(), self.by_weekdays);
        earlier.into_iter().flat_map(|days| self.rows.shares(sheet, days)).collect()
    }

    /// The standard turnover of `days`, trend included.
    pub(super) fn standard_for(
        &mut self,
        sheet: &mut Sheet<'_>,
        id: &str,
        days: Period,
        placement: Placement,
    ) -> Figure {
        let (shares, Sales { standard, trend: circumstances, .. }) = (self.base(sheet, days), self.sales);
        let Some(trend) = self.trend else {
            let step = sheet.step_as(id, StepKind::StandardFor, standard).about("period", days).placed(placement);
            return if self.expected.is_some() { step.also_bound(circumstances) } else { step }.sum(&shares, &[]);
        };
        let step = sheet.step_as(format!("{id}_before_trend"), StepKind::StandardBeforeTrendFor, standard);
        let base = step.about("period", days).placed(placement).sum(&shares, &[]);
        let step = sheet.step_as(id, StepKind::StandardFor, standard).also_bound(circumstances);
        trend.apply(step.about("period", days).placed(placement), base)
    }

    /// The turnover reached in `days`.
    fn actual_for(&mut self, sheet: &mut Sheet<'_>, id: &str, days: Period, placement: Placement) -> Figure {
        let shares = self.shares(sheet, days);
        sheet
            .step_as(id, StepKind::ActualFor, self.sales.actual)
            .about("period", days)
            .placed(placement)
            .sum(&shares, &[])
    }

    /// The fall in turnover of `days`, not below 0, by the clause `basis`.
    pub(super) fn shortfall_for(&mut self, sheet: &mut Sheet<'_>, id: &str, days: Period, basis: &Basis) -> Figure {
        let standard = self.standard_for(sheet, &format!("{id}.standard"), days, Placement::Calculation);
        let actual = self.actual_for(sheet, &format!("{id}.actual"), days, Placement::Calculation);
        let step = sheet.step_as(format!("{id}.shortfall"), StepKind::ShortfallFor, basis).about("period", days);
        step.balance(&[standard], &[actual])
    }

    /// Records the period month by month, for the chart, and refuses each run of days that was needed and missing.
    pub(crate) fn close(mut self, sheet: &mut Sheet<'_>, facts: &Facts<'_>) {
        let starts = (0..).map(|months| add_months(facts.period.from().first_of_month(), months));
        for (number, days) in (1..).zip(starts.map_while(|first| Period::month_of(first).overlap(facts.period))) {
            let standard = self.standard_for(sheet, &format!("month{number}.standard"), days, Placement::Aside).step();
            let actual = self.actual_for(sheet, &format!("month{number}.actual"), days, Placement::Aside).step();
            sheet.months.push(MonthOfTurnover { item: facts.index, days, standard, actual });
        }
        self.rows.refuse_gaps(sheet);
        if let Some(expected) = self.expected {
            expected.refuse_gaps(sheet);
        }
    }
}

/// The days that stand for `window` a year earlier. Days from an anniversary of the `first` interrupted one go back
/// one more year, so that the base never lies in the interruption.
pub(crate) fn a_year_earlier(window: Period, first: Date, by_weekdays: bool) -> Vec<Period> {
    let moved = |day, years: i32| {
        if by_weekdays { add_days(day, i64::from(years) * WEEKS_A_YEAR) } else { add_months(day, years * 12) }
    };
    let (mut runs, mut from, mut years) = (Vec::new(), window.from(), 1);
    while from <= window.to() {
        let after = moved(first, years).min(add_days(window.to(), 1));
        if from < after {
            runs.extend(Period::new(moved(from, -years), add_days(moved(after, -years).min(first), -1)));
            from = after;
        }
        years += 1;
    }
    runs
}
