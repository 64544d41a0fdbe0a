//! The kinds of sentences that a settlement has for the customer. A letter chooses by these, never by a message's id.
//!
//! A variant's name in kebab case ends its message's id. Those of [`Reduction`] and [`Refusal`] are also codes in
//! records, so they are never renamed.

use klauzula_values::{Argument, Message};
use strum::IntoStaticStr;

/// What an explanation says.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Topic {
    Reduction(Reduction),
    LimitReached(LimitReached),
    Method(Method),
    LeftOpen(LeftOpen),
    Refund(Refund),
    CoverLeft(CoverLeft),
}

/// Why an amount is deducted, or is not paid.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[rustfmt::skip]
pub enum Reduction {
    // In an item's loss
    CostUnapproved, CostOutside, CostUnapprovedOutside, Improvements, Wear, Salvage, AncillaryCosts, ExpressCosts,
    ProvisionalRepairs, TotalLoss, ExcludedFromRepair, Head, AfterPeriod,
    // From an item's loss
    Excluded, NotPaid, Waiting, WaitingWorking, WaitingFromNextDay, IncreasedCost, Savings, Franchise, ValueCap, Average, Importance,
    Security, SecondYear,
    // By a pack's own rule
    Own, OwnDeduction, OwnLimit,
    // In a section
    Deductible, DeductibleOne, DeductibleHighest, DeductibleHeld, DeductibleShare, DeductibleTogether,
    DeductibleEach, Limit, LimitAfterDeductible, Breach, BreachDuty,
    // From the indemnity
    Interim, Advance, AdvanceRaised, EarlierPayment, Premium,
}

/// The limit that is the cause of a [`Reduction::Limit`]. What is `Left` of one has been lowered by earlier payments.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum LimitReached {
    Item,
    ItemLeft,
    Section,
    SectionLeft,
}

/// How a figure was arrived at.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[rustfmt::skip]
pub enum Method {
    // The turnover
    YearEarlier, YearEarlierPercent, YearEarlierMonths, LaterYears, Expected, Grounds, Weekdays, Shut, Split,
    // The loss
    Claimed, ClaimedWithCosts, FromBooks, HeadLeftOut, NegativeProfit, NegativeProfitOfYear,
    TotalLoss, Destroyed, PartialLoss, Own,
    // Why there is none
    NoShortfall, NoGrossProfit, NoRentLost,
    // Underinsurance
    WithinTolerance, BeyondTolerance,
}

/// What a letter that declines the claim names, but does not decide.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum LeftOpen {
    Advance,
    Payment,
    RescueCosts,
}

/// What the claim leaves for later losses.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum CoverLeft {
    Sum,
    Limit,
    Days,
    NoDays,
}

/// How much of the premium goes back.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refund {
    Whole,
    Unused,
}

/// Why cover is refused.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[rustfmt::skip]
pub enum Refusal {
    BeforeStart, BeforeFirstDay, BeforePremium, AfterEnd, Lapsed, LapsedPaidLate, CoverUsedUp,
    PerilExcluded, PerilNotAgreed, PerilNotOffered, PerilOutsideNarrow,
    DamageNotCovered, TooShort, Finding, Own,
}

/// What ends an indemnity period.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum PeriodEnding {
    /// The whole interruption is covered.
    Whole,
    /// The item is back at work before the rest of the business.
    Item,
    Closed,
    Insolvent,
    Months,
    DaysUsed,
}

impl Reduction {
    /// As a record has it.
    pub fn code(self) -> &'static str {
        self.into()
    }
}

impl Refusal {
    /// As a record has it.
    pub fn code(self) -> &'static str {
        self.into()
    }
}

/// A topic with its sentence.
#[derive(Clone)]
pub(crate) struct Remark {
    pub(crate) topic: Topic,
    pub(crate) message: Message,
}

impl Remark {
    pub(crate) fn with(self, name: &'static str, value: impl Into<Argument>) -> Self {
        Self { message: self.message.with(name, value), ..self }
    }
}

macro_rules! remarks {
    ($($topic:ident => $prefix:literal),*) => {$(
        impl From<$topic> for Remark {
            fn from(topic: $topic) -> Self {
                Self { topic: Topic::$topic(topic), message: Message::new([$prefix, topic.into()].concat()) }
            }
        }

        impl $topic {
            /// Its sentence, with the first argument.
            pub(crate) fn with(self, name: &'static str, value: impl Into<Argument>) -> Remark {
                Remark::from(self).with(name, value)
            }
        }
    )*};
}

remarks!(
    Reduction => "reduction-", LimitReached => "limit-", Method => "method-", LeftOpen => "declined-",
    Refund => "refund-", CoverLeft => "left-"
);
