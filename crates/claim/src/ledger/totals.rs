//! Does each total agree with the rows that it stands for?

use std::collections::{BTreeSet, HashMap, HashSet};

use klauzula_values::{Money, Period};

/// The amounts of one column in the file's order, with the places where totals stand among them.
pub(super) struct Sums {
    /// The cents before each row, and after the last.
    running: Vec<i128>,
    breaks: BTreeSet<usize>,
    by_year: HashMap<i16, i128>,
}

impl Sums {
    pub(super) fn new() -> Self {
        Self { running: vec![0], breaks: BTreeSet::from([0]), by_year: HashMap::new() }
    }

    pub(super) fn add(&mut self, period: Period, amount: Money) {
        self.running.push(self.whole() + amount.cents());
        *self.by_year.entry(period.from().year()).or_default() += amount.cents();
    }

    /// Notes that a total stands here, and returns the place.
    pub(super) fn mark(&mut self) -> usize {
        self.breaks.insert(self.running.len() - 1);
        self.running.len() - 1
    }

    pub(super) fn whole(&self) -> i128 {
        self.running.last().copied().unwrap_or(0)
    }

    /// Tests a total at its place: it must add up all rows, one year's, or those up to another total or an end.
    pub(super) fn test(&self) -> impl Fn(usize, Money) -> bool + use<'_> {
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

    /// The sum that a total at this place was most likely meant to be.
    pub(super) fn expected(&self, place: usize) -> i128 {
        let last = self.running.len() - 1;
        let start = self.breaks.range(..place).next_back().filter(|_| place < last);
        start.map_or(self.whole(), |start| self.running[place] - self.running[*start])
    }
}
