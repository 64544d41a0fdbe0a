//! A list of dated rows, and what it gives for a run of days.

use std::collections::BTreeMap;

use klauzula_claim::LedgerRow;
use klauzula_values::{Message, Money, Period, add_days};

use crate::{
    binding::Basis,
    outcome::{Operand, Placement, StepKind},
    sheet::{Figure, Sheet},
};

/// More whole rows than this in one month are shown as one subtotal.
const ROWS_SHOWN_A_MONTH: usize = 5;
/// More gaps than this, such as every Sunday, are one fault.
const GAPS_NAMED: usize = 3;

/// The ids and kinds of the steps of one list of rows.
pub(super) struct List {
    /// The list's key in the item.
    key: &'static str,
    share: &'static str,
    row_kind: StepKind,
    share_kind: StepKind,
    gap: &'static str,
}

pub(super) const TURNOVER: List = List {
    key: "turnover",
    share: "share",
    row_kind: StepKind::LedgerRow,
    share_kind: StepKind::LedgerShare,
    gap: "fault-gap",
};
pub(super) const EXPECTED: List = List {
    key: "expected",
    share: "expected_share",
    row_kind: StepKind::ExpectedRow,
    share_kind: StepKind::ExpectedShare,
    gap: "fault-forecast-gap",
};

pub(super) struct Rows<'a> {
    list: List,
    basis: &'a Basis,
    /// In date order, without overlaps.
    rows: Vec<Row>,
    /// Shares and subtotals by their days and those that they are taken from, so that each is recorded once.
    known: BTreeMap<(Period, Period), Figure>,
    gaps: Vec<Period>,
}

#[derive(Clone, Copy)]
pub(super) struct Row {
    pub(super) days: Period,
    /// Its number in the claim.
    pub(super) number: usize,
    amount: Money,
    /// Recorded when first needed: ten years of days should not make ten years of steps.
    figure: Option<Figure>,
}

impl<'a> Rows<'a> {
    pub(super) fn new(list: List, given: &[LedgerRow], basis: &'a Basis) -> Self {
        let row = |(number, row): (usize, &LedgerRow)| {
            Some(Row { days: row.period()?, number, amount: row.amount, figure: None })
        };
        let mut rows = Vec::with_capacity(given.len());
        rows.extend((1..).zip(given).filter_map(row));
        rows.sort_by_key(|row| row.days);
        Self { list, basis, rows, known: BTreeMap::new(), gaps: Vec::new() }
    }

    /// The rows that have days in `needed`, and days outside `interruption`.
    pub(super) fn straddling(&self, needed: Period, interruption: Period) -> Vec<Row> {
        let is_straddling =
            |row: &&Row| row.days.overlap(needed).is_some() && row.days.join(interruption) != interruption;
        self.rows.iter().filter(is_straddling).copied().collect()
    }

    pub(super) fn whole(&mut self, sheet: &mut Sheet<'_>, row: Row) -> Figure {
        self.figure(sheet, self.position(row))
    }

    /// Puts these parts, each with its days, in a row's place.
    pub(super) fn divide(&mut self, row: Row, mut parts: Vec<(Period, Figure)>) {
        parts.sort_by_key(|(days, _)| *days);
        let position = self.position(row);
        let part = |(days, part): (Period, Figure)| Row { days, amount: part.value(), figure: Some(part), ..row };
        self.rows.splice(position..=position, parts.into_iter().map(part));
    }

    fn position(&self, row: Row) -> usize {
        self.rows.partition_point(|other| other.days < row.days)
    }

    fn figure(&mut self, sheet: &mut Sheet<'_>, position: usize) -> Figure {
        let Row { days, number, amount, ref mut figure } = self.rows[position];
        *figure.get_or_insert_with(|| {
            let key = sheet.row_key(self.list.key, number, "amount");
            let step = sheet.step_as(format!("{}{number}", self.list.key), self.list.row_kind, self.basis);
            step.about("period", days).placed(Placement::Ledger).input(key, amount)
        })
    }

    /// The shares of the rows in `window`. Days that no row holds are reported by `refuse_gaps`.
    pub(super) fn shares(&mut self, sheet: &mut Sheet<'_>, window: Period) -> Vec<Figure> {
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
        *self.known.entry((days, row)).or_insert_with(|| {
            let step = sheet
                .step_as(format!("{}{number}", self.list.share), self.list.share_kind, self.basis)
                .about("period", days);
            step.placed(Placement::Ledger).proportion(whole, Operand::Days(days.days()), Operand::Days(row.days()))
        })
    }

    fn subtotal(&mut self, sheet: &mut Sheet<'_>, first: usize, count: usize) -> Figure {
        let days = self.rows[first].days.join(self.rows[first + count - 1].days);
        let rows: Vec<Figure> = (first..first + count).map(|position| self.figure(sheet, position)).collect();
        let number = self.known.len() + 1;
        *self.known.entry((days, days)).or_insert_with(|| {
            let step = sheet
                .step_as(format!("{}{number}", self.list.share), self.list.row_kind, self.basis)
                .about("period", days);
            step.placed(Placement::LedgerSubtotal).sum(&rows, &[])
        })
    }

    /// How many runs of missing days have been met so far.
    pub(super) fn gaps(&self) -> usize {
        self.gaps.len()
    }

    /// Refuses each run of days that was needed and missing.
    pub(super) fn refuse_gaps(mut self, sheet: &mut Sheet<'_>) {
        self.gaps.sort();
        self.gaps.dedup_by(|later, earlier| {
            let touches = later.from() <= add_days(earlier.to(), 1);
            *earlier = if touches { earlier.join(*later) } else { *earlier };
            touches
        });
        if let [first, second, .., last] = self.gaps[..]
            && self.gaps.len() > GAPS_NAMED
        {
            let message = Message::new("fault-gaps").with("count", self.gaps.len()).with("first", first);
            return sheet.refuse(self.list.key, message.with("second", second).with("last", last));
        }
        for gap in self.gaps {
            sheet.refuse(self.list.key, Message::new(self.list.gap).with("period", gap));
        }
    }
}
