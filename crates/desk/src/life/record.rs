//! What did a letter settle? Its record says, also when an earlier release wrote it.

use klauzula_values::{Date, Money, Percent, Period};
use serde_json::Value;

use crate::{
    Issued, LetterKind,
    draft::typed::{amount, date, rows, text},
};

pub(crate) struct Recorded(pub(crate) Value);

pub(super) fn money(cents: i128) -> Money {
    Money::from_cents(cents).unwrap_or_default()
}

impl Recorded {
    pub(super) fn claim(&self) -> &Value {
        &self.0["claim"]
    }

    fn step(&self, id: &str) -> &Value {
        rows(&self.0["steps"]).iter().find(|step| step["id"] == id).unwrap_or(&Value::Null)
    }

    pub(super) fn amount(&self, step: &str) -> Option<Money> {
        amount(&self.step(step)["value"])
    }

    pub(super) fn kind(&self) -> LetterKind {
        if self.claim()["claim"]["interim"].is_object() && self.0["decision"] != "declined" {
            LetterKind::Interim
        } else if rows(&self.claim()["payment"]).is_empty() {
            LetterKind::Final
        } else {
            LetterKind::Supplementary
        }
    }

    pub(super) fn date(&self) -> Option<Date> {
        date(&self.claim()["claim"]["settled"])
    }

    /// What later letters deduct: the amount before any set-off, and without interest. A demand to repay settles nothing.
    pub(super) fn settled(&self) -> Money {
        let paid = self.amount("before_interest").or(amount(&self.0["payable"])).unwrap_or_default();
        money(paid.cents().max(0) + self.amount("premium_set_off").unwrap_or_default().cents())
    }

    /// The letter, before it has its place in a claim.
    pub(crate) fn issued(&self) -> Option<Issued> {
        Some(Issued {
            number: 0,
            version: 0,
            kind: self.kind(),
            date: self.date()?,
            decision: Some(text(&self.0["decision"]).into()),
            payable: Some(amount(&self.0["payable"])?),
            settled: Some(self.settled()),
            currency: serde_json::from_value(self.0["currency"].clone()).ok(),
        })
    }

    /// What has been promised from a section: of an interim letter's indemnity, only its share.
    pub(super) fn paid_from(&self, section: &str) -> Money {
        let whole = self.amount(&format!("{section}.indemnity")).unwrap_or_default();
        let percent = text(&self.step("interim_percent")["value"]).parse().unwrap_or(Percent::from(100));
        whole.times(percent.decimal(), 100.into()).unwrap_or_default()
    }

    /// A section has one deductible, so its items share what it paid in the ratio of their amounts.
    pub(super) fn paid_for_item(&self, number: usize) -> Money {
        let own = format!("item{number}.within_limit");
        for section in ["damage", "interruption"] {
            let all = self.step(&format!("{section}.items_within_limits"));
            if rows(&all["inputs"]).iter().any(|input| *input == own)
                && let Some((own, all)) = self.amount(&own).zip(amount(&all["value"]))
            {
                return self.paid_from(section).times(own.decimal(), all.decimal()).unwrap_or_default();
            }
        }
        Money::ZERO
    }

    /// The longest of its items' indemnity periods.
    pub(super) fn days_covered(&self) -> u32 {
        let day = |number, step| date(&self.step(&format!("item{number}.{step}"))["value"]);
        let days = |number| {
            Period::new(day(number, "stoppage_start").or(day(number, "loss_date"))?, day(number, "period_end")?)
        };
        (1..=rows(&self.claim()["item"]).len()).filter_map(days).map(Period::days).max().unwrap_or(0)
    }
}
