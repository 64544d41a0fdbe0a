//! Do the claim's dates and figures agree with each other?

use klauzula_values::{Date, Message, Money, Period, end_of_months};

use crate::{Basis, Claim, Fault, Head, Item, Keys};

/// Every contradiction that does not hang on one of the `unsound` keys.
pub(crate) fn check(claim: &Claim, keys: &Keys, unsound: &[String]) -> Vec<Fault> {
    let mut check = Check { claim, unsound, faults: Vec::new() };
    check.dates();
    if claim.policy.limit_used.is_some() && claim.policy.limit.is_none() {
        check.refuse("policy.limit_used".into(), &[], Message::new("fault-needs").with("other", "limit"));
    }
    for (index, item) in claim.items.iter().enumerate() {
        let at = format!("item[{}]", index + 1);
        check.accounts(&at, item);
        check.totals(&at, item, keys);
        check.ledger(&at, item);
        check.machine(&at, item);
        check.losses(&at, item);
    }
    check.faults
}

struct Check<'a> {
    claim: &'a Claim,
    unsound: &'a [String],
    faults: Vec<Fault>,
}

impl Check<'_> {
    fn refuse(&mut self, key: String, others: &[&str], message: Message) {
        let inside = |inner: &str, outer: &str| {
            inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
        };
        let is_unsound = |key: &str| self.unsound.iter().any(|bad| inside(key, bad) || inside(bad, key));
        if !is_unsound(&key) && !others.iter().any(|other| is_unsound(other)) {
            self.faults.push(Fault::new(key, message));
        }
    }

    fn in_order(&mut self, (first_key, first): (&str, Option<Date>), (key, date): (&str, Option<Date>)) {
        if let Some((first, date)) = first.zip(date).filter(|(first, date)| date < first) {
            let message = Message::new("fault-date-order").with("date", date).with("first", first);
            self.refuse(key.into(), &[first_key], message.with("other", first_key));
        }
    }

    fn not_after_settlement(&mut self, (key, date): (&str, Option<Date>)) {
        let settled = self.claim.event.settled;
        if let Some(date) = date.filter(|date| *date > settled && settled >= self.claim.event.loss_date) {
            let message = Message::new("fault-after-settlement").with("date", date).with("settled", settled);
            self.refuse(key.into(), &["claim.settled"], message);
        }
    }

    fn dates(&mut self) {
        let Claim { event, policy, advances, .. } = self.claim;
        let loss = ("claim.loss_date", Some(event.loss_date));
        self.in_order(loss, ("claim.interruption_end", event.interruption_end));
        self.in_order(loss, ("claim.reported", event.reported));
        self.in_order(loss, ("claim.settled", Some(event.settled)));
        self.in_order(loss, ("claim.closed", event.closed));
        self.in_order(loss, ("claim.insolvent", event.insolvent));
        self.not_after_settlement(("claim.reported", event.reported));
        self.in_order(("policy.start", Some(policy.start)), ("policy.end", policy.end));
        for (index, advance) in advances.iter().enumerate() {
            let paid = (&*format!("advance[{}].date", index + 1), Some(advance.date));
            self.in_order(loss, paid);
            self.not_after_settlement(paid);
        }
    }

    fn at_most(&mut self, at: &str, (key, amount): (&str, Option<Money>), (other, most): (&str, Option<Money>)) {
        if let Some((amount, most)) = amount.zip(most).filter(|(amount, most)| amount > most) {
            let message = Message::new("fault-exceeds").with("amount", amount).with("most", most).with("other", other);
            self.refuse(format!("{at}.{key}"), &[&format!("{at}.{other}")], message);
        }
    }

    fn accounts(&mut self, at: &str, item: &Item) {
        let Some(accounts) = &item.accounts else { return };
        let cents = |amount: Option<Money>| amount.unwrap_or_default().cents();
        if accounts.turnover == Money::ZERO {
            self.refuse(format!("{at}.accounts.turnover"), &[], Message::new("fault-no-turnover"));
        } else if cents(accounts.profit) + cents(accounts.fixed_costs) > accounts.turnover.cents() {
            self.refuse(format!("{at}.accounts"), &[], Message::new("fault-rate-above-one"));
        }
    }

    fn totals(&mut self, at: &str, item: &Item, keys: &Keys) {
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

    /// Refuses a row that has both a month and days, half a range, or a range backwards.
    fn row_dates(&mut self, row: impl Fn() -> String, has_month: bool, from: Option<Date>, to: Option<Date>) {
        match (has_month, from, to) {
            (_, None, None) => {}
            (false, Some(first), Some(last)) if first <= last => {}
            (false, Some(_), Some(_)) => {
                self.in_order((&format!("{}.from", row()), from), (&format!("{}.to", row()), to));
            }
            _ => self.refuse(row(), &[], Message::new("fault-row-dates")),
        }
    }

    fn no_overlap(&mut self, list: &str, mut rows: Vec<(Period, usize)>) {
        rows.sort();
        let mut latest: Option<(Period, usize)> = None;
        for (period, index) in rows {
            if let Some((earlier, other)) = latest.filter(|(earlier, _)| earlier.to() >= period.from()) {
                let key = format!("{list}[{}]", index + 1);
                let message = Message::new("fault-overlap").with("period", period).with("earlier", earlier);
                if self.faults.iter().rev().take(100).all(|fault| fault.key != key) {
                    self.refuse(key, &[&format!("{list}[{}]", other + 1)], message);
                }
            }
            latest = latest.filter(|(earlier, _)| earlier.to() > period.to()).or(Some((period, index)));
        }
    }

    fn ledger(&mut self, at: &str, item: &Item) {
        let mut dated = Vec::with_capacity(item.turnover.len());
        for (index, row) in item.turnover.iter().enumerate() {
            let key = || format!("{at}.turnover[{}]", index + 1);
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
        self.no_overlap(&format!("{at}.turnover"), dated);
    }

    fn machine(&mut self, at: &str, item: &Item) {
        let Some(actual_value) = item.actual_value else { return };
        self.at_most(at, ("actual_value", item.actual_value), ("new_value", item.new_value));
        self.at_most(at, ("improvements", item.improvements), ("repair_cost", item.repair_cost));
        let improvements = item.improvements.unwrap_or_default();
        let message = match (item.destroyed == Some(true), item.repair_cost) {
            (false, None) => "fault-repair-or-destroyed",
            (true, Some(repair)) if repair.cents() - improvements.cents() < actual_value.cents() => {
                "fault-destroyed-and-repairable"
            }
            _ => return,
        };
        self.refuse(format!("{at}.repair_cost"), &[&format!("{at}.destroyed")], Message::new(message));
    }

    fn losses(&mut self, at: &str, item: &Item) {
        if item.basis == Some(Basis::Fixed) && item.annual.is_none() {
            self.refuse(format!("{at}.annual"), &[&format!("{at}.basis")], Message::new("fault-annual-needed"));
        }
        let Some(stoppage) = self.claim.interruption() else { return };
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
        for head in Head::ALL {
            let rows = item.losses.iter().enumerate().filter(|(_, row)| row.heads.get(*head).is_some());
            let dated = rows.filter_map(|(index, row)| Some((row.period()?, index)));
            self.no_overlap(&format!("{at}.losses"), dated.collect());
        }
    }
}
