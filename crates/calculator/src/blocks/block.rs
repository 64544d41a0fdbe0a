//! What is a block, and what does it work with?

use klauzula_claim::{Claim, Fault, Item};
use klauzula_values::{Date, Message, Money, Period, warning::Doubt};

use super::{turnover, uncovered_costs};
use crate::{
    binding::{Basis, KeyList},
    sheet::{Figure, Sheet},
};

pub(crate) trait Block {
    /// Declares the claim keys that the block reads.
    fn keys(&self, keys: &mut KeyList<'_>);

    /// What in the claim contradicts the block, whether or not the claim is covered.
    fn contradiction(&self, _: &Claim) -> Option<Fault> {
        None
    }
}

pub(crate) trait MeasuresLoss: Block {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a>;

    /// Whether the loss grows with each day, so that an item's own period matters.
    fn runs_over_time(&self) -> bool {
        true
    }
}

pub(crate) trait Adjusts: Block {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>);
}

pub(crate) trait Reduces: Block {
    /// The amount after the block, if it applies to this item.
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure>;
}

/// A measured loss, with what later blocks need to know about it.
pub(crate) struct Loss<'a> {
    pub(crate) amount: Figure,
    pub(crate) basis: &'a Basis,
    pub(crate) plus: Vec<Figure>,
    pub(crate) less: Vec<Figure>,
    pub(crate) is_underinsured: bool,
    pub(crate) turnover: Option<turnover::Turnover<'a>>,
    pub(super) uncovered: Option<uncovered_costs::Uncovered<'a>>,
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
            is_underinsured: false,
            turnover: None,
            uncovered: None,
            repairable_value: None,
        }
    }
}

/// What every block knows about the item that it works on.
pub(crate) struct Facts<'a> {
    pub(crate) index: usize,
    pub(crate) item: &'a Item,
    /// The interrupted days that are covered; for damage, the day of the loss.
    pub(crate) period: Period,
    /// The item's interrupted days, covered or not.
    pub(crate) interruption: Period,
    pub(crate) months: u32,
    /// The first day of the first insurance year.
    pub(crate) insured_from: Date,
    pub(crate) sum_insured: Figure,
}

impl Facts<'_> {
    /// Whether the policy insures an extra. If the claim does not say, an amount that is left out raises a doubt.
    pub(super) fn insures(&self, sheet: &mut Sheet<'_>, extra: &str, amount: Money, basis: &Basis) -> bool {
        let named = &self.item.insured_extras;
        if named.is_empty() && !self.item.has_no_extras && amount > Money::ZERO {
            let message = Doubt::ExtrasNotStated.with("name", Message::new(format!("key-{extra}")));
            sheet.warn(Some(&basis.clause), message.with("amount", amount).with("extra", extra));
        }
        named.iter().any(|own| own == extra)
    }
}
