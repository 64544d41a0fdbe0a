//! Checks each total against the rows that it stands for.

use std::collections::{BTreeSet, HashMap, HashSet};

use klauzula_tabular::grid::{Cell, Flaw};
use klauzula_values::{Message, Money, Note, RaisedWarning, text::excerpt};

use crate::sum_as_money;

/// The flaw of an amount in `cell` that is no total, and whose `date` is missing or unreadable.
pub(crate) fn undated(row: u32, date: Option<&Cell>, cell: String) -> Flaw {
    let not_period = |date: &Cell| Message::new("fault-ledger-not-period").with("value", excerpt(&date.shown()));
    Flaw::at(row, date.map_or(Message::new("fault-ledger-undated"), not_period).with("cell", cell))
}

/// The amounts of one column in the file's order, with the places where totals stand among them.
pub(crate) struct Sums {
    /// The cents before each row, and after the last.
    running: Vec<i128>,
    breaks: BTreeSet<usize>,
    /// A date whose order of day and month is still in doubt has no year.
    by_year: HashMap<Option<i16>, i128>,
}

impl Sums {
    pub(crate) fn new() -> Self {
        Self { running: vec![0], breaks: BTreeSet::from([0]), by_year: HashMap::new() }
    }

    pub(crate) fn add(&mut self, year: Option<i16>, cents: i128) {
        self.running.push(self.whole() + cents);
        *self.by_year.entry(year).or_default() += cents;
    }

    /// Notes that a total stands here, and returns the place.
    pub(crate) fn mark(&mut self) -> usize {
        self.breaks.insert(self.running.len() - 1);
        self.running.len() - 1
    }

    pub(crate) fn whole(&self) -> i128 {
        self.running[self.running.len() - 1]
    }

    /// Tests a total at its place: it must add up all rows, one year's, or those up to another total or an end.
    pub(crate) fn test(&self) -> impl Fn(usize, Money) -> bool + use<'_> {
        let mut at_breaks: HashMap<i128, usize> = HashMap::new();
        for place in &self.breaks {
            *at_breaks.entry(self.running[*place]).or_default() += 1;
        }
        let anywhere: HashSet<i128> = self.by_year.values().copied().chain([self.whole()]).collect();
        let running = &self.running;
        move |place, total| {
            // A total of 0 always matches its own place.
            let reaches = |cents| at_breaks.get(&cents).is_some_and(|count| *count > usize::from(total == Money::ZERO));
            let (here, cents) = (running[place], total.cents());
            anywhere.contains(&cents) || reaches(here - cents) || reaches(here + cents)
        }
    }

    /// The note for a total that is off by no more than its own and its rows' rounding can explain.
    pub(crate) fn rounded(&self, place: usize, total: Money, factor: i64) -> Option<RaisedWarning> {
        let whole_unit = 100 * i128::from(factor.abs());
        let unit_of = |is_whole: bool| if is_whole { whole_unit } else { whole_unit / 100 };
        let rows = unit_of(self.running.iter().all(|cents| cents % whole_unit == 0)) * (self.running.len() as i128 - 1);
        let most = (rows + unit_of(total.cents() % whole_unit == 0)) / 2;
        let sums = [self.expected(place), self.whole()].into_iter().chain(self.by_year.values().copied());
        let sum = sums.min_by_key(|sum| ((sum - total.cents()).abs(), *sum))?;
        let off = (sum - total.cents()).abs();
        let message = Note::FileTotal.with("total", total).with("sum", Money::from_cents(sum)?);
        (off <= most && off * 50 <= sum.abs()).then_some(message)
    }

    /// The fault of a total that does not agree.
    pub(crate) fn disagreement(&self, place: usize, total: Money, cell: String) -> Message {
        match sum_as_money(self.expected(place)) {
            Ok(sum) => Message::new("fault-ledger-total").with("cell", cell).with("total", total).with("sum", sum),
            Err(too_large) => too_large,
        }
    }

    /// The sum that a total at this place was most likely meant to be.
    fn expected(&self, place: usize) -> i128 {
        let last = self.running.len() - 1;
        let start = self.breaks.range(..place).next_back().filter(|_| place < last);
        start.map_or(self.whole(), |start| self.running[place] - self.running[*start])
    }
}
