//! Finds contradictions among a claim's dates and figures. A refused value has a stand-in by now, so each check names
//! the keys that it hangs on, and is dropped if one of them is unsound.

mod losses;

mod turnover;

use klauzula_values::{Date, Message, Money, Period, text::lies_in};

use crate::{Claim, Fault, Item, Keys, NO_EXTRAS};

/// Every contradiction that does not hang on one of the `unsound` keys.
pub(crate) fn check(claim: &Claim, keys: &Keys, unsound: &[String]) -> Vec<Fault> {
    let mut check = Check { claim, unsound, faults: Vec::new() };
    check.dates();
    check.grounds();
    check.stages();
    check.findings(keys);
    // The figures of an item that is declined are not used.
    for (index, item) in claim.items.iter().enumerate().filter(|(at, _)| keys.findings_on(claim, *at).next().is_none())
    {
        let at = format!("item[{}]", index + 1);
        check.accounts(&at, item);
        check.totals(&at, item, keys);
        for (name, rows) in [("turnover", &item.turnover), ("expected", &item.expected)] {
            if !rows.is_empty() {
                check.ledger(&format!("{at}.{name}"), rows);
            }
        }
        check.standard(&at, item);
        check.shut(&at, item);
        check.terms(&at, item);
        check.machine(&at, item);
        check.losses_or_books(&at, item, keys);
        check.losses(&at, item);
    }
    check.faults
}

/// A key, and its date if it is given.
type KeyedDate<'a> = (&'a str, Option<Date>);

/// The fault of a date that comes before the one that it must follow.
pub(crate) fn out_of_order((other, first): KeyedDate<'_>, (key, date): KeyedDate<'_>) -> Option<Fault> {
    let (first, date) = first.zip(date).filter(|(first, date)| date < first)?;
    Some(Fault::new(key, Message::new("fault-date-order").with("date", date).with("first", first).with("other", other)))
}

struct Check<'a> {
    claim: &'a Claim,
    unsound: &'a [String],
    faults: Vec<Fault>,
}

impl Check<'_> {
    fn refuse(&mut self, key: String, others: &[&str], message: Message) {
        let is_unsound = |key: &str| self.unsound.iter().any(|bad| lies_in(key, bad) || lies_in(bad, key));
        if !is_unsound(&key) && !others.iter().any(|other| is_unsound(other)) {
            self.faults.push(Fault::new(key, message));
        }
    }

    fn in_order(&mut self, first: KeyedDate<'_>, second: KeyedDate<'_>) {
        if let Some(fault) = out_of_order(first, second) {
            self.refuse(fault.key, &[first.0], fault.message);
        }
    }

    fn not_after_settlement(&mut self, (key, date): KeyedDate<'_>) {
        let settled = self.claim.event.settled;
        if let Some(date) = date.filter(|date| *date > settled && settled >= self.claim.event.loss_date) {
            let message = Message::new("fault-after-settlement").with("date", date).with("settled", settled);
            self.refuse(key.into(), &["claim.settled"], message);
        }
    }

    fn paid_in_time(&mut self, list: &str, dates: impl Iterator<Item = Date>) {
        for (number, date) in (1..).zip(dates) {
            let paid = (&*format!("{list}[{number}].date"), Some(date));
            self.in_order(("claim.loss_date", Some(self.claim.event.loss_date)), paid);
            self.not_after_settlement(paid);
        }
    }

    fn dates(&mut self) {
        let Claim { event, policy, advances, .. } = self.claim;
        let loss = ("claim.loss_date", Some(event.loss_date));
        let (start, end) =
            (("claim.stoppage_start", event.stoppage_start), ("claim.interruption_end", event.interruption_end));
        let first_day = if event.stoppage_start.is_some() { start } else { loss };
        self.in_order(loss, start);
        self.in_order(first_day, end);
        for (index, item) in self.claim.items.iter().enumerate().filter(|(_, item)| item.interruption_end.is_some()) {
            let item_end = (&*format!("item[{}].interruption_end", index + 1), item.interruption_end);
            self.in_order(first_day, item_end);
            self.in_order(item_end, end);
        }
        if let Some(premium) = &policy.premium {
            self.in_order(("policy.premium.from", Some(premium.from)), ("policy.premium.to", Some(premium.to)));
        }
        self.in_order(loss, ("claim.reported", event.reported));
        self.in_order(loss, ("claim.settled", Some(event.settled)));
        self.in_order(loss, ("claim.closed", event.closed));
        self.in_order(loss, ("claim.insolvent", event.insolvent));
        self.not_after_settlement(("claim.reported", event.reported));
        self.in_order(("policy.start", Some(policy.start)), ("policy.end", policy.end));
        self.paid_in_time("advance", advances.iter().map(|advance| advance.date));
    }

    /// Earlier payments, interest and a pledge.
    fn stages(&mut self) {
        let Claim { event, policy, payments, interest, .. } = self.claim;
        let loss = ("claim.loss_date", Some(event.loss_date));
        self.in_order(("claim.settled", Some(event.settled)), ("claim.repay_by", event.repay_by));
        self.needs("claim.changes".into(), "payment", (event.changes.is_some(), !payments.is_empty()));
        if event.interim.is_some() {
            self.not_after_settlement(("claim.interruption_end", event.interruption_end));
        }
        self.paid_in_time("payment", payments.iter().map(|payment| payment.date));
        for (index, run) in interest.iter().enumerate() {
            let [from, to] = ["from", "to"].map(|end| format!("interest[{}].{end}", index + 1));
            self.in_order(loss, (&from, Some(run.from)));
            self.in_order((&from, Some(run.from)), (&to, Some(run.to)));
            if run.from.year() < run.to.year() {
                self.refuse(to, &[&from], Message::new("fault-interest-years"));
            }
        }
        let runs = interest.iter().enumerate().filter_map(|(index, run)| Some((Period::new(run.from, run.to)?, index)));
        self.no_overlap("interest", runs.collect());
        if let Some(pledgee) = &policy.pledgee {
            let consents = pledgee.consents == Some(true);
            if !consents && pledgee.iban.is_none() {
                self.refuse("policy.pledgee.iban".into(), &[], Message::new("fault-pledgee-account"));
            } else if consents && pledgee.up_to.is_some() {
                self.refuse("policy.pledgee.up_to".into(), &[], Message::new("fault-pledgee-consents"));
            }
        }
    }

    /// Each finding must defeat something, and only what its clause reaches.
    fn findings(&mut self, keys: &Keys) {
        let items = &self.claim.items;
        for (number, finding) in (1..).zip(&self.claim.declined) {
            let [clause, named] = ["clause", "items"].map(|key| format!("declined[{number}].{key}"));
            let is_reached = |item: &Item| keys.reaches(&finding.clause, &item.cover);
            for &number in &finding.items {
                let message = match items.get((number as usize).saturating_sub(1)) {
                    None => Message::new("fault-no-such-item").with("count", items.len()),
                    Some(item) if is_reached(item) => continue,
                    Some(item) => Message::new("fault-item-not-reached").with("name", &item.name),
                };
                let message = message.with("number", number).with("clause", &finding.clause);
                self.refuse(named.clone(), &[&clause, &format!("item[{number}].cover")], message);
            }
            if finding.items.is_empty() && !items.iter().any(is_reached) {
                self.refuse(clause, &["item"], Message::new("fault-reaches-nothing").with("clause", &finding.clause));
            }
        }
    }

    fn at_most(&mut self, at: &str, (key, amount): (&str, Option<Money>), (other, most): (&str, Option<Money>)) {
        if let Some((amount, most)) = amount.zip(most).filter(|(amount, most)| amount > most) {
            let message = Message::new("fault-exceeds").with("amount", amount).with("most", most).with("other", other);
            self.refuse(format!("{at}.{key}"), &[&format!("{at}.{other}")], message);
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

    fn terms(&mut self, at: &str, item: &Item) {
        let has_deductible =
            item.deductible.is_some() || item.deductible_percent_of_sum.or(item.deductible_percent_of_loss).is_some();
        if item.deductible_max.is_some() && !has_deductible {
            self.refuse(format!("{at}.deductible_max"), &[], Message::new("fault-max-without-deductible"));
        }
        if item.insured_extras.len() > 1 && item.insured_extras.iter().any(|extra| extra == NO_EXTRAS) {
            self.refuse(format!("{at}.insured_extras"), &[], Message::new("fault-none-and-some"));
        }
    }

    fn needs(&mut self, key: String, other: &str, (is_given, has_other): (bool, bool)) {
        if is_given && !has_other {
            self.refuse(key, &[], Message::new("fault-needs").with("other", other));
        }
    }

    fn grounds(&mut self) {
        let Claim { event, policy, .. } = self.claim;
        self.needs("policy.limit_used".into(), "limit", (policy.limit_used.is_some(), policy.limit.is_some()));
        self.needs("claim.breach".into(), "breach_percent", (event.breach.is_some(), event.breach_percent.is_some()));
        let rescue_costs = event.rescue_costs.zip(self.claim.rescue_costs());
        if let Some((total, sum)) = rescue_costs.filter(|(total, sum)| total != sum) {
            let message = Message::new("fault-rescue-sum").with("total", total).with("sum", sum);
            self.refuse("claim.rescue_costs".into(), &["claim.rescue_items"], message);
        }
    }
}
