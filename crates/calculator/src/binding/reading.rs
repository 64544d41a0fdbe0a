//! A pack's readings: where it had to choose a meaning, and when that choice moves money.

use klauzula_claim::{Choice, Switch};
use klauzula_values::Translated;
use serde::Deserialize;

use crate::outcome::{ClauseId, Section};

/// The meaning that a pack gives to a place where the wording is silent, doubtful or at odds with itself.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Reading {
    /// The clause that it reads.
    pub clause: ClauseId,
    /// The reading.
    pub text: Translated,
    /// How the clause is applied, as a letter that quotes it tells the customer. It is set where that departs from its words.
    /// A reading that the insurer can switch has built-in sentences instead, one for each side.
    pub applied: Option<Translated>,
    when: Option<Occasion>,
    section: Option<Section>,
    peril: Option<String>,
}

/// A turn in a calculation at which a reading changes a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Occasion {
    FirstDayCounts,
    PerilExcluded,
    TurnoverLost,
    WaitingDays,
    CostBelowSaving,
    Average,
    AverageAfterPayments,
    AverageBeforeDeductible,
    ScaledYear,
    Wear,
    ValueCap,
    SecurityRatio,
    OneDeductible,
    DeductibleBeforeLimit,
    RescueCostsInFull,
    TwelfthOfSum,
    NextYearUncapped,
    LossFromBooks,
    NegativeProfit,
}

/// A switch that the calculation turned on.
#[derive(Clone, Copy)]
pub(crate) struct Turn<'a> {
    pub(crate) switch: Switch,
    pub(crate) taken: Choice,
    pub(crate) reading: &'a Reading,
}

impl Reading {
    /// Whether it has no occasion of its own, and so goes wherever its clause does.
    #[doc(hidden)]
    pub fn holds_always(&self) -> bool {
        self.when.is_none()
    }

    pub(crate) fn has(&self, occasion: Occasion) -> bool {
        self.when == Some(occasion)
    }

    pub(crate) fn concerns(&self, section: Option<Section>, peril: &str) -> bool {
        self.section.is_none_or(|only| Some(only) == section) && self.peril.as_ref().is_none_or(|only| only == peril)
    }

    /// The side of `switch` that its text argues for, if it is about that question. By stating a reading, a pack says
    /// that the wording leaves the question open.
    pub(crate) fn side_of(&self, switch: Switch) -> Option<Choice> {
        let is_about = match (switch, self.when?) {
            (Switch::NextYearCap, Occasion::TwelfthOfSum) => return Some(Choice::Twelfth),
            (Switch::SimilarPeril, Occasion::PerilExcluded) => self.peril.is_some(),
            (Switch::DamageAverage, Occasion::Average) => self.section == Some(Section::Damage),
            (Switch::FirstDay, Occasion::FirstDayCounts)
            | (Switch::IncreasedCosts, Occasion::CostBelowSaving)
            | (Switch::Wear, Occasion::Wear)
            | (Switch::TradingLoss, Occasion::NegativeProfit)
            | (Switch::AverageRatio | Switch::LongPeriod, Occasion::ScaledYear)
            | (Switch::AverageSum, Occasion::AverageAfterPayments)
            | (Switch::ValueCap, Occasion::ValueCap)
            | (Switch::NextYearCap, Occasion::NextYearUncapped)
            | (Switch::AverageOrder, Occasion::AverageBeforeDeductible)
            | (Switch::Deductibles, Occasion::OneDeductible)
            | (Switch::LimitOrder, Occasion::DeductibleBeforeLimit) => true,
            _ => false,
        };
        is_about.then_some(switch.sides()[0])
    }
}
