//! What turnover does a ledger give for a run of days?

use std::collections::HashMap;

use klauzula_values::{Date, Message, Money, Percent, Period, add_days, add_months};

use super::Facts;
use crate::{
    binding::Basis,
    outcome::{ExplanationKind, MonthOfTurnover, Operand, Placement},
    sheet::{Figure, Sheet},
};

/// More whole rows than this in one month are shown as one subtotal.
const ROWS_SHOWN_A_MONTH: usize = 5;

pub(crate) struct Ledger<'a> {
    /// In date order, without overlaps.
    rows: Vec<Row>,
    loss: Date,
    turnover: &'a Basis,
    standard: &'a Basis,
    trend: Option<(Figure<Percent>, &'a Basis)>,
    /// Shares and subtotals, so that each is recorded once.
    known: HashMap<Period, Figure>,
    gaps: Vec<Period>,
}

#[derive(Clone, Copy)]
struct Row {
    days: Period,
    /// Its number in the claim.
    number: usize,
    amount: Money,
    /// Recorded when first needed: ten years of days should not make ten years of steps.
    figure: Option<Figure>,
}

impl<'a> Ledger<'a> {
    /// Takes the item's rows, and splits those that straddle the start or the end of the interruption.
    pub(crate) fn open(
        sheet: &mut Sheet<'_>,
        facts: &Facts<'_>,
        (turnover, standard): (&'a Basis, &'a Basis),
        trend: Option<(Figure<Percent>, &'a Basis)>,
    ) -> Self {
        let rows = (1..).zip(&facts.item.turnover);
        let rows = rows
            .filter_map(|(number, row)| Some(Row { days: row.period()?, number, amount: row.amount, figure: None }));
        let mut rows: Vec<Row> = rows.collect();
        rows.sort_by_key(|row| row.days);
        let interruption = sheet.claim.interruption().unwrap_or(facts.period);
        let needed = rows.iter().filter(|row| row.days.overlap(facts.period).is_some());
        let straddling: Vec<Row> = needed.filter(|row| row.days.join(interruption) != interruption).copied().collect();
        let outside = |row: &Row| row.days.days() - row.days.overlap(interruption).map_or(0, Period::days);
        let uninterrupted: u32 = straddling.iter().map(outside).sum();
        if let Some(row) = straddling.first().filter(|_| uninterrupted > interruption.days()) {
            let message = Message::new("fault-split-swamps").with("days", uninterrupted).with("stoppage", interruption);
            sheet.refuse(&format!("turnover[{}]", row.number), message.with("length", interruption.days()));
        }
        let (known, gaps) = (HashMap::new(), Vec::new());
        let mut ledger = Self { rows, loss: interruption.from(), turnover, standard, trend, known, gaps };
        for row in straddling {
            ledger.split(sheet, row, interruption);
        }
        ledger
    }

    /// Sharing such a row by days would count sales made before the loss as made after it. So its uninterrupted days
    /// are taken to have run at standard, as far as the row reaches, and the interrupted days get the rest.
    fn split(&mut self, sheet: &mut Sheet<'_>, row: Row, interruption: Period) {
        let position = self.rows.partition_point(|other| other.days < row.days);
        let (whole, number) = (self.figure(sheet, position), row.number);
        let before = Period::new(row.days.from(), add_days(interruption.from(), -1));
        let after = Period::new(add_days(interruption.to(), 1), row.days.to());
        let (mut parts, mut taken) = (Vec::new(), Vec::new());
        for (side, days) in [("before", before), ("after", after)] {
            let Some(days) = days else { continue };
            let id = format!("turnover{number}.{side}");
            let standard = self.standard_for(sheet, &format!("{id}.standard"), days, Placement::Ledger);
            let draft = sheet.step_as(format_args!("{id}.room"), "split_room", self.turnover).about("period", row.days);
            let room = draft.placed(Placement::Ledger).sum(&[whole], &taken);
            let draft = sheet.step_as(format_args!("{id}.held"), "split_held", self.turnover).about("period", days);
            let held = draft.placed(Placement::Ledger).least(&[standard, room]);
            let draft = sheet.step_as(id, "split_uninterrupted", self.turnover).also(&self.standard.clause);
            let part = draft.about("period", days).placed(Placement::Ledger).always_shown().balance(&[held], &[]);
            taken.push(part);
            parts.push((days, part));
        }
        let days = row.days.overlap(interruption).unwrap_or(row.days);
        let draft = sheet.step_as(format_args!("turnover{number}.interrupted"), "split_interrupted", self.turnover);
        let draft = draft.also(&self.standard.clause).about("period", days);
        let rest = draft.placed(Placement::Ledger).always_shown().sum(&[whole], &taken);
        let message = Message::new("method-split").with("period", row.days).with("whole", whole).with("days", days);
        sheet.explain(ExplanationKind::Method, rest, message);
        parts.push((days, rest));
        parts.sort_by_key(|(days, _)| *days);
        let parts =
            parts.into_iter().map(|(days, part)| Row { days, number, amount: part.value(), figure: Some(part) });
        self.rows.splice(position..=position, parts);
    }

    fn figure(&mut self, sheet: &mut Sheet<'_>, position: usize) -> Figure {
        let Row { days, number, amount, ref mut figure } = self.rows[position];
        *figure.get_or_insert_with(|| {
            let key = sheet.item_key(format_args!("turnover[{number}].amount"));
            let draft = sheet.step_as(format_args!("turnover{number}"), "ledger_row", self.turnover);
            draft.about("period", days).placed(Placement::Ledger).input(key, amount)
        })
    }

    /// The shares of the rows in `window`. Days that no row holds are reported when the ledger is closed.
    pub(crate) fn shares(&mut self, sheet: &mut Sheet<'_>, window: Period) -> Vec<Figure> {
        let first = self.rows.partition_point(|row| row.days.to() < window.from());
        let end = self.rows.partition_point(|row| row.days.from() <= window.to());
        let mut next = window.from();
        for row in &self.rows[first..end] {
            self.gaps.extend(Period::new(next, add_days(row.days.from(), -1)));
            next = add_days(row.days.to(), 1);
        }
        self.gaps.extend(Period::new(next, window.to()));

        let mut shares = Vec::new();
        let mut position = first;
        while position < end {
            let month = Period::month_of(self.rows[position].days.from()).overlap(window);
            let is_inside = |row: &&Row| month.is_some_and(|month| month.join(row.days) == month);
            let run = self.rows[position..end].iter().take_while(is_inside).count();
            let count = if run > ROWS_SHOWN_A_MONTH { run } else { 1 };
            shares.push(if count > 1 {
                self.subtotal(sheet, position, count)
            } else {
                self.share(sheet, position, window)
            });
            position += count;
        }
        shares
    }

    fn share(&mut self, sheet: &mut Sheet<'_>, position: usize, window: Period) -> Figure {
        let (whole, row) = (self.figure(sheet, position), self.rows[position].days);
        let Some(days) = row.overlap(window).filter(|days| *days != row) else { return whole };
        let number = self.known.len() + 1;
        *self.known.entry(days).or_insert_with(|| {
            let draft =
                sheet.step_as(format_args!("share{number}"), "ledger_share", self.turnover).about("period", days);
            draft.placed(Placement::Ledger).proportion(whole, Operand::Days(days.days()), Operand::Days(row.days()))
        })
    }

    fn subtotal(&mut self, sheet: &mut Sheet<'_>, first: usize, count: usize) -> Figure {
        let days = self.rows[first].days.join(self.rows[first + count - 1].days);
        let rows: Vec<Figure> = (first..first + count).map(|position| self.figure(sheet, position)).collect();
        let number = self.known.len() + 1;
        *self.known.entry(days).or_insert_with(|| {
            let draft = sheet.step_as(format_args!("share{number}"), "ledger_row", self.turnover).about("period", days);
            draft.placed(Placement::LedgerSubtotal).sum(&rows, &[])
        })
    }

    /// The shares of the same days a year earlier. Days from an anniversary of the loss go back one more year, so
    /// that the base never lies in the interruption.
    pub(crate) fn a_year_earlier(&mut self, sheet: &mut Sheet<'_>, window: Period) -> Vec<Figure> {
        let mut shares = Vec::new();
        let mut from = window.from();
        for months in (12..).step_by(12) {
            let after = add_months(self.loss, months).min(add_days(window.to(), 1));
            if from < after {
                let last = add_days(add_months(after, -months).min(self.loss), -1);
                if let Some(base) = Period::new(add_months(from, -months), last) {
                    shares.extend(self.shares(sheet, base));
                }
                from = after;
            }
            if from > window.to() {
                break;
            }
        }
        shares
    }

    /// The standard turnover of `days`, trend included.
    pub(crate) fn standard_for(
        &mut self,
        sheet: &mut Sheet<'_>,
        id: &str,
        days: Period,
        placement: Placement,
    ) -> Figure {
        let shares = self.a_year_earlier(sheet, days);
        let Some((trend, basis)) = self.trend else {
            return sheet
                .step_as(id, "standard_for", self.standard)
                .about("period", days)
                .placed(placement)
                .sum(&shares, &[]);
        };
        let draft = sheet.step_as(format_args!("{id}_before_trend"), "standard_before_trend_for", self.standard);
        let base = draft.about("period", days).placed(placement).sum(&shares, &[]);
        let draft = sheet.step_as(id, "standard_for", self.standard).also(&basis.clause);
        draft.about("period", days).placed(placement).adjust(base, trend)
    }

    /// The turnover reached in `days`.
    pub(crate) fn actual_for(&mut self, sheet: &mut Sheet<'_>, id: &str, days: Period, placement: Placement) -> Figure {
        let shares = self.shares(sheet, days);
        sheet.step_as(id, "actual_for", self.turnover).about("period", days).placed(placement).sum(&shares, &[])
    }

    /// Records the period month by month, for the chart, and refuses each run of days that was needed and missing.
    pub(crate) fn close(mut self, sheet: &mut Sheet<'_>, facts: &Facts<'_>) {
        let starts = (0..).map(|months| add_months(facts.period.from().first_of_month(), months));
        for (number, days) in (1..).zip(starts.map_while(|first| Period::month_of(first).overlap(facts.period))) {
            let standard = self.standard_for(sheet, &format!("month{number}.standard"), days, Placement::Aside).step();
            let actual = self.actual_for(sheet, &format!("month{number}.actual"), days, Placement::Aside).step();
            sheet.months.push(MonthOfTurnover { item: facts.index, days, standard, actual });
        }
        self.gaps.sort();
        self.gaps.dedup_by(|later, earlier| {
            let touches = later.from() <= add_days(earlier.to(), 1);
            *earlier = if touches { earlier.join(*later) } else { *earlier };
            touches
        });
        for gap in self.gaps {
            sheet.refuse("turnover", Message::new("fault-gap").with("period", gap));
        }
    }
}
