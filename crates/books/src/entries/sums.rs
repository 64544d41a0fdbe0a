//! Adds postings up to one row for each day.

use std::collections::{BTreeMap, HashMap};

use klauzula_tabular::{
    grid::{Flaw, cell_name},
    local::date::When,
};
use klauzula_values::{Message, Money, Note, Period};

use super::columns::Columns;
use crate::{DateOrder, Ledger, LedgerEntry, PeriodUnit, bookkeeping, limits, options::Setting, origin::Origin};

#[derive(Clone, Copy)]
pub(super) struct Posting {
    pub(super) cents: i128,
    pub(super) row: u32,
    pub(super) column: usize,
}

/// The postings of one account on one day.
#[derive(Clone, Copy)]
struct Sum {
    /// With the place of the first.
    all: Posting,
    lowest: Posting,
}

impl Sum {
    fn join(&mut self, other: Self) {
        let first = if other.all.row < self.all.row { other.all } else { self.all };
        self.all = Posting { cents: self.all.cents + other.all.cents, ..first };
        self.lowest = if other.lowest.cents < self.lowest.cents { other.lowest } else { self.lowest };
    }
}

/// By account, and by the date as written: only the whole list tells whether 01/02 is in January.
#[derive(Default)]
pub(super) struct Sums {
    accounts: BTreeMap<String, HashMap<When, Sum>>,
    count: usize,
}

type Days = BTreeMap<Period, Sum>;
type Accounts = BTreeMap<String, Days>;

impl Sums {
    pub(super) fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub(super) fn add(&mut self, account: &str, when: When, posting: Posting) -> Result<(), Flaw> {
        let sum = Sum { all: posting, lowest: posting };
        if let Some(earlier) = self.accounts.get_mut(account).and_then(|days| days.get_mut(&when)) {
            earlier.join(sum);
            return Ok(());
        }
        self.count += 1;
        if self.count > limits::CLAIM_ROWS {
            return Err(Flaw::at(posting.row, Message::new("fault-too-many").with("most", limits::CLAIM_ROWS)));
        }
        self.accounts.entry(account.to_owned()).or_default().insert(when, sum);
        Ok(())
    }

    pub(super) fn into_rows(
        self,
        key: &'static str,
        columns: &Columns,
        origin: &Origin<'_>,
        ledger: &mut Ledger,
    ) -> Result<(), Flaw> {
        let mut accounts = self.by_days(columns, origin, ledger)?;
        let sums: Vec<(&str, i128)> =
            accounts.iter().map(|(code, days)| (code.as_str(), days.values().map(|sum| sum.all.cents).sum())).collect();
        let groups: Vec<(String, bool)> =
            bookkeeping::groups(&sums).into_iter().map(|(code, adds_up)| (code.into(), adds_up)).collect();
        let are_days = accounts.values().flat_map(BTreeMap::keys).any(|days| days.days() == 1);
        // A journal may post to 602 and to 602100. A summary that has both counts the one twice.
        for (group, adds_up) in groups.into_iter().filter(|_| !are_days) {
            if !adds_up {
                return Err(Message::new("fault-ledger-group").with("value", group).into());
            }
            accounts.remove(&group);
        }
        let mut all = Days::new();
        for (code, mut days) in accounts {
            if columns.has_sides() {
                leave_out_closing(&mut days, ledger);
            }
            ledger.accounts.extend(Some(code).filter(|code| !code.is_empty()));
            for (period, sum) in days {
                all.entry(period).and_modify(|earlier| earlier.join(sum)).or_insert(sum);
            }
        }
        for (period, Sum { all: Posting { cents, row, column }, .. }) in all {
            let too_large = || Flaw::at(row, Message::new("fault-amount-too-large").with("value", period));
            let amounts = vec![(key, Money::from_cents(cents).ok_or_else(too_large)?)];
            let overlapped = ledger.rows.last().filter(|earlier| earlier.period.overlap(period).is_some());
            if let Some(earlier) = overlapped.filter(|_| !origin.options.running) {
                let message =
                    Message::new("fault-ledger-mixed-periods").with("period", period).with("other", &earlier.cell);
                return Err(Flaw::at(row, message.with("cell", cell_name(row, column))));
            }
            ledger.rows.push(LedgerEntry { amounts, ..LedgerEntry::new(row, cell_name(row, column), period) });
        }
        Ok(())
    }

    fn by_days(self, columns: &Columns, origin: &Origin<'_>, ledger: &mut Ledger) -> Result<Accounts, Flaw> {
        let with_code = |(code, days): (String, HashMap<When, Sum>)| {
            days.into_iter().map(move |(when, sum)| (code.clone(), when, sum))
        };
        let mut written: Vec<_> = self.accounts.into_iter().flat_map(with_code).collect();
        written.sort_by_key(|(.., sum)| sum.all.row);
        ledger.dates = origin.options.dates.or_else(|| written.iter().find_map(|(_, when, _)| when.proves()));
        ledger.dates_are_months = origin.options.period == Some(PeriodUnit::Month);
        let mut accounts = Accounts::new();
        for (code, when, sum) in written {
            let Some(mut period) = when.days(ledger.dates) else {
                let message = match ledger.dates {
                    None => origin.asking("fault-ledger-date-order", &[Setting::To("dates", "dmy".into())]),
                    Some(_) => Message::new("fault-ledger-date-mixed"),
                };
                let either = [DateOrder::Dmy, DateOrder::Mdy].into_iter().find_map(|order| when.days(Some(order)));
                let cell = cell_name(sum.all.row, columns.dates.first().map_or(0, |(_, column)| *column));
                let value = either.map_or(String::new(), |day| day.from().to_string());
                return Err(Flaw::at(sum.all.row, message.with("cell", cell).with("value", value)));
            };
            if ledger.dates_are_months && period.days() == 1 {
                period = Period::month_of(period.from());
            }
            accounts.entry(code).or_default().entry(period).and_modify(|earlier| earlier.join(sum)).or_insert(sum);
        }
        Ok(accounts)
    }
}

/// A debit on a month's last day that empties an account of many postings closes it, whatever its text.
fn leave_out_closing(days: &mut Days, ledger: &mut Ledger) {
    let (mut balance, mut count) = (0, 0);
    for (period, sum) in days {
        (balance, count) = (balance + sum.all.cents, count + 1);
        let last = period.to();
        let is_enough = count > if last.month() == 12 { 2 } else { 5 };
        if balance == 0 && sum.lowest.cents < 0 && last == last.last_of_month() && is_enough {
            sum.all.cents -= sum.lowest.cents;
            ledger.warn(Note::FileClosing.with("row", sum.lowest.row));
            count = 0;
        } else if last.month() == 12 && last.day() == 31 {
            (balance, count) = (0, 0);
        }
    }
}
