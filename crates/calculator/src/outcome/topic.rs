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
    PaidBeforeDeclining(PaidBeforeDeclining),
    Refund(Refund),
}

/// Why an amount is deducted, or is not paid.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[rustfmt::skip]
pub enum Reduction {
    // In an item's loss
    CostUnapproved, CostOutside, CostUnapprovedOutside, Improvements, Wear, Salvage, AncillaryCosts, ExpressCosts,
    ProvisionalRepairs, TotalLoss, Head, AfterPeriod,
    // From an item's loss
    Excluded, NotPaid, Waiting, WaitingWorking, IncreasedCost, Savings, Franchise, ValueCap, Average, Importance,
    Security, SecondYear,
    // By a pack's own rule
    Own, OwnDeduction, OwnLimit,
    // In a section
    Deductible, DeductibleHighest, DeductibleHeld, DeductibleShare, DeductibleTogether, Limit, LimitAfterDeductible,
    Breach, BreachDuty,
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
    YearEarlier, YearEarlierPercent, YearEarlierMonths, Expected, Grounds, Weekdays, Shut, Split,
    // The loss
    Claimed, FromBooks, NegativeProfit, TotalLoss, Destroyed, Own,
    // Why there is none
    NoShortfall, NoGrossProfit, NoRentLost,
    // Underinsurance
    WithinTolerance, BeyondTolerance,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum PaidBeforeDeclining {
    Advance,
    Payment,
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

impl Topic {
    /// Whether it tells of a choice that no clause makes.
    pub fn is_our_method(self) -> bool {
        use Reduction::{DeductibleHighest, DeductibleTogether, Interim, LimitAfterDeductible};
        matches!(
            self,
            Self::Reduction(DeductibleHighest | DeductibleTogether | LimitAfterDeductible | Interim)
                | Self::Method(Method::Expected)
        )
    }
}

/// A topic with its sentence.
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
    Reduction => "reduction-", LimitReached => "limit-", Method => "method-", PaidBeforeDeclining => "declined-",
    Refund => "refund-"
);
