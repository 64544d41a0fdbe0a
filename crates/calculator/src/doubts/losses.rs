//! The doubts whether the uncovered costs fit each other, the year and the sum insured.

use klauzula_claim::{Head, LossRow};
use klauzula_values::{Doubt, Message, Money, Period, RaisedWarning};

use super::{
    compare::{Bounds, DAYS_A_YEAR, exceeds, fits, scaled, sum},
    item_check::ItemCheck,
};
use crate::outcome::StepName;

/// A stoppage's fixed costs against an even share of the year's. They have no season, and a part may be covered.
const OF_THE_YEAR: Bounds = 2..=200;
/// The same against the sum insured, which may be far too low.
const OF_THE_SUM: Bounds = 1..=500;

impl ItemCheck<'_> {
    pub(super) fn losses(&mut self) {
        let stoppage = self.claim.interruption_of(self.item);
        let Some(stoppage) = stoppage.filter(|_| !self.item.losses.is_empty()) else { return };
        let rows_of = |head| -> Vec<(Period, Money)> {
            let row = |row: &LossRow| row.days_in(stoppage).zip(row.heads.get(head));
            let mut rows: Vec<_> = self.item.losses.iter().filter_map(row).collect();
            rows.sort();
            rows
        };
        let mut doubts = Vec::new();
        for &head in Head::ALL.iter().filter(|head| self.figure(StepName::LossOfHead(**head)).is_some()) {
            let rows = rows_of(head);
            let others = self.item.losses.iter().filter_map(|row| row.days_in(stoppage)?.overlap(self.period));
            let mut lacking = others.filter(|days| rows.iter().all(|(row, _)| row.overlap(*days).is_none()));
            if let Some(days) = lacking.next() {
                doubts.push(Doubt::MissingHead.with("head", head.key()).with("period", days));
            }
            doubts.extend(odd_row(head, &rows).or_else(|| self.against_the_year(head, &rows, stoppage)));
        }
        let lost = sum(rows_of(Head::Profit).into_iter().map(|(_, amount)| amount));
        if let Some(annual) = self.item.annual.as_ref().and_then(|annual| annual.profit)
            && lost.cents() * annual.cents() < 0
        {
            doubts.push(Doubt::ProfitSign.with("lost", lost).with("annual", annual));
        }
        doubts.into_iter().for_each(|doubt| self.doubt(doubt));
    }

    fn against_the_year(&self, head: Head, rows: &[(Period, Money)], stoppage: Period) -> Option<RaisedWarning> {
        let lost = sum(rows.iter().map(|(_, amount)| *amount)).abs();
        let (name, year, bounds) = match self.item.annual.as_ref().and_then(|annual| annual.get(head)) {
            Some(annual) if head == Head::FixedCosts => ("key-annual", annual, OF_THE_YEAR),
            // A year's profit may be near 0, and a season's far from it.
            Some(annual) if head == Head::Profit => {
                ("key-annual", annual.abs().max(scaled(self.item.sum_insured, 20, 1)), 0..=600)
            }
            Some(annual) => ("key-annual", annual, 0..=300),
            None if head == Head::FixedCosts => ("key-sum_insured", self.item.sum_insured, OF_THE_SUM),
            None => ("key-sum_insured", self.item.sum_insured, 0..=*OF_THE_SUM.end()),
        };
        let even = scaled(year, DAYS_A_YEAR, stoppage.days());
        if fits(lost, even, bounds) {
            return None;
        }
        let message = Doubt::LossesScale.with("head", head.key()).with("lost", lost).with("days", stoppage.days());
        Some(message.with("name", Message::new(name)).with("even", even))
    }
}

/// A row whose days cost many times those of any other, or fixed costs that climb as running totals do.
fn odd_row(head: Head, rows: &[(Period, Money)]) -> Option<RaisedWarning> {
    let a_day = |(days, amount): &(Period, Money)| scaled(amount.abs(), days.days(), 1);
    if head == Head::FixedCosts
        && let [first, _, .., last] = rows
        && rows.is_sorted_by(|one, next| one.1 < next.1)
        && exceeds(a_day(last), a_day(first), 250)
    {
        return Some(Doubt::RunningLosses.with("first", first.1).with("last", last.1));
    }
    let mut by_pace = rows.to_vec();
    by_pace.sort_by_key(a_day);
    let [.., second, highest] = &by_pace[..] else { return None };
    let usual = scaled(second.1, second.0.days(), highest.0.days());
    let is_odd = head != Head::Profit && usual > Money::ZERO && exceeds(highest.1, usual, 600);
    is_odd.then(|| Doubt::OddRow.with("period", highest.0).with("amount", highest.1).with("usual", usual))
}
