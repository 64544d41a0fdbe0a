//! Checks an item's uncovered costs against the stoppage, and against each other.

use klauzula_values::Message;

use super::Check;
use crate::{Basis, Head, Item, Keys};

impl Check<'_> {
    /// Where a cover takes its loss either as rows or from the books, the item must choose one.
    pub(super) fn losses_or_books(&mut self, at: &str, item: &Item, keys: &Keys) {
        if keys.get("item.losses", &[&item.cover]).is_none_or(|used| used.required) {
            return;
        }
        let (losses, accounts) = (|| format!("{at}.losses"), || format!("{at}.accounts"));
        match (item.losses.is_empty(), item.accounts.is_some()) {
            (true, false) => self.refuse(losses(), &[&accounts()], Message::new("fault-losses-or-books")),
            (false, true) => self.refuse(accounts(), &[&losses()], Message::new("fault-losses-and-books")),
            (true, true) => {}
            (false, false) => {
                let of_books = [
                    ("turnover", !item.turnover.is_empty()),
                    ("standard_turnover", item.standard_turnover.is_some()),
                    ("actual_turnover", item.actual_turnover.is_some()),
                    ("trend_percent", item.trend_percent.is_some()),
                    ("turnover_elsewhere", item.turnover_elsewhere.is_some()),
                ];
                for (name, _) in of_books.into_iter().filter(|(_, is_given)| *is_given) {
                    self.refuse(format!("{at}.{name}"), &[&accounts()], Message::new("fault-losses-and-books"));
                }
            }
        }
    }

    pub(super) fn losses(&mut self, at: &str, item: &Item) {
        if item.basis == Some(Basis::Fixed) && item.annual.is_none() {
            self.refuse(format!("{at}.annual"), &[&format!("{at}.basis")], Message::new("fault-annual-needed"));
        }
        let Some(stoppage) = self.claim.interruption_of(item).filter(|_| !item.losses.is_empty()) else { return };
        for (index, row) in item.losses.iter().enumerate() {
            let key = || format!("{at}.losses[{}]", index + 1);
            self.row_dates(key, row.month.is_some(), row.from, row.to);
            if Head::ALL.iter().all(|head| row.heads.get(*head).is_none()) {
                self.refuse(key(), &[], Message::new("fault-row-without-amount"));
            }
            if let Some(period) = row.period().filter(|_| row.days_in(stoppage).is_none()) {
                let message = Message::new("fault-outside-stoppage").with("period", period).with("stoppage", stoppage);
                self.refuse(key(), &["claim.loss_date", "claim.interruption_end"], message);
            }
        }
        let list = [at, ".losses"].concat();
        for head in Head::ALL {
            let rows = item.losses.iter().enumerate().filter(|(_, row)| row.heads.get(*head).is_some());
            let dated = rows.filter_map(|(index, row)| Some((row.period()?, index)));
            self.no_overlap(&list, dated.collect());
        }
    }
}
