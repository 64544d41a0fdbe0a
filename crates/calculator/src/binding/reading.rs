//! A pack's readings: where it had to choose a meaning, and when that choice moves money.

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

impl Reading {
    /// Whether it has no occasion of its own, and so goes wherever its clause does.
    #[doc(hidden)]
    pub fn holds_always(&self) -> bool {
        self.when.is_none()
    }

    pub(crate) fn concerns(&self, occasion: Occasion, section: Option<Section>, peril: &str) -> bool {
        self.when == Some(occasion)
            && self.section.is_none_or(|only| Some(only) == section)
            && self.peril.as_ref().is_none_or(|only| only == peril)
    }
}
