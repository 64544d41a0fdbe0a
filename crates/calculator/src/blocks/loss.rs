//! A measured loss, with what later blocks need to know about it.

use super::{heads::Uncovered, ledger::Ledger};
use crate::{
    binding::Basis,
    sheet::{Figure, NewStep},
};

pub(crate) struct Loss<'a> {
    pub(crate) amount: Figure,
    pub(crate) basis: &'a Basis,
    pub(crate) plus: Vec<Figure>,
    pub(crate) less: Vec<Figure>,
    /// Those of the item's `excluded` amounts that come off, where the block that measured it has recorded them.
    pub(crate) excluded: Option<Vec<Figure>>,
    /// Whether the test of underinsurance found the sum too low.
    pub(super) is_sum_short: bool,
    /// Set where average took something off.
    pub(crate) average: Option<Ratio>,
    pub(crate) turnover: Option<Turnover<'a>>,
    pub(super) uncovered: Option<Uncovered<'a>>,
    /// For a machine that can be repaired, what it was worth.
    pub(super) repairable_value: Option<Figure>,
}

impl<'a> Loss<'a> {
    pub(crate) fn new(amount: Figure, basis: &'a Basis) -> Self {
        let (plus, less) = (Vec::new(), Vec::new());
        Self {
            amount,
            basis,
            plus,
            less,
            excluded: None,
            is_sum_short: false,
            average: None,
            turnover: None,
            uncovered: None,
            repairable_value: None,
        }
    }
}

/// The ratio in which average reduced an item.
#[derive(Clone, Copy)]
pub(crate) struct Ratio {
    pub(crate) sum: Figure,
    pub(crate) whole: Figure,
}

/// The rate of gross profit, kept as its two amounts so that it is never rounded.
#[derive(Clone, Copy)]
pub(crate) struct Rate {
    pub(super) gross_profit: Figure,
    pub(super) turnover: Figure,
}

impl Rate {
    pub(crate) fn of(self, step: NewStep<'_>, turnover: Figure) -> Figure {
        step.proportion(turnover, self.gross_profit, self.turnover)
    }
}

pub(crate) struct Turnover<'a> {
    pub(crate) rate: Rate,
    pub(crate) standard: Figure,
    pub(crate) ledger: Option<Ledger<'a>>,
}
