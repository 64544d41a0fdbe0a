//! Checks an item's accounts, its turnover and the keys that steer its standard turnover.

use klauzula_values::{Message, Money, end_of_months};

use super::Check;
use crate::{Head, Item, Keys, LedgerRow};

impl Check<'_> {
    pub(super) fn accounts(&mut self, at: &str, item: &Item) {
        let Some(accounts) = &item.accounts else { return };
        let heads = Head::ALL.iter().filter_map(|head| accounts.get(*head));
        if accounts.turnover == Money::ZERO {
            self.refuse(format!("{at}.accounts.turnover"), &[], Message::new("fault-no-turnover"));
        } else if heads.map(Money::cents).sum::<i128>() > accounts.turnover.cents() {
            self.refuse(format!("{at}.accounts"), &[], Message::new("fault-rate-above-one"));
        }
    }

    pub(super) fn totals(&mut self, at: &str, item: &Item, keys: &Keys) {
        let totals = [
            ("standard_turnover", item.standard_turnover, true),
            ("actual_turnover", item.actual_turnover, true),
            ("annual_turnover", item.annual_turnover, item.first_loss != Some(true)),
        ];
        if item.accounts.is_none() {
            return;
        }
        for (name, total, needed) in totals {
            let message = match (total.is_some(), item.turnover.is_empty()) {
                (true, false) => Message::new("fault-ledger-and-total"),
                (false, true) if needed && keys.get(&format!("item.{name}"), &[&item.cover]).is_some() => {
                    Message::new("fault-missing-total").with("key", name)
                }
                _ => continue,
            };
            self.refuse(format!("{at}.{name}"), &[&format!("{at}.turnover")], message);
        }
    }

    pub(super) fn ledger(&mut self, list: &str, rows: &[LedgerRow]) {
        let mut dated = Vec::with_capacity(rows.len());
        for (index, row) in rows.iter().enumerate() {
            let key = || format!("{list}[{}]", index + 1);
            self.row_dates(key, row.month.is_some(), row.from, row.to);
            match row.period() {
                Some(period) if period.days() > 31 && period.to() > end_of_months(period.from(), 12) => {
                    self.refuse(key(), &[], Message::new("fault-row-too-long").with("period", period));
                }
                Some(period) => dated.push((period, index)),
                None if row.from.or(row.to).is_none() => self.refuse(key(), &[], Message::new("fault-row-dates")),
                None => {}
            }
        }
        self.no_overlap(list, dated);
    }

    /// The keys that steer the standard turnover work on a ledger, and some exclude each other.
    pub(super) fn standard(&mut self, at: &str, item: &Item) {
        let steering = [
            ("baseline", item.baseline.is_some()),
            ("trend_months", item.trend_months.is_some()),
            ("expected", !item.expected.is_empty()),
            ("standard_note", item.standard_note.is_some()),
            ("shut", item.shut == Some(true)),
        ];
        for (name, is_given) in steering {
            if is_given && item.turnover.is_empty() {
                self.refuse(format!("{at}.{name}"), &[&format!("{at}.turnover")], Message::new("fault-needs-ledger"));
            }
        }
        let (has_forecast, has_percent) = (!item.expected.is_empty(), item.trend_percent.is_some());
        let clashes = [
            ("trend_months", "trend_percent", item.trend_months.is_some() && has_percent),
            ("trend_months", "expected", item.trend_months.is_some() && has_forecast),
            ("trend_percent", "expected", has_percent && has_forecast),
            ("baseline", "expected", item.baseline.is_some() && has_forecast),
        ];
        for (name, other, clash) in clashes {
            if clash {
                self.refuse(format!("{at}.{name}"), &[], Message::new("fault-two-standards").with("other", other));
            }
        }
    }

    pub(super) fn shut(&mut self, at: &str, item: &Item) {
        let (Some(true), Some(stoppage)) = (item.shut, self.claim.interruption_of(item)) else { return };
        for (index, row) in item.turnover.iter().enumerate() {
            if let Some(days) = row.period()
                && days.join(stoppage) == stoppage
                && row.amount != Money::ZERO
            {
                let message = Message::new("fault-sold-while-shut").with("period", days).with("amount", row.amount);
                let key = format!("{at}.turnover[{}]", index + 1);
                self.refuse(key, &["claim.loss_date", "claim.interruption_end"], message);
            }
        }
    }
}
