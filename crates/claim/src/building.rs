//! Constructors for a program that makes a claim without a file. Each takes the keys that its part must have.

use klauzula_values::{Currency, Date, Money, Percent, Period};

use crate::{
    Accounts, Advance, Claim, Cost, Event, FORMAT, Finding, Head, Heads, Importance, IncreasedCost, Item, ItemFinding,
    LedgerRow, LedgerSource, LossRow, Policy, Premium, RescueCost, Theft, UnpaidPremium,
};

impl Claim {
    /// A claim under the wording of this id.
    pub fn new(wording: &str, event: Event, policy: Policy, items: Vec<Item>) -> Self {
        Self {
            format: FORMAT,
            wording: wording.into(),
            language: None,
            salutation: None,
            readings: crate::Readings::default(),
            payments: Vec::new(),
            interest: Vec::new(),
            delay: None,
            event,
            policy,
            insured: None,
            insurer: None,
            items,
            advances: Vec::new(),
            declined: Vec::new(),
            own: crate::Own::default(),
        }
    }
}

impl Event {
    /// A loss; `settled` is the letter's date.
    pub fn new(number: &str, peril: &str, loss_date: Date, settled: Date) -> Self {
        Self {
            number: number.into(),
            peril: peril.into(),
            loss_date,
            interim: None,
            changes: None,
            repay_by: None,
            interruption_end: None,
            damage_covered: None,
            reported: None,
            settled,
            closed: None,
            insolvent: None,
            theft: None,
            rescue_costs: None,
            stoppage_start: None,
            destroyed: None,
            rescue_items: Vec::new(),
            breach: None,
            confirmed: Vec::new(),
            breach_percent: None,
        }
    }
}

impl Policy {
    /// A policy that names nothing else.
    pub fn new(number: &str, currency: Currency, start: Date) -> Self {
        Self {
            number: number.into(),
            currency,
            start,
            end: None,
            first_premium_paid: None,
            perils: Vec::new(),
            endorsements: Vec::new(),
            indemnity_months: None,
            days_used: None,
            limit: None,
            limit_used: None,
            deductible_percent: None,
            premium_due: None,
            average_tolerance_percent: None,
            unpaid_premium: None,
            pledgee: None,
            premium: None,
        }
    }
}

impl Item {
    /// An item without the figures of its loss.
    pub fn new(cover: &str, name: &str, sum_insured: Money) -> Self {
        Self { cover: cover.into(), name: name.into(), sum_insured, ..Self::default() }
    }

    /// Those of its `sources` whose rows have not been changed since they were read.
    pub fn current_sources(&self) -> impl Iterator<Item = &LedgerSource> {
        let all_heads = |row: &LossRow| -> i128 {
            Head::ALL.iter().filter_map(|head| row.heads.get(*head)).map(Money::cents).sum()
        };
        let held = move |list: &str| -> i128 {
            match list {
                "turnover" => self.turnover.iter().map(|row| row.amount.cents()).sum(),
                "expected" => self.expected.iter().map(|row| row.amount.cents()).sum(),
                _ => self.losses.iter().map(all_heads).sum(),
            }
        };
        let read = |list: &str| -> i128 {
            self.sources.iter().filter(|source| source.list == list).map(|source| source.total.cents()).sum()
        };
        self.sources.iter().filter(move |source| held(&source.list) == read(&source.list))
    }
}

impl LedgerRow {
    /// The turnover of these days.
    pub fn new(days: Period, amount: Money) -> Self {
        Self { month: None, from: Some(days.from()), to: Some(days.to()), amount }
    }
}

impl LossRow {
    /// What was left uncovered in these days, or else in the whole stoppage.
    pub fn new(days: Option<Period>, heads: Heads) -> Self {
        Self { month: None, from: days.map(Period::from), to: days.map(Period::to), heads }
    }
}

impl Accounts {
    /// Accounts that still need their profit and costs.
    pub fn new(turnover: Money) -> Self {
        Self { turnover, profit: None, fixed_costs: None, variable_costs: None, depreciation: None, other_costs: None }
    }
}

impl Cost {
    /// A claimed cost.
    pub fn new(description: &str, amount: Money) -> Self {
        Self { description: description.into(), amount, approval: None, date: None }
    }
}

impl IncreasedCost {
    /// A cost, and the turnover or rent that it saved.
    pub fn new(description: &str, amount: Money, saved: Money) -> Self {
        Self { description: description.into(), amount, saved }
    }
}

impl Importance {
    /// As the policy states it, and as found.
    pub fn new(declared_percent: Percent, actual_percent: Percent) -> Self {
        Self { declared_percent, actual_percent }
    }
}

impl ItemFinding {
    /// An amount that a clause does not cover.
    pub fn new(clause: &str, amount: Money, note: &str) -> Self {
        Self { clause: clause.into(), amount, note: note.into() }
    }
}

impl Theft {
    /// What was stolen, and the limit for the security in place.
    pub fn new(stolen_value: Money, security_limit: Money) -> Self {
        Self { stolen_value, security_limit, first_loss: None }
    }
}

impl Advance {
    /// An advance that was paid.
    pub fn new(date: Date, amount: Money) -> Self {
        Self { date, amount, price_growth_percent: None }
    }
}

impl Finding {
    /// A finding under a clause.
    pub fn new(clause: &str, note: &str) -> Self {
        Self { clause: clause.into(), note: note.into(), items: Vec::new(), knowing: None }
    }
}

impl RescueCost {
    /// A cost that the adjuster accepts.
    pub fn new(description: &str, amount: Money) -> Self {
        Self { description: description.into(), amount }
    }
}

impl UnpaidPremium {
    /// A premium that is still unpaid.
    pub fn new(due: Date, reminder_served: Date) -> Self {
        Self { due, reminder_served, paid: None }
    }
}

impl Premium {
    /// What was paid for these days.
    pub fn new(amount: Money, days: Period) -> Self {
        Self { amount, from: days.from(), to: days.to() }
    }
}
