//! The heads of uncovered costs, such as fixed costs and profit: which of them count, and their amounts by days.

use std::collections::BTreeMap;

use klauzula_claim::{Head, LossRow};
use klauzula_values::{Doubt, Period, add_days};

use super::Facts;
use crate::{
    binding::Basis,
    outcome::{Method, Operand, Placement, StepKind},
    sheet::{Figure, Sheet},
};

/// The insured amounts of an item's rows.
pub(crate) struct Uncovered<'a> {
    pub(super) basis: &'a Basis,
    pub(super) heads: Vec<Head>,
    pub(super) cells: Vec<Cell>,
}

/// One head of one row.
pub(super) struct Cell {
    number: usize,
    head: Head,
    days: Period,
    pub(super) amount: Figure,
}

/// A head, and whether it is a part of the loss.
pub(super) struct ClaimedHead<'a> {
    pub(super) head: Head,
    pub(super) basis: &'a Basis,
    pub(super) is_insured: bool,
    /// Set where it is below 0: costs that would not have been earned anyway, whether or not profit is insured.
    pub(super) negative: Option<&'a Basis>,
}

impl ClaimedHead<'_> {
    pub(super) fn counts(&self) -> bool {
        self.is_insured || self.negative.is_some()
    }

    /// The clause by which it counts, or does not.
    pub(super) fn ground(&self) -> &Basis {
        self.negative.unwrap_or(self.basis)
    }

    pub(super) fn explain_if_negative(&self, sheet: &mut Sheet<'_>, total: Figure, sentence: Method) {
        let Some(basis) = self.negative else { return };
        let shown = sheet.step(StepKind::NegativeProfit, basis).placed(Placement::Aside).sum(&[total], &[]);
        sheet.explain(shown, sentence);
        if !self.is_insured {
            let zero = sheet.step(StepKind::NoProfit, basis).placed(Placement::Aside).nothing();
            sheet.reaches(total, zero);
        }
    }
}

pub(super) fn cells(sheet: &mut Sheet<'_>, facts: &Facts<'_>, claimed: &ClaimedHead<'_>) -> Vec<Cell> {
    let (head, placement) = (claimed.head, if claimed.counts() { Placement::Calculation } else { Placement::Aside });
    let cell = |(number, row): (usize, &LossRow)| {
        let (amount, days) = row.heads.get(head).zip(row.days_in(facts.interruption))?;
        let key = sheet.row_key("losses", number, head.key());
        let step = sheet.step_as(format!("losses{number}.{}", head.key()), StepKind::HeadRow, claimed.ground());
        let amount = step.about("head", head.key()).about("period", days).placed(placement).input(key, amount);
        Some(Cell { number, head, days, amount })
    };
    (1..).zip(&facts.item.losses).filter_map(cell).collect()
}

pub(super) fn shares(sheet: &mut Sheet<'_>, cells: &[Cell], window: Period, name: &str, basis: &Basis) -> Vec<Figure> {
    let share = |cell: &Cell| {
        let days = cell.days.overlap(window)?;
        if days == cell.days {
            return Some(cell.amount);
        }
        let step =
            sheet.step_as(format!("losses{}.{}.{name}", cell.number, cell.head.key()), StepKind::HeadShare, basis);
        let step = step.about("head", cell.head.key()).about("period", days);
        Some(step.proportion(cell.amount, Operand::Days(days.days()), Operand::Days(cell.days.days())))
    };
    cells.iter().filter_map(share).collect()
}

impl Uncovered<'_> {
    /// The shares of every insured amount in `window`; `name` keeps their ids apart from other windows'.
    pub(super) fn shares(&self, sheet: &mut Sheet<'_>, window: Period, name: &str) -> Vec<Figure> {
        shares(sheet, &self.cells, window, name, self.basis)
    }

    /// Neither a gap nor an undated row beside others is wrong in itself, but each is often a slip.
    pub(super) fn warn_of_doubtful_rows(&self, sheet: &mut Sheet<'_>, period: Period) {
        let mut rows: Vec<(Period, Head)> = self.cells.iter().map(|cell| (cell.days, cell.head)).collect();
        rows.sort();
        let mut next = period.from();
        let mut gap = None;
        let mut last_day = BTreeMap::new();
        let mut doubled = None;
        for (days, head) in rows {
            gap = gap.or(Period::new(next, add_days(days.from(), -1)));
            next = next.max(add_days(days.to(), 1));
            doubled = doubled.or(last_day.insert(head, days.to()).filter(|last| *last >= days.from()).map(|_| head));
        }
        if let Some(days) = gap.or(Period::new(next, period.to())).and_then(|gap| gap.overlap(period)) {
            sheet.warn(Some(&self.basis.clause), Doubt::DaysWithoutRow.with("period", days));
        }
        if let Some(head) = doubled {
            sheet.warn(Some(&self.basis.clause), Doubt::RowsShareDays.with("head", head.key()));
        }
    }
}
